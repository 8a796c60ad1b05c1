// SPDX-License-Identifier: BSL-1.0
// The two ways to cut that guess no sub-paths: none at all, and the rotation (doc/paper.md).

#ifndef BOOST_KPATH_DETAIL_PAPER_TSUR_OPEN_CUTS_HPP
#define BOOST_KPATH_DETAIL_PAPER_TSUR_OPEN_CUTS_HPP

#include <boost_kpath/detail/paper/tsur/left_bound.hpp>
#include <boost_kpath/detail/paper/tsur/partition_task.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <vector>

namespace boost_kpath::detail {

/// The first stage covers p_1, ..., p_D, with exactly l of them in L; the second the rest, in R.
class open_cuts {
public:
    open_cuts(table_context& shared, const tsur_parameters& constants, bool rotate,
              work_meter& meter)
        : k_(shared.problem().length),
          first_stage_(
              static_cast<std::size_t>(std::llround(constants.delta * static_cast<double>(k_)))),
          left_(covered_count(first_stage_, constants.zeta)), rotate_(rotate),
          lease_(shared.budget()) {

        for (std::size_t j = 0; rotate && shared.bound() != nullptr && j < first_stage_; ++j) {
            lease_.take(shared.problem().start_costs.size() * sizeof(cost_t));
            arrivals_.push_back(j == 0
                                    ? shared.problem().start_costs
                                    : costs_one_step_on(shared.problem(), arrivals_.back(), meter));
        }
    }

    /// The partitions must be a strict approximate universal family with these sizes.
    family_spec partitions(std::size_t labels) const {
        return {labels, first_stage_, k_ - first_stage_, left_, true, 0};
    }

    void search(partition_task& task) const {
        std::optional<left_bound> own;
        if (task.table.shared().bound() != nullptr) {
            own.emplace(task.table.shared(), task.part_of, first_stage_, left_, task.table.meter());
            if (own->floor() >= task.ceiling()) {
                return;
            }
        }
        search_in_order(task, own ? own->get() : nullptr);
        const question& problem = task.problem();
        // A rotation starts in L, since its first vertex must already have its share.
        for (node_id a = 0; rotate_ && a < problem.graph.num_nodes() && !task.is_settled(); ++a) {
            task.table.meter().charge(1);
            if (problem.label(a) != no_label && task.part_of[problem.label(a)] == left_part) {
                search_rotations(task, a);
            }
        }
    }

private:
    /// The uniformity property: j_l D >= i l after i labels.
    std::size_t least_left(std::size_t placed) const {
        return rotate_ && placed <= first_stage_
                   ? (placed * left_ + first_stage_ - 1) / first_stage_
                   : 0;
    }

    /// Places p_first, ..., p_last in the order of the path.
    void place(partition_task& task, std::size_t first, std::size_t last,
               const walk_bound* own = nullptr) const {
        family_table& table = task.table;
        for (std::size_t i = first; i <= last && !table.empty(); ++i) {
            const step_rule rule = own == nullptr
                                       ? step_rule{least_left(i), table.shared().bound(), k_ - i, 0}
                                       : step_rule{least_left(i), own, first_stage_ - i, 0,
                                                   task.problem().graph.num_nodes()};
            if (i == 1) {
                table.enter(table.shared().sources(), rule);
            } else {
                table.extend(rule);
            }
        }
    }

    std::optional<table_walk> second_stage(partition_task& task) const {
        if (!task.start_second_stage()) {
            return std::nullopt;
        }
        place(task, first_stage_ + 1, k_);
        return task.table.best_walk();
    }

    void search_in_order(partition_task& task, const walk_bound* own) const {
        task.start_first_stage();
        task.table.reset(task.quota(k_, first_stage_, left_), task.ceiling());
        place(task, 1, first_stage_, own);
        if (auto walk = second_stage(task)) {
            task.record(*walk);
        }
    }

    /// The first stage is built as a = p_(j+1), ..., b = p_D, and then p_1, ..., p_j.
    void search_rotations(partition_task& task, node_id a) const {
        family_table& table = task.table;
        const walk_bound* bound = table.shared().bound();
        budgeted_bound into_a(table.shared().budget());
        for (std::size_t j = 1; j < first_stage_ && !task.is_settled(); ++j) {
            const cost_t before_a = bound == nullptr ? 0 : arrivals_[j][a];
            if (bound != nullptr && (before_a == infinite_cost ||
                                     before_a + bound->at(k_ - j - 1, a) >= task.ceiling())) {
                continue;
            }
            task.start_first_stage();
            table.reset(task.quota(k_, first_stage_, left_), task.ceiling());
            table.enter({{a, 0}}, {least_left(1), bound, k_ - j - 1, before_a});
            for (std::size_t i = 2; i <= first_stage_ - j && !table.empty(); ++i) {
                table.extend({least_left(i), bound, k_ - j - i, before_a});
            }
            if (!table.empty() && bound != nullptr && into_a.get() == nullptr) {
                into_a.compute(task.problem(), costs_into(task.problem(), a, table.meter()),
                               first_stage_ - 1, table.meter());
            }
            bool first_end = true;
            for (const node_id b : table.suspend()) {
                if (task.is_settled()) {
                    return;
                }
                if (!std::exchange(first_end, false)) {
                    task.start_first_stage();
                }
                table.resume_at(b, task.ceiling());
                close_rotation(task, j, a, b, into_a.get());
            }
        }
    }

    void close_rotation(partition_task& task, std::size_t j, node_id a, node_id b,
                        const walk_bound* into_a) const {
        family_table& table = task.table;
        const cost_t after_b =
            into_a == nullptr ? 0 : table.shared().bound()->at(k_ - first_stage_, b);
        const std::size_t placed = first_stage_ - j;
        table.enter(table.shared().sources(), {least_left(placed + 1), into_a, j - 1, after_b});
        for (std::size_t i = 2; i <= j && !table.empty(); ++i) {
            table.extend({least_left(placed + i), into_a, j - i, after_b});
        }
        table.arrive(a);
        table.move_to(b);
        if (auto walk = second_stage(task)) {
            // From a..b, p_1..a, rest to p_1..a..b, rest.
            std::vector<node_id>& nodes = walk->nodes;
            const auto start = std::find(nodes.begin(), nodes.end(), b) + 1;
            const auto second_a = std::find(start, nodes.end(), a);
            std::rotate(nodes.begin(), start, second_a);
            nodes.erase(second_a);
            task.record(*walk);
        }
    }

    std::size_t k_;
    std::size_t first_stage_; ///< D.
    std::size_t left_;        ///< l.
    bool rotate_;
    memory_lease lease_;
    /// `arrivals_[j][v]`: the cheapest walk with v as its labelled node number j + 1.
    std::vector<std::vector<cost_t>> arrivals_;
};

} // namespace boost_kpath::detail

#endif
