// SPDX-License-Identifier: BSL-1.0
// The entry point of the questions about cycles.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_CYCLE_CYCLE_IPP
#define BOOST_KPATH_DETAIL_PROBLEM_CYCLE_CYCLE_IPP

#include <boost_kpath/detail/core/entry_points.hpp>
#include <boost_kpath/detail/problem/cycle/first_cycles.hpp>
#include <boost_kpath/detail/problem/listing/listing.ipp>

#include <cstddef>
#include <cstdint>

namespace boost_kpath::detail {

inline void search_automatically(const question& problem, const path_finder& find, incumbent& best,
                                 work_meter& meter) {
    const node_id n = problem.graph.num_nodes();
    if (problem.length == n && problem.least_length() <= n / 1024 && problem.through.empty() &&
        !problem.wants_many()) {
        look_near_cheapest_arc(problem, find, best, meter);
        if (best.has_solution() && best.ceiling() <= 0) {
            return;
        }
    }
    const std::uint64_t start = meter.context().work();
    if (problem.asked == task::optimise && problem.through.empty()) {
        look_among_cheapest_arcs(problem, find, best, meter);
    }
    search_parts(problem, find, true, best, meter, meter.context().work() - start);
}

BOOST_KPATH_DECL void find_cycle(question& problem, path_entry paths, const method_handle& method,
                                 incumbent& best, work_meter& meter) {
    if (!problem.narrow(problem.undirected ? 3 : 2, problem.graph.num_nodes())) {
        return;
    }
    // Two opposite arcs are a cycle, and one edge is not; and a list wants both ways round.
    if (problem.least_length() >= 3 && !problem.wants_many()) {
        note_symmetry(problem, meter);
    }
    const path_finder find = with_method(paths, method);
    if (method.is_automatic) {
        solve_contracted(problem, true, best, meter, [&](const question& rest, incumbent& found) {
            search_automatically(rest, find, found, meter);
        });
    } else {
        search_parts(problem, find, false, best, meter);
    }
}

} // namespace boost_kpath::detail

#endif
