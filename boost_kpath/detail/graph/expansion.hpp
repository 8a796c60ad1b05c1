// SPDX-License-Identifier: BSL-1.0
// Larger graphs that turn a condition on a path into labels, for the searches that know only those.

#ifndef BOOST_KPATH_DETAIL_GRAPH_EXPANSION_HPP
#define BOOST_KPATH_DETAIL_GRAPH_EXPANSION_HPP

#include <boost_kpath/detail/core/incumbent.hpp>
#include <boost_kpath/detail/core/question.hpp>
#include <boost_kpath/detail/core/run_context.hpp>

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <vector>

namespace boost_kpath::detail {

/// One copy of the graph for each set of the nodes to visit that a path has passed; if those are
/// many, for each number of them. Copy c of node v is node c n + v and has the label v.
inline question layered_by_visits(const question& problem, work_meter& meter) {
    const digraph& graph = problem.graph;
    const node_id n = graph.num_nodes();
    const bool by_sets = problem.through.size() <= 3;
    std::vector<node_id> gain(n);
    node_id last = 0;
    for (const node_id v : problem.through) {
        last += gain[v] = by_sets ? last + 1 : 1;
    }
    question layered;
    layered.asked = problem.asked;
    layered.length = problem.length;
    layered.slack = problem.slack;
    layered.label_count = n;
    layered.elements = problem.elements;
    for (node_id layer = 0; layer <= last; ++layer) {
        for (node_id v = 0; v < n; ++v) {
            meter.charge(8 + 4 * graph.degree(v));
            for (arc_id a = graph.first_arc(v); a != graph.end_arc(v); ++a) {
                const node_id u = graph.heads[a];
                if (by_sets ? (layer & gain[u]) == 0 : layer + gain[u] <= last) {
                    layered.graph.add_arc((layer + gain[u]) * n + u, graph.costs[a]);
                }
            }
            layered.graph.finish_node();
            layered.labels.push_back(v);
            layered.start_costs.push_back(layer == gain[v] ? problem.start_costs[v]
                                                           : infinite_cost);
            layered.end_costs.push_back(layer == last ? problem.end_costs[v] : infinite_cost);
        }
    }
    return layered;
}

/// Takes paths of a graph of `n` nodes or of its layers, and passes them on as paths of the graph.
inline incumbent relay_from_layers(node_id n, incumbent& whole) {
    incumbent found = relay(whole, [n](std::vector<node_id> path) {
        for (node_id& v : path) {
            v %= n;
        }
        return path;
    });
    found.share_floor(whole);
    return found;
}

/// Removes the slack: a chain of new nodes, which every target leads to, fills a short path up.
inline question padded(const question& problem, work_meter& meter) {
    const digraph& graph = problem.graph;
    const node_id n = graph.num_nodes();
    question exact = problem;
    exact.graph = {};
    exact.slack = 0;
    exact.undirected = false;
    for (node_id v = 0; v < n; ++v) {
        meter.charge(4 + 2 * graph.degree(v));
        for (arc_id a = graph.first_arc(v); a != graph.end_arc(v); ++a) {
            exact.graph.add_arc(graph.heads[a], graph.costs[a]);
        }
        if (problem.is_target(v)) {
            exact.graph.add_arc(n, problem.end_costs[v]);
        }
        exact.graph.finish_node();
    }
    for (label_id label = 0; problem.elements.empty() && label < problem.num_labels(); ++label) {
        exact.elements.push_back(label);
    }
    for (node_id i = 1; i <= problem.slack; ++i) {
        if (i != problem.slack) {
            exact.graph.add_arc(n + i);
        }
        exact.graph.finish_node();
        exact.start_costs.push_back(infinite_cost);
        exact.end_costs.push_back(0);
        exact.elements.push_back(no_node);
        if (!problem.is_path_problem()) {
            exact.labels.push_back(exact.label_count++);
        }
    }
    return exact;
}

} // namespace boost_kpath::detail

#endif
