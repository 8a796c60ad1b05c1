// SPDX-License-Identifier: BSL-1.0
// Lower bounds from walks, which may repeat labels.

#ifndef BOOST_KPATH_DETAIL_WALK_BOUND_HPP
#define BOOST_KPATH_DETAIL_WALK_BOUND_HPP

#include <boost_kpath/detail/walk_problem.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost_kpath::detail {

/// `at(r, v)` is the cost of the cheapest way to go on from v, past r more labelled nodes, and end.
class walk_bound {
public:
    walk_bound(const walk_problem& problem, work_meter& meter) : size_(problem.graph.num_nodes()) {
        const digraph& graph = problem.graph;
        grow(table_, problem.length * size_, meter, infinite_cost);
        std::copy(problem.end_costs.begin(), problem.end_costs.end(), table_.begin());
        for (std::size_t r = 1; r < problem.length; ++r) {
            for (const bool junctions : {true, false}) {
                for (node_id v = size_; v-- != 0;) {
                    if ((problem.label(v) == no_label) != junctions) {
                        continue;
                    }
                    meter.charge(1 + graph.degree(v));
                    cost_t best = infinite_cost;
                    for (arc_id a = graph.first_arc(v); a != graph.end_arc(v); ++a) {
                        const node_id u = graph.heads[a];
                        best = std::min(best, graph.costs[a] +
                                                  at(problem.label(u) == no_label ? r : r - 1, u));
                    }
                    table_[r * size_ + v] = best > cost_limit ? infinite_cost : best;
                }
            }
        }
    }

    cost_t at(std::size_t r, node_id v) const { return table_[r * size_ + v]; }

private:
    node_id size_;
    std::vector<cost_t> table_;
};

} // namespace boost_kpath::detail

#endif
