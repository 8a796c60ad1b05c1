// SPDX-License-Identifier: BSL-1.0
// Simple paths of exactly k vertices: any one, the cheapest or the heaviest.
//
// The problems are NP-hard; the time is exponential in k only, and depends on the method.
// Throws std::invalid_argument for an end that is no vertex, a NaN weight or a bad option, and
// std::overflow_error if a sum of weights could overflow. See doc/reference/k_path.md.

#ifndef BOOST_KPATH_K_PATH_HPP
#define BOOST_KPATH_K_PATH_HPP

#include <boost_kpath/detail/adapt/graph_question.hpp>
#include <boost_kpath/detail/adapt/quick_path.hpp>
#include <boost_kpath/method/automatic.hpp>
#include <boost_kpath/result.hpp>
#include <boost_kpath/vertex_set.hpp>
#include <boost_kpath/visitor.hpp>
#include <boost_kpath/weights.hpp>

#include <cstddef>
#include <utility>

namespace boost_kpath {
namespace detail {

template <class Graph, class WeightMap, class Method, class Visitor, class IndexMap>
weighted_path_result<Graph, weight_type<WeightMap>>
best_k_path(const Graph& g, const vertex_set<Graph>& sources, const vertex_set<Graph>& targets,
            std::size_t k, const WeightMap& weights, goal sense, const Method& method,
            Visitor& visitor, IndexMap index_map) {
    graph_run<Graph, Visitor> run(g, method, visitor);
    return optimise(g, k, weights, sense, run, std::move(index_map), shape::path,
                    [&](const auto& graph, incumbent& best, work_meter& meter) {
                        const walk_problem problem =
                            weighted_path_problem(graph, sources, targets, k, meter);
                        if (needs_search(problem)) {
                            method.solve(problem, best, meter.context());
                        }
                        return is_empty_path<Graph>(sources, targets, k);
                    });
}

} // namespace detail

/// A simple path of exactly `k` vertices from one of `sources` to one of `targets`.
template <class Graph, class Method = automatic, class Visitor = default_visitor,
          class IndexMap = no_index_map>
path_result<Graph>
k_st_path(const Graph& g, const vertex_set<Graph>& sources, const vertex_set<Graph>& targets,
          std::size_t k, const Method& method = {}, Visitor visitor = {}, IndexMap index_map = {}) {
    detail::graph_run<Graph, Visitor> run(g, method, visitor);
    if (k != 0 && sources.is_any() && targets.is_any() && detail::is_automatic(method) &&
        !detail::vertex_numbering<Graph, IndexMap>::orders_by_index) {
        path_result<Graph> result;
        const bool completed = run.complete([&] {
            run.context().start_stage("dive");
            if (detail::native_dive(g, k, result, run.meter())) {
                run.improve_solution(result);
            }
        });
        if (!completed || !result.vertices.empty()) {
            result.status = detail::decision_status(completed, !result.vertices.empty());
            return result;
        }
    }
    return detail::decide(
        g, run, std::move(index_map), detail::shape::path,
        [&](const auto& graph, detail::incumbent& best, detail::work_meter& meter) {
            const detail::walk_problem problem =
                detail::path_problem(graph, graph.copy_arcs(meter), sources, targets, k);
            if (detail::needs_search(problem)) {
                detail::solve_without_costs(method, problem, best, meter.context());
            }
            return detail::is_empty_path<Graph>(sources, targets, k);
        });
}

/// A simple path of exactly `k` vertices.
template <class Graph, class Method = automatic, class Visitor = default_visitor,
          class IndexMap = no_index_map>
path_result<Graph> k_path(const Graph& g, std::size_t k, const Method& method = {},
                          Visitor visitor = {}, IndexMap index_map = {}) {
    return boost_kpath::k_st_path(g, any_vertex, any_vertex, k, method, std::move(visitor),
                                  std::move(index_map));
}

/// The lightest simple path of exactly `k` vertices.
template <class Graph, class WeightMap, class Method = automatic, class Visitor = default_visitor,
          class IndexMap = no_index_map>
weighted_path_result<Graph, weight_type<WeightMap>>
min_weight_k_path(const Graph& g, std::size_t k, WeightMap weights, const Method& method = {},
                  Visitor visitor = {}, IndexMap index_map = {}) {
    return detail::best_k_path(g, any_vertex, any_vertex, k, weights, detail::goal::minimum, method,
                               visitor, std::move(index_map));
}

/// The lightest simple path of exactly `k` vertices from one of `sources` to one of `targets`.
template <class Graph, class WeightMap, class Method = automatic, class Visitor = default_visitor,
          class IndexMap = no_index_map>
weighted_path_result<Graph, weight_type<WeightMap>>
min_weight_k_st_path(const Graph& g, const vertex_set<Graph>& sources,
                     const vertex_set<Graph>& targets, std::size_t k, WeightMap weights,
                     const Method& method = {}, Visitor visitor = {}, IndexMap index_map = {}) {
    return detail::best_k_path(g, sources, targets, k, weights, detail::goal::minimum, method,
                               visitor, std::move(index_map));
}

/// The heaviest simple path of exactly `k` vertices.
template <class Graph, class WeightMap, class Method = automatic, class Visitor = default_visitor,
          class IndexMap = no_index_map>
weighted_path_result<Graph, weight_type<WeightMap>>
max_weight_k_path(const Graph& g, std::size_t k, WeightMap weights, const Method& method = {},
                  Visitor visitor = {}, IndexMap index_map = {}) {
    return detail::best_k_path(g, any_vertex, any_vertex, k, weights, detail::goal::maximum, method,
                               visitor, std::move(index_map));
}

/// The heaviest simple path of exactly `k` vertices from one of `sources` to one of `targets`.
template <class Graph, class WeightMap, class Method = automatic, class Visitor = default_visitor,
          class IndexMap = no_index_map>
weighted_path_result<Graph, weight_type<WeightMap>>
max_weight_k_st_path(const Graph& g, const vertex_set<Graph>& sources,
                     const vertex_set<Graph>& targets, std::size_t k, WeightMap weights,
                     const Method& method = {}, Visitor visitor = {}, IndexMap index_map = {}) {
    return detail::best_k_path(g, sources, targets, k, weights, detail::goal::maximum, method,
                               visitor, std::move(index_map));
}

} // namespace boost_kpath

#endif
