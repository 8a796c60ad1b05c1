// SPDX-License-Identifier: BSL-1.0
// What all tables of one run share: the problem, its lower bounds and the memory budget.

#ifndef BOOST_KPATH_DETAIL_PAPER_TABLE_TABLE_CONTEXT_HPP
#define BOOST_KPATH_DETAIL_PAPER_TABLE_TABLE_CONTEXT_HPP

#include <boost_kpath/detail/core/question.hpp>
#include <boost_kpath/detail/family/pruner.hpp>
#include <boost_kpath/detail/graph/walk_bound.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace boost_kpath::detail {

/// A node at which a table may begin a piece of its walk.
struct entry_point {
    node_id node;
    cost_t cost;
};

/// A walk bound that is paid for from a budget. It stays empty, and the table runs without it, if
/// it would take more than a quarter of the limit.
class budgeted_bound {
public:
    explicit budgeted_bound(memory_budget& budget) : budget_(&budget) {}

    void compute(const question& problem, const std::vector<cost_t>& end_costs, std::size_t rows,
                 work_meter& meter) {
        bound_.reset();
        lease_.emplace(*budget_);
        const double bytes = walk_bound::bytes(problem, rows);
        if (4 * bytes <= static_cast<double>(budget_->limit())) {
            lease_->take(static_cast<std::size_t>(bytes));
            bound_.emplace(problem, end_costs, rows, meter);
        }
    }

    const walk_bound* get() const { return bound_ ? &*bound_ : nullptr; }

private:
    memory_budget* budget_;
    std::optional<memory_lease> lease_;
    std::optional<walk_bound> bound_;
};

class table_context {
public:
    table_context(const question& problem, run_context& run, pruning policy,
                  const family_options& collections, bool use_bounds)
        : problem_(problem),
          pruning_(policy, problem.num_labels(), run.memory_limit(), collections),
          bound_(pruning_.budget()) {
        work_meter meter(run);
        if (use_bounds) {
            bound_.compute(problem, problem.end_costs, problem.length, meter);
        }
        for (node_id v = 0; v < problem.graph.num_nodes(); ++v) {
            meter.charge(1);
            if (problem.start_costs[v] != infinite_cost) {
                sources_.push_back({v, problem.start_costs[v]});
            }
        }
        find_floor();
        rank_junctions(meter);
    }

    const question& problem() const { return problem_; }

    pruning_context& pruning_shared() { return pruning_; }
    memory_budget& budget() { return pruning_.budget(); }
    /// Null if bounds are off.
    const walk_bound* bound() const { return bound_.get(); }
    const std::vector<entry_point>& sources() const { return sources_; }
    /// No solution costs less, so one at this cost ends the run.
    cost_t floor() const { return floor_; }
    /// Junctions of one depth have no arcs between them.
    std::uint32_t junction_depth(node_id v) const { return junction_depths_[v]; }

private:
    void find_floor() {
        if (bound() != nullptr) {
            floor_ = bound()->floor(problem_);
            return;
        }
        floor_ = cost_summary(problem_).has_negative() ? -cost_limit : 0;
    }

    void rank_junctions(work_meter& meter) {
        junction_depths_.resize(problem_.labels.size());
        for (node_id v = 0; v < junction_depths_.size(); ++v) {
            meter.charge(1 + problem_.graph.degree(v));
            if (problem_.label(v) == no_label) {
                for (const node_id u : problem_.graph.neighbours(v)) {
                    junction_depths_[u] = (std::max)(junction_depths_[u], junction_depths_[v] + 1);
                }
            }
        }
    }

    const question& problem_;

    pruning_context pruning_;
    budgeted_bound bound_;
    std::vector<entry_point> sources_;
    cost_t floor_ = 0;
    std::vector<std::uint32_t> junction_depths_;
};

} // namespace boost_kpath::detail

#endif
