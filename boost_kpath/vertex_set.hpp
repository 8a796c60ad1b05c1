// SPDX-License-Identifier: BSL-1.0
// The allowed first or last vertices of a path.

#ifndef BOOST_KPATH_VERTEX_SET_HPP
#define BOOST_KPATH_VERTEX_SET_HPP

#include <boost_kpath/config.hpp>

#include <boost/graph/graph_traits.hpp>

#include <initializer_list>
#include <utility>
#include <vector>

namespace boost_kpath {

struct any_vertex_t {
    explicit any_vertex_t() = default;
};
/// Leaves an end of the path free.
inline constexpr any_vertex_t any_vertex{};

/// Converts from one vertex, from a list of vertices (any of these) and from `any_vertex`.
template <class Vertex>
class basic_vertex_set {
public:
    basic_vertex_set(any_vertex_t) : is_any_(true) {}
    basic_vertex_set(const Vertex& vertex) : vertices_(1, vertex) {}
    basic_vertex_set(std::vector<Vertex> vertices) : vertices_(std::move(vertices)) {}
    basic_vertex_set(std::initializer_list<Vertex> vertices) : vertices_(vertices) {}

    bool is_any() const { return is_any_; }
    const std::vector<Vertex>& vertices() const { return vertices_; }

private:
    std::vector<Vertex> vertices_;
    bool is_any_ = false;
};

template <class Graph>
using vertex_set = basic_vertex_set<typename boost::graph_traits<Graph>::vertex_descriptor>;

} // namespace boost_kpath

#endif
