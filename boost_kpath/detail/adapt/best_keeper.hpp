// SPDX-License-Identifier: BSL-1.0
// Keeps the best solution of any problem, and its bound, in the caller's terms.
//
// An `Input` has `ceiling()` and `translate(items, result)`; if `is_weighted`, also `scale()` and
// `select(items)`.

#ifndef BOOST_KPATH_DETAIL_ADAPT_BEST_KEEPER_HPP
#define BOOST_KPATH_DETAIL_ADAPT_BEST_KEEPER_HPP

#include <boost_kpath/detail/adapt/cost_scale.hpp>
#include <boost_kpath/detail/core/incumbent.hpp>
#include <boost_kpath/detail/core/question.hpp>
#include <boost_kpath/status.hpp>
#include <boost_kpath/weights.hpp>

#include <cstddef>
#include <limits>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

template <class Result>
using weight_probe = decltype(Result::weight);

/// The bound before anything is known.
template <class Weight>
Weight no_bound(goal sense) {
    using range = std::numeric_limits<Weight>;
    if constexpr (range::has_infinity) {
        return sense == goal::minimum ? -range::infinity() : range::infinity();
    } else {
        return sense == goal::minimum ? range::lowest() : (range::max)();
    }
}

/// Makes `bound` follow the floor of `best`.
template <class Weight, class Run>
void watch_bound(Weight& bound, const cost_scale<Weight>& scale, incumbent& best, Run& run) {
    best.watch_floor([&](cost_t floor) {
        if (const Weight proved = scale.bound(floor); is_better(bound, proved, scale.sense())) {
            bound = proved;
            run.show_bound(static_cast<double>(bound));
        }
    });
    best.raise_floor(scale.floor());
}

/// A floor speaks only of what beats the best solution.
template <class Result>
void settle_bound(Result& result, bool has_solution, goal sense) {
    if (result.status != status::unknown ||
        (has_solution && is_better(result.weight, result.bound, sense))) {
        result.bound = result.weight;
    }
}

/// Calls `search(incumbent)`; with weights, until the costs are fine enough. If the result has no
/// weight, any solution within the limits will do.
template <class Result, class Run, class Input, class Search>
void keep_best(Result& result, Run& run, Input& input, const Search& search) {
    const auto keep = [&](const std::vector<node_id>& items) {
        input.translate(items, result);
        items.empty() ? run.note_solution() : run.improve_solution(result);
    };
    if constexpr (!Input::is_weighted) {
        incumbent best(input.ceiling(), [&](const std::vector<node_id>& items, cost_t cost) {
            keep(items);
            return cost;
        });
        search(best);
    } else {
        auto& scale = input.scale();
        std::vector<std::size_t> used;
        do {
            used.clear();
            incumbent best(input.ceiling(), [&](const std::vector<node_id>& items, cost_t cost) {
                std::vector<std::size_t> terms = input.select(items);
                const real total = scale.signed_total(cost, [&] { return terms; });
                if (scale.is_below_limit(total)) {
                    return no_ceiling;
                }
                used = std::move(terms);
                if constexpr (supports<weight_probe, Result>) {
                    const auto weight = scale.to_weight(total);
                    if (!scale.is_above_limit(total) &&
                        (!run.has_solution() || is_better(weight, result.weight, scale.sense()))) {
                        result.weight = weight;
                        settle_bound(result, true, scale.sense());
                        run.show_best(static_cast<double>(weight));
                        keep(items);
                    }
                } else if (!scale.is_above_limit(total)) {
                    used.clear();
                    keep(items);
                    return no_more;
                }
                return scale.ceiling_below(cost, total);
            });
            if constexpr (supports<weight_probe, Result>) {
                watch_bound(result.bound, scale, best, run);
            }
            search(best);
        } while (scale.refine(used));
    }
}

/// Runs `search()`, which calls `keep_best`, and completes the result.
template <class Result, class Run, class Search>
void complete_best(Result& result, Run& run, task asked, [[maybe_unused]] goal sense,
                   const Search& search) {
    if constexpr (supports<weight_probe, Result>) {
        result.bound = no_bound<weight_probe<Result>>(sense);
        run.complete(result, asked, search);
        settle_bound(result, run.has_solution(), sense);
    } else {
        run.complete(result, asked, search);
    }
}

} // namespace boost_kpath::detail

#endif
