// SPDX-License-Identifier: BSL-1.0
// Breadth-first search and Dijkstra's algorithm. Unlike BGL's they can be interrupted, and a search
// that stays near its seeds costs nothing for the rest of the graph.

#ifndef BOOST_KPATH_DETAIL_GRAPH_TRAVERSAL_HPP
#define BOOST_KPATH_DETAIL_GRAPH_TRAVERSAL_HPP

#include <boost_kpath/detail/core/buffer.hpp>
#include <boost_kpath/detail/core/digraph.hpp>
#include <boost_kpath/detail/core/run_context.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost_kpath::detail {

inline constexpr auto every_node = [](node_id) { return true; };

/// The nodes that a traversal has reached, each with the way to it. Clearing it takes time for
/// those nodes only.
class search_tree {
public:
    explicit search_tree(node_id size) : links_(size) {}

    bool has(node_id v) const { return links_[v].depth != no_node; }
    /// `no_node` for a node that is not reached.
    node_id depth(node_id v) const { return links_[v].depth; }
    node_id parent(node_id v) const { return links_[v].parent; }
    /// In the order in which they were first reached.
    const std::vector<node_id>& reached() const { return reached_; }

    /// Appends the nodes from `v` back to its seed.
    void append_way_back(node_id v, std::vector<node_id>& path) const {
        for (; v != no_node; v = parent(v)) {
            path.push_back(v);
        }
    }

    node_id seed_of(node_id v) const {
        while (parent(v) != no_node) {
            v = parent(v);
        }
        return v;
    }

    /// The nodes from its seed to `v`.
    std::vector<node_id> way_to(node_id v) const {
        std::vector<node_id> path;
        append_way_back(v, path);
        std::reverse(path.begin(), path.end());
        return path;
    }

protected:
    node_id depth_after(node_id parent) const { return parent == no_node ? 0 : depth(parent) + 1; }

    void link(node_id v, node_id parent) {
        if (!has(v)) {
            reached_.push_back(v);
        }
        links_[v] = {depth_after(parent), parent};
    }

    void unlink_all() {
        for (const node_id v : reached_) {
            links_[v] = {};
        }
        reached_.clear();
    }

private:
    struct tree_link {
        node_id depth = no_node;
        node_id parent = no_node;
    };

    buffer<tree_link> links_;
    std::vector<node_id> reached_;
};

class breadth_first_tree : public search_tree {
public:
    using search_tree::search_tree;

    void clear() {
        unlink_all();
        next_ = 0;
    }

    /// False if `v` was there already. Without a parent it is a seed.
    bool add(node_id v, node_id parent = no_node) {
        const bool is_new = !has(v);
        if (is_new) {
            link(v, parent);
        }
        return is_new;
    }

    /// Takes the next node from the queue; `no_node` if it is empty.
    node_id next() { return next_ < reached().size() ? reached()[next_++] : no_node; }

    /// Goes on over `allowed` nodes until it takes one that `is_goal`, which it returns.
    template <class Allowed, class IsGoal>
    node_id grow(const digraph& graph, const Allowed& allowed, const IsGoal& is_goal,
                 work_meter& meter) {
        node_id v = next();
        for (; v != no_node && !is_goal(v); v = next()) {
            meter.charge(2 + 2 * graph.degree(v));
            for (const node_id head : graph.neighbours(v)) {
                if (!has(head) && allowed(head)) {
                    link(head, v);
                }
            }
        }
        return v;
    }

private:
    std::size_t next_ = 0;
};

/// The `allowed` nodes within `max_depth` arcs of those whose cost in `seeds` is finite.
template <class Allowed>
breadth_first_tree layers_around(const digraph& graph, const std::vector<cost_t>& seeds,
                                 std::size_t max_depth, const Allowed& allowed, work_meter& meter) {
    breadth_first_tree tree(graph.num_nodes());
    for (node_id v = 0; v < graph.num_nodes(); ++v) {
        meter.charge(1);
        if (seeds[v] != infinite_cost && allowed(v)) {
            tree.add(v);
        }
    }
    tree.grow(
        graph, allowed, [&](node_id v) { return tree.depth(v) >= max_depth; }, meter);
    return tree;
}

/// How far each node lies in a dead end, from which a walk cannot reach a cycle; 0 for the others.
inline std::vector<node_id> dead_end_depths(const digraph& graph, const digraph& backward,
                                            bool undirected, work_meter& meter) {
    const node_id way_in = undirected ? 1 : 0;
    std::vector<node_id> depths(graph.num_nodes(), 0);
    std::vector<node_id> closed_exits = depths;
    std::vector<node_id> peeled;
    for (node_id v = 0; v < graph.num_nodes(); ++v) {
        peeled.resize(peeled.size() + (graph.degree(v) <= way_in ? 1 : 0), v);
    }
    for (std::size_t i = 0; i < peeled.size(); ++i) {
        meter.charge(8 + 2 * backward.degree(peeled[i]));
        depths[peeled[i]] = no_node;
        for (const node_id u : backward.neighbours(peeled[i])) {
            if (++closed_exits[u] + way_in == graph.degree(u)) {
                peeled.push_back(u);
            }
        }
    }
    for (auto v = peeled.rbegin(); v != peeled.rend(); ++v) {
        node_id least = no_node;
        for (const node_id u : backward.neighbours(*v)) {
            least = (std::min)(least, depths[u]);
        }
        depths[*v] = least == no_node ? 1 : least + 1;
    }
    return depths;
}

/// Cheapest paths from seeds, for costs of 0 or more. Ties go to the path with fewer nodes.
class dijkstra_tree : public search_tree {
public:
    explicit dijkstra_tree(node_id size) : search_tree(size), costs_(size, infinite_cost) {}

    cost_t cost(node_id v) const { return costs_[v]; }

    /// Starts afresh, for the paths that cost less than `radius`.
    void clear(cost_t radius) {
        for (const node_id v : reached()) {
            costs_[v] = infinite_cost;
        }
        unlink_all();
        queue_.clear();
        radius_ = radius;
    }

    /// Without a parent, `v` is a seed.
    void relax(node_id v, cost_t cost, node_id parent = no_node) {
        if (cost < radius_ &&
            (cost < costs_[v] || (cost == costs_[v] && depth_after(parent) < depth(v)))) {
            costs_[v] = cost;
            link(v, parent);
            queue_.push_back({cost, depth(v), v});
            std::push_heap(queue_.begin(), queue_.end());
        }
    }

    /// Takes the nearest node whose arcs are not yet relaxed; `no_node` if there is none.
    node_id next(work_meter& meter) {
        while (!queue_.empty()) {
            meter.charge(16);
            std::pop_heap(queue_.begin(), queue_.end());
            const waiting nearest = queue_.back();
            queue_.pop_back();
            if (nearest.cost == costs_[nearest.node] && nearest.depth == depth(nearest.node)) {
                return nearest.node;
            }
        }
        return no_node;
    }

    /// Goes on to the end, over `allowed` nodes.
    template <class Allowed>
    void grow(const digraph& graph, const Allowed& allowed, work_meter& meter) {
        for (node_id v = next(meter); v != no_node; v = next(meter)) {
            meter.charge(2 * graph.degree(v));
            for (arc_id a = graph.first_arc(v); a != graph.end_arc(v); ++a) {
                if (allowed(graph.heads[a])) {
                    relax(graph.heads[a], costs_[v] + graph.costs[a], v);
                }
            }
        }
    }

    /// Grows it anew from every allowed node, at its cost in `seeds`.
    template <class Allowed>
    void grow_from(const digraph& graph, const std::vector<cost_t>& seeds, cost_t radius,
                   const Allowed& allowed, work_meter& meter) {
        clear(radius);
        for (node_id v = 0; v < graph.num_nodes(); ++v) {
            meter.charge(1);
            if (allowed(v)) {
                relax(v, seeds[v]);
            }
        }
        grow(graph, allowed, meter);
    }

    /// The node at which its cost plus that in `end_costs` is least and under the radius, or
    /// `no_node`.
    node_id cheapest_end(const std::vector<cost_t>& end_costs) const {
        node_id last = no_node;
        cost_t least = radius_;
        for (const node_id v : reached()) {
            if (costs_[v] + end_costs[v] < least) {
                least = costs_[v] + end_costs[v];
                last = v;
            }
        }
        return last;
    }

private:
    struct waiting {
        cost_t cost;
        node_id depth;
        node_id node;

        /// The nearest is the greatest, and so the top of the heap.
        bool operator<(const waiting& other) const {
            return cost != other.cost     ? cost > other.cost
                   : depth != other.depth ? depth > other.depth
                                          : node > other.node;
        }
    };

    std::vector<cost_t> costs_;
    buffer<waiting> queue_;
    cost_t radius_ = 0;
};

} // namespace boost_kpath::detail

#endif
