// SPDX-License-Identifier: BSL-1.0
// The method `table`: the dynamic programme of the Overview in Tsur's paper.
//
// With separating collections and the default c it takes time O*(2.619^k); see doc/bounds.md. At
// the memory limit the status is `unknown`. Throws family_too_large if a collection cannot be
// indexed.

#ifndef BOOST_KPATH_METHOD_TABLE_HPP
#define BOOST_KPATH_METHOD_TABLE_HPP

#include <boost_kpath/detail/paper/table/passes.hpp>
#include <boost_kpath/family/options.hpp>
#include <boost_kpath/method/method_options.hpp>

#include <cstddef>

namespace boost_kpath {

struct table : method_options {
    pruning policy = pruning::hitting_sets;
    /// For separating collections; at least 1.
    double c = default_c;
    /// Drop the sets that cannot beat the best solution so far, and probe for a good one first.
    /// Without it there is one pass, whose families are the paper's.
    bool use_bounds = true;
    /// How separating collections are made.
    family_options collections = {};

    void solve(const detail::walk_problem& problem, detail::incumbent& best,
               detail::run_context& context) const {
        detail::check_c(c);
        const std::size_t k = problem.length;
        if (k > problem.num_labels()) {
            return;
        }
        detail::table_context shared(problem, context, policy, collections, use_bounds);
        detail::family_table families(shared);
        const auto pass = [&] {
            context.start_stage(families.is_probing() ? "probe" : "table");
            families.reset({nullptr, 0, k, k, c, c}, best.ceiling());
            families.enter(shared.sources(), {0, shared.bound(), k - 1, 0});
            for (std::size_t i = 2; i <= k && !families.empty(); ++i) {
                families.extend({0, shared.bound(), k - i, 0});
            }
            if (const auto walk = families.best_walk()) {
                best.offer(walk->nodes, walk->cost);
            }
        };
        detail::run_passes(families, use_bounds, context.threads(), pass,
                           [&] { return best.ceiling(); });
    }
};

} // namespace boost_kpath

#endif
