// SPDX-License-Identifier: BSL-1.0
// The entry point of the method `table`.

#ifndef BOOST_KPATH_DETAIL_PAPER_TABLE_TABLE_IPP
#define BOOST_KPATH_DETAIL_PAPER_TABLE_TABLE_IPP

#include <boost_kpath/detail/core/entry_points.hpp>
#include <boost_kpath/detail/paper/table/passes.hpp>

#include <cstddef>

namespace boost_kpath::detail {

BOOST_KPATH_DECL void solve_by_table(const table_settings& settings, const question& problem,
                                     incumbent& best, run_context& context) {
    check_c(settings.c);
    const std::size_t k = problem.length;
    if (k > problem.num_labels()) {
        return;
    }
    table_context shared(problem, context, settings.policy, settings.collections,
                         settings.use_bounds);
    best.raise_floor(shared.floor());
    family_table families(shared, context);
    const auto pass = [&] {
        context.start_stage(families.is_probing() ? "probe" : "table");
        families.reset({nullptr, 0, k, k, settings.c, settings.c}, best.ceiling());
        families.enter(shared.sources(), {0, shared.bound(), k - 1, 0});
        for (std::size_t i = 2; i <= k && !families.empty(); ++i) {
            families.extend({0, shared.bound(), k - i, 0});
        }
        if (const auto walk = families.best_walk()) {
            best.offer(walk->nodes, walk->cost);
        }
    };
    run_passes(families, settings.use_bounds, pass, [&] { return best.ceiling(); });
}

} // namespace boost_kpath::detail

#endif
