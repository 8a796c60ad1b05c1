// SPDX-License-Identifier: BSL-1.0
// Which searches `automatic` runs, in what order and with what shares of the work.

#ifndef BOOST_KPATH_DETAIL_SEARCH_AUTOMATIC_PLAN_HPP
#define BOOST_KPATH_DETAIL_SEARCH_AUTOMATIC_PLAN_HPP

#include <boost_kpath/detail/graph/length_bound.hpp>
#include <boost_kpath/detail/graph/reduction.hpp>
#include <boost_kpath/detail/graph/walk_bound.hpp>
#include <boost_kpath/detail/search/beam_search.hpp>
#include <boost_kpath/detail/search/branch_and_bound.hpp>
#include <boost_kpath/detail/search/corridor_search.hpp>
#include <boost_kpath/detail/search/cut_lane.hpp>
#include <boost_kpath/detail/search/decomposition/decomposition_search.hpp>
#include <boost_kpath/detail/search/doll_search.hpp>
#include <boost_kpath/detail/search/length_ladder.hpp>
#include <boost_kpath/detail/search/local/annealer.hpp>
#include <boost_kpath/detail/search/on_demand.hpp>
#include <boost_kpath/detail/search/path_grower.hpp>
#include <boost_kpath/detail/search/polynomial.hpp>
#include <boost_kpath/detail/search/scheduler.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>

namespace boost_kpath::detail {

/// How the memory limit is divided. It counts as 32 MiB at least: with less, questions that take
/// milliseconds would take hours.
struct memory_shares {
    explicit memory_shares(std::size_t limit)
        : sixteenth(std::max<std::size_t>(limit, 32U << 20) / 16) {}

    std::size_t sixteenth;
    std::size_t bound = 3 * sixteenth;
    std::size_t on_demand = 3 * sixteenth;
    std::size_t dolls = 2 * sixteenth;
    std::size_t cuts = 2 * sixteenth;
    std::size_t decomposition = 2 * sixteenth;
    std::size_t other = sixteenth; ///< For each of two more searches, and two recombiners.
};

/// Cheap searches go first and alone; dearer ones join as the work spent comes to match the cost
/// of setting them up. A program that only decides does not compile what `optimise` needs.
class automatic_plan {
public:
    /// From this length on, the walk bound costs more than the shortcuts do.
    static constexpr std::size_t long_path = 64;

    /// `walks` is `problem` itself, or its layers if it has nodes to visit.
    automatic_plan(const question& problem, const question& walks, incumbent& best,
                   run_context& context, std::size_t memory_limit)
        : problem_(problem), walks_(walks), best_(best), context_(context), meter_(context),
          memory_(memory_limit), size_(walks.size()),
          searches_(best, context, scheduler::all_threads) {}

    /// All costs are 0.
    void decide() {
        searches_.raise_floor(0);
        searches_.lower_ceiling(1);
        if (searches_.is_finished() ||
            (problem_.is_path_problem() && try_shortcuts(growth::until_first_path))) {
            return;
        }
        const walk_bound bound = compute_bound();
        if (!try_branch_and_bound(bound, 4)) {
            search_in_full(bound);
        }
    }

    void optimise() {
        const cost_summary costs(problem_);
        if (costs.is_zero()) {
            decide();
            return;
        }
        if (problem_.is_path_problem()) {
            searches_.raise_floor(costs.floor(problem_));
            const bool length_pays = problem_.slack != 0 && costs.arcs.least < 0;
            const bool is_long = problem_.length >= long_path;
            if (length_pays ? (is_long || costs.is_uniform()) && try_without_walks(costs)
                            : is_long && (try_shortcuts(growth::until_any_is_known) ||
                                          solve_if_acyclic())) {
                return;
            }
        }
        // With given first nodes, the shorter paths from all other nodes would be wasted work.
        const bool uses_dolls = has_arcs_of_a_path() && is_plain() && is_free(problem_.start_costs);
        if (searches_.is_finished() || (uses_dolls && try_dolls())) {
            return;
        }
        const walk_bound bound = compute_bound();
        if (try_branch_and_bound(bound, uses_dolls ? 1 : 6)) {
            return;
        }
        if (problem_.is_path_problem()) {
            searches_.add<beam_search>(1, walks_, bound, memory_.other);
        }
        search_in_full(bound);
    }

private:
    using growth = path_grower::growth;

    static constexpr std::uint64_t small_graph = 1500;
    static constexpr std::uint64_t large_graph = 200000;

    bool has_arcs_of_a_path() const { return problem_.is_path_problem() && problem_.length > 1; }
    bool is_plain() const { return problem_.slack == 0 && problem_.through.empty(); }

    void add_grower(unsigned share, growth until) {
        grower_ = &searches_.add<path_grower>(share, problem_, problem_.least_length(),
                                              problem_.length, until);
    }

    /// The dear searches work on the reduced question. False if there is nothing for them to do.
    bool reduce() {
        if (!core_ && has_arcs_of_a_path()) {
            offer_single_nodes();
            core_ = reduced(problem_, meter_);
            if (!core_->narrow(1, length_bound(*core_, meter_))) {
                searches_.raise_floor(infinite_cost);
            } else {
                searches_.raise_floor(cost_summary(*core_).floor(*core_));
            }
        }
        return core_ && !searches_.is_finished();
    }

    void offer_single_nodes() {
        for (node_id v = 0; problem_.least_length() == 1 && v < problem_.graph.num_nodes(); ++v) {
            const cost_t cost = add_costs(problem_.start_costs[v], problem_.end_costs[v]);
            if (cost < best_.ceiling() && qualifies(problem_, {v})) {
                best_.offer({v}, cost);
            }
        }
    }

    void add_cuts(unsigned share) {
        while (reduce() && cuts_.size() < cut_lane::usual_count) {
            searches_.add<cut_lane>(share, *core_, memory_.cuts, branch_and_cut::usual_growth,
                                    cut_lane::usual_delay, cuts_);
        }
    }

    void add_decomposition() {
        if (reduce() && !std::exchange(has_decomposition_, true)) {
            decomposition_search::settings settings;
            settings.memory_limit = memory_.decomposition;
            searches_.add<decomposition_search>(12, *core_, settings);
        }
    }

    const pausable_search* add_annealer() {
        return reduce() ? &searches_.add<annealer>(12, *core_, grower_->longest(), memory_.other)
                        : nullptr;
    }

    /// What can settle a question about paths in about linear time.
    bool try_shortcuts(growth until) {
        const bool is_long = problem_.length >= long_path;
        context_.start_stage("dive");
        add_grower(2, until);
        if (searches_.run((is_long ? 16 : 2) * size_) ||
            (!best_.has_solution() && length_bound(problem_, meter_) < problem_.least_length())) {
            return true;
        }
        if (is_long && is_plain() && corridor_search::suits(problem_, meter_)) {
            searches_.add<corridor_search>(4, problem_);
            if (!searches_.run(256 * size_)) {
                add_decomposition();
            }
            return searches_.run(problem_.length * size_);
        }
        if (is_long && !best_.has_solution()) {
            add_decomposition();
            const pausable_search* const local = add_annealer();
            searches_.set_share(grower_, 1);
            searches_.run(std::min<std::uint64_t>(2 * problem_.length, 8192) * size_);
            searches_.set_share(local, problem_.asked == task::decide ? 6 : 2);
        }
        return searches_.is_finished();
    }

    /// Where longer is cheaper, walks run round the best cycle and bound next to nothing.
    bool try_without_walks(const cost_summary& costs) {
        context_.start_stage("dive");
        add_grower(3, growth::endless);
        if (searches_.run((size_ < small_graph ? 192 : 64) * size_)) {
            return true;
        }
        context_.start_stage("search");
        // A small graph is mostly settled before the dearer searches could be set up, unless it is
        // so sparse that its separators are small too.
        if (size_ < small_graph &&
            problem_.graph.num_arcs() > 3 * std::size_t{problem_.graph.num_nodes()}) {
            add_cuts(4);
            if (searches_.run(3U << 20)) {
                return true;
            }
        }
        add_decomposition();
        if (searches_.run(256 * size_ + (size_ < small_graph ? 1U << 22 : 0))) {
            return true;
        }
        add_annealer();
        add_cuts(16);
        for (const cut_lane* lane : cuts_) {
            searches_.set_share(lane, 16);
        }
        searches_.set_share(grower_, 1);
        if (!costs.is_uniform() || !problem_.through.empty()) {
            return searches_.run(8 * problem_.length * size_);
        }
        // The ladder keeps the time exponential only in the length of the answer.
        const solver decide = [memory = memory_.on_demand + memory_.bound](
                                  const question& exact, incumbent& found, run_context& inner) {
            automatic_plan(exact, exact, found, inner, memory).decide();
        };
        const auto climb = [decide, rungs = length_ladder(problem_, costs)](
                               incumbent& found, work_meter& meter) mutable {
            rungs.climb(decide, found, meter);
        };
        const bool is_short = best_.nodes().size() < long_path;
        const pausable_search& ladder =
            searches_.add<restarting_search>(is_short ? 12 : 1, 1U << 16, climb);
        // With one length left, the question is the same as that for this length alone.
        while (!searches_.run(1024 * size_) &&
               best_.ceiling() + costs.arcs.least > searches_.floor()) {
        }
        searches_.set_share(&ladder, 24);
        return searches_.run();
    }

    /// They run alone for some multiple of what the walk bound would cost; longer if close to done.
    bool try_dolls() {
        const std::uint64_t bound_work = problem_.length * size_;
        context_.start_stage("search");
        const pausable_search& dolls =
            searches_.add<doll_search>(6, problem_, memory_.dolls, doll_search::usual_dear_level);
        // Dolls have no whole path until their last level, and a stop should still get one. Only a
        // large graph keeps them that long.
        if (size_ > large_graph && problem_.length < long_path) {
            add_grower(1, growth::until_any_is_known);
        }
        if (searches_.run(8 * bound_work)) {
            return true;
        }
        // Going on alone would leave other threads idle, so it is only for short runs.
        const std::uint64_t extra = std::min<std::uint64_t>(32 * bound_work, 1U << 24);
        return dolls.work_ahead() < static_cast<double>(2 * extra) && searches_.run(extra);
    }

    bool solve_if_acyclic() {
        if (!is_plain() || !is_acyclic(problem_, meter_)) {
            return false;
        }
        solve_by_walks(problem_, memory_.bound + memory_.cuts, best_, meter_);
        return true;
    }

    walk_bound compute_bound() {
        context_.start_stage("bound");
        walk_bound bound(walks_, meter_, memory_.bound);
        searches_.raise_floor(bound.floor(walks_));
        return bound;
    }

    bool try_branch_and_bound(const walk_bound& bound, unsigned share) {
        context_.start_stage("search");
        searches_.add<branch_and_bound>(share, walks_, bound, memory_.other);
        return searches_.run(16 * size_);
    }

    void search_in_full(const walk_bound& bound) {
        const pausable_search& on_demand =
            searches_.add<on_demand_search>(7, walks_, bound, memory_.on_demand);
        if (!searches_.run(64 * size_)) {
            add_cuts(12);
        }
        if (!searches_.run(256 * size_ + (problem_.asked == task::decide ? 1U << 22 : 0))) {
            add_decomposition();
        }
        // An optimum that it has not settled early, it seldom settles first.
        if (!searches_.run(100000000) && problem_.asked != task::decide && !cuts_.empty() &&
            !cuts_[0]->is_retired()) {
            searches_.set_share(&on_demand, 2);
        }
        searches_.run();
    }

    const question& problem_;
    const question& walks_;
    incumbent& best_;
    run_context& context_;
    work_meter meter_;
    memory_shares memory_;
    std::uint64_t size_;
    std::optional<question> core_;
    scheduler searches_;
    const path_grower* grower_ = nullptr;
    buffer<cut_lane*> cuts_;
    bool has_decomposition_ = false;
};

} // namespace boost_kpath::detail

#endif
