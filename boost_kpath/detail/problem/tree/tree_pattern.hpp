// SPDX-License-Identifier: BSL-1.0
// The pattern of k-Tree: checked, rooted, and with its equal subtrees recognised.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_TREE_TREE_PATTERN_HPP
#define BOOST_KPATH_DETAIL_PROBLEM_TREE_TREE_PATTERN_HPP

#include <boost_kpath/detail/core/entry_points.hpp>
#include <boost_kpath/detail/core/run_context.hpp>
#include <boost_kpath/detail/graph/traversal.hpp>

#include <algorithm>
#include <cstddef>
#include <map>
#include <stdexcept>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

/// Nodes are numbered in preorder from the root, larger subtrees first.
class tree_pattern {
public:
    /// Equal subtrees under one parent: the first, and how many there are.
    struct group {
        node_id first;
        std::size_t count;
    };

    struct node {
        node_id original = 0; ///< The position in the caller's list of vertices.
        node_id parent = no_node;
        bool points_up = false; ///< Its edge leads to the parent. Never set if directions are off.
        node_id size = 1;
        node_id shape = 0; ///< The same for isomorphic subtrees that hang by the same kind of edge.
        std::size_t degree = 0;
        std::vector<group> groups;
    };

    /// Without a `root`, it takes a node of highest degree.
    tree_pattern(node_id size, const edge_list& edges, bool directed, work_meter& meter,
                 node_id root = no_node)
        : directed_(directed) {
        if (edges.size() + 1 != std::max<node_id>(size, 1)) {
            throw std::invalid_argument("boost_kpath: the pattern is not a tree: it has " +
                                        std::to_string(size) + " vertices and " +
                                        std::to_string(edges.size()) + " edges");
        }
        if (size != 0) {
            std::vector<node> rooted(size);
            const std::vector<node_id> order = choose_root(rooted, edges, root, meter);
            renumber(rooted, classify(rooted, order, meter), order.front(), meter);
        }
    }

    node_id size() const { return static_cast<node_id>(nodes_.size()); }
    const node& operator[](node_id a) const { return nodes_[a]; }
    bool is_directed() const { return directed_; }
    /// One node of each shape. A subtree's shapes come before its own.
    const std::vector<node_id>& shapes() const { return shapes_; }

    /// The nodes from end to end, if the pattern is a path whose edges all point that way.
    /// The root must have the highest degree.
    std::vector<node_id> as_path() const {
        std::vector<node_id> path;
        if (nodes_[0].degree > 2) {
            return path;
        }
        const node_id second_arm = size() == 1 ? 1 : 1 + nodes_[1].size;
        const bool backward = size() > 1 && nodes_[1].points_up;
        for (node_id a = 0; a < size(); ++a) {
            if (directed_ && a != 0 && nodes_[a].points_up != (backward == (a < second_arm))) {
                return {};
            }
            path.push_back(a < second_arm ? second_arm - 1 - a : a);
        }
        if (!backward) {
            std::reverse(path.begin(), path.end());
        }
        return path;
    }

private:
    using child_lists = std::vector<std::vector<node_id>>;

    /// Returns the nodes with parents before children.
    std::vector<node_id> choose_root(std::vector<node>& rooted, const edge_list& edges,
                                     node_id root, work_meter& meter) const {
        std::vector<std::vector<std::pair<node_id, bool>>> links(rooted.size());
        for (const auto& [from, to] : edges) {
            meter.charge(32);
            links[from].emplace_back(to, false);
            links[to].emplace_back(from, directed_);
        }
        const auto hub = static_cast<node_id>(
            std::max_element(links.begin(), links.end(),
                             [](const auto& a, const auto& b) { return a.size() < b.size(); }) -
            links.begin());
        breadth_first_tree tree(static_cast<node_id>(rooted.size()));
        tree.add(root == no_node ? hub : root);
        for (node_id a = tree.next(); a != no_node; a = tree.next()) {
            meter.charge(4 + links[a].size());
            rooted[a].original = a;
            rooted[a].degree = links[a].size();
            for (const auto& [b, points_up] : links[a]) {
                if (tree.add(b, a)) {
                    rooted[b].parent = a;
                    rooted[b].points_up = points_up;
                }
            }
        }
        if (tree.reached().size() != rooted.size()) {
            throw std::invalid_argument(
                "boost_kpath: the pattern is not a tree: it is not connected");
        }
        return tree.reached();
    }

    child_lists classify(std::vector<node>& rooted, const std::vector<node_id>& order,
                         work_meter& meter) {
        child_lists children(rooted.size());
        std::map<std::vector<node_id>, node_id> known;
        for (auto a = order.rbegin(); a != order.rend(); ++a) {
            meter.charge(128);
            std::sort(children[*a].begin(), children[*a].end(), [&](node_id b, node_id c) {
                return std::tie(rooted[c].size, rooted[b].shape, b) <
                       std::tie(rooted[b].size, rooted[c].shape, c);
            });
            std::vector<node_id> code{rooted[*a].points_up ? 1U : 0U};
            for (const node_id child : children[*a]) {
                code.push_back(rooted[child].shape);
                rooted[*a].size += rooted[child].size;
            }
            const auto fresh = static_cast<node_id>(known.size());
            rooted[*a].shape = known.try_emplace(std::move(code), fresh).first->second;
            if (rooted[*a].parent != no_node) {
                children[rooted[*a].parent].push_back(*a);
            }
        }
        shapes_.resize(known.size());
        return children;
    }

    void renumber(const std::vector<node>& rooted, const child_lists& children, node_id root,
                  work_meter& meter) {
        std::vector<std::pair<node_id, node_id>> stack{{root, no_node}};
        while (!stack.empty()) {
            meter.charge(32);
            const auto [original, parent] = stack.back();
            stack.pop_back();
            const node_id a = size();
            nodes_.push_back(rooted[original]);
            nodes_[a].parent = parent;
            shapes_[nodes_[a].shape] = a;
            if (parent != no_node) {
                std::vector<group>& groups = nodes_[parent].groups;
                if (groups.empty() || nodes_[groups.back().first].shape != nodes_[a].shape) {
                    groups.push_back({a, 0});
                }
                ++groups.back().count;
            }
            for (auto b = children[original].rbegin(); b != children[original].rend(); ++b) {
                stack.emplace_back(*b, a);
            }
        }
    }

    bool directed_;
    std::vector<node> nodes_;
    std::vector<node_id> shapes_;
};

} // namespace boost_kpath::detail

#endif
