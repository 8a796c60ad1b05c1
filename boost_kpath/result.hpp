// SPDX-License-Identifier: BSL-1.0
// What the functions return.

#ifndef BOOST_KPATH_RESULT_HPP
#define BOOST_KPATH_RESULT_HPP

#include <boost_kpath/detail/core/config.hpp>

#include <boost/graph/graph_traits.hpp>

#include <vector>

namespace boost_kpath {

enum class status {
    found,  ///< There is a solution; in an optimisation it is proved optimal.
    none,   ///< It is proved that there is no solution.
    unknown ///< A limit or a stop came first. The result holds the best so far, if any.
};

constexpr const char* to_string(status value) {
    return value == status::found ? "found" : value == status::none ? "none" : "unknown";
}

/// The part that every result has.
struct basic_result {
    boost_kpath::status status = boost_kpath::status::unknown;

    explicit operator bool() const { return status == boost_kpath::status::found; }
};

/// A path or a cycle. `edges[i]` leaves `vertices[i]`; a cycle does not repeat its first vertex,
/// and its last edge closes it.
template <class Graph>
struct path_result : basic_result {
    std::vector<typename boost::graph_traits<Graph>::vertex_descriptor> vertices;
    std::vector<typename boost::graph_traits<Graph>::edge_descriptor> edges;
};

template <class Graph, class Weight>
struct weighted_path_result : path_result<Graph> {
    Weight weight = Weight();
};

} // namespace boost_kpath

#endif
