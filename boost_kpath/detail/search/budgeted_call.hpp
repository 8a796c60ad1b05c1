// SPDX-License-Identifier: BSL-1.0
// Gives a search a budget of counted work, so that it can take turns with another one.

#ifndef BOOST_KPATH_DETAIL_SEARCH_BUDGETED_CALL_HPP
#define BOOST_KPATH_DETAIL_SEARCH_BUDGETED_CALL_HPP

#include <boost_kpath/detail/core/run_context.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_kpath::detail {

/// Hears the polls of an inner run, charges them to the outer one, and stops it when enough work
/// is done. Other events are not passed on, since they would repeat with every turn.
class poll_counter final : public observer {
public:
    poll_counter(work_meter& outer, std::uint64_t budget)
        : outer_(outer), limit_(outer.work() + budget) {}

    bool is_spent() const { return is_spent_; }

    void start_partition(const partition_info&, const std::vector<side>&) override { skip(); }
    void finish_partition(const partition_info&, const std::vector<side>&) override { skip(); }
    void start_stage(const stage_info&) override { skip(); }
    void finish_layer(const layer_info&) override { skip(); }
    void prune_family(std::size_t, std::size_t) override { skip(); }
    void report_progress(const progress_info&) override {}

    bool should_stop() override {
        outer_.charge(after_event_ ? 1 : work_per_poll);
        after_event_ = false;
        is_spent_ = outer_.work() > limit_;
        return is_spent_;
    }

private:
    static constexpr std::uint64_t work_per_poll = 1U << 15;

    void skip() { after_event_ = true; }

    work_meter& outer_;
    std::uint64_t limit_;
    bool after_event_ = false;
    bool is_spent_ = false;
};

/// Runs `search(context)` on one thread. False if it needed more than about `budget` work.
template <class Search>
bool within_budget(std::uint64_t budget, work_meter& meter, const Search& search) {
    method_options options;
    options.memory_limit = meter.context().memory_limit();
    poll_counter counter(meter, budget);
    run_context inner(options, &counter);
    try {
        search(inner);
        return true;
    } catch (const interrupted&) {
        if (!counter.is_spent()) {
            throw;
        }
        return false;
    }
}

} // namespace boost_kpath::detail

#endif
