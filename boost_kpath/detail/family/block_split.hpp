// SPDX-License-Identifier: BSL-1.0
// The L/R split for a tree of k nodes: guess up to m of them, which cut it into small blocks, and
// join the blocks in two stages for each partition. See doc/split.md.

#ifndef BOOST_KPATH_DETAIL_FAMILY_BLOCK_SPLIT_HPP
#define BOOST_KPATH_DETAIL_FAMILY_BLOCK_SPLIT_HPP

#include <boost_kpath/detail/core/question.hpp>
#include <boost_kpath/detail/family/block_stages.hpp>
#include <boost_kpath/detail/family/partition_loop.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

/// Any tree of `k` nodes has `m` that cut its edges into subtrees of at most so many edges.
inline std::size_t block_size(std::size_t k, std::size_t m) {
    return k < 2 ? 1 : 1 + (k - 2) / ((std::min)(m, k) + 1);
}

/// A problem derives from this, and says what the blocks of a guess are.
class block_split {
public:
    /// Guesses `count` nodes, the root first. Blocks are far smaller under a low ceiling, so with
    /// bounds it tries those that admit 1, 2, 4, ... roots.
    void solve(std::size_t count, incumbent& best) {
        const choice_list roots = list_choices();
        cost_t tried = -infinite_cost;
        for (std::size_t i = 0; method_.use_bounds && i < roots.size(); i = 2 * i + 1) {
            const cost_t trial = roots[i].first + 1;
            if (tried < trial && trial < best.ceiling() && trial <= roots.back().first) {
                best.raise_floor((std::max)(tried, roots[0].first));
                incumbent found = relay_under(trial, best);
                try_choices(roots, count, found);
                tried = trial;
            }
        }
        if (tried < best.ceiling()) {
            try_choices(roots, count, best);
        }
    }

protected:
    block_split(const question& host, const tsur_settings& method, work_meter& meter)
        : method_(method), meter_(meter),
          floor_(cost_summary(host).has_negative() ? -cost_limit : 0) {}
    ~block_split() = default;

    /// For each node, a bound on the solutions in which it follows `guessed_`.
    virtual std::vector<cost_t> bound_next_guess() = 0;
    /// Calls `join` with the blocks of `guessed_`. No solution with that guess is under `floor`.
    virtual void solve_guess(cost_t floor, incumbent& best) = 0;
    /// The caller's number for a node of a block.
    virtual node_id element(node_id v) const = 0;

    /// Offers the best solution under `ceiling`.
    void join(const block_list& list, cost_t ceiling, pruning_context& shared, incumbent& best) {
        const block_plan plan(list, shared.budget(), meter_);
        if (plan.floor() >= ceiling) {
            return;
        }
        // The cheapest sets often fit together, and few nodes are in them.
        cost_t floor = method_.use_bounds ? plan.floor() : floor_;
        if (method_.use_bounds && floor + 1 < (std::min)(ceiling, best.ceiling())) {
            try_first_stages(plan, floor, floor + 1, shared, best);
            ++floor;
        }
        try_first_stages(plan, floor, ceiling, shared, best);
    }

    const tsur_settings& method_;
    work_meter& meter_;
    std::vector<node_id> guessed_;

private:
    /// Nodes with their bounds, the most promising first.
    using choice_list = std::vector<std::pair<cost_t, node_id>>;

    choice_list list_choices() {
        const std::vector<cost_t> bounds = bound_next_guess();
        choice_list choices;
        for (node_id v = 0; v < bounds.size(); ++v) {
            if (bounds[v] < no_ceiling) {
                choices.emplace_back(bounds[v], v);
            }
        }
        std::sort(choices.begin(), choices.end(), [&](const auto& a, const auto& b) {
            meter_.charge(2);
            return a < b;
        });
        return choices;
    }

    void try_choices(const choice_list& choices, std::size_t count, incumbent& best) {
        for (const auto& [bound, v] : choices) {
            if (best.ceiling() <= (method_.use_bounds ? bound : floor_)) {
                return;
            }
            best.raise_floor(bound);
            incumbent found = relay_under(no_ceiling, best);
            guessed_.push_back(v);
            if (guessed_.size() < count) {
                try_choices(list_choices(), count, found);
            } else {
                solve_guess(bound, found);
            }
            guessed_.pop_back();
        }
    }

    /// Stage 1 takes the largest blocks until it has its share. Unless the blocks are known, that
    /// may end at several sizes, and each needs partitions of its own.
    void try_first_stages(const block_plan& plan, cost_t floor, cost_t ceiling,
                          pruning_context& shared, incumbent& best) {
        const auto share = static_cast<std::size_t>(
            std::llround(method_.delta * static_cast<double>(plan.states().back().size)));
        std::vector<std::size_t> widths;
        for (const block_list::block& block : plan.list().blocks) {
            widths.push_back(block.sets.width());
        }
        std::sort(widths.rbegin(), widths.rend());
        std::size_t next = 0;
        std::size_t last = 0;
        if (plan.list().takes_all || share == 0) {
            for (auto width = widths.begin(); last < share; ++width) {
                next = last += *width;
            }
        } else {
            next = share;
            last = (std::max)(widths[0], share - 1 + (std::min)(widths[0], share - 1));
        }
        for (const block_plan::state& state : plan.states()) {
            meter_.charge(1);
            const cost_t room = method_.use_bounds ? (std::min)(ceiling, best.ceiling()) : ceiling;
            if (next <= state.size && state.size <= last && state.is_under(room)) {
                next = state.size + 1;
                try_partitions({plan, method_, plan.sets_under(room, meter_), state.size,
                                covered_count(state.size, method_.zeta), next - share},
                               floor, room, shared, best);
            }
        }
    }

    void try_partitions(block_task task, cost_t floor, cost_t ceiling, pruning_context& shared,
                        incumbent& best) {
        const std::size_t total = task.plan.states().back().size;
        for (const family_view& sets : task.sets) {
            meter_.charge(1 + 16 * sets.size * sets.width);
            task.universe.insert(task.universe.end(), sets.nodes,
                                 sets.nodes + sets.size * sets.width);
        }
        std::vector<node_id>& universe = task.universe;
        std::sort(universe.begin(), universe.end());
        universe.erase(std::unique(universe.begin(), universe.end()), universe.end());
        if (universe.size() < total) {
            return;
        }
        std::vector<node_id> elements(universe.size());
        std::transform(universe.begin(), universe.end(), elements.begin(),
                       [&](node_id v) { return element(v); });
        const auto make_search = [&](run_context& own) {
            return [stages = std::make_shared<block_stages>(task, shared, own)](
                       std::uint64_t, std::vector<element_id>& sides, incumbent& found) {
                stages->search(sides, found);
            };
        };
        incumbent found = relay_under(ceiling, best);
        for_each_partition(
            {{universe.size(), task.first_stage, total - task.first_stage, task.left, true, 0},
             method_.partitions,
             std::move(elements),
             floor,
             make_search},
            found, meter_.context());
    }

    cost_t floor_; ///< All that is known without bounds.
};

} // namespace boost_kpath::detail

#endif
