// SPDX-License-Identifier: BSL-1.0
// Lists paths with any method as a black box, by Lawler's splitting of the remaining solutions.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_LISTING_LAWLER_SPLITTING_HPP
#define BOOST_KPATH_DETAIL_PROBLEM_LISTING_LAWLER_SPLITTING_HPP

#include <boost_kpath/detail/core/walk_problem.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <map>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

/// The paths that start with `prefix` and do not go on to a node in `banned`, without the prefix.
inline walk_problem rest_of_path(const walk_problem& problem, const std::vector<node_id>& prefix,
                                 const std::vector<node_id>& banned, work_meter& meter) {
    const digraph& graph = problem.graph;
    walk_problem rest;
    rest.length = problem.length - prefix.size();
    rest.undirected = problem.undirected;
    rest.start_costs = problem.start_costs;
    rest.end_costs = problem.end_costs;
    std::vector<unsigned char> is_taken(graph.num_nodes(), 0);
    if (!prefix.empty()) {
        cost_t cost = problem.start_costs[prefix.front()];
        for (std::size_t i = 1; i < prefix.size(); ++i) {
            cost += graph.costs[graph.find_arc(prefix[i - 1], prefix[i])];
        }
        rest.start_costs.assign(graph.num_nodes(), infinite_cost);
        for (arc_id a = graph.first_arc(prefix.back()); a != graph.end_arc(prefix.back()); ++a) {
            rest.start_costs[graph.heads[a]] = cost + graph.costs[a];
        }
    }
    for (const node_id v : prefix) {
        is_taken[v] = 1;
        rest.start_costs[v] = infinite_cost;
    }
    for (const node_id v : banned) {
        rest.start_costs[v] = infinite_cost;
    }
    for (node_id v = 0; v < graph.num_nodes(); ++v) {
        meter.charge(1 + 2 * graph.degree(v));
        for (arc_id a = graph.first_arc(v); a != graph.end_arc(v); ++a) {
            if (is_taken[v] == 0 && is_taken[graph.heads[a]] == 0) {
                rest.graph.add_arc(graph.heads[a], graph.costs[a]);
            }
        }
        rest.graph.finish_node();
    }
    return rest;
}

/// Paths come by rising cost, each after at most 2k calls of the method. Ties are taken last in,
/// first out, so without costs at most k^2 paths wait at a time.
inline void enumerate_by_splitting(const walk_problem& problem, const walk_solver& solve,
                                   const path_sink& sink, work_meter& meter) {
    struct subspace {
        std::vector<node_id> best;
        std::size_t fixed;
        std::vector<node_id> banned;
    };
    std::map<std::pair<cost_t, std::ptrdiff_t>, subspace> waiting;
    std::ptrdiff_t age = 0;
    const auto add = [&](std::vector<node_id> prefix, std::vector<node_id> banned) {
        incumbent best;
        solve(rest_of_path(problem, prefix, banned, meter), best, meter.context());
        if (best.has_walk()) {
            const std::size_t fixed = prefix.size();
            prefix.insert(prefix.end(), best.nodes().begin(), best.nodes().end());
            waiting[{best.ceiling(), --age}] = {std::move(prefix), fixed, std::move(banned)};
        }
    };
    add({}, {});
    cost_t ceiling = cost_limit + 1;
    std::vector<node_id> place(problem.graph.num_nodes());
    while (!waiting.empty() && waiting.begin()->first.first < ceiling) {
        const cost_t cost = waiting.begin()->first.first;
        subspace top = std::move(waiting.begin()->second);
        waiting.erase(waiting.begin());
        if (!has_twin(problem, top.best) || top.best.front() < top.best.back()) {
            ceiling = sink(top.best, cost);
        }
        meter.charge(top.best.size() + place.size());
        std::fill(place.begin(), place.end(), no_node);
        for (node_id i = 0; i < top.best.size(); ++i) {
            place[top.best[i]] = i;
        }
        for (std::size_t i = top.fixed; i < top.best.size() && cost < ceiling; ++i) {
            std::vector<node_id> banned = std::exchange(top.banned, {});
            banned.push_back(top.best[i]);
            const slice<const node_id> next =
                problem.graph.neighbours(top.best[i == 0 ? 0 : i - 1]);
            // Along a chain there is no other way on, and so nothing to solve.
            if (i == 0 ||
                std::any_of(next.begin(), next.end(), [&](node_id u) { return place[u] > i; })) {
                add({top.best.begin(), top.best.begin() + static_cast<std::ptrdiff_t>(i)},
                    std::move(banned));
            }
        }
    }
}

} // namespace boost_kpath::detail

#endif
