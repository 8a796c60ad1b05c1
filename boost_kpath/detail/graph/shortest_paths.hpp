// SPDX-License-Identifier: BSL-1.0
// Breadth-first search and Dijkstra's algorithm on the flat graph. Unlike BGL's they can be
// interrupted, and a search that stays near its seeds costs nothing for the rest of the graph.

#ifndef BOOST_KPATH_DETAIL_GRAPH_SHORTEST_PATHS_HPP
#define BOOST_KPATH_DETAIL_GRAPH_SHORTEST_PATHS_HPP

#include <boost_kpath/detail/core/digraph.hpp>
#include <boost_kpath/detail/core/run_context.hpp>

#include <cstddef>
#include <functional>
#include <queue>
#include <tuple>
#include <vector>

namespace boost_kpath::detail {

struct hop_layers {
    std::vector<node_id> order; ///< The nodes reached, nearest first.
    std::vector<node_id> depth; ///< `no_node` for the others.
};

/// Starts from the nodes of finite cost in `seeds`. It enters only nodes that are `allowed`.
template <class Allowed>
hop_layers breadth_first(const digraph& graph, const std::vector<cost_t>& seeds,
                         std::size_t max_depth, const Allowed& allowed, work_meter& meter) {
    hop_layers result{{}, std::vector<node_id>(graph.num_nodes(), no_node)};
    const auto reach = [&](node_id v, node_id depth) {
        if (result.depth[v] == no_node && allowed(v)) {
            result.depth[v] = depth;
            result.order.push_back(v);
        }
    };
    for (node_id v = 0; v < graph.num_nodes(); ++v) {
        meter.charge(1);
        if (seeds[v] != infinite_cost) {
            reach(v, 0);
        }
    }
    for (std::size_t i = 0; i < result.order.size(); ++i) {
        const node_id v = result.order[i];
        if (result.depth[v] >= max_depth) {
            break;
        }
        meter.charge(1 + graph.degree(v));
        for (const node_id head : graph.neighbours(v)) {
            reach(head, result.depth[v] + 1);
        }
    }
    return result;
}

inline hop_layers breadth_first(const digraph& graph, const std::vector<cost_t>& seeds,
                                work_meter& meter) {
    return breadth_first(
        graph, seeds, no_node, [](node_id) { return true; }, meter);
}

/// Cheapest paths from seeds, for costs of 0 or more. Ties go to the path with fewer nodes.
class dijkstra_tree {
public:
    explicit dijkstra_tree(const digraph& graph) : graph_(graph), labels_(graph.num_nodes()) {}

    /// Grows the tree anew from `seed`, over `allowed` nodes, as far as costs stay under `radius`.
    template <class Allowed>
    void grow_from(node_id seed, cost_t radius, const Allowed& allowed, work_meter& meter) {
        reset(radius);
        relax(seed, {0, 0, no_node});
        run(allowed, meter);
    }

    /// Likewise from every allowed node, at its cost in `seeds`.
    template <class Allowed>
    void grow_from(const std::vector<cost_t>& seeds, cost_t radius, const Allowed& allowed,
                   work_meter& meter) {
        reset(radius);
        for (node_id v = 0; v < graph_.num_nodes(); ++v) {
            meter.charge(1);
            if (allowed(v)) {
                relax(v, {seeds[v], 0, no_node});
            }
        }
        run(allowed, meter);
    }

    const std::vector<node_id>& reached() const { return reached_; }
    cost_t cost(node_id v) const { return labels_[v].cost; }

    /// Appends the nodes from `v` back to its seed.
    void append_way_back(node_id v, std::vector<node_id>& path) const {
        for (; v != no_node; v = labels_[v].parent) {
            path.push_back(v);
        }
    }

private:
    struct label {
        cost_t cost = infinite_cost;
        node_id hops = 0;
        node_id parent = no_node;
    };
    using entry = std::tuple<cost_t, node_id, node_id>;

    void reset(cost_t radius) {
        for (const node_id v : reached_) {
            labels_[v] = {};
        }
        reached_.clear();
        radius_ = radius;
    }

    void relax(node_id v, const label& offer) {
        label& known = labels_[v];
        if (offer.cost < radius_ &&
            std::tie(offer.cost, offer.hops) < std::tie(known.cost, known.hops)) {
            known = offer;
            queue_.emplace(offer.cost, offer.hops, v);
        }
    }

    template <class Allowed>
    void run(const Allowed& allowed, work_meter& meter) {
        while (!queue_.empty()) {
            const auto [cost, hops, v] = queue_.top();
            queue_.pop();
            meter.charge(16);
            if (cost != labels_[v].cost || hops != labels_[v].hops) {
                continue;
            }
            reached_.push_back(v);
            meter.charge(2 * graph_.degree(v));
            for (arc_id a = graph_.first_arc(v); a != graph_.end_arc(v); ++a) {
                if (allowed(graph_.heads[a])) {
                    relax(graph_.heads[a], {cost + graph_.costs[a], hops + 1, v});
                }
            }
        }
    }

    const digraph& graph_;
    std::vector<label> labels_;
    std::vector<node_id> reached_;
    std::priority_queue<entry, std::vector<entry>, std::greater<>> queue_;
    cost_t radius_ = 0;
};

} // namespace boost_kpath::detail

#endif
