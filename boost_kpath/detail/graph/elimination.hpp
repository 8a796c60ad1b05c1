// SPDX-License-Identifier: BSL-1.0
// Tree decompositions, as orders in which to eliminate the nodes of an undirected graph.

#ifndef BOOST_KPATH_DETAIL_GRAPH_ELIMINATION_HPP
#define BOOST_KPATH_DETAIL_GRAPH_ELIMINATION_HPP

#include <boost_kpath/detail/core/bits.hpp>
#include <boost_kpath/detail/core/buffer.hpp>
#include <boost_kpath/detail/core/hash_table.hpp>
#include <boost_kpath/detail/graph/blocks.hpp>
#include <boost_kpath/detail/graph/traversal.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace boost_kpath::detail {

/// Eliminating a node joins its remaining neighbours, its bag, to each other. Its parent is the
/// first of them to go. The nodes are in postorder, so a subtree is a range of positions.
struct decomposition {
    std::vector<node_id> order;
    std::vector<node_id> position;
    node_groups bags;              ///< By position.
    std::vector<node_id> children; ///< How many, by position. The one with the widest bag is first.
    /// A guess at the number of pairs of states that a programme over it would combine.
    double work = 0;
};

/// Least fill suits graphs that branch. On a lattice a sweep is better: its tree is a path with
/// short twigs, so that no two large tables are ever joined. A greedy one goes on from the latest
/// bag, and a straight one keeps its front between two nodes of the rim.
enum class elimination_rule { least_fill, greedy_sweep, straight_sweep };

class eliminator {
public:
    /// The `pinned` nodes count as neighbours of one more node, which goes last. `seed` breaks
    /// ties.
    eliminator(const digraph& undirected, const std::vector<node_id>& pinned, std::size_t widest,
               elimination_rule rule, std::uint64_t seed, work_meter& meter)
        : graph_(undirected), size_(undirected.num_nodes()), widest_(widest), meter_(meter),
          rule_(rule), nodes_(size_ + std::size_t{1}) {
        edges_.reset(undirected.num_arcs());
        for (node_id v = 0; v < size_; ++v) {
            for (const node_id u : undirected.neighbours(v)) {
                if (v < u) {
                    connect(v, u);
                }
            }
        }
        for (const node_id v : pinned) {
            connect(v, size_);
        }
        rank_nodes(seed);
    }

    /// Nothing, if some bag would be too wide. Call it once.
    std::optional<decomposition> run() {
        for (node_id v = 0; v < size_; ++v) {
            enqueue(v);
        }
        while (order_.size() != size_) {
            const node_id v = choose();
            // A large rest that is this dense will not come apart.
            const std::size_t left = size_ - order_.size();
            if (v == no_node || (left > 16 * widest_ && 3 * edges_left_ > widest_ * left)) {
                return std::nullopt;
            }
            eliminate(v);
        }
        return in_postorder();
    }

private:
    struct node {
        node_id first_link = no_node;
        node_id degree = 0;
        node_id turn = no_node; ///< When it was eliminated.
        node_id lost = 0;       ///< Its neighbours in the graph that are gone.
        std::uint64_t rank = 0; ///< Breaks ties.
        std::uint64_t score = 0;
    };

    struct link {
        node_id other;
        node_id next;
    };

    /// The least score is the top of the heap.
    struct waiting {
        std::uint64_t score;
        node_id node;

        bool operator<(const waiting& other) const {
            return score != other.score ? score > other.score : node > other.node;
        }
    };

    /// A sweep that started in the middle would have two fronts, so it starts far from some node.
    void rank_nodes(std::uint64_t seed) {
        for (node_id v = 0; v < size_; ++v) {
            nodes_[v].rank = scramble(scramble(seed) + v) >> 16;
        }
        if (rule_ == elimination_rule::least_fill || size_ == 0) {
            return;
        }
        const node_id start = farthest(layers_from({static_cast<node_id>(scramble(seed) % size_)}));
        const breadth_first_tree first = layers_from({start});
        const breadth_first_tree second =
            layers_from({rule_ == elimination_rule::greedy_sweep
                             ? start
                             : farthest(layers_from({start, farthest(first)}))});
        for (node_id i = 0; i < size_; ++i) {
            const node_id v = first.reached()[i];
            nodes_[v].rank = (std::uint64_t{size_} + first.depth(v) - second.depth(v)) * size_ + i;
        }
    }

    /// Each other component gets a seed of its own.
    breadth_first_tree layers_from(std::initializer_list<node_id> seeds) const {
        breadth_first_tree tree(size_);
        for (const node_id v : seeds) {
            tree.add(v);
        }
        for (node_id v = 0; v < size_; tree.add(v++)) {
            tree.grow(
                graph_, every_node, [](node_id) { return false; }, meter_);
        }
        return tree;
    }

    /// Of equals, one of least degree: a corner.
    node_id farthest(const breadth_first_tree& tree) const {
        return *std::max_element(
            tree.reached().begin(), tree.reached().end(), [&](node_id a, node_id b) {
                return tree.depth(a) != tree.depth(b) ? tree.depth(a) < tree.depth(b)
                                                      : graph_.degree(a) > graph_.degree(b);
            });
    }

    static std::uint64_t key(node_id a, node_id b) {
        return std::uint64_t{(std::max)(a, b)} << 32 | (std::min)(a, b);
    }

    bool are_joined(node_id a, node_id b) const {
        meter_.charge(6);
        const std::uint64_t wanted = key(a, b);
        return edges_.find(scramble(wanted), [&](std::uint64_t e) { return e == wanted; }) != 0;
    }

    void connect(node_id a, node_id b) {
        meter_.charge(10);
        ++edges_left_;
        edges_.insert(key(a, b), scramble, meter_);
        for (const node_id v : {a, b}) {
            links_.push_back({v == a ? b : a, nodes_[v].first_link});
            nodes_[v].first_link = static_cast<node_id>(links_.size() - 1);
            ++nodes_[v].degree;
        }
    }

    /// Fills `around_`, and unlinks the neighbours that are gone.
    void list_neighbours(node_id v) {
        around_.clear();
        for (node_id* at = &nodes_[v].first_link; *at != no_node;) {
            meter_.charge(2);
            if (nodes_[links_[*at].other].turn == no_node) {
                around_.push_back(links_[*at].other);
                at = &links_[*at].next;
            } else {
                *at = links_[*at].next;
            }
        }
    }

    template <class Visit>
    void for_each_missing_edge(node_id v, const Visit& visit) {
        list_neighbours(v);
        for (std::size_t i = 0; i < around_.size(); ++i) {
            for (std::size_t j = 0; j < i; ++j) {
                if (!are_joined(around_[i], around_[j])) {
                    visit(around_[i], around_[j]);
                }
            }
        }
    }

    /// Leaves and chains go first under every rule, since they never widen a bag.
    void enqueue(node_id v) {
        const std::uint64_t degree = nodes_[v].degree;
        nodes_[v].score = ~std::uint64_t{0};
        if (v == size_ || degree > widest_) {
            return;
        }
        std::uint64_t fill = 0;
        if (rule_ == elimination_rule::least_fill && degree > 2) {
            for_each_missing_edge(v, [&](node_id, node_id) { ++fill; });
        }
        meter_.charge(16);
        const std::uint64_t group = rule_ == elimination_rule::least_fill
                                        ? fill * 32 + degree
                                        : std::min<std::uint64_t>(degree, 3);
        nodes_[v].score =
            group << 50 | (degree > 2 ? nodes_[v].rank % (std::uint64_t{1} << 50) : 0);
        queue_.push_back({nodes_[v].score, v});
        std::push_heap(queue_.begin(), queue_.end());
    }

    node_id choose() {
        while (!queue_.empty() && (nodes_[queue_.front().node].turn != no_node ||
                                   nodes_[queue_.front().node].score != queue_.front().score)) {
            meter_.charge(16);
            std::pop_heap(queue_.begin(), queue_.end());
            queue_.pop_back();
        }
        node_id best = queue_.empty() ? no_node : queue_.front().node;
        if (rule_ != elimination_rule::greedy_sweep || best == no_node ||
            nodes_[best].degree <= 2) {
            return best;
        }
        front_.erase(std::remove_if(front_.begin(), front_.end(),
                                    [&](node_id v) { return nodes_[v].turn != no_node; }),
                     front_.end());
        for (std::size_t i = 0; i < front_.size(); ++i) {
            best = i == 0 || nodes_[front_[i]].degree < nodes_[best].degree ? front_[i] : best;
        }
        if (nodes_[best].degree > widest_) {
            return no_node;
        }
        list_neighbours(best);
        for (const node_id v : around_) {
            if (v != size_ && std::count(front_.begin(), front_.end(), v) == 0) {
                front_.push_back(v);
            }
        }
        return best;
    }

    void eliminate(node_id v) {
        for_each_missing_edge(v, [&](node_id a, node_id b) { connect(a, b); });
        nodes_[v].turn = static_cast<node_id>(order_.size());
        order_.push_back(v);
        edges_left_ -= around_.size();
        for (const node_id u : around_) {
            --nodes_[u].degree;
            if (u != size_) {
                bags_.nodes.push_back(u);
            }
        }
        bags_.finish_group();
        for (const node_id u : graph_.neighbours(v)) {
            ++nodes_[u].lost;
        }
        // A node that has had only one edge decided cannot be full.
        states_.push_back(1);
        for (const node_id u : bags_[nodes_[v].turn]) {
            states_.back() *= nodes_[u].lost < 2 ? 2.5 : 3.2;
            enqueue(u);
        }
    }

    decomposition in_postorder() const {
        // By turn, with a last entry for the whole forest.
        std::vector<node_id> parent(size_, size_);
        std::vector<node_id> widest_child(size_ + std::size_t{1}, no_node);
        std::vector<node_id> subtree(size_ + std::size_t{1}, 1);
        for (node_id t = 0; t < size_; ++t) {
            meter_.charge(8 + bags_[t].size());
            for (const node_id u : bags_[t]) {
                parent[t] = (std::min)(parent[t], nodes_[u].turn);
            }
            subtree[parent[t]] += subtree[t];
            node_id& widest = widest_child[parent[t]];
            widest = widest == no_node || bags_[t].size() >= bags_[widest].size() ? t : widest;
        }
        decomposition result;
        result.order = result.position = order_;
        result.children.resize(size_);
        std::vector<node_id> place(size_ + std::size_t{1}, size_);
        std::vector<node_id> free_below = place;
        for (node_id t = size_; t-- != 0;) {
            meter_.charge(16);
            const node_id up = parent[t];
            const bool goes_first = t == widest_child[up];
            free_below[up] -= goes_first ? 0 : subtree[t];
            place[t] = (goes_first ? place[up] + 1 - subtree[up] : free_below[up]) + subtree[t] - 1;
            free_below[t] = result.position[order_[t]] = place[t];
            result.order[place[t]] = order_[t];
            result.work += 3 * states_[t];
            if (up != size_) {
                ++result.children[place[up]];
                result.work += goes_first ? 0 : states_[up] * std::pow(states_[t], 0.6);
            }
        }
        for (const node_id v : result.order) {
            const slice<const node_id> bag = bags_[nodes_[v].turn];
            result.bags.nodes.insert(result.bags.nodes.end(), bag.begin(), bag.end());
            result.bags.finish_group();
        }
        return result;
    }

    const digraph& graph_;
    node_id size_;
    std::size_t widest_;

    work_meter& meter_;
    elimination_rule rule_;
    buffer<node> nodes_;
    buffer<link> links_;
    std::size_t edges_left_ = 0;
    hash_table<std::uint64_t> edges_;
    buffer<waiting> queue_;
    std::vector<node_id> around_;
    std::vector<node_id> front_; ///< The latest bag of a sweep, oldest first.
    std::vector<node_id> order_;
    node_groups bags_;      ///< By turn.
    buffer<double> states_; ///< A guess for each bag.
};

} // namespace boost_kpath::detail

#endif
