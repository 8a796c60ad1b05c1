// SPDX-License-Identifier: BSL-1.0
// A search that can be paused, and the portfolio that runs several in turn.

#ifndef BOOST_KPATH_DETAIL_SEARCH_ENGINE_HPP
#define BOOST_KPATH_DETAIL_SEARCH_ENGINE_HPP

#include <boost_kpath/detail/core/buffer.hpp>
#include <boost_kpath/detail/core/parallel.hpp>
#include <boost_kpath/detail/core/walk_problem.hpp>

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

class engine {
public:
    explicit engine(run_context& context) : meter_(context) {}
    engine(const engine&) = delete;
    engine& operator=(const engine&) = delete;
    virtual ~engine() = default;

    /// Searches for about `work` more units, for walks under `ceiling`. Ceilings must not rise.
    void advance(std::uint64_t work, cost_t ceiling) {
        deadline_ += earned(work);
        offered_ += work;
        ceiling_ = std::min(ceiling_, ceiling);
        if (!is_finished() && !retired_ && has_time()) {
            search();
        }
    }

    /// Hands over the best walk, if it is new.
    void report_to(incumbent& best) {
        if (!walk_.empty()) {
            best.offer(walk_, walk_cost_);
            walk_.clear();
        }
    }

    /// Proved: no walk under the ceiling costs less than this.
    cost_t floor() const { return floor_; }
    bool is_finished() const { return floor_ >= ceiling_; }
    /// It can do no more, though it has not finished.
    bool is_retired() const { return retired_; }
    /// A guess at the work still needed, or 0 if it has none.
    virtual double work_ahead() const { return 0; }

protected:
    /// Works until the time is used up, or it has finished or retired.
    virtual void search() = 0;

    bool has_time() const { return meter_.work() < deadline_; }
    void finish() { floor_ = infinite_cost; }
    void record(const std::vector<node_id>& walk, cost_t cost) {
        if (cost < ceiling_) {
            walk_ = walk;
            ceiling_ = walk_cost_ = cost;
        }
    }

    work_meter meter_;
    cost_t ceiling_ = cost_limit + 1;
    cost_t floor_ = -cost_limit;
    bool retired_ = false;

private:
    /// A search that is far from done leaves most of its share to the others; one that is close
    /// takes more.
    std::uint64_t earned(std::uint64_t work) const {
        const double ahead = work_ahead();
        const auto offered = static_cast<double>(offered_);
        return ahead > 32 * offered + 1e8         ? work / 8 + 1
               : ahead > 0 && ahead < 8 * offered ? 3 * work
                                                  : work;
    }

    std::uint64_t offered_ = 0;
    std::uint64_t deadline_ = 0;
    std::vector<node_id> walk_;
    cost_t walk_cost_ = 0;
};

/// Runs engines in rounds of counted work. They learn of each other's walks between rounds only,
/// in a fixed order, so the witness depends on neither the clock nor the number of threads.
class portfolio {
public:
    portfolio(incumbent& best, run_context& context) : best_(best), context_(context) {}

    portfolio(const portfolio&) = delete;
    portfolio& operator=(const portfolio&) = delete;
    ~portfolio() {
        for (const engine* member : members_) {
            delete member;
        }
    }

    /// Makes an engine from `arguments`. In each round it works `share` times the round's quantum.
    template <class Engine, class... Arguments>
    const engine& add(unsigned share, Arguments&&... arguments) {
        members_.reserve(members_.size() + 1);
        members_.push_back(new Engine(std::forward<Arguments>(arguments)..., context_));
        turns_.push_back({members_.back(), share, {}});
        return *members_.back();
    }

    /// Proved: no walk under the incumbent's ceiling costs less than this.
    cost_t floor() const { return floor_; }
    void raise_floor(cost_t floor) { floor_ = std::max(floor_, floor); }
    bool is_finished() const { return floor_ >= best_.ceiling(); }

    /// Runs rounds until one engine has finished (true) or they have had `work` units in all.
    bool run(std::uint64_t work = ~std::uint64_t{0}) {
        for (std::uint64_t spent = 0; !is_finished() && spent < work;) {
            for (const turn& t : turns_) {
                spent += quantum_ * t.share;
            }
            run_round();
            quantum_ = std::min(quantum_ + quantum_ / 4, largest_quantum);
        }
        return is_finished();
    }

private:
    using clock = std::chrono::steady_clock;

    struct turn {
        engine* search;
        unsigned share;
        clock::duration last_time;
    };

    static constexpr std::uint64_t largest_quantum = 1U << 20;
    /// Shorter rounds do not pay for starting a thread.
    static constexpr std::uint64_t parallel_quantum = 1U << 15;

    void run_round() {
        const cost_t ceiling = best_.ceiling();
        try {
            parallel_for(context_, quantum_ < parallel_quantum ? 1 : context_.threads(),
                         members_.size(), [&](std::size_t i, unsigned) {
                             const clock::time_point start = clock::now();
                             turns_[i].search->advance(quantum_ * turns_[i].share, ceiling);
                             turns_[i].last_time = clock::now() - start;
                         });
        } catch (const interrupted&) {
            collect();
            throw;
        }
        collect();
        // Threads finish together best if the longest turns start first. No result depends on this
        // order.
        for (std::size_t i = turns_.size(); i-- > 1;) {
            if (turns_[i - 1].last_time < turns_[i].last_time) {
                std::swap(turns_[i - 1], turns_[i]);
            }
        }
    }

    void collect() {
        for (engine* member : members_) {
            member->report_to(best_);
        }
        for (const engine* member : members_) {
            raise_floor(member->floor());
        }
    }

    incumbent& best_;
    run_context& context_;
    buffer<engine*> members_; ///< Owned.
    buffer<turn> turns_;
    std::uint64_t quantum_ = 256;
    cost_t floor_ = -cost_limit;
};

} // namespace boost_kpath::detail

#endif
