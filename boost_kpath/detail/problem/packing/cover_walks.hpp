// SPDX-License-Identifier: BSL-1.0
// Partial Cover as a walk problem.
//
// A walk goes through the sets in order, pays for those it enters, and picks some of their elements
// one at a time. The elements it counts all differ, while the sets themselves may overlap.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_PACKING_COVER_WALKS_HPP
#define BOOST_KPATH_DETAIL_PROBLEM_PACKING_COVER_WALKS_HPP

#include <boost_kpath/detail/problem/packing/cover_model.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <queue>
#include <set>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

/// The walks that collect `k` elements from `rows`, none of which is empty.
inline row_walks cover_walks(const set_system& sets, std::vector<row_id> rows, std::size_t k,
                             work_meter& meter) {
    std::sort(rows.begin(), rows.end());
    row_walks walks;
    digraph& graph = walks.problem.graph;
    walks.problem.length = k;
    for (const row_id row : rows) {
        meter.charge(16 * sets[row].size());
        const auto next_set = static_cast<node_id>(graph.num_nodes() + 1 + 2 * sets[row].size());
        const auto lead_to_next_set = [&] {
            if (row != rows.back()) {
                graph.add_arc(next_set);
            }
        };
        graph.add_arc(graph.num_nodes() + 1, sets.costs[row]);
        lead_to_next_set();
        walks.finish_junction();
        // Each element has a junction, from which the walk takes it or skips it.
        for (const label_id element : sets[row]) {
            const node_id following = graph.num_nodes() + 2;
            graph.add_arc(following - 1);
            if (following != next_set) {
                graph.add_arc(following);
            }
            walks.finish_junction();
            if (following != next_set) {
                graph.add_arc(following);
            }
            lead_to_next_set();
            walks.finish_node(row, element, sets.costs[row], 0);
        }
    }
    walks.compact_labels(sets.element_count, meter);
    return walks;
}

/// The rows that a cheapest cover may need. The other k - 1 elements of a solution cannot meet all
/// of k disjoint sets, so these replace any set that is neither larger nor cheaper.
inline std::vector<row_id> cover_kernel(const set_system& sets, std::size_t k, work_meter& meter) {
    std::vector<row_id> rows;
    std::set<std::pair<std::size_t, label_id>> packed;
    std::vector<std::size_t> packed_sets(k);
    std::size_t replaced_size = 0;
    for (const row_id row : rows_by_cost(sets, meter)) {
        const std::size_t size = sets[row].size();
        meter.charge(1 + 32 * size);
        if (size <= replaced_size) {
            continue;
        }
        rows.push_back(row);
        if (size >= k) {
            break;
        }
        if (std::none_of(sets[row].begin(), sets[row].end(), [&](label_id element) {
                return packed.count({size, element}) != 0;
            })) {
            for (const label_id element : sets[row]) {
                packed.emplace(size, element);
            }
            replaced_size = ++packed_sets[size] == k ? size : replaced_size;
        }
    }
    return rows;
}

/// Keeps taking the set with the lowest cost for each new element. True if that is clearly best.
inline bool cover_greedily(const set_system& sets, const std::vector<row_id>& rows, std::size_t k,
                           incumbent& best, work_meter& meter) {
    cover_model cover(sets, k);
    const auto rate = [&](row_id row) {
        meter.charge(16 + sets[row].size());
        const std::size_t gain = (std::min)(cover.gain(row), cover.needed());
        return gain == 0 ? no_price
                         : static_cast<double>(sets.costs[row]) / static_cast<double>(gain);
    };
    using entry = std::pair<double, row_id>;
    std::priority_queue<entry, std::vector<entry>, std::greater<>> queue;
    std::size_t largest = 1;
    for (const row_id row : rows) {
        queue.emplace(rate(row), row);
        largest = (std::max)(largest, sets[row].size());
    }
    std::vector<row_id> chosen;
    cost_t cost = 0;
    while (cover.needed() != 0) {
        const auto [promised, row] = queue.top();
        queue.pop();
        const double actual = rate(row);
        if (actual > promised) {
            queue.emplace(actual, row);
        } else {
            cover.take(row);
            chosen.push_back(row);
            cost += sets.costs[row];
        }
    }
    best.offer(chosen, cost);
    cost_t least = 0;
    for (std::size_t i = 0; i * largest < k; ++i) {
        least += sets.costs[rows[i]];
    }
    return cost == least;
}

} // namespace boost_kpath::detail

#endif
