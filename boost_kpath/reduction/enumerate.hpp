// SPDX-License-Identifier: BSL-1.0
// Lists the solutions of a path problem in the way that suits the method.

#ifndef BOOST_KPATH_REDUCTION_ENUMERATE_HPP
#define BOOST_KPATH_REDUCTION_ENUMERATE_HPP

#include <boost_kpath/method/automatic.hpp>
#include <boost_kpath/method/automatic/enumerator.hpp>
#include <boost_kpath/reduction/lawler_splitting.hpp>

namespace boost_kpath::detail {

inline void enumerate_automatically(const walk_problem& problem, const path_sink& sink,
                                    work_meter& meter) {
    // The whole method has more ways than the enumerator to prove that there is nothing to list.
    if (!has_costs(problem)) {
        incumbent any;
        automatic_schedule(problem, any, meter.context()).decide();
        if (!any.has_walk()) {
            return;
        }
    }
    const memory_shares memory(meter.context().memory_limit());
    meter.context().start_stage("enumerate");
    const walk_bound bound(problem, meter, memory.bound);
    enumerator(problem, bound, memory.on_demand, meter.context()).run(sink);
}

/// Gives `sink` every path under its ceiling once, and an undirected path in one direction only.
template <class Method>
void enumerate_paths(const walk_problem& problem, const Method& method, const path_sink& sink,
                     work_meter& meter) {
    if (!needs_search(problem)) {
        return;
    }
    if (is_automatic(method)) {
        enumerate_automatically(problem, sink, meter);
    } else {
        enumerate_by_splitting(problem, solver_of(method), sink, meter);
    }
}

} // namespace boost_kpath::detail

#endif
