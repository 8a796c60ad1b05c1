// SPDX-License-Identifier: BSL-1.0
// The entry points of the method `automatic`.

#ifndef BOOST_KPATH_DETAIL_SEARCH_AUTOMATIC_IPP
#define BOOST_KPATH_DETAIL_SEARCH_AUTOMATIC_IPP

#include <boost_kpath/detail/core/entry_points.hpp>
#include <boost_kpath/detail/graph/expansion.hpp>
#include <boost_kpath/detail/search/automatic_plan.hpp>

namespace boost_kpath::detail {

BOOST_KPATH_DECL void decide_automatically(const question& problem, incumbent& best,
                                           run_context& context) {
    automatic_plan(problem, problem, best, context, context.memory_limit()).decide();
}

BOOST_KPATH_DECL void solve_automatically(const question& problem, incumbent& best,
                                          run_context& context) {
    const auto solve = [&](const question& walks, incumbent& found) {
        automatic_plan plan(problem, walks, found, context, context.memory_limit());
        problem.asked == task::decide ? plan.decide() : plan.optimise();
    };
    if (problem.through.empty()) {
        solve(problem, best);
    } else {
        work_meter meter(context);
        incumbent found = relay_from_layers(problem.graph.num_nodes(), best);
        solve(layered_by_visits(problem, meter), found);
    }
}

} // namespace boost_kpath::detail

#endif
