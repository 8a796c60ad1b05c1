// SPDX-License-Identifier: BSL-1.0
// The one scheduler: it runs searches in rounds of counted work until one of them has finished.

#ifndef BOOST_KPATH_DETAIL_SEARCH_SCHEDULER_HPP
#define BOOST_KPATH_DETAIL_SEARCH_SCHEDULER_HPP

#include <boost_kpath/detail/core/buffer.hpp>
#include <boost_kpath/detail/core/parallel.hpp>
#include <boost_kpath/detail/search/pausable_search.hpp>

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

/// Searches learn of each other's solutions between rounds only, in a fixed order, so the witness
/// depends on neither the clock nor the number of threads.
class scheduler {
public:
    /// As many as the context has at the time.
    static constexpr unsigned all_threads = ~0U;

    /// On one thread the searches take their turns in order, and may share what they like.
    scheduler(incumbent& best, run_context& context, unsigned threads)
        : best_(best), context_(context), threads_(threads) {}

    /// Makes a search from `arguments`. In each round it works `share` times the round's quantum.
    template <class Search, class... Arguments>
    const Search& add(unsigned share, Arguments&&... arguments) {
        // std::make_unique would compile one more std::unique_ptr for each kind of search.
        std::unique_ptr<pausable_search> search(
            new Search(std::forward<Arguments>(arguments)..., context_));
        search->watch(best_);
        members_.push_back(std::move(search));
        turns_.push_back({members_.back().get(), share, {}});
        return static_cast<const Search&>(*members_.back());
    }

    void set_share(const pausable_search* search, unsigned share) {
        for (turn& t : turns_) {
            t.share = t.search == search ? share : t.share;
        }
    }

    /// No solution under the ceiling costs less than this.
    void raise_floor(cost_t floor) {
        if (floor > floor_) {
            floor_ = floor;
            best_.raise_floor(floor);
        }
    }

    cost_t floor() const { return floor_; }

    /// Every solution costs less than this.
    void lower_ceiling(cost_t ceiling) { ceiling_ = (std::min)(ceiling_, ceiling); }
    bool is_finished() const { return floor_ >= (std::min)(ceiling_, best_.ceiling()); }

    /// Runs rounds until one search has finished (true), or all have retired, or they have had
    /// `work` units in all.
    bool run(std::uint64_t work = ~std::uint64_t{0}) {
        bool is_alive = true;
        for (std::uint64_t spent = 0; !is_finished() && is_alive && spent < work;) {
            run_round();
            is_alive = false;
            for (const turn& t : turns_) {
                spent += quantum_ * t.share;
                is_alive = is_alive || !t.search->is_retired();
            }
            quantum_ = (std::min)(quantum_ + quantum_ / 4, largest_quantum);
        }
        return is_finished();
    }

private:
    using clock = std::chrono::steady_clock;

    struct turn {
        pausable_search* search;
        unsigned share;
        clock::duration last_time;
    };

    static constexpr std::uint64_t largest_quantum = 1U << 20;
    /// Shorter rounds do not pay for starting a thread.
    static constexpr std::uint64_t parallel_quantum = 1U << 15;

    void run_round() {
        lower_ceiling(best_.ceiling());
        const unsigned threads =
            quantum_ < parallel_quantum ? 1 : (std::min)(threads_, context_.threads());
        try {
            parallel_for(context_, threads, turns_.size(), [&](std::size_t i, unsigned) {
                const clock::time_point start = clock::now();
                turns_[i].search->advance(quantum_ * turns_[i].share, ceiling_);
                turns_[i].last_time = clock::now() - start;
            });
        } catch (const interrupted&) {
            collect();
            throw;
        }
        collect();
        for (const std::unique_ptr<pausable_search>& member : members_) {
            member->confer(best_.ceiling());
            raise_floor(member->floor());
        }
        // Threads finish together best if the longest turns start first.
        for (std::size_t i = turns_.size(); threads > 1 && i-- > 1;) {
            if (turns_[i - 1].last_time < turns_[i].last_time) {
                std::swap(turns_[i - 1], turns_[i]);
            }
        }
    }

    void collect() {
        for (const std::unique_ptr<pausable_search>& member : members_) {
            member->report_to(best_);
        }
        for (const std::unique_ptr<pausable_search>& member : members_) {
            raise_floor(member->floor());
        }
    }

    incumbent& best_;
    run_context& context_;
    unsigned threads_;
    std::vector<std::unique_ptr<pausable_search>> members_;
    buffer<turn> turns_;
    std::uint64_t quantum_ = 256;
    cost_t floor_ = -cost_limit;
    cost_t ceiling_ = no_ceiling;
};

} // namespace boost_kpath::detail

#endif
