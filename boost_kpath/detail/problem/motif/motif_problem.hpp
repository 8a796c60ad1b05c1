// SPDX-License-Identifier: BSL-1.0
// Graph Motif in flat arrays, cut down to the nodes that can be in a solution.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_MOTIF_MOTIF_PROBLEM_HPP
#define BOOST_KPATH_DETAIL_PROBLEM_MOTIF_MOTIF_PROBLEM_HPP

#include <boost_kpath/detail/core/entry_points.hpp>
#include <boost_kpath/detail/graph/blocks.hpp>
#include <boost_kpath/detail/graph/traversal.hpp>

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

using colour_id = node_id;

struct motif_problem {
    digraph graph; ///< Undirected. Nodes are sorted by colour.
    std::vector<cost_t> node_costs;
    std::vector<colour_id> colours;
    std::vector<node_id> colour_starts; ///< One a colour, and the number of nodes.
    std::vector<std::size_t> quotas;
    std::vector<node_id> originals;
    std::size_t k = 0;
    /// Every solution is grown from a node of this colour, the rarest.
    colour_id root_colour = 0;

    node_id size() const { return graph.num_nodes(); }

    /// The least that `v` adds to a tree, as any node but its root.
    cost_t entry_cost(node_id v) const {
        const auto costs = graph.costs.begin();
        return node_costs[v] + (graph.degree(v) == 0 ? 0
                                                     : *std::min_element(costs + graph.first_arc(v),
                                                                         costs + graph.end_arc(v)));
    }
};

/// The nodes of the motif's colours whose component among those has enough of each.
inline std::vector<node_id> motif_candidates(const digraph& graph, const motif_colours& colours,
                                             work_meter& meter) {
    std::vector<node_id> kept;
    breadth_first_tree tree(graph.num_nodes());
    std::vector<std::size_t> counts(colours.quotas.size());
    const auto has_colour = [&](node_id v) { return colours.of_node[v] != no_node; };
    for (node_id start = 0; start < graph.num_nodes(); ++start) {
        meter.charge(1);
        if (!has_colour(start) || !tree.add(start)) {
            continue;
        }
        const std::size_t first = kept.size();
        std::size_t full_colours = 0;
        tree.grow(
            graph, has_colour,
            [&](node_id v) {
                kept.push_back(v);
                full_colours += ++counts[colours.of_node[v]] == colours.quotas[colours.of_node[v]];
                return false;
            },
            meter);
        for (std::size_t i = first; i < kept.size(); ++i) {
            counts[colours.of_node[kept[i]]] = 0;
        }
        if (full_colours != counts.size()) {
            kept.resize(first);
        }
    }
    return kept;
}

/// `graph` is undirected.
inline motif_problem make_motif_problem(const digraph& graph, const std::vector<cost_t>& node_costs,
                                        const motif_colours& colours, work_meter& meter) {
    motif_problem problem;
    problem.quotas = colours.quotas;
    problem.k = std::accumulate(colours.quotas.begin(), colours.quotas.end(), std::size_t{0});
    problem.originals = motif_candidates(graph, colours, meter);
    std::stable_sort(problem.originals.begin(), problem.originals.end(), [&](node_id u, node_id v) {
        meter.charge(2);
        return colours.of_node[u] < colours.of_node[v];
    });
    problem.graph = subgraph_extractor(graph).induce(problem.originals, meter);
    std::vector<node_id> counts(colours.quotas.size());
    for (const node_id v : problem.originals) {
        meter.charge(2);
        problem.node_costs.push_back(node_costs[v]);
        problem.colours.push_back(colours.of_node[v]);
        ++counts[colours.of_node[v]];
    }
    problem.root_colour =
        static_cast<colour_id>(std::min_element(counts.begin(), counts.end()) - counts.begin());
    problem.colour_starts.resize(counts.size() + 1);
    std::partial_sum(counts.begin(), counts.end(), problem.colour_starts.begin() + 1);
    return problem;
}

} // namespace boost_kpath::detail

#endif
