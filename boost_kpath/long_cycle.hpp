// SPDX-License-Identifier: BSL-1.0
// Long Cycle: a simple cycle of at least k vertices.
//
// The problem is NP-hard; the time is exponential in k only, however long the cycle found is.
// Throws std::invalid_argument for a negative or NaN weight or a bad option, and
// std::overflow_error if a sum of weights could overflow. See doc/reference/long_cycle.md.

#ifndef BOOST_KPATH_LONG_CYCLE_HPP
#define BOOST_KPATH_LONG_CYCLE_HPP

#include <boost_kpath/detail/adapt/count_vertices.hpp>
#include <boost_kpath/detail/adapt/graph_question.hpp>
#include <boost_kpath/detail/problem/cycle/long_cycle_search.hpp>
#include <boost_kpath/method/automatic.hpp>
#include <boost_kpath/result.hpp>
#include <boost_kpath/visitor.hpp>
#include <boost_kpath/weights.hpp>

#include <cstddef>
#include <utility>

namespace boost_kpath {

/// A simple cycle of `k` or more vertices, and of at least 2, or 3 in an undirected graph.
template <class Graph, class Method = automatic, class Visitor = default_visitor,
          class IndexMap = no_index_map>
path_result<Graph> long_cycle(const Graph& g, std::size_t k, const Method& method = {},
                              Visitor visitor = {}, IndexMap index_map = {}) {
    detail::graph_run<Graph, Visitor> run(g, method, visitor);
    return detail::decide(
        g, run, std::move(index_map), detail::shape::cycle,
        [&](const auto& graph, detail::incumbent& best, detail::work_meter& meter) {
            detail::long_cycle_search(detail::path_problem<Graph>(graph, graph.copy_arcs(meter),
                                                                  any_vertex, any_vertex, k),
                                      {detail::solver_of(method), detail::is_automatic(method)},
                                      best, meter)
                .run();
            return false;
        });
}

/// The lightest such cycle. No weight may be negative.
template <class Graph, class WeightMap, class Method = automatic, class Visitor = default_visitor,
          class IndexMap = no_index_map>
weighted_path_result<Graph, weight_type<WeightMap>>
min_weight_long_cycle(const Graph& g, std::size_t k, WeightMap weights, const Method& method = {},
                      Visitor visitor = {}, IndexMap index_map = {}) {
    detail::graph_run<Graph, Visitor> run(g, method, visitor);
    return detail::optimise(
        g, detail::count_vertices(g), weights, detail::goal::minimum, run, std::move(index_map),
        detail::shape::cycle,
        [&](const auto& graph, detail::incumbent& best, detail::work_meter& meter) {
            detail::require_no_negative_weight(graph);
            detail::long_cycle_search(
                detail::weighted_path_problem<Graph>(graph, any_vertex, any_vertex, k, meter),
                {detail::solver_of(method), detail::is_automatic(method)}, best, meter)
                .run();
            return false;
        });
}

} // namespace boost_kpath

#endif
