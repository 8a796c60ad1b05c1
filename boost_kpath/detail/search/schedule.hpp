// SPDX-License-Identifier: BSL-1.0
// Which searches `automatic` runs, in what order and with what shares of the work.

#ifndef BOOST_KPATH_DETAIL_SEARCH_SCHEDULE_HPP
#define BOOST_KPATH_DETAIL_SEARCH_SCHEDULE_HPP

#include <boost_kpath/detail/graph/length_bound.hpp>
#include <boost_kpath/detail/graph/walk_bound.hpp>
#include <boost_kpath/detail/search/acyclic.hpp>
#include <boost_kpath/detail/search/beam_search.hpp>
#include <boost_kpath/detail/search/branch_and_bound.hpp>
#include <boost_kpath/detail/search/branch_and_cut.hpp>
#include <boost_kpath/detail/search/corridor_search.hpp>
#include <boost_kpath/detail/search/doll_search.hpp>
#include <boost_kpath/detail/search/engine.hpp>
#include <boost_kpath/detail/search/on_demand.hpp>
#include <boost_kpath/detail/search/path_grower.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_kpath::detail {

/// How the memory limit is divided. It counts as 32 MiB at least: with less, questions that take
/// milliseconds would take hours.
struct memory_shares {
    explicit memory_shares(std::size_t limit)
        : sixteenth(std::max<std::size_t>(limit, 32U << 20) / 16) {}

    std::size_t sixteenth;
    std::size_t bound = 4 * sixteenth;
    std::size_t on_demand = 3 * sixteenth;
    std::size_t dolls = 3 * sixteenth;
    std::size_t cuts = 4 * sixteenth;
    std::size_t other = sixteenth; ///< For each of the other two searches.
};

/// Cheap searches go first and alone; dearer ones join as the work spent comes to match the cost
/// of setting them up. A program that only decides does not compile what `optimise` needs.
class automatic_schedule {
public:
    /// From this length on, the walk bound costs more than the shortcuts do.
    static constexpr std::size_t long_path = 64;

    automatic_schedule(const walk_problem& problem, incumbent& best, run_context& context)
        : problem_(problem), best_(best), context_(context), meter_(context),
          memory_(context.memory_limit()),
          size_(problem.graph.num_nodes() + problem.graph.num_arcs()), searches_(best, context) {}

    /// For a problem without costs.
    void decide() {
        searches_.raise_floor(0);
        if (searches_.is_finished() || (problem_.is_path_problem() && dive())) {
            return;
        }
        const walk_bound bound = compute_bound();
        if (!try_branch_and_bound(bound, 4)) {
            search_in_full(bound);
        }
    }

    void optimise() {
        if (problem_.is_path_problem() && problem_.length >= long_path &&
            (dive() || solve_if_acyclic())) {
            return;
        }
        // With given first nodes, the shorter paths from all other nodes would be wasted work.
        const bool uses_dolls = has_arcs_of_a_path() && is_free(problem_.start_costs);
        if (uses_dolls && try_dolls()) {
            return;
        }
        const walk_bound bound = compute_bound();
        if (try_branch_and_bound(bound, uses_dolls ? 1 : 6)) {
            return;
        }
        if (problem_.is_path_problem()) {
            searches_.add<beam_search>(1, problem_, bound, memory_.other);
        }
        search_in_full(bound);
    }

private:
    static constexpr std::uint64_t large_graph = 200000;

    bool has_arcs_of_a_path() const { return problem_.is_path_problem() && problem_.length > 1; }

    /// What can settle a question about paths in about linear time.
    bool dive() {
        const bool is_long = problem_.length >= long_path;
        context_.start_stage("dive");
        searches_.add<path_grower>(2, problem_, aim::exact_length);
        if (searches_.run((is_long ? 16 : 2) * size_) ||
            (!best_.has_walk() && length_bound(problem_, meter_) < problem_.length)) {
            return true;
        }
        if (is_long && corridor_search::suits(problem_, meter_)) {
            searches_.add<corridor_search>(4, problem_);
            return searches_.run(problem_.length * size_);
        }
        return false;
    }

    /// They run alone for some multiple of what the walk bound would cost; longer if close to done.
    bool try_dolls() {
        const std::uint64_t bound_work = problem_.length * size_;
        context_.start_stage("search");
        const engine& dolls = searches_.add<doll_search>(6, problem_, memory_.dolls);
        // Dolls have no whole path until their last level, and a stop should still get one. Only a
        // large graph keeps them that long.
        if (size_ > large_graph && problem_.length < long_path) {
            searches_.add<path_grower>(1, problem_, aim::exact_length);
        }
        if (searches_.run(8 * bound_work)) {
            return true;
        }
        // Going on alone would leave other threads idle, so it is only for short runs.
        const std::uint64_t extra = std::min<std::uint64_t>(32 * bound_work, 1U << 24);
        return dolls.work_ahead() < static_cast<double>(2 * extra) && searches_.run(extra);
    }

    bool solve_if_acyclic() {
        if (problem_.undirected ||
            find_groups(problem_.graph, grouping::strong_components, meter_).size() !=
                problem_.graph.num_nodes()) {
            return false;
        }
        solve_acyclic(problem_, memory_.bound + memory_.cuts, best_, meter_);
        return true;
    }

    walk_bound compute_bound() {
        context_.start_stage("bound");
        return {problem_, meter_, memory_.bound};
    }

    bool try_branch_and_bound(const walk_bound& bound, unsigned share) {
        context_.start_stage("search");
        searches_.add<branch_and_bound>(share, problem_, bound, memory_.other);
        return searches_.run(16 * size_);
    }

    void search_in_full(const walk_bound& bound) {
        searches_.add<on_demand_search>(7, problem_, bound, memory_.on_demand);
        if (has_arcs_of_a_path() && !searches_.run(64 * size_)) {
            searches_.add<branch_and_cut>(12, problem_, aim::exact_length, memory_.cuts,
                                          branch_and_cut::usual_growth);
        }
        searches_.run();
    }

    const walk_problem& problem_;
    incumbent& best_;
    run_context& context_;
    work_meter meter_;
    memory_shares memory_;
    std::uint64_t size_;
    portfolio searches_;
};

} // namespace boost_kpath::detail

#endif
