// SPDX-License-Identifier: BSL-1.0
// The method `tsur`: section 4 of Tsur's paper. For each partition of the vertices into L and R
// from a strict approximate universal family, it fills one table for each of two stages.
//
// Only `tsur::best_bound()` takes time O*(2.554^k); see doc/bounds.md for the other settings. At
// the memory limit the status is `unknown`. Throws family_too_large if a family cannot be indexed.

#ifndef BOOST_KPATH_METHOD_TSUR_HPP
#define BOOST_KPATH_METHOD_TSUR_HPP

#include <boost_kpath/detail/paper/tsur/guessed_cuts.hpp>
#include <boost_kpath/detail/paper/tsur/open_cuts.hpp>
#include <boost_kpath/detail/paper/tsur/partition_loop.hpp>
#include <boost_kpath/family/options.hpp>
#include <boost_kpath/method/method_options.hpp>
#include <boost_kpath/method/tsur_parameters.hpp>

#include <cstddef>
#include <stdexcept>

namespace boost_kpath {

/// Has the members delta, zeta, c_l, c_r and c_prime of `tsur_parameters`.
struct tsur : method_options, tsur_parameters {
    cut_mode cuts = cut_mode::none;
    /// The number of sub-paths for `cut_mode::guessed`; at least 1.
    std::size_t m = 1;
    pruning policy = pruning::hitting_sets;
    /// Drop the sets and guesses that cannot beat the best solution so far, and probe for a good
    /// one first. Without it each partition gets one pass, whose families are the paper's.
    bool use_bounds = true;
    /// How the family of partitions is made.
    family_options partitions = {};
    /// How separating collections are made.
    family_options collections = {};

    /// The configuration that takes time O*(2.554^k). At sizes that can be run it is slower than
    /// the default.
    static tsur best_bound() {
        tsur method;
        method.cuts = cut_mode::rotation;
        method.policy = pruning::separating_collection;
        return method;
    }

    void solve(const detail::walk_problem& problem, detail::incumbent& best,
               detail::run_context& context) const {
        detail::check_parameters(*this);
        if (m == 0) {
            throw std::invalid_argument("boost_kpath: m must be at least 1");
        }
        if (problem.length > problem.num_labels()) {
            return;
        }
        detail::table_context shared(problem, context, policy, collections, use_bounds);
        if (best.ceiling() <= shared.floor()) {
            return;
        }
        // A single vertex cannot be cut.
        if (cuts == cut_mode::guessed && problem.length > 1) {
            try_partitions(shared, detail::guessed_cuts(problem.length, m, *this), best);
        } else {
            try_partitions(shared, detail::open_cuts(shared, *this, cuts == cut_mode::rotation),
                           best);
        }
    }

private:
    template <class Cuts>
    void try_partitions(detail::table_context& shared, const Cuts& cutter,
                        detail::incumbent& best) const {
        detail::work_meter meter(shared.run());
        const detail::family_pointer family =
            detail::build_family(cutter.partitions(shared.problem().num_labels()),
                                 detail::within_run(partitions, shared.run().memory_limit()), meter)
                .sets;
        detail::partition_loop(
            shared, *family, *this, use_bounds,
            [&](detail::partition_task& task) { cutter.search(task); }, best)
            .run();
    }
};

} // namespace boost_kpath

#endif
