// SPDX-License-Identifier: BSL-1.0
// Graph Motif for `tsur`. Each guessed node gets a colour of its own, so the counts tell which of
// them a set holds. A block is a small tree that hangs from one of them and holds no earlier one.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_MOTIF_MOTIF_SPLIT_HPP
#define BOOST_KPATH_DETAIL_PROBLEM_MOTIF_MOTIF_SPLIT_HPP

#include <boost_kpath/detail/family/block_split.hpp>
#include <boost_kpath/detail/problem/motif/motif_table.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost_kpath::detail {

class motif_split final : block_split {
public:
    motif_split(const question& host, const motif_problem& whole, const tsur_settings& method,
                const table_settings& tables, pruning_context& shared, work_meter& meter)
        : block_split(host, method, meter), host_(host), whole_(whole), tables_(tables),
          shared_(shared), block_size_(block_size(whole.k, method.m)) {}

    void solve(incumbent& best) {
        block_split::solve(whole_.k < 3 ? 1 : (whole_.k - 2) / block_size_, best);
    }

private:
    /// False if the guesses are in no solution.
    bool recolour_guesses() {
        motif_colours colours{whole_.colours, whole_.quotas};
        own_colours_.clear();
        for (const node_id v : guessed_) {
            colour_id own = colours.of_node[v];
            if (colours.quotas[own] == 1) {
                std::replace(colours.of_node.begin(), colours.of_node.end(), own, no_node);
            } else {
                --colours.quotas[own];
                own = static_cast<colour_id>(colours.quotas.size());
                colours.quotas.push_back(1);
            }
            colours.of_node[v] = own;
            own_colours_.push_back(own);
        }
        part_ = make_motif_problem(whole_.graph, whole_.node_costs, colours, meter_);
        part_.root_colour = guessed_.empty() ? part_.root_colour : own_colours_.front();
        return part_.size() != 0;
    }

    std::vector<cost_t> bound_next_guess() override {
        std::vector<cost_t> bounds(whole_.size(), infinite_cost);
        if (recolour_guesses()) {
            motif_table table(part_, tables_, shared_, meter_);
            for (node_id v = 0; v < part_.size(); ++v) {
                bounds[part_.originals[v]] = table.least_with(v);
            }
        }
        for (const node_id v : guessed_) {
            bounds[v] = infinite_cost;
        }
        return bounds;
    }

    void solve_guess(cost_t, incumbent& best) override {
        if (!recolour_guesses()) {
            return;
        }
        motif_table table(part_, tables_, shared_, meter_);
        incumbent found = relay(best, [&](std::vector<node_id> tree) {
            for (node_id& v : tree) {
                v = part_.originals[v];
            }
            return tree;
        });
        const node_id root = part_.colour_starts[part_.root_colour];
        table.run_passes(found, [&](cost_t ceiling) {
            meter_.context().start_stage("blocks");
            table.fill_families(ceiling, (std::min)(block_size_, part_.k - 1), own_colours_);
            block_list list{part_.quotas, root, part_.node_costs[root]};
            list.quotas[part_.root_colour] = 0;
            for (std::size_t x = 1; x < table.vectors(); ++x) {
                add_blocks(table, x, list);
            }
            join(list, ceiling, shared_, found);
        });
    }

    /// The trees with the counts `x`, under each guessed node in turn.
    void add_blocks(const motif_table& table, std::size_t x, block_list& list) {
        kind_counts counts(part_.quotas.size());
        meter_.charge(16 + 8 * counts.size());
        for (colour_id c = 0; c < counts.size(); ++c) {
            counts[c] = table.count(x, c);
        }
        for (std::size_t i = 0; i < own_colours_.size() && counts[own_colours_[i]] == 0; ++i) {
            const family_view sets = table.beside(x, part_.colour_starts[own_colours_[i]]);
            if (sets.size != 0) {
                node_families& block = list.blocks.emplace_back(counts, shared_.budget()).sets;
                for (std::size_t j = 0; j < sets.size; ++j) {
                    block.add(0, sets[j].begin(), sets.costs[j], meter_);
                }
            }
        }
    }

    node_id element(node_id v) const override {
        return host_.element(whole_.originals[part_.originals[v]]);
    }

    const question& host_;
    const motif_problem& whole_;
    const table_settings& tables_;
    pruning_context& shared_;
    std::size_t block_size_;
    motif_problem part_; ///< With the colours of the current guess.
    std::vector<colour_id> own_colours_;
};

} // namespace boost_kpath::detail

#endif
