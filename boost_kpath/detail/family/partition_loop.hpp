// SPDX-License-Identifier: BSL-1.0
// The outer loop of Tsur's algorithm: every set of a family in turn is L. Each is a piece.

#ifndef BOOST_KPATH_DETAIL_FAMILY_PARTITION_LOOP_HPP
#define BOOST_KPATH_DETAIL_FAMILY_PARTITION_LOOP_HPP

#include <boost_kpath/detail/core/deal.hpp>
#include <boost_kpath/detail/family/pruner.hpp>
#include <boost_kpath/detail/family/sides.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

/// Offers the solutions that suit one partition: `left_part` or `right_part` for each label. It may
/// change them for a while. What it offers must depend on its arguments alone.
using partition_search =
    std::function<void(std::uint64_t index, std::vector<element_id>& part_of, incumbent&)>;

struct partition_job {
    family_spec partitions;
    family_options options;
    /// For the visitor: the caller's element for each label, or `no_node`.
    std::vector<node_id> elements;
    cost_t floor; ///< Nothing costs less.
    /// Called for each worker. The search charges its work, and tells its events, to this context.
    std::function<partition_search(run_context&)> make_search;
};

class partition_runner {
public:
    partition_runner(const partition_job& job, const indexed_family& family, run_context& context)
        : job_(job), family_(family), meter_(context), search_(job.make_search(context)),
          part_of_(job.partitions.n), colours_(job.partitions.n) {}

    void operator()(std::uint64_t index, incumbent& found) {
        run_context& run = meter_.context();
        const partition_info info{index, family_.size()};
        choose_sides(family_.describe(index));
        run.notify([&](observer& listener) { listener.start_partition(info, sides_); });
        search_(index, part_of_, found);
        run.notify([&](observer& listener) { listener.finish_partition(info, sides_); });
    }

private:
    void choose_sides(const set_description& left) {
        // Thousands of sets in a row share their colourings.
        const bool recolour = colourings_ != left.colourings;
        colourings_ = left.colourings;
        sides_.clear();
        for (element_id label = 0; label < part_of_.size(); ++label) {
            meter_.charge(2);
            colours_[label] = recolour ? left.colour_of(label) : colours_[label];
            part_of_[label] = left.has_colour(colours_[label]) ? left_part : right_part;
            const node_id element = job_.elements[label];
            if (part_of_[label] == left_part && element != no_node &&
                meter_.context().has_listener()) {
                sides_.resize(std::max<std::size_t>(sides_.size(), element + 1), side::right);
                sides_[element] = side::left;
            }
        }
    }

    const partition_job& job_;
    const indexed_family& family_;
    work_meter meter_;
    partition_search search_;
    std::vector<element_id> part_of_;
    std::vector<element_id> colours_;
    std::optional<std::vector<colouring>> colourings_;
    std::vector<side> sides_;
};

inline void for_each_partition(const partition_job& job, incumbent& best, run_context& context) {
    if (best.ceiling() <= job.floor) {
        return;
    }
    work_meter meter(context);
    const family_pointer family =
        build_family(job.partitions, within_run(job.options, context.memory_limit()), meter).sets;
    deal({family->size(), [&](run_context& own) { return partition_runner(job, *family, own); },
          merging::cheapest, job.floor},
         best, context);
}

} // namespace boost_kpath::detail

#endif
