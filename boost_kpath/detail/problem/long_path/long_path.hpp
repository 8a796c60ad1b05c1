// SPDX-License-Identifier: BSL-1.0
// Long Path: trims the graph and settles the easy cases before `long_path_search` runs.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_LONG_PATH_LONG_PATH_HPP
#define BOOST_KPATH_DETAIL_PROBLEM_LONG_PATH_LONG_PATH_HPP

#include <boost_kpath/detail/core/descent.hpp>
#include <boost_kpath/detail/graph/length_bound.hpp>
#include <boost_kpath/detail/problem/long_path/long_path_search.hpp>
#include <boost_kpath/detail/search/path_grower.hpp>
#include <boost_kpath/detail/search/scheduler.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

/// Any head of k - 1 >= 1 nodes that passes no target, then the nearest target that it leaves
/// within reach. This settles most easy questions in linear time. All costs are 0.
inline void try_any_head(const question& problem, incumbent& best, work_meter& meter) {
    const digraph& graph = problem.graph;
    std::vector<char> seen(graph.num_nodes());
    std::vector<descent_step<node_id, const node_id*>> head;
    const auto claim = [&](node_id v) {
        meter.charge(4);
        return !problem.is_target(v) && std::exchange(seen[v], 1) == 0;
    };
    const auto arcs_of = [&](node_id v) {
        return std::pair(graph.neighbours(v).begin(), graph.neighbours(v).end());
    };
    for (node_id source = 0; source < graph.num_nodes() && head.empty(); ++source) {
        if (problem.is_source(source)) {
            descend(source, problem.length - 1, head, claim, arcs_of, [](node_id v) { return v; });
        }
    }
    breadth_first_tree tree(graph.num_nodes());
    for (std::size_t i = 0; i < head.size(); ++i) {
        tree.next(); // Only the last node of the head stays in the queue.
        tree.add(head[i].vertex, i == 0 ? no_node : head[i - 1].vertex);
    }
    const node_id last = tree.grow(
        graph, every_node, [&](node_id v) { return problem.is_target(v); }, meter);
    if (last != no_node) {
        best.offer(tree.way_to(last), 0);
    }
}

/// Local search for a path that is long enough and has at most `most` nodes. All costs are 0.
inline void grow_long_path(const question& problem, std::size_t most, std::uint64_t rounds,
                           incumbent& best, work_meter& meter) {
    if (best.ceiling() > 0) {
        scheduler alone(best, meter.context(), 1);
        alone.add<path_grower>(1, problem, problem.length, most,
                               path_grower::growth::until_first_path);
        alone.run(rounds * problem.size());
    }
}

/// Offers the cheapest path if it is long enough. Else returns its cost, and lists in `useful` the
/// nodes on walks that are under the ceiling.
inline cost_t try_cheapest_path(const question& problem, std::vector<node_id>& useful,
                                incumbent& best, work_meter& meter) {
    dijkstra_tree from_start(problem.graph.num_nodes());
    from_start.grow_from(problem.graph, problem.start_costs, best.ceiling(), every_node, meter);
    const node_id last = from_start.cheapest_end(problem.end_costs);
    if (last == no_node) {
        return best.ceiling();
    }
    const cost_t least = from_start.cost(last) + problem.end_costs[last];
    best.raise_floor(least);
    if (from_start.depth(last) + std::size_t{1} >= problem.length) {
        best.offer(from_start.way_to(last), least);
    } else {
        const digraph backward = problem.undirected ? digraph() : reversed(problem.graph, meter);
        dijkstra_tree to_end(problem.graph.num_nodes());
        to_end.grow_from(
            problem.undirected ? problem.graph : backward, problem.end_costs, best.ceiling(),
            [&](node_id v) { return from_start.has(v); }, meter);
        for (const node_id v : from_start.reached()) {
            if (from_start.cost(v) + to_end.cost(v) < best.ceiling()) {
                useful.push_back(v);
            }
        }
    }
    return least;
}

/// Calls `solve(core, floor, incumbent)` on what is left when the easy cases are settled and the
/// graph is trimmed.
template <class Solve>
void solve_core_of(const question& problem, incumbent& best, work_meter& meter,
                   const Solve& solve) {
    const auto solve_inner = [&](const question& inner, incumbent& inner_best) {
        std::vector<node_id> useful;
        const cost_t floor = try_cheapest_path(inner, useful, inner_best, meter);
        solve_within(inner, useful, inner_best, meter,
                     [&](const question& cheap, incumbent& found) {
                         solve_within(cheap, nodes_between_ends(cheap, meter), found, meter,
                                      [&](const question& core, incumbent& core_best) {
                                          solve(core, floor, core_best);
                                      });
                     });
    };
    // With 2 nodes to spare, the arc from the only source to the only target is no answer.
    if (problem.length > 2) {
        solve_between_ends(problem, best, meter, solve_inner);
    } else {
        solve_inner(problem, best);
    }
}

/// Offers the cheapest path of `problem.length` or more nodes. No cost is negative, and there is no
/// slack.
inline void solve_long_path(const question& problem, const method_handle& method, incumbent& best,
                            work_meter& meter) {
    solve_core_of(problem, best, meter, [&](const question& core, cost_t floor, incumbent& found) {
        long_path_search(core, method.solve, method.heads, found, meter)
            .run(core.graph.num_nodes(), floor);
    });
}

/// The same, after the cheap attempts that `automatic` allows itself.
inline void solve_long_path_with_shortcuts(const question& problem, const method_handle& method,
                                           incumbent& best, work_meter& meter) {
    const bool any_will_do = problem.asked == task::decide;
    if (any_will_do && problem.length > 2) {
        try_any_head(problem, best, meter);
        // Aiming at k first keeps the witness short.
        grow_long_path(problem, problem.length, 8, best, meter);
        grow_long_path(problem, problem.graph.num_nodes(), 8, best, meter);
    }
    if (best.ceiling() <= 0) {
        return;
    }
    solve_core_of(problem, best, meter, [&](const question& core, cost_t floor, incumbent& found) {
        const std::size_t longest = length_bound(core, meter);
        if (longest >= core.length && any_will_do) {
            grow_long_path(core, core.graph.num_nodes(), 256, found, meter);
        }
        if (longest >= core.length && found.ceiling() > floor) {
            long_path_search(core, method.solve, method.heads, found, meter).run(longest, floor);
        }
    });
}

} // namespace boost_kpath::detail

#endif
