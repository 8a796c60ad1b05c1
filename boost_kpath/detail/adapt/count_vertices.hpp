// SPDX-License-Identifier: BSL-1.0
// The number of vertices that a graph lists. `num_vertices` overcounts in a filtered_graph.

#ifndef BOOST_KPATH_DETAIL_ADAPT_COUNT_VERTICES_HPP
#define BOOST_KPATH_DETAIL_ADAPT_COUNT_VERTICES_HPP

#include <boost_kpath/detail/core/config.hpp>

#include <cstddef>

namespace boost_kpath::detail {

template <class Graph>
std::size_t count_vertices(const Graph& g) {
    std::size_t count = 0;
    for (auto [v, end] = vertices(g); v != end; ++v) {
        ++count;
    }
    return count;
}

} // namespace boost_kpath::detail

#endif
