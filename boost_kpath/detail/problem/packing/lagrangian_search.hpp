// SPDX-License-Identifier: BSL-1.0
// Branch and bound over the rows of a set system, with a Lagrangian bound.
//
// The walk bound lets an element be used again and again for nothing. Here every use costs the
// element's price, and the sum of all prices is refunded. That is a lower bound for any prices of 0
// or more, and subgradient steps look for good ones. `automatic` alternates this search with the
// walk search, which alone carries the guarantee.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_PACKING_LAGRANGIAN_SEARCH_HPP
#define BOOST_KPATH_DETAIL_PROBLEM_PACKING_LAGRANGIAN_SEARCH_HPP

#include <boost_kpath/detail/core/set_system.hpp>
#include <boost_kpath/detail/search/budgeted_call.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <numeric>
#include <vector>

namespace boost_kpath::detail {

inline constexpr double no_price = std::numeric_limits<double>::infinity();

/// What a model reads and writes in one round of pricing.
struct market {
    slice<const row_id> open_rows;
    std::vector<double> prices;     ///< One an element.
    std::vector<int> uses;          ///< Out: how often the relaxed optimum uses each element.
    std::vector<double> row_bounds; ///< Out: for each open row, the relaxed optimum if it is taken.
};

/// A `Model` has `take(row)` and `release(row)`; `is_useful(row)`, `completes(row)` and
/// `is_free(element)`, given the rows taken; and `relax(market, meter)`, which returns the least
/// priced cost of the rest when elements may repeat.
template <class Model>
class priced_search {
public:
    /// No solution has more than `max_rows` rows.
    priced_search(const set_system& rows, std::vector<row_id> candidates, std::size_t max_rows,
                  Model model, incumbent& best, work_meter& meter)
        : rows_(rows), model_(std::move(model)), best_(best), meter_(meter),
          order_(std::move(candidates)), open_(order_.size()), listed_(rows.element_count) {
        market_.prices.resize(rows.element_count);
        market_.uses.resize(rows.element_count);
        cost_t dearest = 0;
        cost_t step = 0;
        for (const row_id row : order_) {
            meter.charge(8);
            dearest = std::max(dearest, rows.costs[row]);
            step = std::gcd(step, rows.costs[row]);
            cost_size_ = std::max(cost_size_, std::abs(static_cast<double>(rows.costs[row])));
        }
        cost_step_ = static_cast<double>(std::max<cost_t>(step, 1));
        cost_size_ *= static_cast<double>(max_rows);
        worst_total_ = static_cast<double>(dearest) * static_cast<double>(max_rows);
    }

    /// Goes on for about `budget` work. True once the search is complete.
    bool run(std::uint64_t budget) {
        const std::uint64_t limit = meter_.work() + budget;
        while (meter_.work() < limit) {
            if (price_rows(chosen_.empty() && is_new_node_ ? 400 : is_new_node_ ? 24 : 6)) {
                take_best_row();
            } else if (chosen_.empty()) {
                return true;
            } else {
                model_.release(chosen_.back());
                cost_ -= rows_.costs[chosen_.back()];
                chosen_.pop_back();
                open_ = open_counts_.back();
                open_counts_.pop_back();
                is_new_node_ = false;
            }
        }
        return false;
    }

    /// The rows that a better solution may still use.
    std::vector<row_id> candidates() const {
        const std::size_t count = chosen_.empty() ? open_ : open_counts_.front() + 1;
        return {order_.begin(), order_.begin() + count};
    }

private:
    /// Closed rows move behind the open ones, so that backtracking only restores a count.
    void close(std::size_t i) {
        std::swap(order_[i], order_[--open_]);
        market_.row_bounds[i] = market_.row_bounds[open_];
    }

    void close_finished_rows() {
        market_.row_bounds.resize(open_);
        for (std::size_t i = open_; i-- != 0;) {
            const row_id row = order_[i];
            meter_.charge(2 + 2 * rows_[row].size());
            if (!model_.is_useful(row)) {
                close(i);
            } else if (model_.completes(row)) {
                chosen_.push_back(row);
                best_.offer(chosen_, cost_ + rows_.costs[row]);
                chosen_.pop_back();
                close(i);
            }
        }
    }

    /// Lists the free elements of the open rows, and returns the sum of their prices.
    double list_elements() {
        elements_.clear();
        for (std::size_t i = 0; i < open_; ++i) {
            meter_.charge(rows_[order_[i]].size());
            for (const label_id element : rows_[order_[i]]) {
                if (listed_[element] == 0 && model_.is_free(element)) {
                    listed_[element] = 1;
                    elements_.push_back(element);
                }
            }
        }
        double refund = 0;
        for (const label_id element : elements_) {
            listed_[element] = 0;
            market_.uses[element] = 0;
            refund += market_.prices[element];
        }
        return refund;
    }

    /// Closes the rows that cannot be in a better solution. False if none can.
    bool price_rows(int rounds) {
        close_finished_rows();
        double pace = 1;
        double highest = -no_price;
        for (int round = 0, idle = 0; round < rounds && open_ != 0; ++round) {
            const double refund = list_elements();
            market_.open_rows = {order_.data(), order_.data() + open_};
            const double priced = model_.relax(market_, meter_);
            const double wanted = std::min(static_cast<double>(best_.ceiling()) - 1, worst_total_);
            // The dearest total that would be an improvement, and more than rounding can lose.
            const double margin = std::ldexp(std::abs(priced) + refund + 4 * cost_size_, -50) *
                                  static_cast<double>(elements_.size() + 4);
            const double cutoff = std::floor((wanted + margin) / cost_step_) * cost_step_ -
                                  static_cast<double>(cost_) + refund + margin;
            if (priced == no_price || priced > cutoff) {
                return false;
            }
            for (std::size_t i = open_; i-- != 0;) {
                if (market_.row_bounds[i] > cutoff) {
                    close(i);
                }
            }
            idle = priced - refund > highest ? 0 : idle + 1;
            highest = std::max(highest, priced - refund);
            if (idle > rounds / 16 + 2 && cost_size_ != 0) {
                pace /= 2;
                idle = 0;
            }
            if (pace < 0.01 || !move_prices(pace * (cutoff + cost_step_ / 2 - priced))) {
                break;
            }
        }
        return open_ != 0;
    }

    /// Polyak's step, aimed at raising the bound by `gap`. False if no price wants to move.
    bool move_prices(double gap) {
        meter_.charge(2 * elements_.size());
        double norm = 0;
        for (const label_id element : elements_) {
            const double slope = market_.uses[element] - 1;
            norm += slope > 0 || market_.prices[element] > 0 ? slope * slope : 0;
        }
        if (norm == 0) {
            return false;
        }
        for (const label_id element : elements_) {
            double& price = market_.prices[element];
            price = std::clamp(price + gap / norm * (market_.uses[element] - 1), 0.0, 1e30);
        }
        return true;
    }

    void take_best_row() {
        const auto bounds = market_.row_bounds.begin();
        close(static_cast<std::size_t>(std::min_element(bounds, bounds + open_) - bounds));
        open_counts_.push_back(open_);
        chosen_.push_back(order_[open_]);
        cost_ += rows_.costs[chosen_.back()];
        model_.take(chosen_.back());
        is_new_node_ = true;
    }

    const set_system& rows_;
    Model model_;
    incumbent& best_;
    work_meter& meter_;
    std::vector<row_id> order_;
    std::size_t open_;
    std::vector<row_id> chosen_;
    std::vector<std::size_t> open_counts_; ///< For each chosen row, once it is ruled out.
    cost_t cost_ = 0;
    bool is_new_node_ = true;
    market market_;
    std::vector<label_id> elements_;
    std::vector<char> listed_;
    double cost_step_ = 1; ///< Divides every total.
    double cost_size_ = 0; ///< No total is larger in magnitude.
    double worst_total_ = 0;
};

/// Runs `search` and the method in turns of growing length until one of them is complete.
/// `walks_of(rows)` builds the walk problem.
template <class Model, class Walks>
void take_turns(priced_search<Model>& search, const Walks& walks_of, const walk_solver& solver,
                incumbent& best, work_meter& meter) {
    meter.context().start_stage("prices");
    for (std::uint64_t budget = 1U << 22; !search.run(budget); budget *= 2) {
        const row_walks walks = walks_of(search.candidates());
        if (within_budget(budget / 2, meter,
                          [&](run_context& inner) { walks.solve(solver, best, inner); })) {
            return;
        }
    }
}

} // namespace boost_kpath::detail

#endif
