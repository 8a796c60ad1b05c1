// SPDX-License-Identifier: BSL-1.0
// A short depth-first search on the caller's own graph, so that an easy question costs no copy.

#ifndef BOOST_KPATH_DETAIL_ADAPT_QUICK_PATH_HPP
#define BOOST_KPATH_DETAIL_ADAPT_QUICK_PATH_HPP

#include <boost_kpath/detail/adapt/vertex_numbering.hpp>
#include <boost_kpath/detail/core/descent.hpp>
#include <boost_kpath/detail/core/run_context.hpp>
#include <boost_kpath/result.hpp>

#include <boost/graph/graph_traits.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

/// Looks for any path of `k` >= 1 vertices from one of `roots`, visiting no vertex twice, and only
/// where `fits(v, vertices after it)`. It gives up after a number of steps that depends on k and on
/// the work so far. Fills `result` on success.
template <class Graph, class Iterator, class Fits>
bool find_path_quickly(const Graph& g, std::pair<Iterator, Iterator> roots, std::size_t k,
                       const Fits& fits, path_result<Graph>& result, work_meter& meter) {
    using traits = boost::graph_traits<Graph>;
    using vertex_type = typename traits::vertex_descriptor;

    if (k > static_cast<std::size_t>(num_vertices(g)) && sizeof(num_vertices(g)) >= 4) {
        return false;
    }
    const std::uint64_t budget = meter.work() + meter.work() / 4 + 4096 + 256 * std::uint64_t{k};
    descriptor_map<vertex_type, node_id> seen;
    std::vector<descent_step<vertex_type, typename traits::out_edge_iterator>> path;
    const auto claim = [&](const vertex_type& v) {
        meter.charge(4);
        return meter.work() < budget && fits(v, k - 1 - path.size()) &&
               seen.emplace(v, no_node).second;
    };
    for (auto [root, end] = roots; root != end && path.empty() && meter.work() < budget; ++root) {
        descend(
            vertex_type(*root), k, path, claim,
            [&](const vertex_type& v) { return out_edges(v, g); },
            [&](const auto& e) { return target(e, g); });
    }
    for (const auto& step : path) {
        result.vertices.push_back(step.vertex);
        if (result.vertices.size() < k) {
            result.edges.push_back(*step.edges.first);
        }
    }
    return !path.empty();
}

} // namespace boost_kpath::detail

#endif
