// SPDX-License-Identifier: BSL-1.0
// Picks a representative family in one scan, by either policy. This is what the tables call.

#ifndef BOOST_KPATH_DETAIL_FAMILY_PRUNER_HPP
#define BOOST_KPATH_DETAIL_FAMILY_PRUNER_HPP

#include <boost_kpath/detail/family/hitting_set_pruner.hpp>
#include <boost_kpath/detail/family/separating_pruner.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost_kpath::detail {

/// A greedy table is built beside whatever else a run holds.
inline family_options within_run(family_options options, std::size_t memory_limit) {
    options.memory_limit = (std::min)(options.memory_limit, memory_limit / 4);
    return options;
}

/// What the pruners of one run share. Elements are below `universe`.
class pruning_context {
public:
    pruning_context(pruning policy, std::size_t universe, std::size_t memory_limit,
                    const family_options& options = {})
        : policy_(policy), universe_(universe), budget_(memory_limit),
          collections_(within_run(options, memory_limit)) {}

    pruning policy() const { return policy_; }
    std::size_t universe() const { return universe_; }
    /// Take the tables' own memory from here too.
    memory_budget& budget() { return budget_; }
    collection_cache& collections() { return collections_; }

private:
    pruning policy_;
    std::size_t universe_;
    memory_budget budget_;
    collection_cache collections_;
};

/// One for each thread, reused from family to family. Call `start`, then `keep` for each set by
/// rising weight: the sets that it accepts min-represent all of them. Equal sets may repeat.
/// Throws `interrupted` at a limit, and `family_too_large` if a collection cannot be indexed.
class pruner {
public:
    pruner(pruning_context& shared, work_meter& meter)
        : by_hitting_(shared.policy() == pruning::hitting_sets),
          hitting_(shared.universe(), shared.budget(), meter),
          separating_(shared.collections(), shared.universe(), shared.budget(), meter) {}

    /// `part_of[element]` is an index into `shapes`, and must last for the scan. It may be null
    /// if there is one part.
    void start(const std::vector<part_shape>& shapes, const element_id* part_of = nullptr) {
        if (by_hitting_) {
            hitting_.start(shapes, part_of);
        } else {
            separating_.start(shapes, part_of);
        }
    }

    /// `set` lists, in any order, p different elements of each part.
    bool keep(const element_id* set) {
        return by_hitting_ ? hitting_.keep(set) : separating_.keep(set);
    }

    /// True once it is known that no further set will be kept.
    bool is_saturated() const {
        return by_hitting_ ? hitting_.is_saturated() : separating_.is_saturated();
    }

private:
    bool by_hitting_;
    hitting_set_pruner hitting_;
    separating_pruner separating_;
};

} // namespace boost_kpath::detail

#endif
