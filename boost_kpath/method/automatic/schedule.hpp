// SPDX-License-Identifier: BSL-1.0
// Which searches `automatic` runs, in what order and with what shares of the work.

#ifndef BOOST_KPATH_METHOD_AUTOMATIC_SCHEDULE_HPP
#define BOOST_KPATH_METHOD_AUTOMATIC_SCHEDULE_HPP

#include <boost_kpath/detail/length_bound.hpp>
#include <boost_kpath/method/automatic/acyclic.hpp>
#include <boost_kpath/method/automatic/beam_search.hpp>
#include <boost_kpath/method/automatic/branch_and_bound.hpp>
#include <boost_kpath/method/automatic/branch_and_cut.hpp>
#include <boost_kpath/method/automatic/completion_bound.hpp>
#include <boost_kpath/method/automatic/corridor_search.hpp>
#include <boost_kpath/method/automatic/doll_search.hpp>
#include <boost_kpath/method/automatic/engine.hpp>
#include <boost_kpath/method/automatic/on_demand.hpp>
#include <boost_kpath/method/automatic/path_grower.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>

namespace boost_kpath::detail {

/// How the memory limit is divided.
struct memory_shares {
    explicit memory_shares(std::size_t limit)
        : bound(std::max<std::size_t>(limit / 8 * 3, 1U << 24)), on_demand(limit / 8 * 3),
          cuts(limit / 8), other(limit / 16) {}

    std::size_t bound; ///< Never tiny: without this table even easy questions get hard.
    std::size_t on_demand;
    std::size_t cuts;
    std::size_t other; ///< For each of the other searches.
};

inline bool has_costs(const walk_problem& problem) {
    for (const std::vector<cost_t>* costs :
         {&problem.graph.costs, &problem.start_costs, &problem.end_costs}) {
        for (const cost_t cost : *costs) {
            if (cost != 0 && cost != infinite_cost) {
                return true;
            }
        }
    }
    return false;
}

class automatic_schedule {
public:
    automatic_schedule(const walk_problem& problem, incumbent& best, run_context& context)
        : problem_(problem), best_(best), context_(context), meter_(context),
          memory_(context.memory_limit()), weighted_(has_costs(problem)),
          size_(problem.graph.num_nodes() + problem.graph.num_arcs()), searches_(best, context) {
        if (!weighted_) {
            searches_.raise_floor(0);
        }
    }

    void run() {
        if (searches_.is_finished() || (problem_.is_path_problem() && try_shortcuts())) {
            return;
        }
        if (weighted_ && problem_.is_path_problem() && problem_.length > 1 && has_free_ends()) {
            context_.start_stage("search");
            searches_.add(new doll_search(problem_, memory_.other, context_), 4);
            if (searches_.run(16 * problem_.length * size_)) {
                return;
            }
        }
        context_.start_stage("bound");
        bound_.emplace(problem_, memory_.bound, meter_);

        context_.start_stage("search");
        searches_.add(new branch_and_bound(problem_, *bound_, memory_.other, context_), 2);
        if (searches_.run(head_start * size_)) {
            return;
        }
        searches_.add(new on_demand_search(problem_, *bound_, memory_.on_demand, context_), 8);
        if (weighted_ && problem_.is_path_problem()) {
            searches_.add(new beam_search(problem_, *bound_, memory_.other, context_), 1);
        }
        if (searches_.run(32 * head_start * size_)) {
            return;
        }
        if (problem_.is_path_problem() && problem_.length > 1) {
            searches_.add(new branch_and_cut(problem_, aim::exact_length, memory_.cuts, context_),
                          10);
        }
        searches_.run();
    }

private:
    /// Branch and bound runs alone for this many units a node and arc: it has the least overhead.
    static constexpr std::uint64_t head_start = 8;
    /// From this length on, the completion bound costs more than the shortcuts do.
    static constexpr std::size_t long_path = 64;

    bool has_free_ends() const {
        const auto is_free = [](const std::vector<cost_t>& costs) {
            return std::count(costs.begin(), costs.end(), infinite_cost) == 0;
        };
        return is_free(problem_.start_costs) && is_free(problem_.end_costs);
    }

    /// What can settle a question about paths in less time than the completion bound takes.
    bool try_shortcuts() {
        const bool is_long = problem_.length >= long_path;
        if (!weighted_ || is_long) {
            context_.start_stage("dive");
            searches_.add(new path_grower(problem_, aim::exact_length, context_), 1);
            if (searches_.run((is_long ? 16 : 2) * size_) ||
                (!best_.has_walk() && length_bound(problem_, meter_) < problem_.length)) {
                return true;
            }
        }
        if (!is_long) {
            return false;
        }
        const std::vector<unsigned char> is_fork = find_forks(problem_, meter_);
        if (8 * static_cast<std::size_t>(std::count(is_fork.begin(), is_fork.end(), 1)) <
            is_fork.size()) {
            searches_.add(new corridor_search(problem_, context_), 2);
            if (searches_.run(problem_.length * size_)) {
                return true;
            }
        }
        if (!problem_.undirected &&
            find_groups(problem_.graph, grouping::strong_components, meter_).size() ==
                problem_.graph.num_nodes()) {
            solve_acyclic(problem_, best_, meter_);
            return true;
        }
        return false;
    }

    const walk_problem& problem_;
    incumbent& best_;
    run_context& context_;
    work_meter meter_;
    memory_shares memory_;
    bool weighted_;
    std::uint64_t size_;
    std::optional<completion_bound> bound_;
    portfolio searches_;
};

} // namespace boost_kpath::detail

#endif
