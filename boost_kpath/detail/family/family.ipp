// SPDX-License-Identifier: BSL-1.0
// The entry points of the families, for callers without a graph.

#ifndef BOOST_KPATH_DETAIL_FAMILY_FAMILY_IPP
#define BOOST_KPATH_DETAIL_FAMILY_FAMILY_IPP

#include <boost_kpath/detail/core/entry_points.hpp>
#include <boost_kpath/detail/family/family_builder.hpp>
#include <boost_kpath/detail/family/pruner.hpp>

#include <cstddef>
#include <stdexcept>
#include <string>
#include <vector>

namespace boost_kpath::detail {

BOOST_KPATH_DECL built_family make_family(const family_spec& spec, const family_options& options) {
    run_context context{method_options()};
    work_meter meter(context);
    return build_family(spec, options, meter, false);
}

BOOST_KPATH_DECL family_info planned_family(const family_spec& spec,
                                            const family_options& options) {
    run_context context{method_options()};
    work_meter meter(context);
    return plan_family(checked_spec(spec), options, limits_of(options), meter).info;
}

BOOST_KPATH_DECL std::vector<std::size_t>
select_representatives(const std::vector<element_id>& sets, const std::vector<std::size_t>& order,
                       const std::vector<element_id>& part_of, const std::vector<part_shape>& parts,
                       pruning policy, const family_options& collections,
                       std::size_t memory_limit) {
    run_context context{method_options()};
    work_meter meter(context);
    // These callers ask for Theorem 2's own scan, and every element is in one of their sets.
    pruning_context shared(policy, part_of.size(), memory_limit, collections,
                           {0, 0, part_of.size()});
    std::vector<std::size_t> kept;
    try {
        pruner scan(shared, meter);
        scan.start(parts, part_of.data());
        for (auto set = order.begin(); set != order.end() && !scan.is_saturated(); ++set) {
            if (scan.keep(sets.data() + *set * (sets.size() / order.size()))) {
                kept.push_back(*set);
            }
        }
    } catch (const interrupted&) {
        throw std::length_error("boost_kpath: pruning needs more than the memory limit of " +
                                std::to_string(memory_limit) + " bytes");
    }
    return kept;
}

} // namespace boost_kpath::detail

#endif
