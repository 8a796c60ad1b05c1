// SPDX-License-Identifier: BSL-1.0
// The steps that all questions for one path or cycle share: copy the graph, search, translate.

#ifndef BOOST_KPATH_DETAIL_ADAPT_GRAPH_QUESTION_HPP
#define BOOST_KPATH_DETAIL_ADAPT_GRAPH_QUESTION_HPP

#include <boost_kpath/detail/adapt/compact_graph.hpp>
#include <boost_kpath/detail/adapt/solver_run.hpp>
#include <boost_kpath/detail/adapt/weighted_graph.hpp>
#include <boost_kpath/detail/core/walk_problem.hpp>
#include <boost_kpath/result.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

enum class shape { path, cycle };

/// The empty path has no ends, so it is an answer only if both are free.
template <class Graph>
bool is_empty_path(const vertex_set<Graph>& sources, const vertex_set<Graph>& targets,
                   std::size_t k) {
    return k == 0 && sources.is_any() && targets.is_any();
}

/// The paths of `k` vertices between two sets, all at cost 0.
template <class Graph, class IndexMap>
walk_problem path_problem(const compact_graph<Graph, IndexMap>& graph, digraph arcs,
                          const vertex_set<Graph>& sources, const vertex_set<Graph>& targets,
                          std::size_t k) {
    walk_problem problem;
    problem.graph = std::move(arcs);
    problem.length = k;
    problem.start_costs = graph.end_costs(sources, "source");
    problem.end_costs = graph.end_costs(targets, "target");
    problem.undirected = graph.undirected;
    return problem;
}

/// The same paths at their costs.
template <class Graph, class WeightMap, class IndexMap>
walk_problem weighted_path_problem(const weighted_graph<Graph, WeightMap, IndexMap>& graph,
                                   const vertex_set<Graph>& sources,
                                   const vertex_set<Graph>& targets, std::size_t k,
                                   work_meter& meter) {
    walk_problem problem = path_problem(graph, graph.costed_arcs(meter), sources, targets, k);
    for (node_id v = 0; v < graph.size(); ++v) {
        for (cost_t* cost : {&problem.start_costs[v], &problem.end_costs[v]}) {
            *cost = *cost == infinite_cost ? infinite_cost : graph.node_cost(v);
        }
    }
    return problem;
}

/// Answers a yes/no question. `search(graph, best, meter)` gets the compact graph and offers the
/// nodes of a solution, at cost 0, to the incumbent `best`. It returns true if the answer is the
/// empty path.
template <class Graph, class Visitor, class IndexMap, class Search>
path_result<Graph> decide(const Graph& g, graph_run<Graph, Visitor>& run, IndexMap index_map,
                          shape form, const Search& search) {
    path_result<Graph> result;
    bool answer_is_empty = false;
    const bool completed = run.complete([&] {
        const compact_graph<Graph, IndexMap> graph(g, std::move(index_map), run.meter());
        number_vertices(run, graph);
        incumbent best(1, [&](const incumbent& found) {
            graph.translate(found.nodes(), form == shape::cycle, result);
            run.improve_solution(result);
        });
        answer_is_empty = search(graph, best, run.meter());
    });
    result.status = decision_status(completed, answer_is_empty || !result.vertices.empty());
    return result;
}

/// Likewise for an optimisation over solutions of at most `k` vertices. `search` gets a
/// weighted_graph, offers solutions at their costs, and may be called again with finer costs.
template <class Graph, class WeightMap, class Visitor, class IndexMap, class Search>
weighted_path_result<Graph, weight_type<WeightMap>>
optimise(const Graph& g, std::size_t k, const WeightMap& weights, goal sense,
         graph_run<Graph, Visitor>& run, IndexMap index_map, shape form, const Search& search) {
    weighted_path_result<Graph, weight_type<WeightMap>> result;
    const bool closed = form == shape::cycle;
    bool answer_is_empty = false;
    const bool completed = run.complete([&] {
        weighted_graph<Graph, WeightMap, IndexMap> graph(g, weights, std::move(index_map), sense, k,
                                                         closed || k == 0 ? k : k - 1, run.meter());
        number_vertices(run, graph);
        std::vector<std::size_t> used;
        do {
            incumbent best(cost_limit + 1, [&](const incumbent& found) {
                used = graph.select(found.nodes(), graph.arcs_along(found.nodes(), closed));
                const weight_type<WeightMap> weight = graph.scale().total(used);
                if (result.vertices.empty() || is_better(weight, result.weight, sense)) {
                    graph.translate(found.nodes(), closed, result);
                    result.weight = weight;
                    run.improve_solution(result);
                }
            });
            answer_is_empty = search(std::as_const(graph), best, run.meter());
        } while (graph.scale().refine(used));
    });
    result.status = optimisation_status(completed, answer_is_empty || !result.vertices.empty());
    return result;
}

} // namespace boost_kpath::detail

#endif
