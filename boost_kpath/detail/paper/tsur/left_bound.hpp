// SPDX-License-Identifier: BSL-1.0
// A walk bound for the first stage of one partition: its walks take their share of L on the way.
//
// Without it, every partition would again build all the cheap paths that stay in R. Only the first
// stage's rows are made anew: they end in the bound that all partitions share.

#ifndef BOOST_KPATH_DETAIL_PAPER_TSUR_LEFT_BOUND_HPP
#define BOOST_KPATH_DETAIL_PAPER_TSUR_LEFT_BOUND_HPP

#include <boost_kpath/detail/family/sides.hpp>
#include <boost_kpath/detail/paper/table/table_context.hpp>

#include <cstddef>
#include <vector>

namespace boost_kpath::detail {

/// Its node `left * n + v` is node v of the question, after `left` labels from L.
class left_bound {
public:
    /// `shared` must have a bound.
    left_bound(table_context& shared, const std::vector<element_id>& part_of,
               std::size_t first_stage, std::size_t left, work_meter& meter)
        : bound_(shared.budget()) {
        const question& problem = shared.problem();
        const digraph& graph = problem.graph;
        const node_id n = graph.num_nodes();
        const std::size_t size = (left + 1) * problem.size();
        if (first_stage == 0 || size >= no_node ||
            size * (first_stage + 1) * sizeof(walk_bound::entry) >
                shared.budget().limit() / shares) {
            return;
        }
        const auto after = [&](std::size_t before, node_id v) {
            const label_id label = problem.label(v);
            return before + (label != no_label && part_of[label] == left_part ? 1 : 0);
        };
        question layers;
        layers.graph.heads.reserve(size);
        layers.graph.costs.reserve(size);
        for (std::size_t layer = 0; layer <= left; ++layer) {
            for (node_id v = 0; v < n; ++v) {
                meter.charge(4 + 2 * graph.degree(v));
                for (arc_id a = graph.first_arc(v); a != graph.end_arc(v); ++a) {
                    if (const std::size_t next = after(layer, graph.heads[a]); next <= left) {
                        layers.graph.add_arc(static_cast<node_id>(next * n + graph.heads[a]),
                                             graph.costs[a]);
                    }
                }
                layers.graph.finish_node();
                layers.labels.push_back(problem.label(v));
                layers.end_costs.push_back(layer == left && problem.label(v) != no_label
                                               ? shared.bound()->at(problem.length - first_stage, v)
                                               : infinite_cost);
            }
        }
        bound_.compute(layers, layers.end_costs, first_stage, meter);
        floor_ = infinite_cost;
        for (const entry_point& source : shared.sources()) {
            if (const std::size_t layer = after(0, source.node); layer <= left) {
                const auto v = static_cast<node_id>(layer * n + source.node);
                floor_ = (std::min)(floor_, add_costs(source.cost, get()->at(first_stage - 1, v)));
            }
        }
    }

    /// Null if it would take too much memory.
    const walk_bound* get() const { return bound_.get(); }
    /// Nothing that suits the partition costs less.
    cost_t floor() const { return floor_; }

private:
    static constexpr std::size_t shares = 64; ///< Each thread has such a bound.

    budgeted_bound bound_;
    cost_t floor_ = -cost_limit;
};

} // namespace boost_kpath::detail

#endif
