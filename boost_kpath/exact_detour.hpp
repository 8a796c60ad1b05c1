// SPDX-License-Identifier: BSL-1.0
// Exact Detour: a simple path with exactly k more edges than a shortest one.
//
// The problem is NP-hard; the time is exponential in k only, however far apart the ends are.
// Throws std::invalid_argument for an end that is no vertex, a NaN weight or a bad option, and
// std::overflow_error if a sum of weights could overflow. See doc/reference/exact_detour.md.

#ifndef BOOST_KPATH_EXACT_DETOUR_HPP
#define BOOST_KPATH_EXACT_DETOUR_HPP

#include <boost_kpath/detail/adapt/graph_question.hpp>
#include <boost_kpath/detail/problem/detour/detour.hpp>
#include <boost_kpath/method/automatic.hpp>
#include <boost_kpath/result.hpp>
#include <boost_kpath/visitor.hpp>
#include <boost_kpath/weights.hpp>

#include <boost/graph/graph_traits.hpp>

#include <cstddef>
#include <utility>

namespace boost_kpath {
namespace detail {

template <class Graph, class WeightMap, class Method, class Visitor, class IndexMap>
weighted_path_result<Graph, weight_type<WeightMap>>
best_detour(const Graph& g, const vertex_set<Graph>& s, const vertex_set<Graph>& t, std::size_t k,
            const WeightMap& weights, goal sense, const Method& method, Visitor& visitor,
            IndexMap index_map) {
    graph_run<Graph, Visitor> run(g, method, visitor);
    // The check for overflow needs the number of terms, which depends on the distance.
    std::size_t length = 0;
    if (!run.complete([&] {
            const compact_graph<Graph, IndexMap> graph(g, index_map, run.meter());
            const hop_layers layers =
                breadth_first(graph.arcs(), graph.end_costs(s, "source"), run.meter());
            length = detour_length(layers, only_finite(graph.end_costs(t, "target")), k);
        })) {
        return {};
    }
    return optimise(g, length, weights, sense, run, std::move(index_map), shape::path,
                    [&](const auto& graph, incumbent& best, work_meter& meter) {
                        solve_detour(weighted_path_problem(graph, s, t, length, meter), k,
                                     {solver_of(method), is_automatic(method)}, best, meter);
                        return false;
                    });
}

} // namespace detail

/// A simple path from `s` to `t` with exactly `k` more edges than a path with the fewest.
template <class Graph, class Method = automatic, class Visitor = default_visitor,
          class IndexMap = no_index_map>
path_result<Graph>
exact_detour(const Graph& g, typename boost::graph_traits<Graph>::vertex_descriptor s,
             typename boost::graph_traits<Graph>::vertex_descriptor t, std::size_t k,
             const Method& method = {}, Visitor visitor = {}, IndexMap index_map = {}) {
    detail::graph_run<Graph, Visitor> run(g, method, visitor);
    return detail::decide(
        g, run, std::move(index_map), detail::shape::path,
        [&](const auto& graph, detail::incumbent& best, detail::work_meter& meter) {
            detail::solve_detour(detail::path_problem(graph, graph.copy_arcs(meter), s, t, 1), k,
                                 {detail::solver_of(method), detail::is_automatic(method)}, best,
                                 meter);
            return false;
        });
}

/// The lightest such path. The detour still counts edges, not weight.
template <class Graph, class WeightMap, class Method = automatic, class Visitor = default_visitor,
          class IndexMap = no_index_map>
weighted_path_result<Graph, weight_type<WeightMap>>
min_weight_exact_detour(const Graph& g, typename boost::graph_traits<Graph>::vertex_descriptor s,
                        typename boost::graph_traits<Graph>::vertex_descriptor t, std::size_t k,
                        WeightMap weights, const Method& method = {}, Visitor visitor = {},
                        IndexMap index_map = {}) {
    return detail::best_detour(g, s, t, k, weights, detail::goal::minimum, method, visitor,
                               std::move(index_map));
}

/// The heaviest such path.
template <class Graph, class WeightMap, class Method = automatic, class Visitor = default_visitor,
          class IndexMap = no_index_map>
weighted_path_result<Graph, weight_type<WeightMap>>
max_weight_exact_detour(const Graph& g, typename boost::graph_traits<Graph>::vertex_descriptor s,
                        typename boost::graph_traits<Graph>::vertex_descriptor t, std::size_t k,
                        WeightMap weights, const Method& method = {}, Visitor visitor = {},
                        IndexMap index_map = {}) {
    return detail::best_detour(g, s, t, k, weights, detail::goal::maximum, method, visitor,
                               std::move(index_map));
}

} // namespace boost_kpath

#endif
