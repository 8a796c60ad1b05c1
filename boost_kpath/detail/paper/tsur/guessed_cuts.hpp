// SPDX-License-Identifier: BSL-1.0
// Section 4.2 of Tsur's paper: for one partition, try all cut vertices and all orders.

#ifndef BOOST_KPATH_DETAIL_PAPER_TSUR_GUESSED_CUTS_HPP
#define BOOST_KPATH_DETAIL_PAPER_TSUR_GUESSED_CUTS_HPP

#include <boost_kpath/detail/paper/tsur/cut_solver.hpp>

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <vector>

namespace boost_kpath::detail {

class guessed_cuts {
public:
    /// k is at least 2. A short path has fewer than m sub-paths.
    guessed_cuts(std::size_t k, std::size_t m, const tsur_parameters& constants)
        : k_(k), sizes_(k, (std::min)(m, k - 2), constants) {}

    family_spec partitions(std::size_t labels) const {
        return {labels, sizes_.m * sizes_.p_size, sizes_.last_size, sizes_.l_num, true, 0};
    }

    /// Counts through the sequences of cut vertices like an odometer.
    void search(partition_task& task) const {
        const question& problem = task.problem();
        const bool use_bounds = task.table.shared().bound() != nullptr;
        cut_solver solver(task, sizes_, use_bounds);
        memory_lease lease(task.table.shared().budget());
        lease.take(use_bounds ? (sizes_.m + 2) * problem.start_costs.size() * sizeof(cost_t) : 0);
        // The least cost at which each cut vertex can be reached through the earlier ones.
        std::vector<std::vector<cost_t>> costs(sizes_.m + 2);
        std::vector<node_id> cuts;
        std::vector<element_id> own_parts;
        for (node_id next = 0;
             !cuts.empty() || (next < problem.graph.num_nodes() && !task.is_settled()); ++next) {
            task.table.meter().charge(2);
            if (next == problem.graph.num_nodes() || task.is_settled() ||
                cuts.size() == costs.size()) {
                next = cuts.back();
                task.part_of[problem.label(next)] = own_parts.back();
                cuts.pop_back();
                own_parts.pop_back();
            } else if (may_cut(task, cuts.size(), next, costs)) {
                cuts.push_back(next);
                own_parts.push_back(std::exchange(task.part_of[problem.label(next)], blocked_part));
                if (cuts.size() == costs.size()) {
                    try_orders(task, solver, cuts);
                    continue;
                }
                if (use_bounds) {
                    costs[cuts.size()] = costs_at_next_cut(task, cuts.size() - 1, next, costs);
                }
                next = no_node; // The next wheel starts at 0.
            }
        }
    }

private:
    using cost_lists = std::vector<std::vector<cost_t>>;

    static cost_t cost_at(const partition_task& task, std::size_t cut, node_id v,
                          const cost_lists& costs) {
        return cut == 0 ? task.problem().start_costs[v] : costs[cut].empty() ? 0 : costs[cut][v];
    }

    /// The number of vertices up to this cut vertex, itself included.
    std::size_t position(std::size_t cut) const {
        return cut > sizes_.m ? k_ : 1 + cut * (sizes_.p_size + 1);
    }

    bool may_cut(const partition_task& task, std::size_t cut, node_id v,
                 const cost_lists& costs) const {
        const question& problem = task.problem();
        const walk_bound* bound = task.table.shared().bound();
        const cost_t cost = cost_at(task, cut, v, costs);
        return problem.label(v) != no_label && task.part_of[problem.label(v)] != blocked_part &&
               cost != infinite_cost &&
               (cut <= sizes_.m || problem.end_costs[v] != infinite_cost) &&
               (bound == nullptr || cost + bound->at(k_ - position(cut), v) < task.ceiling());
    }

    std::vector<cost_t> costs_at_next_cut(partition_task& task, std::size_t cut, node_id v,
                                          const cost_lists& costs) const {
        std::vector<cost_t> next(task.problem().graph.num_nodes(), infinite_cost);
        next[v] = cost_at(task, cut, v, costs);
        for (std::size_t i = position(cut); i < position(cut + 1); ++i) {
            next = costs_one_step_on(task.problem(), next, task.table.meter());
        }
        return next;
    }

    void try_orders(partition_task& task, cut_solver& solver,
                    const std::vector<node_id>& cuts) const {
        if (!solver.cut_at(cuts)) {
            return;
        }
        std::vector<std::size_t> order(sizes_.m);
        std::iota(order.begin(), order.end(), std::size_t{0});
        do {
            task.table.meter().charge(16);
            solver.solve(order);
            // Sub-paths without inner vertices are the same in any order.
        } while (sizes_.p_size != 0 && !task.is_settled() &&
                 std::next_permutation(order.begin(), order.end()));
    }

    std::size_t k_;
    cut_sizes sizes_;
};

} // namespace boost_kpath::detail

#endif
