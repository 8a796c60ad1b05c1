// SPDX-License-Identifier: BSL-1.0
// The outer loop of Tsur's algorithm: every set of a family in turn is L.
//
// Partitions run on threads in batches. Each sees the ceiling that its batch began with, and their
// solutions are offered in the order of their indices, so the witness never depends on the threads.

#ifndef BOOST_KPATH_DETAIL_PAPER_TSUR_PARTITION_LOOP_HPP
#define BOOST_KPATH_DETAIL_PAPER_TSUR_PARTITION_LOOP_HPP

#include <boost_kpath/detail/core/incumbent.hpp>
#include <boost_kpath/detail/core/parallel.hpp>
#include <boost_kpath/detail/paper/tsur/partition_task.hpp>

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <vector>

namespace boost_kpath::detail {

class partition_loop {
public:
    using search_function = std::function<void(partition_task&)>;

    partition_loop(table_context& shared, const indexed_family& partitions,
                   const tsur_parameters& constants, bool probe, search_function search,
                   incumbent& best)
        : shared_(shared), partitions_(partitions), constants_(constants), probe_(probe),
          search_(std::move(search)), best_(best),
          workers_(std::min<std::size_t>(shared.run().threads(), largest_batch)) {}

    void run() {
        bool improved = false;
        for (std::uint64_t first = 0;
             first < partitions_.size() && best_.ceiling() > shared_.floor();) {
            // Small batches at first, while the ceiling still falls quickly.
            const auto count = static_cast<std::size_t>(
                std::min<std::uint64_t>({first + 1, largest_batch, partitions_.size() - first}));
            const cost_t ceiling = best_.ceiling();
            run_batch(first, count, probe_ && (improved || first < 16));
            improved = best_.ceiling() < ceiling;
            first += count;
        }
    }

private:
    static constexpr std::size_t largest_batch = 1024;

    struct alignas(128) worker {
        explicit worker(table_context& shared) : table(shared), lease(shared.budget()) {
            lease.resize(part_of, shared.problem().num_labels(), table.meter());
            lease.resize(colours, part_of.size(), table.meter());
        }

        family_table table;
        memory_lease lease;
        std::vector<element_id> part_of;
        std::vector<side> sides;
        std::optional<std::vector<colouring>> colourings;
        std::vector<element_id> colours;
    };

    struct outcome {
        std::optional<table_walk> walk;
        bool finished = false;
    };

    void run_batch(std::uint64_t first, std::size_t count, bool probe) {
        run_context& run = shared_.run();
        const cost_t ceiling = best_.ceiling();
        outcomes_.assign(count, {});
        offered_ = 0;
        std::atomic<std::size_t> needed{count};
        const auto task = [&](std::size_t i, unsigned thread) {
            if (i >= needed) {
                return;
            }
            if (!workers_[thread]) {
                workers_[thread] = std::make_unique<worker>(shared_);
            }
            worker& own = *workers_[thread];
            const partition_info info{first + i, partitions_.size()};
            choose_sides(own, info.index);
            run.notify([&](observer& listener) { listener.start_partition(info, own.sides); });
            partition_task partition{own.table, constants_, own.part_of, ceiling,
                                     outcomes_[i].walk};
            run_passes(
                own.table, probe, count == 1 ? run.threads() : 1, [&] { search_(partition); },
                [&] { return partition.ceiling; });
            if (partition.is_settled()) {
                needed = i;
            }
            finish(i);
            run.notify([&](observer& listener) { listener.finish_partition(info, own.sides); });
        };
        try {
            parallel_for(run, run.threads(), count, task);
        } catch (const interrupted&) {
            offer_cheapest();
            throw;
        }
    }

    void choose_sides(worker& own, std::uint64_t index) const {
        const question& problem = shared_.problem();
        const set_description left = partitions_.describe(index);
        // Thousands of sets in a row share their colourings.
        const bool recolour = own.colourings != left.colourings;
        own.colourings = left.colourings;
        for (element_id label = 0; label < own.part_of.size(); ++label) {
            own.table.meter().charge(2);
            own.colours[label] = recolour ? left.colour_of(label) : own.colours[label];
            own.part_of[label] = left.has_colour(own.colours[label]) ? left_part : right_part;
        }
        own.sides.clear();
        for (element_id label = 0; shared_.run().has_listener() && label < own.part_of.size();
             ++label) {
            const node_id element = problem.element(label);
            if (own.part_of[label] == left_part && element != no_node) {
                own.sides.resize(std::max<std::size_t>(own.sides.size(), element + 1), side::right);
                own.sides[element] = side::left;
            }
        }
    }

    void finish(std::size_t i) {
        const std::lock_guard<std::mutex> lock(mutex_);
        outcomes_[i].finished = true;
        while (offered_ < outcomes_.size() && outcomes_[offered_].finished) {
            if (const std::optional<table_walk>& walk = outcomes_[offered_++].walk) {
                best_.offer(walk->nodes, walk->cost);
            }
        }
    }

    /// After a stop, an unfinished partition must not hold back what later ones have found.
    void offer_cheapest() {
        const table_walk* cheapest = nullptr;
        for (const outcome& result : outcomes_) {
            if (result.walk && (cheapest == nullptr || result.walk->cost < cheapest->cost)) {
                cheapest = &*result.walk;
            }
        }
        if (cheapest != nullptr) {
            best_.offer(cheapest->nodes, cheapest->cost);
        }
    }

    table_context& shared_;
    const indexed_family& partitions_;
    const tsur_parameters& constants_;
    bool probe_;
    search_function search_;
    incumbent& best_;
    std::vector<std::unique_ptr<worker>> workers_;
    std::mutex mutex_;
    std::vector<outcome> outcomes_;
    std::size_t offered_ = 0;
};

} // namespace boost_kpath::detail

#endif
