// SPDX-License-Identifier: BSL-1.0
// A method as a reduction sees it, and the plumbing to ask it about a part of a graph.

#ifndef BOOST_KPATH_DETAIL_GRAPH_SUBPROBLEM_HPP
#define BOOST_KPATH_DETAIL_GRAPH_SUBPROBLEM_HPP

#include <boost_kpath/detail/core/walk_problem.hpp>
#include <boost_kpath/detail/graph/subgraph.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

struct black_box {
    walk_solver solve;
    /// Lets a reduction try cheap searches of its own first. Other methods get every hard question.
    bool is_automatic = false;
};

inline cost_t add_costs(cost_t a, cost_t b) {
    return a == infinite_cost || b == infinite_cost ? infinite_cost : a + b;
}

/// The path problem that `nodes` induce in `whole`, whose graph `extractor` holds.
inline walk_problem induced_problem(const walk_problem& whole, subgraph_extractor& extractor,
                                    const std::vector<node_id>& nodes, work_meter& meter) {
    walk_problem part;
    part.graph = extractor.induce(nodes, meter);
    part.length = whole.length;
    part.undirected = whole.undirected;
    part.start_costs.reserve(nodes.size());
    part.end_costs.reserve(nodes.size());
    part.elements.reserve(nodes.size());
    for (const node_id v : nodes) {
        meter.charge(8);
        part.start_costs.push_back(whole.start_costs[v]);
        part.end_costs.push_back(whole.end_costs[v]);
        part.elements.push_back(whole.elements.empty() ? v : whole.elements[v]);
    }
    return part;
}

/// Collects paths of the part that `nodes` induce, and passes them on to `best` in its own
/// numbers, after `before` and ahead of `after` where those are nodes.
inline incumbent relay(incumbent& best, const std::vector<node_id>& nodes, node_id before = no_node,
                       node_id after = no_node) {
    return incumbent(best.ceiling(), [&best, &nodes, before, after](const incumbent& found) {
        std::vector<node_id> path(before == no_node ? 0 : 1, before);
        for (const node_id v : found.nodes()) {
            path.push_back(nodes[v]);
        }
        if (after != no_node) {
            path.push_back(after);
        }
        best.offer(path, found.ceiling());
    });
}

/// The one node whose cost is finite, or `no_node`.
inline node_id only_finite(const std::vector<cost_t>& costs) {
    const auto is_finite = [](cost_t cost) { return cost != infinite_cost; };
    const auto first = std::find_if(costs.begin(), costs.end(), is_finite);
    return first == costs.end() || std::any_of(first + 1, costs.end(), is_finite)
               ? no_node
               : static_cast<node_id>(first - costs.begin());
}

/// Calls `solve(part, incumbent)` on the path problem without its only source and its only target.
/// Each of them would cost a method a factor of two or more.
template <class Solve>
void solve_between_ends(const walk_problem& problem, incumbent& best, work_meter& meter,
                        const Solve& solve) {
    const digraph& graph = problem.graph;
    std::size_t length = problem.length;
    const node_id first = length > 1 ? only_finite(problem.start_costs) : no_node;
    length -= first == no_node ? 0 : 1;
    const node_id last = length > 1 ? only_finite(problem.end_costs) : no_node;
    length -= last == no_node ? 0 : 1;
    if (problem.length > graph.num_nodes() || (first == last && first != no_node)) {
        return;
    }
    if (length == problem.length) {
        solve(problem, best);
        return;
    }

    std::vector<node_id> nodes;
    for (node_id v = 0; v < graph.num_nodes(); ++v) {
        if (v != first && v != last) {
            nodes.push_back(v);
        }
    }
    subgraph_extractor extractor(graph);
    walk_problem part = induced_problem(problem, extractor, nodes, meter);
    part.length = length;
    for (node_id v = 0; v < graph.num_nodes(); ++v) {
        meter.charge(1 + graph.degree(v));
        for (arc_id a = graph.first_arc(v); a != graph.end_arc(v); ++a) {
            const node_id head = graph.heads[a];
            if (v == first && head != last) {
                part.start_costs[extractor.local(head)] = problem.start_costs[v] + graph.costs[a];
            } else if (v != first && head == last) {
                part.end_costs[extractor.local(v)] = graph.costs[a] + problem.end_costs[head];
            }
        }
    }
    incumbent found = relay(best, nodes, first, last);
    solve(part, found);
}

/// Asks the method for a path of exactly `problem.length` nodes.
inline void solve_exact_path(const walk_problem& problem, const black_box& method, incumbent& best,
                             work_meter& meter) {
    solve_between_ends(problem, best, meter, [&](const walk_problem& part, incumbent& found) {
        // Many short calls, each with a meter of its own, might never poll otherwise.
        meter.charge(256 + part.length * part.graph.num_arcs());
        method.solve(part, found, meter.context());
    });
}

} // namespace boost_kpath::detail

#endif
