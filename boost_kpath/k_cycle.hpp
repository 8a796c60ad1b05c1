// SPDX-License-Identifier: BSL-1.0
// Simple cycles of exactly k vertices: any one, the cheapest or the heaviest.
//
// A cycle has at least 2 vertices, or 3 in an undirected graph. The method solves at most n path
// problems of k - 1 vertices. Throws as k_path does. See doc/reference/k_cycle.md.

#ifndef BOOST_KPATH_K_CYCLE_HPP
#define BOOST_KPATH_K_CYCLE_HPP

#include <boost_kpath/detail/adapt/graph_question.hpp>
#include <boost_kpath/detail/problem/cycle/exact_cycle.hpp>
#include <boost_kpath/method/automatic.hpp>
#include <boost_kpath/result.hpp>
#include <boost_kpath/visitor.hpp>
#include <boost_kpath/weights.hpp>

#include <cstddef>
#include <utility>

namespace boost_kpath {
namespace detail {

template <class Graph, class WeightMap, class Method, class Visitor, class IndexMap>
weighted_path_result<Graph, weight_type<WeightMap>>
best_k_cycle(const Graph& g, std::size_t k, const WeightMap& weights, goal sense,
             const Method& method, Visitor& visitor, IndexMap index_map) {
    graph_run<Graph, Visitor> run(g, method, visitor);
    return optimise(g, k, weights, sense, run, std::move(index_map), shape::cycle,
                    [&](const auto& graph, incumbent& best, work_meter& meter) {
                        find_exact_cycle(graph.costed_arcs(meter), graph.undirected, k,
                                         solver_of(method), best, meter);
                        return false;
                    });
}

} // namespace detail

/// A simple cycle of exactly `k` vertices.
template <class Graph, class Method = automatic, class Visitor = default_visitor,
          class IndexMap = no_index_map>
path_result<Graph> k_cycle(const Graph& g, std::size_t k, const Method& method = {},
                           Visitor visitor = {}, IndexMap index_map = {}) {
    detail::graph_run<Graph, Visitor> run(g, method, visitor);
    return detail::decide(
        g, run, std::move(index_map), detail::shape::cycle,
        [&](const auto& graph, detail::incumbent& best, detail::work_meter& meter) {
            detail::find_exact_cycle(graph.copy_arcs(meter), graph.undirected, k,
                                     detail::solver_of(method), best, meter);
            return false;
        });
}

/// The lightest simple cycle of exactly `k` vertices.
template <class Graph, class WeightMap, class Method = automatic, class Visitor = default_visitor,
          class IndexMap = no_index_map>
weighted_path_result<Graph, weight_type<WeightMap>>
min_weight_k_cycle(const Graph& g, std::size_t k, WeightMap weights, const Method& method = {},
                   Visitor visitor = {}, IndexMap index_map = {}) {
    return detail::best_k_cycle(g, k, weights, detail::goal::minimum, method, visitor,
                                std::move(index_map));
}

/// The heaviest simple cycle of exactly `k` vertices.
template <class Graph, class WeightMap, class Method = automatic, class Visitor = default_visitor,
          class IndexMap = no_index_map>
weighted_path_result<Graph, weight_type<WeightMap>>
max_weight_k_cycle(const Graph& g, std::size_t k, WeightMap weights, const Method& method = {},
                   Visitor visitor = {}, IndexMap index_map = {}) {
    return detail::best_k_cycle(g, k, weights, detail::goal::maximum, method, visitor,
                                std::move(index_map));
}

} // namespace boost_kpath

#endif
