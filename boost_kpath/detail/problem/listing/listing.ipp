// SPDX-License-Identifier: BSL-1.0
// The entry point for listing and ranking paths. Lawler's splitting works with every method, and
// `automatic` puts a depth-first search beside it.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_LISTING_LISTING_IPP
#define BOOST_KPATH_DETAIL_PROBLEM_LISTING_LISTING_IPP

#include <boost_kpath/detail/graph/expansion.hpp>
#include <boost_kpath/detail/problem/listing/lawler_splitting.hpp>
#include <boost_kpath/detail/problem/path/path.ipp>
#include <boost_kpath/detail/search/automatic_plan.hpp>
#include <boost_kpath/detail/search/path_lister.hpp>

#include <cstdint>

namespace boost_kpath::detail {

/// The whole method has more ways than the lister to prove that there is nothing to list.
inline bool has_any_path(const question& problem, const path_finder& find, cost_t ceiling,
                         work_meter& meter) {
    question one = problem;
    one.asked = cost_summary(problem).is_zero() ? task::decide : task::optimise;
    incumbent any(ceiling, [](const std::vector<node_id>&, cost_t) { return no_more; });
    find(one, any, meter);
    return any.has_solution();
}

inline void list_automatically(const question& problem, const path_finder& find, incumbent& best,
                               work_meter& meter) {
    lawler_splitting splitting(problem, find);
    // The lister would walk a long chain again from each of its nodes.
    if (problem.least_length() >= automatic_plan::long_path &&
        corridor_search::suits(problem, meter)) {
        splitting.run(best, meter);
        return;
    }
    if (problem.asked == task::list && !has_any_path(problem, find, best.ceiling(), meter)) {
        return;
    }
    const memory_shares memory(meter.context().memory_limit());
    meter.context().start_stage("enumerate");
    const question layers =
        problem.through.empty() ? question() : layered_by_visits(problem, meter);
    const question& walks = problem.through.empty() ? problem : layers;
    const walk_bound bound(walks, meter, memory.bound);
    scheduler searches(best, meter.context(), 1);
    searches.raise_floor(bound.floor(walks));
    const path_lister& lister =
        searches.add<path_lister>(2, problem, walks, bound, memory.on_demand + memory.cuts,
                                  path_lister::usual_patience, best);
    if (searches.run((1U << 24) + 16 * std::uint64_t{walks.graph.num_arcs()})) {
        return;
    }
    if (problem.asked == task::rank) {
        searches.add<restarting_search>(
            lister.has_met_path() ? 2 : 16, 1U << 22,
            [&](incumbent&, work_meter& inner) { splitting.run(best, inner); });
    } else if (!lister.has_met_path()) { // Nothing is listed yet, so there is still a choice.
        splitting.run(best, meter);
        return;
    }
    searches.run();
}

BOOST_KPATH_DECL void list_paths(question& problem, const method_handle& method, incumbent& best,
                                 work_meter& meter) {
    const path_finder find = with_method(find_path, method);
    solve_trimmed(problem, best, meter, [&](const question& part, incumbent& found) {
        method.is_automatic ? list_automatically(part, find, found, meter)
                            : lawler_splitting(part, find).run(found, meter);
    });
}

BOOST_KPATH_DECL std::vector<node_id> order_if_acyclic(question& problem, work_meter& meter) {
    if (!is_acyclic(problem, meter)) {
        return {};
    }
    const std::size_t longest = length_bound(problem, meter);
    const bool has_any_length = problem.least_length() == 1 && problem.length >= longest;
    if (!problem.narrow(1, longest)) {
        return {};
    }
    if (!problem.through.empty()) {
        problem = layered_by_visits(problem, meter);
    }
    if (has_any_length) {
        problem.length = problem.graph.num_nodes();
        problem.slack = problem.length - 1;
    }
    return find_groups(problem.graph, grouping::strong_components, meter).nodes;
}

} // namespace boost_kpath::detail

#endif
