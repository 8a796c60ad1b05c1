// SPDX-License-Identifier: BSL-1.0
// Lists all paths under a falling ceiling, in bounded memory.

#ifndef BOOST_KPATH_DETAIL_SEARCH_PATH_LISTER_HPP
#define BOOST_KPATH_DETAIL_SEARCH_PATH_LISTER_HPP

#include <boost_kpath/detail/core/buffer.hpp>
#include <boost_kpath/detail/core/ranking.hpp>
#include <boost_kpath/detail/search/branch_and_bound.hpp>
#include <boost_kpath/detail/search/on_demand.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace boost_kpath::detail {

/// A depth-first search. When it has met no path for a while, the on-demand search checks its
/// prefixes, shortest first, and cuts off those that are dead ends. It offers each path at once, so
/// it must not run beside other searches.
class path_lister : public branch_and_bound {
public:
    static constexpr std::uint64_t usual_patience = 4096;

    /// `walks` is `problem` or its layers, and `bound` is made for it.
    path_lister(const question& problem, const question& walks, const walk_bound& bound,
                std::size_t memory_limit, std::uint64_t patience, incumbent& best,
                run_context& context)
        : branch_and_bound(walks, bound, memory_limit / 4, context), problem_(problem),
          walks_(walks), best_(best), oracle_(walks, bound, memory_limit / 2, context),
          patience_(patience), was_start_(problem.graph.num_nodes(), 0),
          overlaps_(problem.rivals != nullptr ? problem.rivals->size() : 0) {
        if (problem.least_total != -cost_limit) {
            question opposite = walks;
            for (std::vector<cost_t>* costs : {&opposite.graph.costs, &opposite.end_costs}) {
                for (cost_t& cost : *costs) {
                    cost = cost == infinite_cost ? cost : -cost;
                }
            }
            dearest_.emplace(opposite, meter_, memory_limit / 4);
        }
        is_choosy_ = dearest_ || !overlaps_.empty();
    }

    bool has_met_path() const { return has_met_path_; }

private:
    void search() override {
        if (frames_.empty()) {
            frames_.push_back(root_frame());
        }
        while (has_time() && !frames_.empty() && !is_finished()) {
            step();
            note_depth();
            if (meter_.work() > next_check_ + patience_ && frames_.size() > alive_depth_) {
                check_prefixes();
                next_check_ = meter_.work();
            }
        }
        if (frames_.empty()) {
            finish();
        }
    }

    void reach(const std::vector<node_id>& walk, cost_t cost) override {
        alive_depth_ = frames_.size();
        is_asking_ = false;
        has_met_path_ = true;
        const std::vector<node_id>* path = &walk;
        if (!walks_.is_path_problem()) {
            path_.clear();
            for (const node_id v : walk) {
                path_.push_back(walks_.label(v));
            }
            path = &path_;
        }
        if (!has_twin(problem_, *path) || was_start_[path->back()] == 0) {
            best_.offer(*path, cost);
            ceiling_ = (std::min)(ceiling_, best_.ceiling());
        }
        next_check_ = meter_.work();
    }

    bool may_take(const successor& next) override {
        const frame& top = frames_.back();
        const bool stops = next.node == stop_node;
        if (dearest_ &&
            top.cost + next.cost - (stops ? 0 : dearest_->at(top.state->remaining - 1, next.node)) <
                problem_.least_total) {
            return false;
        }
        if (stops || overlaps_.empty()) {
            return true;
        }
        for (; counted_.size() >= frames_.size(); counted_.pop_back()) {
            count_overlaps(counted_.back(), -1);
        }
        counted_.push_back(next.label);
        return count_overlaps(next.label, 1);
    }

    /// False if a rival that has the label then overlaps the path too much.
    bool count_overlaps(label_id label, int change) {
        int most = 0;
        for (const std::uint32_t rival : problem_.rivals->holders(problem_.element(label))) {
            meter_.charge(1);
            most = (std::max)(most, overlaps_[rival] += change);
        }
        return problem_.rivals->allows_overlap(static_cast<std::size_t>(most));
    }

    void note_depth() {
        if (frames_.size() == 2) {
            was_start_[frames_.back().label] = 1;
        }
        if (frames_.size() <= alive_depth_) {
            alive_depth_ = std::max<std::size_t>(frames_.size(), 1);
            is_asking_ = false;
        }
    }

    /// Gives the oracle a few times the work that the search has just spent in vain.
    void check_prefixes() {
        for (int turn = 0; turn < 4 && frames_.size() > alive_depth_; ++turn) {
            if (!is_asking_) {
                list_walk(alive_depth_ + 1);
                oracle_.ask_about(walk_, frames_[alive_depth_].cost, ceiling_);
                is_asking_ = true;
            }
            oracle_.advance(1 + patience_, ceiling_);
            meter_.count(patience_);
            if (!oracle_.is_finished()) {
                continue;
            }
            is_asking_ = false;
            if (oracle_.has_answer()) {
                ++alive_depth_;
            }
            while (!oracle_.has_answer() && frames_.size() > alive_depth_) {
                abandon();
            }
        }
    }

    const question& problem_;
    const question& walks_;
    incumbent& best_;
    on_demand_search oracle_;
    std::uint64_t patience_;
    std::uint64_t next_check_ = 0;
    buffer<unsigned char> was_start_;
    std::size_t alive_depth_ = 1; ///< This many frames are known to lead to a path.
    bool is_asking_ = false;
    bool has_met_path_ = false;
    std::optional<walk_bound> dearest_; ///< Under the opposite costs.
    buffer<int> overlaps_;              ///< Of `counted_` with each rival.
    buffer<label_id> counted_;
    std::vector<node_id> path_;
};

} // namespace boost_kpath::detail

#endif
