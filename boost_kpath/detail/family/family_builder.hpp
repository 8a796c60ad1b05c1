// SPDX-License-Identifier: BSL-1.0
// Builds the family that the planner chooses, within the limits of a run, and tells the visitor.

#ifndef BOOST_KPATH_DETAIL_FAMILY_FAMILY_BUILDER_HPP
#define BOOST_KPATH_DETAIL_FAMILY_FAMILY_BUILDER_HPP

#include <boost_kpath/detail/family/family_planner.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>

namespace boost_kpath::detail {

/// A greedy table is built beside whatever else a run holds.
inline family_options within_run(family_options options, std::size_t memory_limit) {
    options.memory_limit = (std::min)(options.memory_limit, memory_limit / 4);
    return options;
}

inline planning_limits limits_of(const family_options& options) {
    return {
        static_cast<double>(options.memory_limit == family_options::follow_run
                                ? within_run(options, method_options().memory_limit).memory_limit
                                : options.memory_limit)};
}

[[noreturn]] inline void refuse_family(const family_spec& spec, double size,
                                       const std::string& limit) {
    throw family_too_large("boost_kpath: the family for n = " + std::to_string(spec.n) + ", p = " +
                               std::to_string(spec.p) + ", q = " + std::to_string(spec.q) +
                               " would have " + size_text(size) + " sets; " + limit,
                           size);
}

/// Throws `family_too_large` before anything is built. Takes the visitor's lock, which is always
/// the last to be taken.
inline built_family build_family(const family_spec& wanted, const family_options& options,
                                 work_meter& meter, bool for_one_run = true) {
    const family_spec spec = checked_spec(wanted);
    const std::uint64_t max_size = (std::min)(options.max_size, family_options().max_size);
    planning_limits limits = limits_of(options);
    if (for_one_run && !spec.is_separating() && options.construction == construction::automatic) {
        // A table must take less time than the partitions that it could save.
        const double plain = plan_family(spec, options, {0}, meter).info.size;
        limits.table_work = plain > static_cast<double>(max_size) ? limits.table_work : 100 * plain;
    }
    const family_plan safe = plan_family(spec, options, limits, meter);
    if (safe.info.size > static_cast<double>(max_size)) {
        refuse_family(spec, safe.info.size, "the limit is " + std::to_string(max_size));
    }
    if (!safe.build) {
        refuse_family(spec, safe.info.size,
                      "there are too many pairs (A, B) for the greedy construction");
    }
    // A greedy table usually comes out several times smaller than its bound, so it is worth trying.
    built_family best{nullptr, safe.info};
    double tried = safe.info.size;
    for (const double optimism : {3, 5, 10}) {
        limits.optimism = optimism;
        const family_plan hopeful = plan_family(spec, options, limits, meter);
        if (hopeful.info.size > tried && hopeful.info.size < 1e19) {
            tried = hopeful.info.size;
            family_pointer sets = hopeful.build(meter);
            if (static_cast<double>(sets->size()) < best.info.size) {
                best = {std::move(sets), hopeful.info};
                best.info.size = static_cast<double>(best.sets->size());
            }
        }
    }
    best.sets = best.sets ? best.sets : safe.build(meter);
    best.info.size = static_cast<double>(best.sets->size());
    meter.context().notify([&](observer& listener) { listener.build_family(best.info); });
    return best;
}

} // namespace boost_kpath::detail

#endif
