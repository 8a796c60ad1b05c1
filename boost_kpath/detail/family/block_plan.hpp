// SPDX-License-Identifier: BSL-1.0
// The blocks that one guess leaves of a solution, and all orders in which they can be joined.

#ifndef BOOST_KPATH_DETAIL_FAMILY_BLOCK_PLAN_HPP
#define BOOST_KPATH_DETAIL_FAMILY_BLOCK_PLAN_HPP

#include <boost_kpath/detail/family/family_product.hpp>

#include <algorithm>
#include <cstddef>
#include <deque>
#include <map>
#include <numeric>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

/// How many nodes of each kind. For a motif the kinds are colours, and for a tree its blocks.
using kind_counts = std::vector<std::size_t>;

/// A solution is `root`, and disjoint sets from some of the blocks, whose counts add up to
/// `quotas`. It costs `base` more than those sets.
struct block_list {
    struct block {
        block(kind_counts kinds, memory_budget& budget)
            : counts(std::move(kinds)),
              sets(std::accumulate(counts.begin(), counts.end(), std::size_t{0}), budget) {}

        kind_counts counts;
        node_families sets; ///< One family, at node 0. It is not empty.
    };

    kind_counts quotas;
    node_id root = no_node;
    cost_t base = 0;
    bool takes_all = false; ///< Every solution has one set from each block.
    std::deque<block> blocks = {};
};

/// A state stands for all orders of blocks that add up to the same counts. Only what can be part of
/// a solution under the ceiling is kept.
class block_plan {
public:
    struct step {
        std::size_t from;
        std::size_t block;
        std::size_t position; ///< Where the block goes in a set, so that blocks are sorted by kind.
    };

    struct state {
        std::size_t size = 0;
        cost_t least = infinite_cost; ///< With the base, if sets could overlap.
        cost_t rest = infinite_cost;  ///< Likewise, from here to the quotas.
        std::vector<step> steps = {}; ///< Those that lead here.

        bool is_under(cost_t ceiling) const { return add_costs(least, rest) < ceiling; }
    };

    block_plan(const block_list& list, memory_budget& budget, work_meter& meter)
        : list_(list), lease_(budget) {
        // By rising size, so that all steps into a state are known when its turn comes.
        std::map<std::pair<std::size_t, kind_counts>, state> open;
        open[{0, kind_counts(list.quotas.size())}].least = list.base;
        kind_counts sum(list.quotas.size());
        for (; !open.empty(); open.erase(open.begin())) {
            const kind_counts& counts = open.begin()->first.second;
            lease_.take(2 * sizeof(state) + 2 * sizeof(node_families) + 8 * counts.size());
            state& from = states_.emplace_back(std::move(open.begin()->second));
            from.rest = counts == list.quotas ? 0 : infinite_cost;
            for (std::size_t b = 0; b < list.blocks.size(); ++b) {
                meter.charge(8 + counts.size());
                std::size_t position = 0;
                if (add_counts(counts, list.blocks[b].counts, sum, position)) {
                    const std::size_t size = from.size + list.blocks[b].sets.width();
                    state& to = open[{size, sum}];
                    to.size = size;
                    to.least = (std::min)(to.least, from.least + sets(b).costs[0]);
                    lease_.push_back(to.steps, {states_.size() - 1, b, position}, meter);
                }
            }
        }
        for (auto to = states_.rbegin(); to != states_.rend(); ++to) {
            meter.charge(1 + 2 * to->steps.size());
            for (const step& last : to->steps) {
                cost_t& rest = states_[last.from].rest;
                rest = (std::min)(rest, add_costs(sets(last.block).costs[0], to->rest));
            }
        }
    }

    const block_list& list() const { return list_; }
    /// By rising size. If the floor is finite, the last one has the quotas.
    const std::vector<state>& states() const { return states_; }
    cost_t floor() const { return add_costs(list_.base, states_.front().rest); }

    /// For each block, the sets that may be part of a solution under `ceiling`.
    std::vector<family_view> sets_under(cost_t ceiling, work_meter& meter) const {
        std::vector<family_view> useful(list_.blocks.size());
        for (const state& to : states_) {
            meter.charge(1 + 8 * to.steps.size());
            for (const step& last : to.steps) {
                family_view all = sets(last.block);
                const cost_t room = ceiling - add_costs(states_[last.from].least, to.rest);
                all.size = std::lower_bound(all.costs, all.costs + all.size, room) - all.costs;
                useful[last.block] = all.size > useful[last.block].size ? all : useful[last.block];
            }
        }
        return useful;
    }

private:
    family_view sets(std::size_t block) const { return list_.blocks[block].sets[0]; }

    /// False if the sum exceeds a quota.
    bool add_counts(const kind_counts& counts, const kind_counts& more, kind_counts& sum,
                    std::size_t& position) const {
        bool is_before = true;
        for (std::size_t kind = 0; kind < sum.size(); ++kind) {
            sum[kind] = counts[kind] + more[kind];
            if (sum[kind] > list_.quotas[kind]) {
                return false;
            }
            is_before = is_before && more[kind] == 0;
            position += is_before ? counts[kind] : 0;
        }
        return true;
    }

    const block_list& list_;
    memory_lease lease_;
    std::vector<state> states_;
};

} // namespace boost_kpath::detail

#endif
