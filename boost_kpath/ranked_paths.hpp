// SPDX-License-Identifier: BSL-1.0
// The N cheapest or heaviest simple paths of exactly k vertices, best first.
//
// Memory grows with N times k. Throws as min_weight_k_path does, and std::invalid_argument if N is
// 0. See doc/reference/ranked_paths.md.

#ifndef BOOST_KPATH_RANKED_PATHS_HPP
#define BOOST_KPATH_RANKED_PATHS_HPP

#include <boost_kpath/detail/adapt/graph_question.hpp>
#include <boost_kpath/detail/problem/listing/enumerate.hpp>
#include <boost_kpath/result.hpp>
#include <boost_kpath/vertex_set.hpp>
#include <boost_kpath/visitor.hpp>
#include <boost_kpath/weights.hpp>

#include <cstddef>
#include <iterator>
#include <map>
#include <stdexcept>
#include <tuple>
#include <utility>
#include <vector>

namespace boost_kpath {

/// `found`: these are the best paths, or all paths if there are fewer than were asked for.
/// `unknown`: these are the best so far. An undirected path counts once.
template <class Graph, class Weight>
struct ranked_paths_result : basic_result {
    std::vector<weighted_path_result<Graph, Weight>> paths;
};

namespace detail {

template <class Graph, class WeightMap, class Method, class Visitor, class IndexMap>
ranked_paths_result<Graph, weight_type<WeightMap>>
rank_paths(const Graph& g, const vertex_set<Graph>& sources, const vertex_set<Graph>& targets,
           std::size_t k, std::size_t count, const WeightMap& weights, goal sense,
           const Method& method, Visitor& visitor, IndexMap index_map) {
    if (count == 0) {
        throw std::invalid_argument("boost_kpath: the number of paths must be at least 1");
    }
    struct ranked {
        weighted_path_result<Graph, weight_type<WeightMap>> path;
        std::vector<std::size_t> used;
    };
    graph_run<Graph, Visitor> run(g, method, visitor);
    std::multimap<cost_t, ranked> best;
    const bool completed = run.complete([&] {
        weighted_graph<Graph, WeightMap, IndexMap> graph(g, weights, std::move(index_map), sense, k,
                                                         k == 0 ? 0 : k - 1, run.meter());
        number_vertices(run, graph);
        const path_sink sink = [&](const std::vector<node_id>& nodes, cost_t cost) {
            const auto entry =
                best.emplace(std::piecewise_construct, std::tuple(cost), std::tuple());
            ranked& added = entry->second;
            added.used = graph.select(nodes, graph.arcs_along(nodes, false));
            graph.translate(nodes, false, added.path);
            added.path.weight = graph.scale().total(added.used);
            const bool is_first = entry == best.begin();
            if (best.size() > count) {
                best.erase(std::prev(best.end()));
            }
            if (is_first) {
                run.improve_solution(best.begin()->second.path);
            }
            return best.size() < count ? cost_limit + 1 : best.rbegin()->first;
        };
        do {
            best.clear();
            if (is_empty_path<Graph>(sources, targets, k)) {
                sink({}, 0);
            }
            enumerate_paths(weighted_path_problem(graph, sources, targets, k, run.meter()), method,
                            sink, run.meter());
        } while (!best.empty() &&
                 graph.scale().refine(best.begin()->second.used, best.rbegin()->second.used));
    });
    ranked_paths_result<Graph, weight_type<WeightMap>> result;
    result.status = optimisation_status(completed, !best.empty());
    for (auto& entry : best) {
        entry.second.path.status = result.status;
        result.paths.push_back(std::move(entry.second.path));
    }
    return result;
}

} // namespace detail

/// The `count` cheapest simple paths of exactly `k` vertices.
template <class Graph, class WeightMap, class Method = automatic, class Visitor = default_visitor,
          class IndexMap = no_index_map>
ranked_paths_result<Graph, weight_type<WeightMap>>
cheapest_k_paths(const Graph& g, std::size_t k, std::size_t count, WeightMap weights,
                 const Method& method = {}, Visitor visitor = {}, IndexMap index_map = {}) {
    return detail::rank_paths(g, any_vertex, any_vertex, k, count, weights, detail::goal::minimum,
                              method, visitor, std::move(index_map));
}

/// The `count` cheapest simple paths of exactly `k` vertices from one of `sources` to one of
/// `targets`.
template <class Graph, class WeightMap, class Method = automatic, class Visitor = default_visitor,
          class IndexMap = no_index_map>
ranked_paths_result<Graph, weight_type<WeightMap>>
cheapest_k_st_paths(const Graph& g, const vertex_set<Graph>& sources,
                    const vertex_set<Graph>& targets, std::size_t k, std::size_t count,
                    WeightMap weights, const Method& method = {}, Visitor visitor = {},
                    IndexMap index_map = {}) {
    return detail::rank_paths(g, sources, targets, k, count, weights, detail::goal::minimum, method,
                              visitor, std::move(index_map));
}

/// The `count` heaviest simple paths of exactly `k` vertices.
template <class Graph, class WeightMap, class Method = automatic, class Visitor = default_visitor,
          class IndexMap = no_index_map>
ranked_paths_result<Graph, weight_type<WeightMap>>
heaviest_k_paths(const Graph& g, std::size_t k, std::size_t count, WeightMap weights,
                 const Method& method = {}, Visitor visitor = {}, IndexMap index_map = {}) {
    return detail::rank_paths(g, any_vertex, any_vertex, k, count, weights, detail::goal::maximum,
                              method, visitor, std::move(index_map));
}

/// The `count` heaviest simple paths of exactly `k` vertices from one of `sources` to one of
/// `targets`.
template <class Graph, class WeightMap, class Method = automatic, class Visitor = default_visitor,
          class IndexMap = no_index_map>
ranked_paths_result<Graph, weight_type<WeightMap>>
heaviest_k_st_paths(const Graph& g, const vertex_set<Graph>& sources,
                    const vertex_set<Graph>& targets, std::size_t k, std::size_t count,
                    WeightMap weights, const Method& method = {}, Visitor visitor = {},
                    IndexMap index_map = {}) {
    return detail::rank_paths(g, sources, targets, k, count, weights, detail::goal::maximum, method,
                              visitor, std::move(index_map));
}

} // namespace boost_kpath

#endif
