// SPDX-License-Identifier: BSL-1.0
// How Matching and Partial Cover are put to a method: as walks that name rows.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_PACKING_ROW_WALKS_HPP
#define BOOST_KPATH_DETAIL_PROBLEM_PACKING_ROW_WALKS_HPP

#include <boost_kpath/detail/core/method_handle.hpp>
#include <boost_kpath/detail/core/set_system.hpp>

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

/// Cheapest first; among equal costs, largest first.
inline std::vector<row_id> rows_by_cost(const set_system& rows, work_meter& meter) {
    std::vector<row_id> order(rows.size());
    std::iota(order.begin(), order.end(), 0);
    const auto before = [&](row_id a, row_id b) {
        meter.charge(2);
        return std::make_pair(rows.costs[a], rows[b].size()) <
               std::make_pair(rows.costs[b], rows[a].size());
    };
    if (!std::is_sorted(order.begin(), order.end(), before)) {
        std::stable_sort(order.begin(), order.end(), before);
    }
    return order;
}

/// A walk problem in which a walk names rows.
struct row_walks {
    question problem;
    std::vector<row_id> rows; ///< One a node; `no_node` at junctions.

    /// Call these once the node's arcs are added.
    void finish_junction() { finish_node(no_node, no_label, infinite_cost, infinite_cost); }

    void finish_node(row_id row, label_id element, cost_t start_cost, cost_t end_cost) {
        problem.graph.finish_node();
        rows.push_back(row);
        problem.labels.push_back(element);
        problem.start_costs.push_back(start_cost);
        problem.end_costs.push_back(end_cost);
    }

    /// Numbers the elements in use from 0, which keeps the universal families of `tsur` small.
    void compact_labels(label_id element_count, work_meter& meter) {
        std::vector<label_id> number(element_count, no_label);
        for (label_id& label : problem.labels) {
            meter.charge(1);
            if (label != no_label) {
                if (number[label] == no_label) {
                    number[label] = problem.label_count++;
                    problem.elements.push_back(label);
                }
                label = number[label];
            }
        }
    }

    /// Offers the rows of each better walk to `best`.
    void solve(const solver& method, incumbent& best, run_context& context) const {
        incumbent found = relay(best, [&](const std::vector<node_id>& walk) {
            std::vector<row_id> chosen;
            for (const node_id v : walk) {
                if (rows[v] != no_node && (chosen.empty() || chosen.back() != rows[v])) {
                    chosen.push_back(rows[v]);
                }
            }
            return chosen;
        });
        found.share_floor(best);
        if (problem.length <= problem.label_count) {
            method(problem, found, context);
        }
    }
};

} // namespace boost_kpath::detail

#endif
