// SPDX-License-Identifier: BSL-1.0
// What the problems that look for a tree in a graph return.

#ifndef BOOST_KPATH_TREE_RESULT_HPP
#define BOOST_KPATH_TREE_RESULT_HPP

#include <boost_kpath/result.hpp>

#include <boost/graph/graph_traits.hpp>

#include <vector>

namespace boost_kpath {

/// `edges` form a tree on `vertices`.
template <class Graph>
struct tree_result : basic_result {
    std::vector<typename boost::graph_traits<Graph>::vertex_descriptor> vertices;
    std::vector<typename boost::graph_traits<Graph>::edge_descriptor> edges;
};

template <class Graph, class Weight>
struct weighted_tree_result : tree_result<Graph> {
    Weight weight = Weight();
    /// Proved: no solution is better than this. It equals `weight` if the status is `found`.
    Weight bound = Weight();
};

} // namespace boost_kpath

#endif
