// SPDX-License-Identifier: BSL-1.0
// Without cycles every walk is a path, so a dynamic programme is exact.

#ifndef BOOST_KPATH_METHOD_AUTOMATIC_ACYCLIC_HPP
#define BOOST_KPATH_METHOD_AUTOMATIC_ACYCLIC_HPP

#include <boost_kpath/detail/walk_problem.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace boost_kpath::detail {

/// Takes O(k m) time and O(sqrt(k) n) memory: it keeps every sqrt(k)-th row, and computes the rows
/// between two of them again when it traces the path.
inline void solve_acyclic(const walk_problem& problem, incumbent& best, work_meter& meter) {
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

    const auto stride =
        static_cast<std::size_t>(std::sqrt(static_cast<double>(problem.length))) + 1;
    std::vector<row> checkpoints(1, problem.end_costs);
    row last = problem.end_costs;
    for (std::size_t r = 1; r < problem.length; ++r) {
        last = next_row(last);
        if (r % stride == 0) {
            checkpoints.push_back(last);
        }
    }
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
    std::vector<row> rows;
    for (std::size_t r = problem.length - 1; r-- != 0; rows.pop_back()) {
        while (rows.size() <= r % stride) {
            rows.push_back(rows.empty() ? checkpoints[r / stride] : next_row(rows.back()));
        }
        arc_id a = graph.first_arc(path.back());
        while (graph.costs[a] + rows.back()[graph.heads[a]] != rest) {
            ++a;
        }
        rest -= graph.costs[a];
        path.push_back(graph.heads[a]);
    }
    best.offer(path, total);
}

} // namespace boost_kpath::detail

#endif
