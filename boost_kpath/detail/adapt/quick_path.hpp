// SPDX-License-Identifier: BSL-1.0
// A short depth-first search on the caller's own graph, so that an easy question costs no copy.

#ifndef BOOST_KPATH_DETAIL_ADAPT_QUICK_PATH_HPP
#define BOOST_KPATH_DETAIL_ADAPT_QUICK_PATH_HPP

#include <boost_kpath/detail/adapt/vertex_numbering.hpp>
#include <boost_kpath/detail/core/run_context.hpp>
#include <boost_kpath/result.hpp>

#include <boost/graph/graph_traits.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

/// Looks for any path of `k` >= 1 vertices, visiting no vertex twice, and gives up after a number
/// of steps that depends on k only. Fills `result` on success.
template <class Graph>
bool native_dive(const Graph& g, std::size_t k, path_result<Graph>& result, work_meter& meter) {
    using traits = boost::graph_traits<Graph>;
    using vertex_type = typename traits::vertex_descriptor;
    using edge_iterator = typename traits::out_edge_iterator;
    struct frame {
        vertex_type vertex;
        std::pair<edge_iterator, edge_iterator> edges;
    };

    if (k > static_cast<std::size_t>(num_vertices(g)) && sizeof(num_vertices(g)) >= 4) {
        return false;
    }
    const std::uint64_t budget = meter.work() + 4096 + 256 * std::uint64_t{k};
    descriptor_map<vertex_type, node_id> seen;
    std::vector<frame> stack;
    const auto enter = [&](const vertex_type& v) {
        meter.charge(4);
        const bool is_new = seen.emplace(v, no_node).second;
        if (is_new) {
            stack.push_back({v, out_edges(v, g)});
        }
        return is_new;
    };
    for (auto [root, end] = vertices(g); root != end && meter.work() < budget; ++root) {
        enter(*root);
        while (!stack.empty() && stack.size() < k && meter.work() < budget) {
            auto& [edge, last] = stack.back().edges;
            if (edge == last) {
                stack.pop_back();
            } else if (!enter(target(*edge, g))) {
                ++edge;
            }
        }
        if (stack.size() == k) {
            for (const frame& step : stack) {
                result.vertices.push_back(step.vertex);
                if (result.vertices.size() < k) {
                    result.edges.push_back(*step.edges.first);
                }
            }
            return true;
        }
    }
    return false;
}

} // namespace boost_kpath::detail

#endif
