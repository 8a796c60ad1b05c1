// SPDX-License-Identifier: BSL-1.0
// Networks as BGL graphs, and the checks of witnesses in them.

#ifndef BOOST_KPATH_TEST_BENCHMARK_BGL_HPP
#define BOOST_KPATH_TEST_BENCHMARK_BGL_HPP

#include "measurement.hpp"
#include "network.hpp"

#include <boost_kpath/is_simple_path.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <cmath>

namespace bench {

template <class Direction>
using bgl_graph = boost::adjacency_list<boost::vecS, boost::vecS, Direction, boost::no_property,
                                        boost::property<boost::edge_weight_t, double>>;
using undirected_graph = bgl_graph<boost::undirectedS>;
/// VF2 needs the edges into a vertex.
using directed_graph = bgl_graph<boost::bidirectionalS>;

template <class Graph>
Graph to_bgl(const network& input) {
    trial::require(input.directed == boost::is_directed_graph<Graph>::value,
                   "the graph has the direction that the row assumes");
    Graph g(input.num_vertices);
    for (const network::edge& e : input.edges) {
        add_edge(e.from, e.to, e.weight, g);
    }
    return g;
}

/// Calls `solve` with the network as a BGL graph of its own direction.
template <class Solve>
answer with_bgl(const network& input, Solve solve) {
    return input.directed ? solve(to_bgl<directed_graph>(input))
                          : solve(to_bgl<undirected_graph>(input));
}

enum class shape { path, cycle };

/// Checks that a result that says `found` holds a path or cycle of `k` vertices, with its edges.
template <class Graph>
answer checked(const Graph& g, const kp::path_result<Graph>& result, std::size_t k,
               shape form = shape::path) {
    if (result) {
        const bool closed = form == shape::cycle;
        trial::require(result.vertices.size() == k, "the witness has k vertices");
        trial::require(closed ? kp::is_simple_cycle(g, result.vertices)
                              : kp::is_simple_path(g, result.vertices),
                       "the witness is simple");
        trial::require(result.edges.size() == (closed ? k : k - 1), "the witness has its edges");
        for (std::size_t i = 0; i < result.edges.size(); ++i) {
            trial::require(source(result.edges[i], g) == result.vertices[i] &&
                               target(result.edges[i], g) == result.vertices[(i + 1) % k],
                           "the edges join the vertices");
        }
    }
    return {result.status};
}

/// Also checks that the edges add up to the weight.
template <class Graph>
answer checked(const Graph& g, const kp::weighted_path_result<Graph, double>& result, std::size_t k,
               shape form = shape::path) {
    answer outcome = checked(g, static_cast<const kp::path_result<Graph>&>(result), k, form);
    if (result) {
        double total = 0;
        for (const auto& e : result.edges) {
            total += get(boost::edge_weight, g, e);
        }
        trial::require(std::abs(total - result.weight) < 1e-8, "the edges add up to the weight");
        outcome.value = result.weight;
    }
    return outcome;
}

} // namespace bench

#endif
