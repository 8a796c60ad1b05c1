// SPDX-License-Identifier: BSL-1.0
// k-Tree: chooses among the searches, and finds the arcs of a witness.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_TREE_TREE_HPP
#define BOOST_KPATH_DETAIL_PROBLEM_TREE_TREE_HPP

#include <boost_kpath/detail/problem/tree/tree_search.hpp>
#include <boost_kpath/detail/problem/tree/tree_table.hpp>

#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <unordered_map>
#include <vector>

namespace boost_kpath::detail {

/// The fewest nodes whose removal leaves no piece of more than `piece` nodes.
inline std::size_t cuts_needed(const tree_pattern& pattern, std::size_t piece) {
    std::vector<std::size_t> attached(pattern.size(), 1);
    std::size_t cuts = 0;
    for (node_id a = pattern.size(); a-- != 0;) {
        if (attached[a] > piece) {
            ++cuts;
        } else if (a != 0) {
            attached[pattern[a].parent] += attached[a];
        }
    }
    return cuts;
}

/// True if a few nodes of high degree cut the graph into smaller pieces than so many can leave of
/// the pattern.
inline bool falls_apart_sooner(const digraph& graph, const tree_pattern& pattern,
                               work_meter& meter) {
    const node_id n = graph.num_nodes();
    std::vector<node_id> order(n);
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](node_id u, node_id v) {
        meter.charge(2);
        return graph.degree(u) < graph.degree(v);
    });
    boost::disjoint_sets_with_storage<> pieces(n);
    std::vector<std::size_t> sizes(n);
    std::size_t largest = 0;
    for (node_id i = 0; i < n && largest < pattern.size(); ++i) {
        const node_id v = order[i];
        meter.charge(4 + 8 * graph.degree(v));
        sizes[v] = 1;
        for (const node_id u : graph.neighbours(v)) {
            if (sizes[u] != 0 && pieces.find_set(u) != pieces.find_set(v)) {
                const std::size_t size = sizes[pieces.find_set(u)] + sizes[pieces.find_set(v)];
                pieces.union_set(u, v);
                sizes[pieces.find_set(v)] = size;
            }
        }
        largest = std::max(largest, sizes[pieces.find_set(v)]);
        const std::size_t removed = n - 1 - i;
        if (removed < std::min<std::size_t>(pattern.size(), 64)) {
            meter.charge(pattern.size());
            if (cuts_needed(pattern, largest) > removed) {
                return true;
            }
        }
    }
    return false;
}

/// Hands a pattern that is a path to the walk search. `path` lists its nodes from end to end.
inline void solve_path_pattern(const pattern_host& host, const digraph& arcs,
                               const std::vector<node_id>& path, const walk_solver& solver,
                               incumbent& best, work_meter& meter) {
    // Doubling lets a node's cost be shared by its two arcs, so opposite arcs still cost the same.
    const std::vector<cost_t>& node_costs = host.node_costs();
    const cost_t scale =
        std::any_of(node_costs.begin(), node_costs.end(), [](cost_t c) { return c != 0; }) ? 2 : 1;
    walk_problem problem;
    problem.length = path.size();
    problem.start_costs = node_costs;
    problem.end_costs = node_costs;
    problem.undirected = !host.pattern().is_directed();
    problem.graph.heads.reserve(arcs.num_arcs());
    problem.graph.costs.reserve(arcs.num_arcs());
    for (node_id v = 0; v < host.size(); ++v) {
        meter.charge(1 + 2 * arcs.degree(v));
        for (arc_id a = arcs.first_arc(v); a != arcs.end_arc(v); ++a) {
            problem.graph.add_arc(arcs.heads[a], scale * arcs.costs[a] + node_costs[v] +
                                                     node_costs[arcs.heads[a]]);
        }
        problem.graph.finish_node();
    }
    incumbent found(best.ceiling(), [&](const incumbent& walk) {
        std::vector<node_id> images(path.size());
        for (std::size_t i = 0; i < path.size(); ++i) {
            images[path[i]] = walk.nodes()[i];
        }
        best.offer(images, walk.ceiling() / scale);
    });
    solver(problem, found, meter.context());
}

inline void search_for_tree(const pattern_host& host, incumbent& best, work_meter& meter) {
    const std::size_t table_work =
        host.pattern().shapes().size() * (host.size() + host.undirected().num_arcs());
    tree_bound bound(host, meter);
    meter.context().start_stage("dive");
    if (tree_search(bound, 0, best, meter).run(4 * table_work + 256 * host.pattern().size()) ||
        (!best.has_walk() && falls_apart_sooner(host.undirected(), host.pattern(), meter))) {
        return;
    }
    bound.tighten(meter.context().memory_limit() / 2);
    restarting_tree_search search(bound, best, meter);
    search_or_fill_tables(
        search, 64 * static_cast<double>(table_work),
        [&](work_meter& inner) { tree_table(bound, {}, inner).solve(best); }, meter);
}

/// For each node but the root, the cheapest arc of `graph` that its edge can be mapped to.
inline std::vector<arc_id> arcs_of_copy(const digraph& graph, const tree_pattern& pattern,
                                        const std::vector<node_id>& images) {
    std::unordered_map<node_id, node_id> owners;
    for (node_id a = 0; a < pattern.size(); ++a) {
        owners.emplace(images[a], a);
    }
    std::vector<arc_id> arcs(pattern.size() - 1, no_node);
    for (node_id a = 0; a < pattern.size(); ++a) {
        for (arc_id arc = graph.first_arc(images[a]); arc != graph.end_arc(images[a]); ++arc) {
            const auto owner = owners.find(graph.heads[arc]);
            if (owner == owners.end()) {
                continue;
            }
            const node_id child = std::max(a, owner->second);
            if (pattern[child].parent == std::min(a, owner->second) &&
                (!pattern.is_directed() || pattern[child].points_up == (child == a)) &&
                (arcs[child - 1] == no_node || graph.costs[arc] < graph.costs[arcs[child - 1]])) {
                arcs[child - 1] = arc;
            }
        }
    }
    return arcs;
}

/// Reports ever cheaper copies of `pattern` that cost less than `ceiling`, with their nodes in the
/// order of the caller's pattern.
inline void solve_tree(const tree_host& graph, const tree_pattern& pattern,
                       const tree_method& method, cost_t ceiling, const tree_sink& report,
                       work_meter& meter) {
    if (pattern.size() == 0 || pattern.size() > graph.graph.num_nodes()) {
        return;
    }
    incumbent best(ceiling, [&](const incumbent& found) {
        std::vector<node_id> nodes(pattern.size());
        for (node_id a = 0; a < pattern.size(); ++a) {
            nodes[pattern[a].original] = found.nodes()[a];
        }
        report(nodes, arcs_of_copy(graph.graph, pattern, found.nodes()));
    });
    const pattern_host host(graph, pattern, meter);
    if (!method.walks.is_automatic) {
        tree_bound bound(host, meter);
        bound.tighten(meter.context().memory_limit() / 2);
        tree_table(bound, method.families, meter).solve(best);
    } else if (const std::vector<node_id> path = pattern.as_path(); !path.empty()) {
        solve_path_pattern(host, pattern.is_directed() ? graph.graph : host.undirected(), path,
                           method.walks.solve, best, meter);
    } else {
        search_for_tree(host, best, meter);
    }
}

} // namespace boost_kpath::detail

#endif
