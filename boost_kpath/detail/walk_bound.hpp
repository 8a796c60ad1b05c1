// SPDX-License-Identifier: BSL-1.0
// Lower bounds from walks, which may repeat labels but never go straight back.

#ifndef BOOST_KPATH_DETAIL_WALK_BOUND_HPP
#define BOOST_KPATH_DETAIL_WALK_BOUND_HPP

#include <boost_kpath/detail/walk_problem.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost_kpath::detail {

/// `at(r, v)` is at most the cost of any way to go on from v, past r more labelled nodes, and end.
class walk_bound {
public:
    struct entry {
        cost_t best = infinite_cost;
        cost_t second = infinite_cost; ///< The best among those whose first label is another.
        label_id first_label = no_label;

        cost_t avoiding(label_id label) const { return label == first_label ? second : best; }
    };

    walk_bound(const walk_problem& problem, work_meter& meter)
        : walk_bound(problem, problem.end_costs, problem.length, meter) {}

    /// For r below `rows`, with other `end_costs`.
    walk_bound(const walk_problem& problem, const std::vector<cost_t>& end_costs, std::size_t rows,
               work_meter& meter)
        : size_(problem.graph.num_nodes()) {
        grow(table_, rows * size_, meter);
        for (node_id v = 0; v < size_; ++v) {
            table_[v].best = table_[v].second = end_costs[v];
        }
        for (std::size_t r = 1; r < rows; ++r) {
            for (const bool junctions : {true, false}) {
                for (node_id v = junctions && problem.is_path_problem() ? 0 : size_; v-- != 0;) {
                    if ((problem.label(v) == no_label) == junctions) {
                        meter.charge(1 + problem.graph.degree(v));
                        table_[r * size_ + v] = go_on(problem, r, v);
                    }
                }
            }
        }
    }

    static double bytes(const walk_problem& problem, std::size_t rows) {
        return static_cast<double>(rows) * problem.graph.num_nodes() * sizeof(entry);
    }

    cost_t at(std::size_t r, node_id v) const { return details(r, v).best; }
    const entry& details(std::size_t r, node_id v) const { return table_[r * size_ + v]; }

private:
    entry go_on(const walk_problem& problem, std::size_t r, node_id v) const {
        const digraph& graph = problem.graph;
        const label_id own = problem.label(v);
        entry result;
        const auto offer = [&](cost_t cost, label_id label) {
            if (cost >= result.second || cost > cost_limit || (label == own && own != no_label)) {
                return;
            }
            if (cost < result.best) {
                result = {cost, label == result.first_label ? result.second : result.best, label};
            } else if (label != result.first_label) {
                result.second = cost;
            }
        };
        for (arc_id a = graph.first_arc(v); a != graph.end_arc(v); ++a) {
            const node_id u = graph.heads[a];
            if (problem.label(u) != no_label) {
                offer(graph.costs[a] + details(r - 1, u).avoiding(own), problem.label(u));
            } else {
                // The runner-up's first label is not known, so it is never ruled out.
                offer(graph.costs[a] + details(r, u).best, details(r, u).first_label);
                offer(graph.costs[a] + details(r, u).second, no_label);
            }
        }
        result.second = result.first_label == no_label ? result.best : result.second;
        return result;
    }

    node_id size_;
    std::vector<entry> table_;
};

/// For each node, the cost of reaching `target` with only junctions in between.
inline std::vector<cost_t> costs_into(const walk_problem& problem, node_id target,
                                      work_meter& meter) {
    const digraph& graph = problem.graph;
    std::vector<cost_t> costs(graph.num_nodes(), infinite_cost);
    for (const bool junctions : {true, false}) {
        for (node_id v = graph.num_nodes(); v-- != 0;) {
            if ((problem.label(v) == no_label) != junctions) {
                continue;
            }
            meter.charge(1 + graph.degree(v));
            for (arc_id a = graph.first_arc(v); a != graph.end_arc(v); ++a) {
                const node_id u = graph.heads[a];
                if (u == target) {
                    costs[v] = std::min(costs[v], graph.costs[a]);
                } else if (problem.label(u) == no_label && costs[u] != infinite_cost) {
                    costs[v] = std::min(costs[v], graph.costs[a] + costs[u]);
                }
            }
        }
    }
    return costs;
}

/// Given the cost of standing at each labelled node, the least cost of being one such node further.
inline std::vector<cost_t> costs_one_step_on(const walk_problem& problem,
                                             const std::vector<cost_t>& costs, work_meter& meter) {
    const digraph& graph = problem.graph;
    std::vector<cost_t> next(graph.num_nodes(), infinite_cost);
    for (const bool junctions : {false, true}) {
        for (node_id v = 0; v < graph.num_nodes(); ++v) {
            meter.charge(1);
            const cost_t here = junctions ? next[v] : costs[v];
            if ((problem.label(v) == no_label) != junctions || here == infinite_cost) {
                continue;
            }
            meter.charge(graph.degree(v));
            for (arc_id a = graph.first_arc(v); a != graph.end_arc(v); ++a) {
                next[graph.heads[a]] = std::min(next[graph.heads[a]], here + graph.costs[a]);
            }
            next[v] = junctions ? infinite_cost : next[v];
        }
    }
    return next;
}

} // namespace boost_kpath::detail

#endif
