// SPDX-License-Identifier: BSL-1.0
// Checkers for witnesses. They share no code with the searches.

#ifndef BOOST_KPATH_IS_SIMPLE_PATH_HPP
#define BOOST_KPATH_IS_SIMPLE_PATH_HPP

#include <boost_kpath/detail/adapt/compact_graph.hpp>
#include <boost_kpath/detail/adapt/vertex_numbering.hpp>

#include <boost/graph/graph_traits.hpp>

#include <cstddef>
#include <iterator>
#include <vector>

namespace boost_kpath {
namespace detail {

template <class Graph, class Vertex>
bool has_edge(const Graph& g, const Vertex& from, const Vertex& to) {
    for (auto [e, end] = out_edges(from, g); e != end; ++e) {
        if (target(*e, g) == to) {
            return true;
        }
    }
    return false;
}

template <class Graph>
using vertex_list = std::vector<typename boost::graph_traits<Graph>::vertex_descriptor>;

} // namespace detail

/// True if `path` lists different vertices of `g`, each with an edge to the next. The empty range
/// is a path. Takes time linear in the number of vertices of `g` and the degrees along the path.
template <class Graph, class VertexRange = detail::vertex_list<Graph>>
bool is_simple_path(const Graph& g, const VertexRange& path) {
    const detail::vertex_list<Graph> steps(std::begin(path), std::end(path));
    detail::descriptor_map<typename detail::vertex_list<Graph>::value_type, bool> on_path;
    for (const auto& v : steps) {
        on_path.emplace(v, true);
    }
    std::size_t listed = 0;
    for (auto [v, end] = vertices(g); v != end && listed < steps.size(); ++v) {
        listed += on_path.count(*v);
    }
    if (listed != steps.size()) {
        return false;
    }
    for (std::size_t i = 1; i < steps.size(); ++i) {
        if (!detail::has_edge(g, steps[i - 1], steps[i])) {
            return false;
        }
    }
    return true;
}

/// True if `cycle` is a simple path with an edge from its last vertex to its first, and has at
/// least 2 vertices, or 3 in an undirected graph.
template <class Graph, class VertexRange = detail::vertex_list<Graph>>
bool is_simple_cycle(const Graph& g, const VertexRange& cycle) {
    const detail::vertex_list<Graph> steps(std::begin(cycle), std::end(cycle));
    return steps.size() >= (detail::is_undirected<Graph> ? 3U : 2U) &&
           boost_kpath::is_simple_path(g, steps) &&
           detail::has_edge(g, steps.back(), steps.front());
}

} // namespace boost_kpath

#endif
