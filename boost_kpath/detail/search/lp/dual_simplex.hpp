// SPDX-License-Identifier: BSL-1.0
// The dual simplex method for linear programmes in which every variable has two finite bounds.
//
// Any basis of such a programme can be made dual feasible by moving variables to their other
// bound, so it goes on from where it was after bounds change or rows come and go. Nothing here is
// trusted: certificate.hpp checks what it finds.

#ifndef BOOST_KPATH_DETAIL_SEARCH_LP_DUAL_SIMPLEX_HPP
#define BOOST_KPATH_DETAIL_SEARCH_LP_DUAL_SIMPLEX_HPP

#include <boost_kpath/detail/core/buffer.hpp>
#include <boost_kpath/detail/search/lp/basis_inverse.hpp>
#include <boost_kpath/detail/search/lp/ratio_test.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>

namespace boost_kpath::detail::lp {

enum class outcome { running, optimal, infeasible };

/// Minimises the sum of cost times value. Variable `num_columns() + i` is minus the sum of row i.
class dual_simplex {
public:
    explicit dual_simplex(work_meter& meter) : meter_(meter), inverse_(meter), ratios_(meter) {}

    /// Between 0 and 1. All columns come before any row.
    index add_column(double cost) {
        variables_.push_back({0, 1, cost});
        return num_columns_++;
    }

    void add_row(slice<const term> row, double lower, double upper) {
        rows_.add_vector(row);
        basis_.push_back(static_cast<index>(variables_.size()));
        variables_.push_back({-upper, -lower, 0});
        variables_.back().is_basic = true;
        state_ = rows_changed;
    }

    /// Removes the marked rows, which must be slack.
    void remove_rows(const buffer<unsigned char>& doomed) {
        sparse_vectors kept;
        for (index i = 0; i < rows_.size(); ++i) {
            if (doomed[i] == 0) {
                variables_[num_columns_ + kept.size()] = variables_[num_columns_ + i];
                kept.add_vector(rows_[i]);
            }
        }
        rows_ = std::move(kept);
        variables_.resize(num_columns_ + rows_.size());
        basis_.resize(rows_.size());
        state_ = rows_changed;
    }

    void set_bounds(index column, double lower, double upper) {
        variable& x = variables_[column];
        if (x.lower != lower || x.upper != upper) {
            x.lower = lower;
            x.upper = upper;
            state_ = (std::max)(state_,
                                x.is_basic || x.value < lower || x.value > upper || lower != upper
                                    ? bounds_changed
                                    : ready);
        }
    }

    /// Starts variable j as variable `old_j` of a related programme ended. Factoring mends the
    /// basis.
    void inherit(index j, const dual_simplex& old, index old_j) {
        variables_[j].is_basic = old.variables_[old_j].is_basic;
        variables_[j].value = old.variables_[old_j].value;
        variables_[j].steepness = old.variables_[old_j].steepness;
    }

    /// Starts with `column` in the basis in place of the sum of `row`.
    void exchange(index column, index row) {
        variables_[column].is_basic = true;
        variables_[num_columns_ + row].is_basic = false;
    }

    index num_columns() const { return num_columns_; }
    index num_rows() const { return rows_.size(); }
    const sparse_vectors& rows() const { return rows_; }
    double value(index j) const { return variables_[j].value; }
    double lower(index j) const { return variables_[j].lower; }
    double upper(index j) const { return variables_[j].upper; }
    bool is_slack(index row) const { return variables_[num_columns_ + row].is_basic; }
    std::size_t bytes() const {
        return sizeof(term) * (3 * rows_.terms.size() + 2 * inverse_.num_terms()) +
               2 * sizeof(variable) * variables_.size();
    }

    /// A lower bound on the optimum that rises with each pivot, but for rounding.
    double objective() const {
        meter_.charge(num_columns_ / 2);
        double sum = 0;
        for (index j = 0; j < num_columns_; ++j) {
            sum += variables_[j].cost * variables_[j].value;
        }
        return sum;
    }

    /// One multiplier for each row.
    const buffer<double>& duals() {
        row_.resize(num_rows());
        for (index i = 0; i < num_rows(); ++i) {
            row_[i] = variables_[basis_[i]].cost;
        }
        inverse_.solve_transposed(row_);
        return row_;
    }

    /// Right after `infeasible`: multipliers that should prove it.
    const buffer<double>& ray() const { return row_; }

    outcome iterate(unsigned pivots) {
        for (; pivots != 0; --pivots) {
            if (state_ != ready) {
                refresh();
            }
            const index row = choose_row();
            if (row == no_index) {
                return outcome::optimal;
            }
            if (!pivot(row)) {
                return outcome::infeasible;
            }
        }
        return outcome::running;
    }

private:
    struct variable {
        double lower;
        double upper;
        double cost;
        double value = 0;
        double reduced_cost = 0;
        double steepness = 1; ///< If basic: the squared norm of its row of the inverse.
        bool is_basic = false;
    };

    enum freshness { ready, bounds_changed, factors_stale, rows_changed };

    static constexpr double pivot_tolerance = 1e-7;
    static constexpr unsigned refactor_interval = 96;

    void clear(buffer<double>& by_row) const {
        by_row.resize(num_rows());
        std::fill(by_row.begin(), by_row.end(), 0);
    }

    void add_column_to(buffer<double>& sum, index j, double factor) const {
        if (j >= num_columns_) {
            sum[j - num_columns_] += factor;
            return;
        }
        for (const term& t : columns_[j]) {
            sum[t.at] += factor * t.value;
        }
    }

    void refactor() {
        sparse_vectors chosen;
        buffer<index> names;
        buffer<unsigned char> open(num_rows());
        for (index j = 0; j < num_columns_; ++j) {
            if (variables_[j].is_basic) {
                chosen.add_vector(columns_[j]);
                names.push_back(j);
            }
        }
        for (index i = 0; i < num_rows(); ++i) {
            open[i] = is_slack(i) ? 0 : 1;
            basis_[i] = num_columns_ + i;
        }
        const buffer<index> pivot_rows = inverse_.factor(chosen, std::move(open));
        for (index c = 0; c < names.size(); ++c) {
            if (pivot_rows[c] == no_index) {
                variables_[names[c]].is_basic = false;
            } else {
                basis_[pivot_rows[c]] = names[c];
            }
        }
        for (const index j : basis_) {
            variables_[j].is_basic = true;
        }
        updates_ = 0;
    }

    /// Computes reduced costs and values anew, and restores dual feasibility.
    void refresh() {
        meter_.charge(2 * variables_.size() + rows_.terms.size());
        if (state_ == rows_changed) {
            columns_ = rows_.transposed(num_columns_);
            alpha_.assign(num_columns_, 0);
            pattern_.resize(variables_.size());
        }
        if (state_ >= factors_stale) {
            refactor();
            multiply_by_rows(duals());
            for (variable& x : variables_) {
                x.reduced_cost = x.cost;
            }
            for (const term& t : pivot_row_) {
                variables_[t.at].reduced_cost -= t.value;
            }
        }
        clear(column_);
        for (index j = 0; j < variables_.size(); ++j) {
            variable& x = variables_[j];
            if (!x.is_basic) {
                const bool is_free = std::abs(x.reduced_cost) <= 10 * dual_tolerance;
                x.value = (is_free ? x.value >= x.upper : x.reduced_cost < 0) ? x.upper : x.lower;
                if (x.value != 0) {
                    add_column_to(column_, j, -x.value);
                }
            }
        }
        inverse_.solve(column_);
        urgency_.resize(num_rows());
        for (index i = 0; i < num_rows(); ++i) {
            variables_[basis_[i]].value = column_[i];
            rate(i);
        }
        state_ = ready;
    }

    /// Dual steepest edge.
    void rate(index row) {
        const variable& x = variables_[basis_[row]];
        const double excess = (std::max)(x.lower - x.value, x.value - x.upper);
        urgency_[row] = excess > primal_tolerance ? excess * excess / x.steepness : 0;
    }

    index choose_row() const {
        meter_.charge(num_rows() / 4);
        index best = no_index;
        double most = 0;
        for (const double& urgency : urgency_) {
            if (BOOST_UNLIKELY(urgency > most)) {
                most = urgency;
                best = static_cast<index>(&urgency - urgency_.data());
            }
        }
        return best;
    }

    /// Lists where `values` is not 0, without a branch: no processor could predict it.
    slice<const index> pattern_of(const buffer<double>& values) {
        meter_.charge(values.size() / 4);
        index* end = pattern_.data();
        for (index i = 0, size = static_cast<index>(values.size()); i < size; ++i) {
            *end = i;
            end += std::abs(values[i]) > negligible ? 1 : 0;
        }
        return {pattern_.data(), end};
    }

    /// Sets `pivot_row_` to the non-basic part of y times the matrix.
    void multiply_by_rows(const buffer<double>& y) {
        pivot_row_.clear();
        const auto take = [&](index j, double value) {
            if (std::abs(value) > negligible && !variables_[j].is_basic) {
                pivot_row_.push_back({j, value});
            }
        };
        const slice<const index> rows = pattern_of(y);
        std::size_t steps = 0;
        squared_norm_ = 0;
        for (const index i : rows) {
            const double factor = y[i];
            squared_norm_ += factor * factor;
            take(num_columns_ + i, factor);
            steps += 4 + rows_[i].size();
            for (const term& t : rows_[i]) {
                alpha_[t.at] += factor * t.value;
            }
        }
        if (4 * steps < num_columns_) {
            for (const index i : rows) {
                for (const term& t : rows_[i]) {
                    take(t.at, std::exchange(alpha_[t.at], 0));
                }
            }
        } else {
            for (const index j : pattern_of(alpha_)) {
                take(j, alpha_[j]);
            }
            std::fill(alpha_.begin(), alpha_.end(), 0);
        }
        meter_.charge(steps / 2 + 4 * pivot_row_.size());
    }

    /// How far the reduced cost of x is from changing sign.
    static double leeway(const variable& x) {
        return (std::max)(0.0, x.value == x.lower ? x.reduced_cost : -x.reduced_cost);
    }

    term choose_column(double excess) {
        ratios_.clear();
        for (const term& t : pivot_row_) {
            const variable& x = variables_[t.at];
            if (x.lower != x.upper && (x.value == x.lower ? t.value : -t.value) > pivot_tolerance) {
                ratios_.add(t, leeway(x), x.upper - x.lower);
            }
        }
        return ratios_.choose(excess);
    }

    void flip_bounds() {
        clear(spare_);
        for (const index j : ratios_.flips()) {
            variable& x = variables_[j];
            const double target = x.value == x.lower ? x.upper : x.lower;
            add_column_to(spare_, j, target - x.value);
            x.value = target;
        }
        inverse_.solve(spare_);
        for (const index i : pattern_of(spare_)) {
            variables_[basis_[i]].value -= spare_[i];
            rate(i);
        }
    }

    /// False if nothing can enter.
    bool pivot(index row) {
        variable& leaving = variables_[basis_[row]];
        const double target = std::clamp(leaving.value, leaving.lower, leaving.upper);
        const double sign = leaving.value > target ? 1 : -1;
        clear(row_);
        row_[row] = sign;
        inverse_.solve_transposed(row_);
        multiply_by_rows(row_);
        const term chosen = choose_column(std::abs(leaving.value - target));
        if (chosen.at == no_index) {
            return false;
        }
        clear(column_);
        add_column_to(column_, chosen.at, 1);
        inverse_.solve(column_);
        if (updates_ != 0 &&
            std::abs(sign * column_[row] - chosen.value) > 1e-6 * std::abs(chosen.value)) {
            state_ = factors_stale;
            return true;
        }

        variable& entering = variables_[chosen.at];
        const double dual_step = leeway(entering) / std::abs(chosen.value);
        for (const term& t : pivot_row_) {
            variables_[t.at].reduced_cost -= dual_step * t.value;
        }
        leaving.reduced_cost = -sign * dual_step;
        if (!ratios_.flips().empty()) {
            flip_bounds();
        }
        const slice<const index> moved = pattern_of(column_);
        entering.value += move_basic_variables(moved, row, sign,
                                               (leaving.value - target) / column_[row], entering);
        leaving.value = target;
        leaving.is_basic = false;
        entering.is_basic = true;
        basis_[row] = chosen.at;
        rate(row);
        inverse_.replace(row, column_, moved);
        state_ = ++updates_ >= refactor_interval ? factors_stale : ready;
        return true;
    }

    /// Takes the primal step, which it returns, and updates the steepest-edge weights.
    double move_basic_variables(slice<const index> moved, index row, double sign, double step,
                                variable& entering) {
        meter_.charge(4 * moved.size());
        const double norm = squared_norm_;
        inverse_.solve(row_);
        for (const index i : moved) {
            variable& x = variables_[basis_[i]];
            const double ratio = column_[i] / column_[row];
            x.value -= step * column_[i];
            x.steepness =
                (std::max)(x.steepness + ratio * (ratio * norm - 2 * sign * row_[i]), 1e-3);
            rate(i);
        }
        entering.steepness = (std::max)(norm / (column_[row] * column_[row]), 1e-3);
        return step;
    }

    work_meter& meter_;
    index num_columns_ = 0;
    buffer<variable> variables_;
    sparse_vectors rows_;
    sparse_vectors columns_;
    buffer<index> basis_;
    buffer<double> urgency_; ///< For each row: how much it would gain to make it feasible.
    basis_inverse inverse_;
    ratio_test ratios_;
    freshness state_ = rows_changed;
    unsigned updates_ = 0;
    // Scratch space:
    buffer<double> row_;
    buffer<double> column_;
    buffer<double> spare_;
    buffer<double> alpha_;
    buffer<term> pivot_row_;

    buffer<index> pattern_;
    double squared_norm_ = 0; ///< Of the last multipliers.
};

} // namespace boost_kpath::detail::lp

#endif
