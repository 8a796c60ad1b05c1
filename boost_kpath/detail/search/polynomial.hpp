// SPDX-License-Identifier: BSL-1.0
// Where the cheapest walk is a path, or can be cut down to one, a dynamic programme is exact.

#ifndef BOOST_KPATH_DETAIL_SEARCH_POLYNOMIAL_HPP
#define BOOST_KPATH_DETAIL_SEARCH_POLYNOMIAL_HPP

#include <boost_kpath/detail/core/incumbent.hpp>
#include <boost_kpath/detail/core/question.hpp>
#include <boost_kpath/detail/graph/blocks.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

inline bool is_acyclic(const question& problem, work_meter& meter) {
    return !problem.undirected &&
           find_groups(problem.graph, grouping::strong_components, meter).size() ==
               problem.graph.num_nodes();
}

/// The cheapest path of any length in an acyclic graph, whose `components` are single nodes. It is
/// empty if there is none.
inline std::vector<node_id>
cheapest_acyclic_path(const question& problem, const node_groups& components, work_meter& meter) {
    const digraph& graph = problem.graph;
    std::vector<cost_t> rest = problem.end_costs;
    std::vector<node_id> next(graph.num_nodes(), no_node);
    node_id first = no_node;
    cost_t least = infinite_cost;
    for (const node_id v : components.nodes) {
        meter.charge(2 + 2 * graph.degree(v));
        for (arc_id a = graph.first_arc(v); a != graph.end_arc(v); ++a) {
            if (const cost_t cost = add_costs(graph.costs[a], rest[graph.heads[a]]);
                cost < rest[v]) {
                rest[v] = cost;
                next[v] = graph.heads[a];
            }
        }
        if (const cost_t cost = add_costs(problem.start_costs[v], rest[v]); cost < least) {
            least = cost;
            first = v;
        }
    }
    std::vector<node_id> path;
    for (; first != no_node; first = next[first]) {
        path.push_back(first);
    }
    return path;
}

/// The path that is left of a walk when its cycles are cut out.
inline std::vector<node_id> without_cycles(const std::vector<node_id>& walk, node_id nodes) {
    std::vector<std::size_t> last_visit(nodes);
    for (std::size_t i = 0; i < walk.size(); ++i) {
        last_visit[walk[i]] = i;
    }
    std::vector<node_id> path;
    for (std::size_t i = 0; i < walk.size(); i = last_visit[walk[i]] + 1) {
        path.push_back(walk[i]);
    }
    return path;
}

/// Offers the cheapest walk, whether or not it repeats a node.
///
/// Row r holds the cost of the cheapest r steps from each node, less the slack. The walk is traced
/// from the last row to the first. Rows that do not fit in `memory` are computed again from kept
/// ones; at worst, that takes O(k m log k) time and log k more rows.
inline void solve_by_walks(const question& problem, std::size_t memory, incumbent& best,
                           work_meter& meter) {
    const digraph& graph = problem.graph;
    using row = std::vector<cost_t>;
    const auto next_row = [&](const row& previous, std::size_t r) {
        row result = r <= problem.slack ? problem.end_costs : row(graph.num_nodes(), infinite_cost);
        for (node_id v = 0; v < graph.num_nodes(); ++v) {
            meter.charge(1 + graph.degree(v));
            for (arc_id a = graph.first_arc(v); a != graph.end_arc(v); ++a) {
                if (previous[graph.heads[a]] != infinite_cost) {
                    result[v] = (std::min)(result[v], graph.costs[a] + previous[graph.heads[a]]);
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
            const std::size_t spare = room - (std::min)(room, kept.size());
            const std::size_t steps =
                missing <= spare ? 1 : (missing + 1) / std::max<std::size_t>(2, spare / 2);
            row later = next_row(kept.back().second, kept.back().first + 1);
            for (std::size_t i = 1; i < steps; ++i) {
                later = next_row(later, kept.back().first + 1 + i);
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
    while (path.size() < problem.least_length() || problem.end_costs[path.back()] != rest) {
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
