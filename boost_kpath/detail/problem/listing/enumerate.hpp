// SPDX-License-Identifier: BSL-1.0
// Lists the solutions of a path problem in the way that suits the method.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_LISTING_ENUMERATE_HPP
#define BOOST_KPATH_DETAIL_PROBLEM_LISTING_ENUMERATE_HPP

#include <boost_kpath/detail/problem/listing/lawler_splitting.hpp>
#include <boost_kpath/detail/search/enumerator.hpp>
#include <boost_kpath/method/automatic.hpp>

#include <cstdint>

namespace boost_kpath::detail {

/// False if the enumerator does not suit: on long chains, which it would walk again from each
/// node, or if it gets lost before its first path.
inline bool enumerate_automatically(const walk_problem& problem, const path_sink& sink,
                                    work_meter& meter) {
    if (problem.length >= automatic_schedule::long_path && corridor_search::suits(problem, meter)) {
        return false;
    }
    // The whole method has more ways than the enumerator to prove that there is nothing to list.
    if (!has_costs(problem)) {
        incumbent any;
        automatic_schedule(problem, any, meter.context()).decide();
        if (!any.has_walk()) {
            return true;
        }
    }
    const memory_shares memory(meter.context().memory_limit());
    meter.context().start_stage("enumerate");
    const walk_bound bound(problem, meter, memory.bound);
    const std::uint64_t trial = (1U << 24) + 16 * std::uint64_t{problem.graph.num_arcs()};
    return enumerator(problem, bound, memory.on_demand + memory.cuts, meter.context())
        .run(sink, trial);
}

/// Gives `sink` every path under its ceiling once, and an undirected path in one direction only.
template <class Method>
void enumerate_paths(const walk_problem& problem, const Method& method, const path_sink& sink,
                     work_meter& meter) {
    if (!needs_search(problem)) {
        return;
    }
    if (!is_automatic(method) || !enumerate_automatically(problem, sink, meter)) {
        enumerate_by_splitting(problem, solver_of(method), sink, meter);
    }
}

} // namespace boost_kpath::detail

#endif
