// SPDX-License-Identifier: BSL-1.0
// The entry points of r-Dimensional Matching and Partial Cover.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_PACKING_PACKING_IPP
#define BOOST_KPATH_DETAIL_PROBLEM_PACKING_PACKING_IPP

#include <boost_kpath/detail/core/entry_points.hpp>
#include <boost_kpath/detail/graph/subgraph.hpp>
#include <boost_kpath/detail/problem/packing/cover_walks.hpp>
#include <boost_kpath/detail/problem/packing/matching_walks.hpp>

#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

BOOST_KPATH_DECL void find_matching(const set_system& tuples, std::size_t k,
                                    const method_handle& method, incumbent& best,
                                    work_meter& meter) {
    if (k == 0) {
        best.offer({}, 0);
    }
    if (k == 0 || k > tuples.size()) {
        return;
    }
    // The other k - 1 tuples of a solution cannot meet all of r (k - 1) + 1 disjoint ones, so no
    // tuple dearer than these is needed.
    const std::size_t r = tuples[0].size();
    std::vector<row_id> rows = rows_by_cost(tuples, meter);
    std::vector<row_id> greedy;
    matching_model packing(tuples, 0, k);
    for (std::size_t i = 0; i < rows.size(); ++i) {
        meter.charge(r);
        if (packing.is_useful(rows[i])) {
            packing.take(rows[i]);
            greedy.push_back(rows[i]);
            if (greedy.size() > r * (k - 1)) {
                rows.resize(i + 1);
            }
        }
    }
    const std::pair<std::size_t, std::size_t> axis = narrowest_coordinate(tuples, rows, meter);
    if (axis.second < k) {
        return;
    }

    // True if the first k of the disjoint rows are clearly the best.
    const auto offer = [&](std::vector<row_id> chosen) {
        if (chosen.size() < k) {
            return false;
        }
        chosen.resize(k);
        cost_t cost = 0;
        for (const row_id row : chosen) {
            cost += tuples.costs[row];
        }
        best.offer(chosen, cost);
        return tuples.costs[chosen.back()] == tuples.costs[rows.front()];
    };
    const auto walks_of = [&](std::vector<row_id> candidates, work_meter& inner) {
        return matching_walks(tuples, std::move(candidates), axis.first, k, inner);
    };
    if (r == 1) {
        offer(greedy);
    } else if (!method.is_automatic) {
        walks_of(std::move(rows), meter).solve(method.solve, best, meter.context());
    } else if (!offer(greedy.size() < k ? grow_matching(tuples, rows, k, meter) : greedy)) {
        solve_with_prices(tuples, std::move(rows), k, matching_model(tuples, axis.first, k),
                          walks_of, method.solve, best, meter.context());
    }
}

/// No cost is negative, and the union of the sets has `k` >= 1 or more elements.
inline void find_feasible_cover(const set_system& sets, std::size_t k, const method_handle& method,
                                incumbent& best, work_meter& meter) {
    const bool by_any_means = method.is_automatic;
    std::vector<row_id> rows = cover_kernel(sets, k, meter);
    if (by_any_means && cover_greedily(sets, rows, k, best, meter)) {
        return;
    }
    if (sets[rows.back()].size() >= k) {
        best.offer({rows.back()}, sets.costs[rows.back()]);
        rows.pop_back();
    }
    const auto walks_of = [&](std::vector<row_id> candidates, work_meter& inner) {
        return cover_walks(sets, std::move(candidates), k, inner);
    };
    const auto size = static_cast<double>(k);
    const double knapsack_bytes = size * size * (1 + std::log(size)) / 4;
    if (by_any_means && knapsack_bytes < static_cast<double>(meter.context().memory_limit())) {
        solve_with_prices(sets, std::move(rows), k, cover_model(sets, k), walks_of, method.solve,
                          best, meter.context());
    } else {
        walks_of(std::move(rows), meter).solve(method.solve, best, meter.context());
    }
}

BOOST_KPATH_DECL void find_cover(const set_system& sets, std::size_t k, const method_handle& method,
                                 incumbent& best, work_meter& meter) {
    if (k > sets.element_count) {
        return;
    }
    // A set of negative cost is worth buying whatever it covers.
    cover_model bought(sets, k);
    std::vector<row_id> bargains;
    cost_t rebate = 0;
    for (row_id row = 0; row < sets.size(); ++row) {
        meter.charge(1 + sets[row].size());
        if (sets.costs[row] < 0) {
            bought.take(row);
            bargains.push_back(row);
            rebate += sets.costs[row];
        }
    }
    if (bought.needed() == 0) {
        best.offer(bargains, rebate);
        return;
    }
    const auto is_new = [&](row_id, label_id element, cost_t) { return bought.is_free(element); };
    const set_system rest{filtered(sets.incidence, meter, is_new), sets.costs, sets.element_count};
    const auto ceiling = [&] { return (std::min)(best.ceiling() - rebate, no_ceiling); };
    incumbent found(ceiling(), [&](const std::vector<row_id>& cover, cost_t cost) {
        std::vector<row_id> chosen = bargains;
        chosen.insert(chosen.end(), cover.begin(), cover.end());
        best.offer(chosen, rebate + cost);
        return ceiling();
    });
    found.watch_floor([&](cost_t floor) { best.raise_floor(rebate + floor); });
    find_feasible_cover(rest, bought.needed(), method, found, meter);
}

} // namespace boost_kpath::detail

#endif
