// SPDX-License-Identifier: BSL-1.0
// Lists all paths under a falling ceiling, in bounded memory.

#ifndef BOOST_KPATH_DETAIL_SEARCH_ENUMERATOR_HPP
#define BOOST_KPATH_DETAIL_SEARCH_ENUMERATOR_HPP

#include <boost_kpath/detail/core/buffer.hpp>
#include <boost_kpath/detail/search/branch_and_bound.hpp>
#include <boost_kpath/detail/search/on_demand.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include <vector>

namespace boost_kpath::detail {

/// A depth-first search. When it has met no path for a while, the on-demand search checks its
/// prefixes, shortest first, and cuts off those that are dead ends.
class enumerator : private branch_and_bound {
public:
    enumerator(const walk_problem& problem, const walk_bound& bound, std::size_t memory_limit,
               run_context& context, std::uint64_t patience = 4096)
        : branch_and_bound(problem, bound, memory_limit / 4, context), problem_(problem),
          oracle_(problem, bound, memory_limit - memory_limit / 4, context), patience_(patience),
          was_start_(problem.graph.num_nodes(), 0) {}

    /// False if it gave up, having met no path in its first `trial` units of work.
    bool run(const path_sink& sink, std::uint64_t trial = ~std::uint64_t{0}) {
        sink_ = &sink;
        frames_.push_back(root_frame());
        while (!frames_.empty()) {
            step();
            note_depth();
            if (meter_.work() > next_check_ + patience_ && frames_.size() > alive_depth_) {
                if (!has_met_path_ && meter_.work() > trial) {
                    return false;
                }
                check_prefixes();
                next_check_ = meter_.work();
            }
        }
        return true;
    }

private:
    void reach(const std::vector<node_id>& walk, cost_t cost) override {
        alive_depth_ = frames_.size();
        is_asking_ = false;
        has_met_path_ = true;
        if (!has_twin(problem_, walk) || was_start_[walk.back()] == 0) {
            ceiling_ = std::min(ceiling_, (*sink_)(walk, cost));
        }
        next_check_ = meter_.work();
    }

    void note_depth() {
        if (frames_.size() == 2) {
            was_start_[frames_.back().state->node] = 1;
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

    const walk_problem& problem_;
    on_demand_search oracle_;
    std::uint64_t patience_;
    std::uint64_t next_check_ = 0;
    const path_sink* sink_ = nullptr;
    buffer<unsigned char> was_start_;
    std::size_t alive_depth_ = 1; ///< This many frames are known to lead to a path.
    bool is_asking_ = false;
    bool has_met_path_ = false;
};

} // namespace boost_kpath::detail

#endif
