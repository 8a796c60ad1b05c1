// SPDX-License-Identifier: BSL-1.0
// The entry point of the questions about cycles: part by part, the most promising first.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_CYCLE_CYCLE_IPP
#define BOOST_KPATH_DETAIL_PROBLEM_CYCLE_CYCLE_IPP

#include <boost_kpath/detail/core/entry_points.hpp>
#include <boost_kpath/detail/problem/cycle/anchor_sweep.hpp>
#include <boost_kpath/detail/problem/listing/listing.ipp>
#include <boost_kpath/detail/search/decomposition/decomposition_search.hpp>
#include <boost_kpath/detail/search/scheduler.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

/// The programme over a decomposition needs no anchor, so a thin part costs it one pass. False if
/// `work` is not enough.
inline bool solve_at_once(const question& part, std::uint64_t work, incumbent& best,
                          work_meter& meter) {
    incumbent found = relay_from(part.elements, best);
    decomposition_search::settings settings;
    settings.closed = true;
    settings.memory_limit = meter.context().memory_limit() / 2;
    settings.most_work = 8 * static_cast<double>(work);
    settings.ranking = part.asked == task::rank ? &found : nullptr;
    scheduler alone(found, meter.context(), 1);
    alone.add<decomposition_search>(1, part, settings);
    const bool is_solved = alone.run(2 * work);
    if (is_solved && part.counter() != nullptr) {
        part.counter()->commit();
    }
    return is_solved;
}

/// Once a part's anchors have cost a few times as much as splitting it did, the rest is split
/// again.
inline void search_parts(const question& whole, const path_finder& find, bool by_any_means,
                         incumbent& best, work_meter& meter) {
    struct effort {
        std::uint64_t spent; ///< On the anchors of a part, and of those that it was split from.
        std::uint64_t tried; ///< What `solve_at_once` last got.
    };
    std::multimap<cost_t, std::pair<question, effort>> parts;
    const auto add_parts = [&](const question& rest, cost_t floor, effort past) {
        for (question& part : split_for_cycles(rest, meter)) {

            const cost_t own = (std::max)(floor, narrow_for_cycles(part, meter));
            if (own < best.ceiling()) {
                parts.emplace(own, std::pair(std::move(part), past));
            }
        }
    };
    add_parts(whole, -cost_limit, {0, 0});
    while (!parts.empty() && parts.begin()->first < best.ceiling()) {
        const cost_t floor = parts.begin()->first;
        auto [part, past] = std::move(parts.extract(parts.begin()).mapped());
        best.raise_floor(floor);
        if (by_any_means && past.spent > 2 * past.tried + 256 * part.size() &&
            (part.asked != task::list || part.counter() != nullptr) &&
            solve_at_once(part, past.tried = past.spent, best, meter)) {
            continue;
        }
        const std::uint64_t start = meter.context().work();
        anchor_sweep sweep(part, meter);
        const std::vector<node_id> anchors = sweep.anchors();
        const cost_t elsewhere = anchors.size() > 1 ? floor
                                 : parts.empty()    ? infinite_cost
                                                    : parts.begin()->first;
        // Where longer is cheaper, the floor that a new split gives is what ends the search.
        const std::uint64_t limit =
            meter.work() + (floor < 0 && part.slack != 0 ? 1 : 256 * part.size());
        std::size_t done = 0;
        for (;
             done < anchors.size() && floor < best.ceiling() && (done == 0 || meter.work() < limit);
             ++done) {
            sweep.settle(anchors[done], find, best, elsewhere);
        }
        if (done < anchors.size() && floor < best.ceiling()) {
            add_parts(sweep.rest(), floor,
                      {past.spent + meter.context().work() - start, past.tried});
        }
    }
}

/// In a large graph, a small part often holds a long enough cycle, and that gives a ceiling which
/// keeps all later searches local.
inline void look_near_cheapest_arc(const question& whole, const path_finder& find, incumbent& best,
                                   work_meter& meter) {
    const digraph& graph = whole.graph;
    const node_id n = graph.num_nodes();
    const auto cheapest = std::min_element(graph.costs.begin(), graph.costs.end());
    if (cheapest == graph.costs.end() || *cheapest < 0) {
        return;
    }
    breadth_first_tree ball(n);
    subgraph_extractor extractor(graph);
    for (std::size_t size = 64 * whole.least_length(); size <= n / 8 && !best.has_solution();
         size *= 4) {
        ball.clear();
        ball.add(graph.heads[cheapest - graph.costs.begin()]);
        ball.grow(
            graph, [&](node_id) { return ball.reached().size() < size; },
            [](node_id) { return false; }, meter);
        incumbent found = relay(best, [](const std::vector<node_id>& cycle) { return cycle; });
        try_within(16 * whole.size(), meter, [&](work_meter& inner) {
            search_parts(induced_problem(whole, extractor, ball.reached(), inner), find, true,
                         found, inner);
        });
    }
}

BOOST_KPATH_DECL void find_cycle(question& problem, path_entry paths, const method_handle& method,
                                 incumbent& best, work_meter& meter) {
    const node_id n = problem.graph.num_nodes();
    if (!problem.narrow(problem.undirected ? 3 : 2, n)) {
        return;
    }
    const path_finder find = with_method(paths, method);
    if (method.is_automatic && problem.length == n && problem.least_length() <= n / 1024 &&
        problem.through.empty() && !problem.wants_many()) {
        look_near_cheapest_arc(problem, find, best, meter);
        if (best.has_solution() && best.ceiling() <= 0) {
            return;
        }
    }
    search_parts(problem, find, method.is_automatic, best, meter);
}

} // namespace boost_kpath::detail

#endif
