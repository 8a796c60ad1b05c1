// SPDX-License-Identifier: BSL-1.0
// The books of work that falls into numbered pieces: which are dealt, and what they have found.
//
// What a piece finds depends on its number and its ceiling alone. Findings are merged in the order
// of the numbers, and a piece that found something under another ceiling than the one that its
// predecessors leave is dealt again. So the result is that of one worker, however many there are.

#ifndef BOOST_KPATH_DETAIL_CORE_PIECE_LEDGER_HPP
#define BOOST_KPATH_DETAIL_CORE_PIECE_LEDGER_HPP

#include <boost_kpath/detail/core/incumbent.hpp>

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <map>
#include <mutex>
#include <optional>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

/// The pieces from `first` to before `end`.
struct assignment {
    std::uint64_t first = 0;
    std::uint64_t end = 0;
    cost_t ceiling = no_ceiling;
    cost_t enough = no_more; ///< A solution that costs no more ends its piece.

    bool empty() const { return first == end; }
};

struct finding {
    std::uint64_t piece;
    cost_t ceiling; ///< That its piece began with.
    cost_t cost;
    std::vector<node_id> nodes;
};

/// What workers talk to, from any thread.
class piece_source {
public:
    /// Notes that `done` is, and hands out up to `wanted` pieces; none if the worker may leave.
    virtual assignment next(const assignment& done, std::uint64_t wanted) = 0;
    virtual void report(finding found) = 0;
    /// The pieces from this one on no longer matter.
    virtual std::uint64_t needed() const = 0;

protected:
    ~piece_source() = default;
};

enum class merging {
    cheapest, ///< Each finding lowers the ceiling of the later pieces.
    all       ///< Each finding is wanted.
};

class piece_ledger final : public piece_source {
public:
    /// Nothing costs less than `floor`.
    piece_ledger(std::uint64_t count, merging kind, cost_t floor, incumbent& best)
        : kind_(kind), floor_(floor), best_(best), needed_(count), ceiling_(best.ceiling()) {}

    assignment next(const assignment& done, std::uint64_t wanted) override {
        const std::lock_guard<std::mutex> lock(mutex_);
        if (!done.empty() && done.first < done_) {
            is_repeating_ = false;
        } else if (!done.empty()) {
            finished_.emplace(done.first, done.end);
        }
        for (; !finished_.empty() && finished_.begin()->first == done_;
             finished_.erase(finished_.begin())) {
            done_ = finished_.begin()->second;
        }
        if (const std::optional<assignment> again = merge()) {
            return *again;
        }
        const std::uint64_t left = needed_ - (std::min)(dealt_, needed());
        const std::uint64_t first = dealt_;
        // Towards the end, long assignments would leave the other workers idle.
        dealt_ += (std::min)({wanted, left, 1 + left / 512});
        return {first, dealt_, ceiling_, floor_};
    }

    void report(finding found) override {
        const std::lock_guard<std::mutex> lock(mutex_);
        if (kind_ == merging::cheapest) {
            ceiling_ = (std::min)(ceiling_, found.cost);
            needed_ = found.cost <= floor_ ? (std::min)(needed(), found.piece + 1) : needed();
        }
        waiting_.emplace(found.piece, std::move(found));
        merge();
    }

    std::uint64_t needed() const override { return needed_; }

    /// Then the calling thread may be inside the sink, and must not come back in.
    bool is_merging() const { return is_merging_; }

    /// After a stop, an unfinished piece must not hold back what later ones have found.
    void salvage() {
        const auto cheapest =
            std::min_element(waiting_.begin(), waiting_.end(), [](const auto& a, const auto& b) {
                return a.second.cost < b.second.cost;
            });
        if (kind_ == merging::cheapest && cheapest != waiting_.end()) {
            best_.offer(cheapest->second.nodes, cheapest->second.cost);
        }
    }

private:
    bool head_has_findings() const { return !waiting_.empty() && waiting_.begin()->first == head_; }
    finding take_finding() { return std::move(waiting_.extract(waiting_.begin()).mapped()); }

    /// Goes as far as it can. Returns a piece that has to be dealt again first.
    std::optional<assignment> merge() {
        while (head_ < needed_) {
            if (head_has_findings() && (kind_ == merging::all || is_head_valid_ ||
                                        waiting_.begin()->second.ceiling == best_.ceiling())) {
                is_head_valid_ = true;
                const finding found = take_finding();
                is_merging_ = true;
                best_.offer(found.nodes, found.cost);
                is_merging_ = false;
                ceiling_ = (std::min)(ceiling_, best_.ceiling());
                needed_ = best_.ceiling() <= floor_ ? head_ : needed();
                continue;
            }
            if (head_ == done_ || is_repeating_) {
                break;
            }
            cost_t least = infinite_cost;
            while (head_has_findings()) {
                least = take_finding().cost;
            }
            if (least < best_.ceiling()) {
                is_repeating_ = true;
                return assignment{head_, head_ + 1, best_.ceiling(), least};
            }
            head_ = waiting_.empty() ? done_ : (std::min)(done_, waiting_.begin()->first);
            is_head_valid_ = false;
        }
        return std::nullopt;
    }

    merging kind_;
    cost_t floor_;
    incumbent& best_;
    std::mutex mutex_;
    std::atomic<std::uint64_t> needed_;
    cost_t ceiling_;             ///< For the next piece: all findings so far come before it.
    std::uint64_t dealt_ = 0;    ///< The pieces before this one are handed out,
    std::uint64_t done_ = 0;     ///< those before this one finished,
    std::uint64_t head_ = 0;     ///< and those before this one merged.
    bool is_head_valid_ = false; ///< It began with the right ceiling.
    bool is_repeating_ = false;
    std::atomic<bool> is_merging_{false};
    std::map<std::uint64_t, std::uint64_t> finished_; ///< Assignments after `done_`.
    std::multimap<std::uint64_t, finding> waiting_;
};

} // namespace boost_kpath::detail

#endif
