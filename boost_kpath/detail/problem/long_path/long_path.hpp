// SPDX-License-Identifier: BSL-1.0
// Long Path: trims the graph and settles the easy cases before `long_path_search` runs.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_LONG_PATH_LONG_PATH_HPP
#define BOOST_KPATH_DETAIL_PROBLEM_LONG_PATH_LONG_PATH_HPP

#include <boost_kpath/detail/graph/blocks.hpp>
#include <boost_kpath/detail/graph/length_bound.hpp>
#include <boost_kpath/detail/problem/long_path/long_path_search.hpp>
#include <boost_kpath/detail/search/path_grower.hpp>
#include <boost_kpath/detail/search/schedule.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

/// `graph` is a weighted_graph.
template <class WeightedGraph>
void require_no_negative_weight(const WeightedGraph& graph) {
    bool is_negative = false;
    for (arc_id a = 0; a < graph.arcs().num_arcs(); ++a) {
        is_negative = is_negative || graph.arc_cost(a) < 0;
    }
    for (node_id v = 0; v < graph.size(); ++v) {
        is_negative = is_negative || graph.node_cost(v) < 0;
    }
    if (is_negative) {
        throw std::invalid_argument("boost_kpath: a weight is negative; the lightest path or cycle "
                                    "of at least k vertices needs weights of 0 or more");
    }
}

/// The nodes that lie on a simple path from a source to a target if directions are ignored: join
/// a new node to all sources, another to all targets and to the first, and take the block of both.
inline std::vector<node_id> nodes_between_ends(const walk_problem& problem, work_meter& meter) {
    const node_id n = problem.graph.num_nodes();
    const digraph both = problem.undirected ? digraph() : underlying(problem.graph, meter);
    const digraph& graph = problem.undirected ? problem.graph : both;
    digraph joined;
    joined.heads.reserve(graph.num_arcs() + 4 * std::size_t{n} + 2);
    joined.costs.reserve(joined.heads.capacity());
    std::vector<node_id> ends[2] = {{n + 1}, {n}};
    for (node_id v = 0; v < n; ++v) {
        meter.charge(2 + graph.degree(v));
        for (const node_id head : graph.neighbours(v)) {
            joined.add_arc(head);
        }
        for (const node_id side : {0U, 1U}) {
            if (side == 0 ? problem.is_source(v) : problem.is_target(v)) {
                joined.add_arc(n + side);
                ends[side].push_back(v);
            }
        }
        joined.finish_node();
    }
    for (const std::vector<node_id>& side : ends) {
        for (const node_id v : side) {
            joined.add_arc(v);
        }
        joined.finish_node();
    }
    const node_groups blocks = find_groups(joined, grouping::blocks, meter);
    const auto is_old = [n](node_id v) { return v < n; };
    std::vector<node_id> nodes;
    for (node_id b = 0; b < blocks.size(); ++b) {
        if (std::count_if(blocks[b].begin(), blocks[b].end(), std::not_fn(is_old)) == 2) {
            std::copy_if(blocks[b].begin(), blocks[b].end(), std::back_inserter(nodes), is_old);
        }
    }
    return nodes;
}

/// Any head of k - 1 >= 1 nodes that passes no target, by a search that enters no node twice.
inline std::vector<node_id> dive_for_head(const walk_problem& problem, work_meter& meter) {
    const digraph& graph = problem.graph;
    std::vector<char> seen(graph.num_nodes());
    std::vector<node_id> head;
    std::vector<arc_id> next_arcs;
    const auto enter = [&](node_id v) {
        meter.charge(4);
        if (!problem.is_target(v) && std::exchange(seen[v], 1) == 0) {
            head.push_back(v);
            next_arcs.push_back(graph.first_arc(v));
        }
    };
    for (node_id source = 0; source < graph.num_nodes() && head.empty(); ++source) {
        if (problem.is_source(source)) {
            enter(source);
        }
        while (!head.empty() && head.size() + 1 < problem.length) {
            if (next_arcs.back() != graph.end_arc(head.back())) {
                enter(graph.heads[next_arcs.back()++]);
            } else {
                head.pop_back();
                next_arcs.pop_back();
            }
        }
    }
    return head;
}

/// Any head, then the nearest target that it leaves within reach. This settles most easy questions
/// in linear time. All costs are 0.
inline void dive_for_long_path(const walk_problem& problem, incumbent& best, work_meter& meter) {
    std::vector<node_id> path = dive_for_head(problem, meter);
    std::vector<node_id> parents(problem.graph.num_nodes(), no_node);
    for (const node_id v : path) {
        parents[v] = v;
    }
    std::vector<node_id> queue(path.end() - (path.empty() ? 0 : 1), path.end());
    for (std::size_t i = 0; i < queue.size(); ++i) {
        if (problem.is_target(queue[i])) {
            const std::size_t head_size = path.size();
            for (node_id v = queue[i]; parents[v] != v; v = parents[v]) {
                path.push_back(v);
            }
            std::reverse(path.begin() + head_size, path.end());
            best.offer(path, 0);
            return;
        }
        meter.charge(4 + 4 * problem.graph.degree(queue[i]));
        for (const node_id u : problem.graph.neighbours(queue[i])) {
            if (parents[u] == no_node) {
                parents[u] = queue[i];
                queue.push_back(u);
            }
        }
    }
}

/// Local search for a path that is long enough, at any cost.
inline void grow_long_path(const walk_problem& problem, aim goal, std::uint64_t rounds,
                           incumbent& best, work_meter& meter) {
    if (best.ceiling() <= 0) {
        return;
    }
    path_grower grower(problem, goal, meter.context());
    incumbent grown;
    const std::uint64_t size = problem.graph.num_nodes() + problem.graph.num_arcs();
    for (std::uint64_t round = 0; round < rounds && !grower.is_retired(); ++round) {
        meter.charge(size);
        grower.advance(size, grown.ceiling());
        grower.report_to(grown);
        if (grown.nodes().size() >= problem.length) {
            best.offer(grown.nodes(), path_cost(problem, aim::exact_length, grown.nodes()));
            return;
        }
    }
}

/// Offers the cheapest path if it is long enough. Else returns its cost, and lists in `useful` the
/// nodes on walks that are under the ceiling.
inline cost_t try_cheapest_path(const walk_problem& problem, std::vector<node_id>& useful,
                                incumbent& best, work_meter& meter) {
    const digraph backward = problem.undirected ? digraph() : reversed(problem.graph, meter);
    dijkstra_tree from_start(problem.graph);
    dijkstra_tree to_end(problem.undirected ? problem.graph : backward);
    from_start.grow_from(
        problem.start_costs, best.ceiling(), [](node_id) { return true; }, meter);
    node_id last = no_node;
    cost_t least = best.ceiling();
    for (const node_id v : from_start.reached()) {
        if (from_start.cost(v) + problem.end_costs[v] < least) {
            least = from_start.cost(v) + problem.end_costs[v];
            last = v;
        }
    }
    std::vector<node_id> path;
    from_start.append_way_back(last, path);
    if (path.size() >= problem.length) {
        best.offer({path.rbegin(), path.rend()}, least);
    } else if (last != no_node) {
        to_end.grow_from(
            problem.end_costs, best.ceiling(),
            [&](node_id v) { return from_start.cost(v) != infinite_cost; }, meter);
        for (const node_id v : from_start.reached()) {
            if (from_start.cost(v) + to_end.cost(v) < best.ceiling()) {
                useful.push_back(v);
            }
        }
    }
    return least;
}

/// Calls `solve(part, incumbent)` on the part that `nodes` induce, if they are enough.
template <class Solve>
void solve_within(const walk_problem& problem, const std::vector<node_id>& nodes, incumbent& best,
                  work_meter& meter, const Solve& solve) {
    if (nodes.size() == problem.graph.num_nodes()) {
        solve(problem, best);
    } else if (nodes.size() >= problem.length) {
        subgraph_extractor extractor(problem.graph);
        incumbent found = relay(best, nodes);
        solve(induced_problem(problem, extractor, nodes, meter), found);
    }
}

inline void solve_trimmed_long_path(const walk_problem& problem, cost_t floor,
                                    const black_box& method, incumbent& best, work_meter& meter) {
    std::size_t longest = problem.graph.num_nodes();
    if (method.is_automatic) {
        longest = length_bound(problem, meter);
        if (longest >= problem.length && best.ceiling() == 1) {
            grow_long_path(problem, aim::most_nodes, 256, best, meter);
        }
    }
    if (longest >= problem.length && best.ceiling() > floor) {
        long_path_search(problem, method, best, meter).run(longest, floor);
    }
}

/// Offers the cheapest path of `problem.length` or more nodes. No cost is negative.
inline void solve_long_path(const walk_problem& problem, const black_box& method, incumbent& best,
                            work_meter& meter) {
    if (method.is_automatic && problem.length > 2 && problem.length <= problem.graph.num_nodes() &&
        !has_costs(problem)) {
        dive_for_long_path(problem, best, meter);
        // Aiming at k first keeps the witness short.
        for (const aim goal : {aim::exact_length, aim::most_nodes}) {
            grow_long_path(problem, goal, 8, best, meter);
        }
    }
    if (best.ceiling() <= 0) {
        return;
    }
    const auto solve_inner = [&](const walk_problem& inner, incumbent& inner_best) {
        std::vector<node_id> useful;
        const cost_t floor = try_cheapest_path(inner, useful, inner_best, meter);
        solve_within(
            inner, useful, inner_best, meter, [&](const walk_problem& near, incumbent& found) {
                solve_within(near, nodes_between_ends(near, meter), found, meter,
                             [&](const walk_problem& core, incumbent& core_best) {
                                 solve_trimmed_long_path(core, floor, method, core_best, meter);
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

} // namespace boost_kpath::detail

#endif
