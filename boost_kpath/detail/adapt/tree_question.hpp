// SPDX-License-Identifier: BSL-1.0
// The typed layer of k-Tree and Graph Motif: check the method, copy the graph, search, translate.

#ifndef BOOST_KPATH_DETAIL_ADAPT_TREE_QUESTION_HPP
#define BOOST_KPATH_DETAIL_ADAPT_TREE_QUESTION_HPP

#include <boost_kpath/detail/adapt/compact_graph.hpp>
#include <boost_kpath/detail/adapt/solver_run.hpp>
#include <boost_kpath/detail/adapt/weighted_graph.hpp>
#include <boost_kpath/detail/problem/tree/tree_host.hpp>
#include <boost_kpath/method/automatic.hpp>
#include <boost_kpath/method/table.hpp>
#include <boost_kpath/tree_result.hpp>

#include <cstddef>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

/// `problem` names the function in the error.
template <class Method>
tree_method tree_method_of(const Method& method, const char* problem) {
    if (is_automatic(method)) {
        return {{solver_of(method), true}, {}};
    }
    const table* plain = nullptr;
    if constexpr (std::is_same_v<Method, any_method>) {
        plain = method.template target<table>();
    } else if constexpr (std::is_base_of_v<table, Method>) {
        plain = &method;
    }
    if (plain == nullptr) {
        throw std::invalid_argument(std::string("boost_kpath: ") + problem +
                                    " has no L/R split, so it cannot use tsur; use the method "
                                    "automatic or table");
    }
    check_c(plain->c);
    return {{}, *plain};
}

template <class Graph, class IndexMap>
void translate_tree(const compact_graph<Graph, IndexMap>& graph, const std::vector<node_id>& nodes,
                    const std::vector<arc_id>& arcs, tree_result<Graph>& result) {
    result.vertices.clear();
    result.edges.clear();
    for (const node_id v : nodes) {
        result.vertices.push_back(graph.numbering().vertex(v));
    }
    for (const arc_id arc : arcs) {
        result.edges.push_back(graph.edge(arc));
    }
}

/// Looks for any tree of `k` vertices with `search(graph, host, ceiling, sink, meter)`.
template <class Graph, class Visitor, class IndexMap, class Search>
tree_result<Graph> decide_tree(const Graph& g, std::size_t k, const method_options& options,
                               Visitor& visitor, IndexMap index_map, const Search& search) {
    graph_run<Graph, Visitor> run(g, options, visitor);
    tree_result<Graph> result;
    const bool completed = run.complete([&] {
        const compact_graph<Graph, IndexMap> graph(g, std::move(index_map), run.meter());
        const tree_host host{graph.copy_arcs(run.meter()), std::vector<cost_t>(graph.size()),
                             graph.undirected};
        const tree_sink sink = [&](const auto& nodes, const auto& arcs) {
            translate_tree(graph, nodes, arcs, result);
            run.improve_solution(result);
        };
        search(graph, host, 1, sink, run.meter());
    });
    result.status = decision_status(completed, k == 0 || !result.vertices.empty());
    return result;
}

/// Likewise for the best one.
template <class Graph, class WeightMap, class Visitor, class IndexMap, class Search>
weighted_tree_result<Graph, weight_type<WeightMap>>
optimise_tree(const Graph& g, std::size_t k, const WeightMap& weights, goal sense,
              const method_options& options, Visitor& visitor, IndexMap index_map,
              const Search& search) {
    graph_run<Graph, Visitor> run(g, options, visitor);
    weighted_tree_result<Graph, weight_type<WeightMap>> result;
    const bool completed = run.complete([&] {
        weighted_graph<Graph, WeightMap, IndexMap> graph(g, weights, std::move(index_map), sense, k,
                                                         k == 0 ? 0 : k - 1, run.meter());
        tree_host host{graph.copy_arcs(run.meter()), std::vector<cost_t>(graph.size()),
                       graph.undirected};
        std::vector<std::size_t> used;
        const tree_sink sink = [&](const auto& nodes, const auto& arcs) {
            used = graph.select(nodes, arcs);
            const weight_type<WeightMap> weight = graph.scale().total(used);
            if (result.vertices.empty() || is_better(weight, result.weight, sense)) {
                translate_tree(graph, nodes, arcs, result);
                result.weight = weight;
                run.improve_solution(result);
            }
        };
        do {
            for (node_id v = 0; v < graph.size(); ++v) {
                run.meter().charge(1 + host.graph.degree(v));
                host.node_costs[v] = graph.node_cost(v);
                for (arc_id a = host.graph.first_arc(v); a != host.graph.end_arc(v); ++a) {
                    host.graph.costs[a] = graph.arc_cost(a);
                }
            }
            search(std::as_const(graph), host, cost_limit + 1, sink, run.meter());
        } while (graph.scale().refine(used));
    });
    result.status = optimisation_status(completed, k == 0 || !result.vertices.empty());
    return result;
}

} // namespace boost_kpath::detail

#endif
