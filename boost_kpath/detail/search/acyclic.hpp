// SPDX-License-Identifier: BSL-1.0
// Without cycles every walk is a path, so a dynamic programme is exact.

#ifndef BOOST_KPATH_DETAIL_SEARCH_ACYCLIC_HPP
#define BOOST_KPATH_DETAIL_SEARCH_ACYCLIC_HPP

#include <boost_kpath/detail/core/walk_problem.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

/// Row r holds the cost of the cheapest r steps from each node. The path is traced from the last
/// row to the first. Rows that do not fit in `memory` are computed again from kept ones; at worst,
/// that takes O(k m log k) time and log k more rows.
inline void solve_acyclic(const walk_problem& problem, std::size_t memory, incumbent& best,
                          work_meter& meter) {
    const digraph& graph = problem.graph;
    using row = std::vector<cost_t>;
    const auto next_row = [&](const row& previous) {
        row result(graph.num_nodes(), infinite_cost);
        for (node_id v = 0; v < graph.num_nodes(); ++v) {
            meter.charge(1 + graph.degree(v));
            for (arc_id a = graph.first_arc(v); a != graph.end_arc(v); ++a) {
                if (previous[graph.heads[a]] != infinite_cost) {
                    result[v] = std::min(result[v], graph.costs[a] + previous[graph.heads[a]]);
                }
            }
        }
        return result;
    };

    const std::size_t room = 1 + memory / sizeof(cost_t) / (graph.num_nodes() + std::size_t{1});
    std::vector<std::pair<std::size_t, row>> kept(1, {0, problem.end_costs});
    const auto take_row = [&](std::size_t r) {
        while (kept.back().first != r) {
            const std::size_t missing = r - kept.back().first;
            const std::size_t spare = room - std::min(room, kept.size());
            const std::size_t steps =
                missing <= spare ? 1 : (missing + 1) / std::max<std::size_t>(2, spare / 2);
            row later = next_row(kept.back().second);
            for (std::size_t i = 1; i < steps; ++i) {
                later = next_row(later);
            }
            kept.emplace_back(kept.back().first + steps, std::move(later));
        }
        row wanted = std::move(kept.back().second);
        kept.pop_back();
        return wanted;
    };

    const row last = take_row(problem.length - 1);
    std::vector<node_id> path;
    cost_t total = best.ceiling();
    for (node_id v = 0; v < graph.num_nodes(); ++v) {
        if (problem.is_source(v) && problem.start_costs[v] + last[v] < total) {
            total = problem.start_costs[v] + last[v];
            path.assign(1, v);
        }
    }
    if (path.empty()) {
        return;
    }
    cost_t rest = last[path.back()];
    while (path.size() < problem.length) {
        const row after = take_row(problem.length - 1 - path.size());
        arc_id a = graph.first_arc(path.back());
        while (graph.costs[a] + after[graph.heads[a]] != rest) {
            ++a;
        }
        rest -= graph.costs[a];
        path.push_back(graph.heads[a]);
    }
    best.offer(path, total);
}

} // namespace boost_kpath::detail

#endif
