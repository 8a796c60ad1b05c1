// SPDX-License-Identifier: BSL-1.0
// k-Tree for `tsur`. The images of a few nodes of the pattern are guessed. A block is a run of
// subtrees under one of them, down to and including the next ones.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_TREE_TREE_SPLIT_HPP
#define BOOST_KPATH_DETAIL_PROBLEM_TREE_TREE_SPLIT_HPP

#include <boost_kpath/detail/family/block_split.hpp>
#include <boost_kpath/detail/problem/tree/tree_table.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost_kpath::detail {

/// For each node, how many edges hang from it before the next guessed nodes. It is itself guessed
/// if it is the root, or if they fill a block.
inline std::vector<std::size_t> hanging_edges(const tree_pattern& pattern, std::size_t block) {
    std::vector<std::size_t> edges(pattern.size());
    for (node_id a = pattern.size(); a-- > 1;) {
        edges[pattern[a].parent] += 1 + (edges[a] < block ? edges[a] : 0);
    }
    return edges;
}

/// A root that costs no extra guess, as a position in the caller's list of vertices.
inline node_id root_for_split(const tree_pattern& pattern, std::size_t m) {
    const std::size_t block = block_size(pattern.size(), m);
    const std::vector<std::size_t> edges = hanging_edges(pattern, block);
    node_id a = pattern.size() - 1;
    while (a != 0 && edges[a] < block) {
        --a;
    }
    return pattern[a].original;
}

class tree_split final : block_split {
public:
    tree_split(const question& host, const tree_bound& bound, const tsur_settings& method,
               const table_settings& tables, work_meter& meter)
        : block_split(host, method, meter), host_(host), pattern_(bound.host().pattern()),
          table_(bound, tables, meter), block_of_(pattern_.size()) {
        const std::size_t most = block_size(pattern_.size(), method.m);
        const std::vector<std::size_t> edges = hanging_edges(pattern_, most);
        for (node_id a = 0; a < pattern_.size(); ++a) {
            const bool is_guessed = a == 0 || edges[a] >= most;
            if (is_guessed) {
                cuts_.push_back(a);
            }
            for (node_id c = a + 1; c < a + pattern_[a].size; c += pattern_[c].size) {
                const std::size_t branch = 1 + (edges[c] < most ? edges[c] : 0);
                if (is_guessed && (c == a + 1 || sizes_.back() + branch > most)) {
                    sizes_.push_back(0);
                    last_children_.push_back(c);
                }
                block_of_[c] = is_guessed ? sizes_.size() - 1 : block_of_[a];
                if (is_guessed) {
                    sizes_.back() += branch;
                    last_children_.back() = c;
                }
            }
        }
    }

    void solve(incumbent& best) {
        incumbent found = relay(best, [&](const std::vector<node_id>& by_block) {
            std::vector<std::size_t> next(1, 1);
            for (const std::size_t size : sizes_) {
                next.push_back(next.back() + size);
            }
            std::vector<node_id> images(1, by_block[0]);
            for (node_id a = 1; a < pattern_.size(); ++a) {
                images.push_back(by_block[next[block_of_[a]]++]);
            }
            return images;
        });
        found.share_floor(best);
        block_split::solve(cuts_.size(), found);
    }

private:
    void pin_guesses() {
        std::vector<node_id> images(pattern_.size(), no_node);
        for (std::size_t i = 0; i < guessed_.size(); ++i) {
            images[cuts_[i]] = guessed_[i];
        }
        table_.bound_the_rest(images);
    }

    std::vector<cost_t> bound_next_guess() override {
        pin_guesses();
        std::vector<cost_t> bounds(host_.graph.num_nodes());
        for (node_id v = 0; v < bounds.size(); ++v) {
            bounds[v] = table_.least_with(cuts_[guessed_.size()], v);
        }
        return bounds;
    }

    void solve_guess(cost_t floor, incumbent& best) override {
        pin_guesses();
        table_.run_passes(floor, best, [&](cost_t ceiling) {
            meter_.context().start_stage("blocks");
            block_list list{sizes_, guessed_[0], 0, true};
            const tree_table::table_pointer top =
                table_.fill(ceiling, [&](node_id c, tree_table::table_pointer& joined) {
                    if (last_children_[block_of_[c]] == c) {
                        cut_off(c, joined, list);
                    }
                });
            if ((*top)[list.root].size != 0) {
                list.base = (*top)[list.root].costs[0];
                join(list, ceiling, table_.shared(), best);
            }
        });
    }

    /// Moves the block that ends with the subtree of `c` from `joined` to `list`. The guessed node
    /// stays behind at the cost of the cheapest set, so that the table's bounds still hold.
    void cut_off(node_id c, tree_table::table_pointer& joined, block_list& list) {
        const node_id v =
            guessed_[std::find(cuts_.begin(), cuts_.end(), pattern_[c].parent) - cuts_.begin()];
        const family_view sets = (*joined)[v];
        tree_table::table_pointer alone = table_.new_table(1);
        if (sets.size != 0) {
            alone->add(v, &v, sets.costs[0], meter_);
            kind_counts counts(sizes_.size());
            counts[block_of_[c]] = sets.width - 1;
            node_families& block = list.blocks.emplace_back(counts, table_.shared().budget()).sets;
            for (std::size_t i = 0; i < sets.size; ++i) {
                block.add(0, sets[i].begin() + 1, sets.costs[i] - sets.costs[0], meter_);
            }
        }
        joined = std::move(alone);
    }

    node_id element(node_id v) const override { return host_.element(v); }

    const question& host_;
    const tree_pattern& pattern_;
    tree_table table_;
    std::vector<node_id> cuts_; ///< The nodes of the pattern whose images are guessed.
    std::vector<std::size_t> block_of_;
    kind_counts sizes_;                  ///< One a block.
    std::vector<node_id> last_children_; ///< Likewise: the root of its last subtree.
};

} // namespace boost_kpath::detail

#endif
