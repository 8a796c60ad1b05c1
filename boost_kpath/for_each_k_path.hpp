// SPDX-License-Identifier: BSL-1.0
// Streams every simple path of exactly k vertices, in bounded memory.
//
// The wait for the next path is exponential in k only. Throws as k_path does, and whatever the
// callback throws. See doc/reference/for_each_k_path.md.

#ifndef BOOST_KPATH_FOR_EACH_K_PATH_HPP
#define BOOST_KPATH_FOR_EACH_K_PATH_HPP

#include <boost_kpath/detail/adapt/graph_question.hpp>
#include <boost_kpath/detail/problem/listing/enumerate.hpp>
#include <boost_kpath/result.hpp>
#include <boost_kpath/vertex_set.hpp>
#include <boost_kpath/visitor.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace boost_kpath {

/// The status is `unknown` if a limit or a stop cut the list short, but not if the callback did.
struct enumeration_result : basic_result {
    std::uint64_t count = 0; ///< Calls of the callback.
    bool exhausted = false;  ///< There are no other paths.
};

/// Calls `callback(const path_result<Graph>&)` for each path from one of `sources` to one of
/// `targets`, until it returns false; it may also return nothing. An undirected path counts once.
template <class Graph, class Callback, class Method = automatic, class Visitor = default_visitor,
          class IndexMap = no_index_map>
enumeration_result for_each_k_st_path(const Graph& g, const vertex_set<Graph>& sources,
                                      const vertex_set<Graph>& targets, std::size_t k,
                                      Callback callback, const Method& method = {},
                                      Visitor visitor = {}, IndexMap index_map = {}) {
    detail::graph_run<Graph, Visitor> run(g, method, visitor);
    enumeration_result result;
    path_result<Graph> path;
    path.status = status::found;
    bool wants_more = true;
    const bool completed = run.complete([&] {
        const detail::compact_graph<Graph, IndexMap> graph(g, std::move(index_map), run.meter());
        detail::number_vertices(run, graph);
        const detail::path_sink sink = [&](const std::vector<detail::node_id>& nodes,
                                           detail::cost_t) {
            graph.translate(nodes, false, path);
            ++result.count;
            if constexpr (std::is_void_v<
                              std::invoke_result_t<Callback&, const path_result<Graph>&>>) {
                callback(std::as_const(path));
            } else {
                wants_more = static_cast<bool>(callback(std::as_const(path)));
            }
            if (wants_more) {
                run.context().poll(); // The callback may be slow.
            }
            return wants_more ? detail::cost_limit : -detail::cost_limit;
        };
        if (detail::is_empty_path<Graph>(sources, targets, k)) {
            sink({}, 0);
        }
        detail::enumerate_paths(
            detail::path_problem(graph, graph.copy_arcs(run.meter()), sources, targets, k), method,
            sink, run.meter());
    });
    result.status = detail::optimisation_status(completed || !wants_more, result.count != 0);
    result.exhausted = completed && wants_more;
    return result;
}

/// The same with free ends.
template <class Graph, class Callback, class Method = automatic, class Visitor = default_visitor,
          class IndexMap = no_index_map>
enumeration_result for_each_k_path(const Graph& g, std::size_t k, Callback callback,
                                   const Method& method = {}, Visitor visitor = {},
                                   IndexMap index_map = {}) {
    return boost_kpath::for_each_k_st_path(g, any_vertex, any_vertex, k, std::move(callback),
                                           method, std::move(visitor), std::move(index_map));
}

} // namespace boost_kpath

#endif
