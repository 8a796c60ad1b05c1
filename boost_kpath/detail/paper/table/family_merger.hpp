// SPDX-License-Identifier: BSL-1.0
// One entry of a table: the union over its in-neighbours' families, and then its pruning.

#ifndef BOOST_KPATH_DETAIL_PAPER_TABLE_FAMILY_MERGER_HPP
#define BOOST_KPATH_DETAIL_PAPER_TABLE_FAMILY_MERGER_HPP

#include <boost_kpath/detail/paper/table/layer.hpp>
#include <boost_kpath/detail/paper/table/table_context.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

namespace boost_kpath::detail {

inline constexpr std::size_t any_width = (std::numeric_limits<std::size_t>::max)();

/// What the new families of one step have in common.
struct merge_job {
    const table_layer& from;
    const std::vector<feed>& feeds;
    const label_quota& quota;
    const step_rule& rule;
    bool adds_label; ///< False for a junction or a cut vertex.
    cost_t ceiling;
    std::size_t width; ///< A family keeps at most this many sets, even if more are needed.
};

/// The work space of one thread. Its alignment keeps threads off each other's cache lines.
class alignas(128) family_merger {
public:
    family_merger(table_context& shared, run_context& run)
        : problem_(shared.problem()), meter_(run), lease_(shared.budget()),
          pruner_(shared.pruning_shared(), meter_) {}

    work_meter& meter() { return meter_; }
    std::vector<candidate>& kept() { return kept_; }
    /// Whether the width has cut a family short.
    bool& truncated() { return truncated_; }

    void merge(const merge_job& job, pending_family& target) {
        gather(job, target);
        target.offered = candidates_.size();
        target.first_kept = kept_.size();
        prune(job, target);
        target.end_kept = kept_.size();
    }

private:
    /// N = {A + v : A in a family of an in-neighbour, v not in A}, less the sets that cost too
    /// much.
    void gather(const merge_job& job, const pending_family& target) {
        const label_id label = job.adds_label ? problem_.label(target.node) : no_label;
        walk_bound::entry rest{0, 0, no_label};
        cost_t ceiling = infinite_cost;
        if (job.rule.bound != nullptr) {
            rest = job.rule.rest(target.node, target.left);
            ceiling = job.ceiling - job.rule.elsewhere;
        }
        candidates_.clear();
        for (std::uint32_t f = target.first_feed; f != no_index; f = job.feeds[f].next) {
            const table_layer::family& source = job.from.families[job.feeds[f].family];
            for (std::uint32_t set = source.first; set != source.end; ++set) {
                meter_.charge(2 + job.from.set_size / 4);
                const cost_t cost = job.from.sets[set].cost + job.feeds[f].cost;
                if (cost + rest.best >= ceiling) {
                    break;
                }
                const label_id fatal = cost + rest.second >= ceiling ? rest.first_label : label;
                const element_id* labels = job.from.labels_of(set);
                unsigned clashes = 0;
                for (std::size_t i = 0; i < job.from.set_size; ++i) {
                    clashes |= static_cast<unsigned>(labels[i] == label) |
                               static_cast<unsigned>(labels[i] == fatal);
                }
                if (clashes == 0) {
                    lease_.push_back(candidates_, {cost, set}, meter_);
                }
            }
        }
    }

    /// All sets of the family share its node's label, so the pruner sees them without it.
    void start_pruner(const merge_job& job, const pending_family& target) {
        const label_quota& quota = job.quota;
        const bool adds_left = job.adds_label && quota.left != 0 &&
                               quota.part_of[problem_.label(target.node)] == left_part;
        const std::size_t old_left = target.left - (adds_left ? 1 : 0);
        const std::size_t right = job.from.set_size + (job.adds_label ? 1 : 0) - target.left;
        shapes_.assign(1, {job.from.set_size - old_left, quota.right - right, quota.c_right});
        if (quota.left != 0) {
            shapes_.push_back({old_left, quota.left - target.left, quota.c_left});
        }
        pruner_.start(shapes_, quota.left != 0 ? quota.part_of : nullptr);
    }

    void prune(const merge_job& job, const pending_family& target) {
        const auto before = [&](const candidate& a, const candidate& b) {
            meter_.charge(1);
            return a.cost != b.cost ? a.cost < b.cost : a.set < b.set;
        };
        if (candidates_.size() <= 1 || job.width == 1) {
            truncated_ = truncated_ || candidates_.size() > 1;
            if (!candidates_.empty()) {
                lease_.push_back(kept_,
                                 *std::min_element(candidates_.begin(), candidates_.end(), before),
                                 meter_);
            }
            return;
        }
        std::sort(candidates_.begin(), candidates_.end(), before);
        start_pruner(job, target);
        std::size_t room = job.width;
        for (const candidate& next : candidates_) {
            if (pruner_.is_saturated() || (room == 0 && truncated_)) {
                return;
            }
            if (!pruner_.keep(job.from.labels_of(next.set))) {
                continue;
            }
            if (room == 0) {
                truncated_ = true;
            } else {
                --room;
                lease_.push_back(kept_, next, meter_);
            }
        }
    }

    const question& problem_;
    work_meter meter_;
    memory_lease lease_;
    pruner pruner_;
    std::vector<part_shape> shapes_;
    std::vector<candidate> candidates_;
    std::vector<candidate> kept_;
    bool truncated_ = false;
};

} // namespace boost_kpath::detail

#endif
