// SPDX-License-Identifier: BSL-1.0
// The parts of a graph that cycles live in, and the path problem of the cycles through one node.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_CYCLE_CYCLE_PARTS_HPP
#define BOOST_KPATH_DETAIL_PROBLEM_CYCLE_CYCLE_PARTS_HPP

#include <boost_kpath/detail/core/walk_problem.hpp>
#include <boost_kpath/detail/graph/length_bound.hpp>
#include <boost_kpath/detail/graph/subgraph.hpp>

#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

inline std::size_t shortest_cycle_size(bool undirected) {
    return undirected ? 3 : 2;
}

/// A subgraph, with the original number of each of its nodes.
struct graph_part {
    digraph graph;
    std::vector<node_id> origin;
};

inline graph_part whole_part(digraph graph) {
    graph_part part{std::move(graph), {}};
    part.origin.resize(part.graph.num_nodes());
    std::iota(part.origin.begin(), part.origin.end(), 0);
    return part;
}

inline graph_part smaller_part(const graph_part& part, subgraph_extractor& extractor,
                               std::vector<node_id> nodes, work_meter& meter) {
    digraph graph = extractor.induce(nodes, meter);
    for (node_id& v : nodes) {
        v = part.origin[v];
    }
    return {std::move(graph), std::move(nodes)};
}

/// Every cycle of at least `min_size` nodes lies in one of the results. They are the blocks,
/// directions aside, of the strong components, and so strongly connected too.
inline std::vector<graph_part> split_for_cycles(const graph_part& whole, bool undirected,
                                                std::size_t min_size, work_meter& meter) {
    const auto split = [&](const graph_part& part, const node_groups& groups,
                           std::vector<graph_part>& out) {
        subgraph_extractor extractor(part.graph);
        for (node_id i = 0; i < groups.size(); ++i) {
            if (groups[i].size() >= min_size) {
                out.push_back(
                    smaller_part(part, extractor, {groups[i].begin(), groups[i].end()}, meter));
            }
        }
    };
    std::vector<graph_part> parts;
    split(whole, cyclic_parts(whole.graph, undirected, meter), parts);
    if (undirected) {
        return parts;
    }
    std::vector<graph_part> blocks;
    for (const graph_part& part : parts) {
        split(part, find_groups(underlying(part.graph, meter), grouping::blocks, meter), blocks);
    }
    return blocks;
}

/// No cycle of the part has more nodes.
inline std::size_t cycle_size_bound(const graph_part& part, bool undirected, work_meter& meter) {
    return undirected ? separator_bound(part.graph, true, meter)
                      : separator_bound(underlying(part.graph, meter), true, meter);
}

/// The cycles through `anchor` whose other nodes are among `others`, as paths without the anchor.
inline walk_problem cycles_through(const graph_part& part, subgraph_extractor& extractor,
                                   node_id anchor, const std::vector<node_id>& others,
                                   bool undirected, work_meter& meter) {
    const digraph& graph = part.graph;
    walk_problem problem;
    problem.graph = extractor.induce(others, meter);
    problem.undirected = undirected;
    problem.start_costs.assign(others.size(), infinite_cost);
    for (arc_id a = graph.first_arc(anchor); a != graph.end_arc(anchor); ++a) {
        if (extractor.local(graph.heads[a]) != no_node) {
            problem.start_costs[extractor.local(graph.heads[a])] = graph.costs[a];
        }
    }
    for (const node_id v : others) {
        meter.charge(1 + graph.degree(v));
        const arc_id back = graph.find_arc(v, anchor);
        problem.end_costs.push_back(back == graph.end_arc(v) ? infinite_cost : graph.costs[back]);
        problem.elements.push_back(part.origin[v]);
    }
    return problem;
}

/// A solution of `cycles_through` as a cycle, in original numbers.
inline std::vector<node_id> close_cycle(const walk_problem& problem, node_id original_anchor,
                                        const std::vector<node_id>& path) {
    std::vector<node_id> cycle(1, original_anchor);
    for (const node_id v : path) {
        cycle.push_back(problem.elements[v]);
    }
    return cycle;
}

} // namespace boost_kpath::detail

#endif
