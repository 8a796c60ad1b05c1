// SPDX-License-Identifier: BSL-1.0
// A simple path or cycle with as many vertices as possible.
//
// Linear on a directed acyclic graph, and NP-hard in general: set a time limit for large graphs.
// Throws std::invalid_argument for an end that is no vertex. See doc/reference/longest_path.md.

#ifndef BOOST_KPATH_LONGEST_PATH_HPP
#define BOOST_KPATH_LONGEST_PATH_HPP

#include <boost_kpath/detail/adapt/count_vertices.hpp>
#include <boost_kpath/detail/adapt/graph_question.hpp>
#include <boost_kpath/detail/problem/cycle/longest.hpp>
#include <boost_kpath/result.hpp>
#include <boost_kpath/vertex_set.hpp>
#include <boost_kpath/visitor.hpp>

#include <algorithm>
#include <cstddef>
#include <type_traits>
#include <utility>

namespace boost_kpath {

template <class Graph>
struct longest_result : path_result<Graph> {
    /// Proved: no solution has more vertices. Unless the status is `unknown`, `vertices.size()`.
    std::size_t upper_bound = 0;
};

namespace detail {

/// `search(graph, best, bound, meter)` works like a `longest_solver`.
template <class Graph, class Visitor, class IndexMap, class Search>
longest_result<Graph> maximise_size(const Graph& g, const method_options& options, Visitor& visitor,
                                    IndexMap index_map, shape form, const Search& search) {
    graph_run<Graph, Visitor> run(g, options, visitor);
    longest_result<Graph> result;
    std::size_t bound = detail::count_vertices(g);
    const bool completed = run.complete([&] {
        const compact_graph<Graph, IndexMap> graph(g, std::move(index_map), run.meter());
        number_vertices(run, graph);
        incumbent best(0, [&](const incumbent& found) {
            graph.translate(found.nodes(), form == shape::cycle, result);
            result.upper_bound = bound;
            run.improve_solution(result);
        });
        search(graph, best, bound, run.meter());
    });
    result.upper_bound = std::max(completed ? 0 : bound, result.vertices.size());
    result.status = optimisation_status(completed, !result.vertices.empty());
    return result;
}

} // namespace detail

/// A longest simple path from one of `sources` to one of `targets`.
template <class Graph, class Method = automatic, class Visitor = default_visitor,
          class IndexMap = no_index_map>
longest_result<Graph> longest_st_path(const Graph& g, const vertex_set<Graph>& sources,
                                      const vertex_set<Graph>& targets, const Method& method = {},
                                      Visitor visitor = {}, IndexMap index_map = {}) {
    return detail::maximise_size(
        g, method, visitor, std::move(index_map), detail::shape::path,
        [&](const auto& graph, detail::incumbent& best, std::size_t& bound,
            detail::work_meter& meter) {
            detail::longest_solver_of(method)(
                detail::path_problem(graph, graph.copy_arcs(meter), sources, targets, 1), best,
                bound, meter);
        });
}

/// A longest simple path. A graph without vertices has none.
template <class Graph, class Method = automatic, class Visitor = default_visitor,
          class IndexMap = no_index_map,
          std::enable_if_t<std::is_base_of_v<method_options, Method>, int> = 0>
longest_result<Graph> longest_path(const Graph& g, const Method& method = {}, Visitor visitor = {},
                                   IndexMap index_map = {}) {
    return boost_kpath::longest_st_path(g, any_vertex, any_vertex, method, std::move(visitor),
                                        std::move(index_map));
}

/// The same as `longest_st_path`.
template <class Graph, class Method = automatic, class Visitor = default_visitor,
          class IndexMap = no_index_map>
longest_result<Graph> longest_path(const Graph& g, const vertex_set<Graph>& sources,
                                   const vertex_set<Graph>& targets, const Method& method = {},
                                   Visitor visitor = {}, IndexMap index_map = {}) {
    return boost_kpath::longest_st_path(g, sources, targets, method, std::move(visitor),
                                        std::move(index_map));
}

/// A longest simple cycle. It has at least 2 vertices, or 3 in an undirected graph.
template <class Graph, class Method = automatic, class Visitor = default_visitor,
          class IndexMap = no_index_map>
longest_result<Graph> longest_cycle(const Graph& g, const Method& method = {}, Visitor visitor = {},
                                    IndexMap index_map = {}) {
    return detail::maximise_size(g, method, visitor, std::move(index_map), detail::shape::cycle,
                                 [&](const auto& graph, detail::incumbent& best, std::size_t& bound,
                                     detail::work_meter& meter) {
                                     detail::find_longest_cycle(
                                         graph.copy_arcs(meter), graph.undirected,
                                         detail::longest_solver_of(method), best, bound, meter);
                                 });
}

} // namespace boost_kpath

#endif
