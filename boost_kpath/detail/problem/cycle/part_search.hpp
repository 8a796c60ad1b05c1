// SPDX-License-Identifier: BSL-1.0
// The cycles of a graph: part by part, the most promising first.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_CYCLE_PART_SEARCH_HPP
#define BOOST_KPATH_DETAIL_PROBLEM_CYCLE_PART_SEARCH_HPP

#include <boost_kpath/detail/core/deal.hpp>
#include <boost_kpath/detail/problem/cycle/anchor_sweep.hpp>
#include <boost_kpath/detail/search/decomposition/decomposition_search.hpp>
#include <boost_kpath/detail/search/scheduler.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <utility>

namespace boost_kpath::detail {

/// The programme over a decomposition needs no anchor, so a thin part costs it one pass. Returns 0
/// if `work` is enough, and else what it expects to need.
inline double solve_at_once(const question& part, std::uint64_t work, incumbent& best,
                            work_meter& meter) {
    incumbent found = relay_from(part.elements, best);
    decomposition_search::settings settings;
    settings.closed = true;
    settings.memory_limit = meter.context().memory_limit() / 2;
    settings.most_work = 8 * static_cast<double>(work);
    settings.ranking = part.asked == task::rank ? &found : nullptr;
    scheduler alone(found, meter.context(), 1);
    const pausable_search& programme = alone.add<decomposition_search>(1, part, settings);
    if (!alone.run(2 * work)) {
        return programme.work_ahead() > 0 ? programme.work_ahead() : HUGE_VAL;
    }
    if (part.counter() != nullptr) {
        part.counter()->commit();
    }
    return 0;
}

/// Where there is a witness, this must not depend on the threads.
inline std::size_t memory_for_anchor(const question& part, std::uint64_t spent,
                                     const run_context& context) {
    if (part.asked == task::list) {
        return context.memory_limit() / (part.counter() != nullptr ? context.threads() : 1);
    }
    const std::uint64_t wanted =
        std::max<std::uint64_t>(4096 * std::uint64_t{part.size()}, 8 * spent);
    return std::min<std::uint64_t>(context.memory_limit(),
                                   std::max<std::uint64_t>(wanted, 256U << 20));
}

/// Settles the first `count` anchors as pieces.
inline void deal_anchors(const anchor_order& order, std::size_t count, cost_t floor,
                         std::uint64_t spent, const path_finder& find, incumbent& best,
                         run_context& context) {
    const question& part = order.part();
    const bool lists = part.asked == task::list && part.counter() == nullptr;
    const auto make_runner = [&](run_context& own) {
        return [&, sweep = std::make_shared<anchor_sweep>(order, own)](std::uint64_t turn,
                                                                       incumbent& found) {
            sweep->settle(turn, find, lists ? best : found, floor);
        };
    };
    deal({count, make_runner, merging::cheapest, floor, memory_for_anchor(part, spent, context),
          lists},
         best, context);
}

/// Less work does not pay for starting threads.
inline constexpr std::uint64_t least_for_pieces = 1U << 20;

/// What has been spent on a part, and on those that it was split from.
struct cycle_effort {
    std::uint64_t spent = 0;  ///< On anchors.
    std::uint64_t tried = 0;  ///< What `solve_at_once` last got,
    double needed = 0;        ///< and what it wanted.
    std::size_t pieces = 256; ///< The most anchors to deal before the rest is split again.

    /// Whether the anchors are dear, and the programme has no prospect of sparing them.
    bool calls_for_pieces(const anchor_order& order) const {
        return spent > least_for_pieces &&
               needed > static_cast<double>(spent) * static_cast<double>(order.size());
    }
};

/// Once a part's anchors have cost a few times as much as splitting it did, the rest is split
/// again. `spent` is what the search for a ceiling has cost.
inline void search_parts(const question& whole, const path_finder& find, bool by_any_means,
                         incumbent& best, work_meter& meter, std::uint64_t spent = 0) {
    run_context& context = meter.context();
    std::multimap<cost_t, std::pair<question, cycle_effort>> parts;
    const auto add_parts = [&](const question& rest, cost_t floor, cycle_effort past) {
        for (question& part : split_for_cycles(rest, meter)) {
            const cost_t own = (std::max)(floor, narrow_for_cycles(part, meter));
            if (own < best.ceiling()) {
                parts.emplace(own, std::pair(std::move(part), past));
            }
        }
    };
    add_parts(whole, -cost_limit, {spent});
    const bool lists = whole.asked == task::list && whole.counter() == nullptr;
    while (!parts.empty() && parts.begin()->first < best.ceiling()) {
        const cost_t floor = parts.begin()->first;
        auto [part, past] = std::move(parts.extract(parts.begin()).mapped());
        best.raise_floor(floor);
        if (by_any_means && !lists && past.spent > 2 * past.tried + 256 * part.size()) {
            past.needed = solve_at_once(part, past.tried = past.spent, best, meter);
            if (past.needed == 0) {
                continue;
            }
        }
        const std::uint64_t start = context.work();
        const anchor_order order(part, meter);
        anchor_sweep sweep(order, context);
        // Where longer is cheaper, the floor that a new split gives is what ends the search.
        const bool splits_often = floor < 0 && part.slack != 0;
        std::size_t done = 0;
        if (lists ? context.other_processes() != nullptr
                  : part.asked != task::rank && !splits_often && past.calls_for_pieces(order)) {
            done = (std::min)(order.size(), past.pieces);
            deal_anchors(order, done, floor, past.spent, find, best, context);
            past.pieces *= done == order.size() ? 1 : 4;
            past.spent *= 3; // A guess that every worker shares.
        } else {
            const cost_t elsewhere = order.size() > 1 ? floor
                                     : parts.empty()  ? infinite_cost
                                                      : parts.begin()->first;
            // The work of the other methods depends on their threads.
            do {
                sweep.settle(done++, find, best, elsewhere);
            } while (done < order.size() && floor < best.ceiling() && !splits_often &&
                     sweep.work() < 256 * part.size() &&
                     (!by_any_means || context.work() - start <
                                           least_for_pieces + 256 * part.size() + 2 * past.spent));
            past.spent += context.work() - start;
        }
        if (done < order.size() && floor < best.ceiling()) {
            add_parts(sweep.rest(done), floor, past);
        }
    }
}

} // namespace boost_kpath::detail

#endif
