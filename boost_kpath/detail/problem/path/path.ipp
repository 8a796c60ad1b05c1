// SPDX-License-Identifier: BSL-1.0
// The entry point of the questions about paths: it settles what is easy, and chooses a way for the
// rest.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_PATH_PATH_IPP
#define BOOST_KPATH_DETAIL_PROBLEM_PATH_PATH_IPP

#include <boost_kpath/detail/core/entry_points.hpp>
#include <boost_kpath/detail/graph/chains.hpp>
#include <boost_kpath/detail/graph/expansion.hpp>
#include <boost_kpath/detail/graph/length_bound.hpp>
#include <boost_kpath/detail/graph/reduction.hpp>
#include <boost_kpath/detail/graph/subproblem.hpp>
#include <boost_kpath/detail/problem/long_path/long_path.hpp>
#include <boost_kpath/detail/search/length_ladder.hpp>
#include <boost_kpath/detail/search/polynomial.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

/// True if a path that is too long can always be cut short at one end, at no greater cost.
inline bool can_be_shortened(const question& problem, work_meter& meter) {
    const digraph& graph = problem.graph;
    bool at_start = is_free(problem.start_costs);
    bool at_end = is_free(problem.end_costs);
    for (node_id v = 0; v < graph.num_nodes() && (at_start || at_end); ++v) {
        meter.charge(1 + 2 * graph.degree(v));
        for (arc_id a = graph.first_arc(v); a != graph.end_arc(v); ++a) {
            const node_id u = graph.heads[a];
            at_start =
                at_start && problem.start_costs[u] <= problem.start_costs[v] + graph.costs[a];
            at_end = at_end && problem.end_costs[v] <= graph.costs[a] + problem.end_costs[u];
        }
    }
    return at_start || at_end;
}

/// Without cycles, or without negative costs, the cheapest walk is as good as a path. False if the
/// question is still open after that.
inline bool solve_if_polynomial(question& problem, bool has_negative, incumbent& best,
                                work_meter& meter) {
    const node_id n = problem.graph.num_nodes();
    const node_groups components =
        problem.undirected ? node_groups()
                           : find_groups(problem.graph, grouping::strong_components, meter);
    const bool acyclic = components.size() == n;
    if (has_negative && !acyclic) {
        return false;
    }
    const auto settles = [&](const std::vector<node_id>& path) {
        const cost_t cost = path.empty() ? infinite_cost : path_cost(problem, path);
        best.raise_floor(cost);
        if (!path.empty() && qualifies(problem, path)) {
            best.offer(path, cost);
            return true;
        }
        return cost >= best.ceiling();
    };
    std::vector<node_id> path;
    if (acyclic) {
        path = cheapest_acyclic_path(problem, components, meter);
    } else {
        dijkstra_tree tree(n);
        tree.grow_from(problem.graph, problem.start_costs, best.ceiling(), every_node, meter);
        path = tree.way_to(tree.cheapest_end(problem.end_costs));
    }
    if (settles(path)) {
        return true;
    }
    const std::size_t memory = meter.context().memory_limit() / 2;
    if (acyclic) {
        if (problem.narrow(1, length_bound(problem, meter))) {
            solve_by_walks(problem, memory, best, meter);
        }
        return true;
    }
    if (path.size() <= problem.length) {
        return false;
    }
    const std::size_t slack = std::exchange(problem.slack, problem.length - 1);
    incumbent walk(best.ceiling());
    solve_by_walks(problem, memory, walk, meter);
    problem.slack = slack;
    return settles(without_cycles(walk.nodes(), n));
}

/// Puts a question with slack or with nodes to visit to a solver that knows neither.
inline void solve_by_expansion(const question& problem, const solver& solve, incumbent& best,
                               work_meter& meter) {
    const node_id n = problem.graph.num_nodes();
    if (!problem.through.empty()) {
        incumbent found = relay_from_layers(n, best);
        solve_by_expansion(layered_by_visits(problem, meter), solve, found, meter);
    } else if (problem.slack == 0) {
        solve(problem, best, meter.context());
    } else if (const cost_summary costs(problem);
               problem.is_path_problem() && costs.is_uniform() && costs.arcs.least < 0) {
        length_ladder(problem, costs).climb(solve, best, meter);
    } else {
        incumbent found = relay(best, [n](const std::vector<node_id>& path) {
            return std::vector<node_id>(path.begin(), std::find(path.begin(), path.end(), n));
        });
        found.share_floor(best);
        solve(padded(problem, meter), found, meter.context());
    }
}

/// Calls `solve(part, incumbent)` without the nodes, arcs and lengths that the graph's structure
/// rules out.
template <class Solve>
void solve_trimmed(question& problem, bool by_any_means, incumbent& best, work_meter& meter,
                   const Solve& solve) {
    const auto solve_short_enough = [&](question& part, incumbent& found) {
        if (part.slack == 0 && part.through.empty()) {
            solve(part, found);
        } else if (part.narrow(1, length_bound(part, meter))) {
            found.raise_floor(cost_summary(part).floor(part));
            solve(part, found);
        }
    };
    // The other methods need equal costs to be exponential only in the length of the answer.
    const auto solve_part = [&](question& part, incumbent& found) {
        by_any_means ? solve_contracted(part, false, found, meter, solve_short_enough)
                     : solve_short_enough(part, found);
    };
    const node_id n = problem.graph.num_nodes();
    if (!problem.narrow(1, n)) {
        return;
    }
    const bool has_free_ends = is_free(problem.start_costs) && is_free(problem.end_costs);
    // For one solution, `automatic` tries its cheap searches before it reduces the question.
    if ((problem.wants_many() || !by_any_means) &&
        (!has_free_ends || 2 * problem.least_length() > n) &&
        (problem.least_length() > 1 || !has_two_way_end(problem))) {
        if (question core = reduced(problem, meter); core.length != 0) {
            solve_within(core, nodes_with_links(core), best, meter, solve_short_enough);
        }
    } else if (has_free_ends || (problem.slack == 0 && problem.through.empty())) {
        solve_part(problem, best);
    } else {
        solve_within(problem, nodes_between_ends(problem, meter), best, meter, solve_part);
    }
}

BOOST_KPATH_DECL void find_path(question& problem, const method_handle& method, incumbent& best,
                                work_meter& meter) {
    const node_id n = problem.graph.num_nodes();
    if (!problem.narrow(1, n)) {
        return;
    }
    const bool by_any_means = method.is_automatic;
    if (problem.slack != 0 && problem.through.empty()) {
        const bool has_negative = cost_summary(problem).has_negative();
        const std::size_t least = problem.least_length();
        if (can_be_shortened(problem, meter)) {
            problem.narrow(least, least);
        } else if (problem.length == n && !has_negative) {
            problem.narrow(least, least);
            (by_any_means ? solve_long_path_with_shortcuts : solve_long_path)(problem, method, best,
                                                                              meter);
            return;
        } else if (solve_if_polynomial(problem, has_negative, best, meter)) {
            return;
        }
    }
    solve_trimmed(problem, by_any_means, best, meter, [&](const question& part, incumbent& found) {
        by_any_means ? method.solve(part, found, meter.context())
                     : solve_by_expansion(part, method.solve, found, meter);
    });
}

} // namespace boost_kpath::detail

#endif
