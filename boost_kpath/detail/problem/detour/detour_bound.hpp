// SPDX-License-Identifier: BSL-1.0
// Lower bounds for Exact Detour, from walks that never turn straight back.
//
// With d the distance from the source, an arc (u, v) has the excess 1 + d(u) - d(v) >= 0. A path
// to the target is a detour of k if its excesses add up to k.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_DETOUR_DETOUR_BOUND_HPP
#define BOOST_KPATH_DETAIL_PROBLEM_DETOUR_DETOUR_BOUND_HPP

#include <boost_kpath/detail/core/question.hpp>
#include <boost_kpath/detail/core/run_context.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

/// The cheapest walk, and the cheapest that goes by another neighbour.
struct two_cheapest {
    cost_t best = infinite_cost;
    cost_t second = infinite_cost;
    node_id via = no_node;

    /// At most once for each neighbour.
    void offer(cost_t cost, node_id neighbour) {
        second = (std::min)(second, (std::max)(best, cost));
        if (cost < best) {
            best = cost;
            via = neighbour;
        }
    }

    cost_t avoiding(node_id neighbour) const { return neighbour == via ? second : best; }
};

class detour_bound {
public:
    /// The nodes of `problem` are numbered by rising `depth`, so its source is node 0.
    detour_bound(const question& problem, std::vector<node_id> depth, work_meter& meter)
        : problem_(problem), depth_(std::move(depth)), target_(only_finite(problem.end_costs)) {
        const digraph& graph = problem.graph;
        grow(table_, (detour() + 1) * depth_.size(), meter);
        table_[target_].offer(problem.end_costs[target_], no_node);
        for (std::size_t e = 0; e <= detour(); ++e) {
            for (node_id v = graph.num_nodes(); v-- != 0;) {
                meter.charge(2 + 2 * graph.degree(v));
                for (arc_id a = graph.first_arc(v); v != target_ && a != graph.end_arc(v); ++a) {
                    table_[e * depth_.size() + v].offer(by_arc(v, a, e), graph.heads[a]);
                }
            }
        }
    }

    const question& problem() const { return problem_; }
    node_id target() const { return target_; }
    std::size_t depth(node_id v) const { return depth_[v]; }
    std::size_t detour() const { return problem_.length - 1 - depth(target_); }
    std::size_t excess(node_id tail, node_id head) const { return 1 + depth(tail) - depth(head); }

    /// The least cost from `v` to the end, by arc `a`, with an excess of `e` in all.
    cost_t by_arc(node_id v, arc_id a, std::size_t e) const {
        const node_id head = problem_.graph.heads[a];
        const std::size_t spent = excess(v, head);
        return spent > e || head == 0
                   ? infinite_cost
                   : add_costs(problem_.graph.costs[a],
                               table_[(e - spent) * depth_.size() + head].avoiding(v));
    }

    /// The same by any arc that does not lead to a lower layer.
    cost_t staying_level(node_id v, std::size_t e) const {
        if (v == target_) {
            return e == 0 ? problem_.end_costs[v] : infinite_cost;
        }
        cost_t least = infinite_cost;
        for (arc_id a = problem_.graph.first_arc(v); a != problem_.graph.end_arc(v); ++a) {
            if (depth(problem_.graph.heads[a]) >= depth(v)) {
                least = (std::min)(least, by_arc(v, a, e));
            }
        }
        return least;
    }

private:
    const question& problem_;
    std::vector<node_id> depth_;
    node_id target_;
    std::vector<two_cheapest> table_;
};

} // namespace boost_kpath::detail

#endif
