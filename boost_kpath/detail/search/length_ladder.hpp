// SPDX-License-Identifier: BSL-1.0
// Looks for a longer path by asking the on-demand search for one length after another. It keeps
// the search for a longest path exponential in that path's length only.

#ifndef BOOST_KPATH_DETAIL_SEARCH_LENGTH_LADDER_HPP
#define BOOST_KPATH_DETAIL_SEARCH_LENGTH_LADDER_HPP

#include <boost_kpath/detail/search/on_demand.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>

namespace boost_kpath::detail {

/// Then a path can be shortened to any length, so one missing length ends the search.
inline bool has_free_end(const walk_problem& problem) {

    return is_free(problem.start_costs) || is_free(problem.end_costs);
}

/// Each node costs -1.
class length_ladder : public engine {
public:
    length_ladder(walk_problem problem, std::size_t max_nodes, std::size_t memory_limit,
                  run_context& context)
        : engine(context), problem_(std::move(problem)), max_nodes_(max_nodes),
          memory_limit_(memory_limit) {
        problem_.length = 0;
    }

protected:
    void search() override {
        while (has_time() && !is_finished()) {
            const std::size_t wanted = 1 + static_cast<std::size_t>(std::max<cost_t>(-ceiling_, 0));
            if (problem_.length < wanted) {
                climb_to(wanted);
                continue;
            }
            constexpr std::uint64_t slice = 256;
            incumbent found(1);
            rung_->advance(slice, found.ceiling());
            rung_->report_to(found);
            meter_.charge(slice);
            if (found.has_walk()) {
                record(found.nodes(), -static_cast<cost_t>(problem_.length));
            } else if (rung_->is_finished()) {
                climb_to(has_free_end(problem_) ? max_nodes_ + 1 : problem_.length + 1);
            }
        }
    }

private:
    void climb_to(std::size_t length) {
        if (length > max_nodes_) {
            finish();
            return;
        }
        rung_.reset();
        problem_.length = length;
        bound_.emplace(problem_, meter_, memory_limit_ / 2);
        rung_.emplace(problem_, *bound_, memory_limit_ / 2, meter_.context());
    }

    walk_problem problem_;
    std::size_t max_nodes_;
    std::size_t memory_limit_;
    std::optional<walk_bound> bound_;
    std::optional<on_demand_search> rung_;
};

} // namespace boost_kpath::detail

#endif
