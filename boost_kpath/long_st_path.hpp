// SPDX-License-Identifier: BSL-1.0
// Long (s,t)-Path: a simple path of at least k vertices between given ends.
//
// The problem is NP-hard; the time is exponential in k only, however long the path found is.
// Throws std::invalid_argument for an end that is no vertex, a negative or NaN weight or a bad
// option, and std::overflow_error if a sum could overflow. See doc/reference/long_st_path.md.

#ifndef BOOST_KPATH_LONG_ST_PATH_HPP
#define BOOST_KPATH_LONG_ST_PATH_HPP

#include <boost_kpath/detail/adapt/count_vertices.hpp>
#include <boost_kpath/detail/adapt/graph_question.hpp>
#include <boost_kpath/detail/problem/long_path/long_path.hpp>
#include <boost_kpath/method/automatic.hpp>
#include <boost_kpath/result.hpp>
#include <boost_kpath/vertex_set.hpp>
#include <boost_kpath/visitor.hpp>
#include <boost_kpath/weights.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost_kpath {

/// A simple path of `k` or more vertices from one of `sources` to one of `targets`.
template <class Graph, class Method = automatic, class Visitor = default_visitor,
          class IndexMap = no_index_map>
path_result<Graph> long_st_path(const Graph& g, const vertex_set<Graph>& sources,
                                const vertex_set<Graph>& targets, std::size_t k,
                                const Method& method = {}, Visitor visitor = {},
                                IndexMap index_map = {}) {
    detail::graph_run<Graph, Visitor> run(g, method, visitor);
    return detail::decide(
        g, run, std::move(index_map), detail::shape::path,
        [&](const auto& graph, detail::incumbent& best, detail::work_meter& meter) {
            if (detail::is_empty_path<Graph>(sources, targets, k)) {
                return true;
            }
            detail::solve_long_path(detail::path_problem(graph, graph.copy_arcs(meter), sources,
                                                         targets, std::max<std::size_t>(k, 1)),
                                    {detail::solver_of(method), detail::is_automatic(method)}, best,
                                    meter);
            return false;
        });
}

/// The lightest such path. No weight may be negative.
template <class Graph, class WeightMap, class Method = automatic, class Visitor = default_visitor,
          class IndexMap = no_index_map>
weighted_path_result<Graph, weight_type<WeightMap>>
min_weight_long_st_path(const Graph& g, const vertex_set<Graph>& sources,
                        const vertex_set<Graph>& targets, std::size_t k, WeightMap weights,
                        const Method& method = {}, Visitor visitor = {}, IndexMap index_map = {}) {
    detail::graph_run<Graph, Visitor> run(g, method, visitor);
    return detail::optimise(
        g, detail::count_vertices(g), weights, detail::goal::minimum, run, std::move(index_map),
        detail::shape::path,
        [&](const auto& graph, detail::incumbent& best, detail::work_meter& meter) {
            detail::require_no_negative_weight(graph);
            if (detail::is_empty_path<Graph>(sources, targets, k)) {
                return true;
            }
            detail::solve_long_path(
                detail::weighted_path_problem(graph, sources, targets, std::max<std::size_t>(k, 1),
                                              meter),
                {detail::solver_of(method), detail::is_automatic(method)}, best, meter);
            return false;
        });
}

} // namespace boost_kpath

#endif
