// SPDX-License-Identifier: BSL-1.0
// Picks a representative family in one scan, by either policy. This is what the tables call.

#ifndef BOOST_KPATH_DETAIL_FAMILY_PRUNER_HPP
#define BOOST_KPATH_DETAIL_FAMILY_PRUNER_HPP

#include <boost_kpath/detail/family/hitting_set_pruner.hpp>
#include <boost_kpath/detail/family/separating_pruner.hpp>

#include <algorithm>
#include <cstddef>
#include <limits>
#include <vector>

namespace boost_kpath::detail {

/// When the policy `separating_collection` turns to a collection. At sizes that can be run these
/// are far above Theorem 2's figures, so they come last: see doc/bounds.md.
struct collection_use {
    /// First a search for an obstacle may take, for each set, this many times k^2 (1-x)^-q steps.
    double search_factor = 256;
    /// Of the sets that it leaves, this many times x^-p (1-x)^-q are kept unseen.
    double size_factor = 1;
    /// For the others, collections start with this many elements, and grow with those met.
    std::size_t least_universe = 0;
};

/// What the pruners of one run share. Elements are below `universe`.
class pruning_context {
public:
    pruning_context(pruning policy, std::size_t universe, std::size_t memory_limit,
                    const family_options& options = {}, const collection_use& use = {})
        : policy_(policy), universe_(universe),
          // Who names a construction wants to see it at work.
          use_(options.construction == construction::automatic
                   ? use
                   : collection_use{0, 0, use.least_universe}),
          budget_(memory_limit), collections_(within_run(options, memory_limit)) {}

    pruning policy() const { return policy_; }
    std::size_t universe() const { return universe_; }
    const collection_use& use() const { return use_; }
    /// Take the tables' own memory from here too.
    memory_budget& budget() { return budget_; }
    collection_cache& collections() { return collections_; }

private:
    pruning policy_;
    std::size_t universe_;
    collection_use use_;
    memory_budget budget_;
    collection_cache collections_;
};

/// One for each thread, reused from family to family. Call `start`, then `keep` for each set by
/// rising weight: the sets that it accepts min-represent all of them. Equal sets may repeat.
/// Throws `interrupted` at a limit, and `family_too_large` if a collection cannot be indexed.
class pruner {
public:
    pruner(pruning_context& shared, work_meter& meter)
        : shared_(shared), hitting_(shared.universe(), shared.budget(), meter),
          separating_(shared.collections(), shared.universe(), shared.use().least_universe,
                      shared.budget(), meter) {}

    /// `part_of[element]` is an index into `shapes`, and must last for the scan. It may be null
    /// if there is one part.
    void start(const std::vector<part_shape>& shapes, const element_id* part_of = nullptr) {
        double steps = std::numeric_limits<double>::infinity();
        allowance_ = steps;
        if (shared_.policy() == pruning::separating_collection) {
            double k = 1;
            double size = 1;
            double load = 1;
            for (const part_shape& shape : shapes) {
                const family_spec spec = separating_spec(shared_.universe(), shape);
                k += static_cast<double>(spec.p + spec.q);
                size *= spec.formula_size();
                load *= spec.formula_load();
            }
            steps = scaled(k * k * load, shared_.use().search_factor);
            // Rounding must not take it below binom(p + q, p), which finished searches may keep.
            allowance_ = scaled(size + 0.5, shared_.use().size_factor);
            separating_.start(shapes, part_of);
        }
        searches_ = steps > 0;
        if (searches_) {
            hitting_.start(shapes, part_of, steps);
        }
    }

    /// `set` lists, in any order, p different elements of each part. What one step leaves
    /// represents what it was offered, so the steps can follow each other.
    bool keep(const element_id* set) {
        return (!searches_ || hitting_.keep(set)) && (--allowance_ >= 0 || separating_.keep(set));
    }

    /// True once it is known that no further set will be kept.
    bool is_saturated() const { return hitting_.is_saturated() || separating_.is_saturated(); }

private:
    /// A figure may be infinite.
    static double scaled(double figure, double factor) { return factor == 0 ? 0 : figure * factor; }

    const pruning_context& shared_;
    hitting_set_pruner hitting_;
    separating_pruner separating_;
    bool searches_ = false;
    double allowance_ = 0;
};

} // namespace boost_kpath::detail

#endif
