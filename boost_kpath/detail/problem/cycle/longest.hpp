// SPDX-License-Identifier: BSL-1.0
// Searches for a longest path or cycle, in the way that suits the method.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_CYCLE_LONGEST_HPP
#define BOOST_KPATH_DETAIL_PROBLEM_CYCLE_LONGEST_HPP

#include <boost_kpath/detail/graph/length_bound.hpp>
#include <boost_kpath/detail/problem/cycle/cycle_parts.hpp>
#include <boost_kpath/detail/search/branch_and_cut.hpp>
#include <boost_kpath/detail/search/length_ladder.hpp>
#include <boost_kpath/method/automatic.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <iterator>
#include <map>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

/// Offers paths at a cost of -1 a node, to an incumbent whose ceiling is at most 0. The last
/// argument is a bound on the nodes of any path that beats the incumbent, which it lowers as it
/// goes.
using longest_solver = std::function<void(walk_problem, incumbent&, std::size_t&, work_meter&)>;

inline std::size_t size_of_best(const incumbent& best) {
    return static_cast<std::size_t>(-best.ceiling());
}

/// Takes linear time. False if the graph has a cycle.
inline bool longest_if_acyclic(const walk_problem& problem, incumbent& best, work_meter& meter) {
    const digraph& graph = problem.graph;
    const node_groups components = find_groups(graph, grouping::strong_components, meter);
    if (components.size() != graph.num_nodes()) {
        return false;
    }
    const std::vector<node_id> onward = onward_bounds(problem, components, meter);
    node_id first = no_node;
    for (node_id v = 0; v < graph.num_nodes(); ++v) {
        if (problem.is_source(v) && onward[v] > (first == no_node ? 0 : onward[first])) {
            first = v;
        }
    }
    if (first != no_node) {
        std::vector<node_id> path(1, first);
        for (node_id rest = onward[first] - 1; rest != 0; --rest) {
            const slice<const node_id> next = graph.neighbours(path.back());
            path.push_back(*std::find_if(next.begin(), next.end(),
                                         [&](node_id u) { return onward[u] == rest; }));
        }
        best.offer(path, -static_cast<cost_t>(path.size()));
    }
    return true;
}

inline void longest_by_portfolio(const walk_problem& problem, incumbent& best, std::size_t& bound,
                                 work_meter& meter) {
    run_context& context = meter.context();
    const memory_shares memory(context.memory_limit());
    const std::uint64_t size = problem.graph.num_nodes() + problem.graph.num_arcs();
    portfolio searches(best, context);
    searches.raise_floor(-static_cast<cost_t>(bound));
    context.start_stage("dive");
    searches.add<path_grower>(3, problem, aim::most_nodes);
    if (searches.run(64 * size)) {
        return;
    }
    context.start_stage("search");
    searches.add<branch_and_cut>(4, problem, aim::most_nodes, memory.cuts,
                                 branch_and_cut::usual_growth);
    searches.add<length_ladder>(1, problem, bound, memory.on_demand);
    while (!searches.run(1)) {
        bound = static_cast<std::size_t>(-searches.floor());
    }
}

/// Asks the method for one length after another.
inline void longest_by_lengths(walk_problem problem, const walk_solver& solve, incumbent& best,
                               std::size_t bound, work_meter& meter) {
    for (problem.length = size_of_best(best) + 1; problem.length <= bound; ++problem.length) {
        incumbent found(1, [&](const incumbent& path) {
            best.offer(path.nodes(), -static_cast<cost_t>(problem.length));
        });
        solve(problem, found, meter.context());
        if (!found.has_walk() && has_free_end(problem)) {
            return;
        }
    }
}

template <class Method>
longest_solver longest_solver_of(const Method& method) {
    return [&method](walk_problem problem, incumbent& best, std::size_t& bound, work_meter& meter) {
        if (!problem.undirected && longest_if_acyclic(problem, best, meter)) {
            return;
        }
        bound = std::min<std::size_t>(bound, length_bound(problem, meter));
        if (bound <= size_of_best(best)) {
            return;
        }
        if (is_automatic(method)) {
            longest_by_portfolio(problem, best, bound, meter);
        } else {
            longest_by_lengths(std::move(problem), solver_of(method), best, bound, meter);
        }
    };
}

/// Takes the most promising part, finds the longest cycle through its node of highest degree,
/// deletes that node and splits the rest again. Costs and `bound` are as for a `longest_solver`.
inline void find_longest_cycle(digraph graph, bool undirected, const longest_solver& solve,
                               incumbent& best, std::size_t& bound, work_meter& meter) {
    std::multimap<std::size_t, graph_part> parts;
    const auto add_parts = [&](const graph_part& whole, std::size_t most) {
        const std::size_t min_size =
            std::max(shortest_cycle_size(undirected), size_of_best(best) + 1);
        for (graph_part& part : split_for_cycles(whole, undirected, min_size, meter)) {
            const std::size_t size = std::min(most, cycle_size_bound(part, undirected, meter));
            parts.emplace(size, std::move(part));
        }
    };
    add_parts(whole_part(std::move(graph)), bound);
    while (!parts.empty() && parts.rbegin()->first > size_of_best(best)) {
        bound = parts.rbegin()->first;
        const graph_part part = std::move(parts.rbegin()->second);
        parts.erase(std::prev(parts.end()));
        node_id anchor = 0;
        std::vector<node_id> others;
        for (node_id v = 1; v < part.graph.num_nodes(); ++v) {
            others.push_back(
                part.graph.degree(v) > part.graph.degree(anchor) ? std::exchange(anchor, v) : v);
        }
        subgraph_extractor extractor(part.graph);
        const walk_problem problem =
            cycles_through(part, extractor, anchor, others, undirected, meter);
        const std::size_t to_beat =
            std::max(size_of_best(best), shortest_cycle_size(undirected) - 1);
        incumbent path(1 - static_cast<cost_t>(to_beat), [&](const incumbent& found) {
            best.offer(close_cycle(problem, part.origin[anchor], found.nodes()),
                       found.ceiling() - 1);
        });
        std::size_t path_bound = bound - 1;
        solve(problem, path, path_bound, meter);
        add_parts(smaller_part(part, extractor, others, meter), bound);
    }
}

} // namespace boost_kpath::detail

#endif
