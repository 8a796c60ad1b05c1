// SPDX-License-Identifier: BSL-1.0
// The inverse of a sparse simplex basis, as a product of elementary matrices.

#ifndef BOOST_KPATH_DETAIL_SEARCH_LP_BASIS_INVERSE_HPP
#define BOOST_KPATH_DETAIL_SEARCH_LP_BASIS_INVERSE_HPP

#include <boost_kpath/detail/core/bits.hpp>
#include <boost_kpath/detail/core/buffer.hpp>
#include <boost_kpath/detail/core/digraph.hpp>
#include <boost_kpath/detail/core/run_context.hpp>
#include <boost_kpath/detail/search/lp/sparse_vectors.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>

namespace boost_kpath::detail::lp {

class basis_inverse {
public:
    explicit basis_inverse(work_meter& meter) : meter_(meter) {}

    /// Factors the matrix made of `columns` and of unit columns for the rows that are not `open`.
    /// Returns each column's pivot row. A dependent column gets `no_index`, and the row that then
    /// stays open gets a unit column too.
    buffer<index> factor(const sparse_vectors& columns, buffer<unsigned char> open) {
        etas_.clear();
        upper_.clear();
        open_ = std::move(open);
        pivot_row_.assign(columns.size(), no_index);
        work_.assign(open_.size(), 0);
        meter_.charge(4 * (columns.terms.size() + open_.size()));
        eta_of_.assign(open_.size(), no_index);
        due_.clear();
        const buffer<index> bump = eliminate_singletons(columns);
        first_dense_ = etas_.size();
        due_.resize(bump.size() / 64 + 1);
        for (const index column : bump) {
            const index before = etas_.size();
            eliminate(column, columns[column], no_index);
            if (etas_.size() != before) {
                eta_of_[pivot_row_[column]] = before - first_dense_;
            }
        }
        for (index i = upper_.size(); i-- != 0;) {
            etas_.add_vector(upper_[i]);
        }
        transpose();
        return pivot_row_;
    }

    /// x := B^-1 x
    void solve(buffer<double>& x) const { apply_all(etas_, pivots_, x); }

    /// y := y B^-1
    void solve_transposed(buffer<double>& y) const {
        meter_.charge((etas_.terms.size() - etas_.offsets[first_update_]) / 2);
        for (index i = etas_.size(); i-- != first_update_;) {
            const slice<const term> eta = etas_[i];
            double sum = y[eta[0].at];
            for (const term* t = eta.begin() + 1; t != eta.end(); ++t) {
                sum -= t->value * y[t->at];
            }
            y[eta[0].at] = sum * eta[0].value;
        }
        apply_all(transposed_, transposed_pivots_, y);
    }

    /// Puts a new column, already multiplied by B^-1, at `row`. It is 0 but for `pattern`.
    void replace(index row, const buffer<double>& column, slice<const index> pattern) {
        etas_.add(row, 1 / column[row]);
        for (const index i : pattern) {
            if (i != row) {
                etas_.add(i, column[i]);
            }
        }
        etas_.finish_vector();
        pivots_.push_back(row);
    }

    std::size_t num_terms() const { return etas_.terms.size() + transposed_.terms.size(); }

private:
    /// The first term of an eta is its pivot row, with the reciprocal of the pivot.
    static std::size_t apply(slice<const term> eta, buffer<double>& x) {
        const double factor = x[eta[0].at] *= eta[0].value;
        for (const term* t = eta.begin() + 1; t != eta.end(); ++t) {
            x[t->at] -= t->value * factor;
        }
        return eta.size();
    }

    void apply_all(const sparse_vectors& etas, const buffer<index>& pivots,
                   buffer<double>& x) const {
        std::size_t steps = 0;
        const double* const values = x.data();
        for (const index& row : pivots) {
            if (std::abs(values[row]) > negligible) {
                steps += 4 + apply(etas[static_cast<index>(&row - pivots.data())], x);
            }
        }
        meter_.charge(pivots.size() / 4 + steps / 2);
    }

    /// Stores the factors by rows too, so that a transposed solve can skip zeros as well.
    void transpose() {
        meter_.charge(2 * etas_.terms.size() + 2 * open_.size());
        first_update_ = etas_.size();
        const index first_upper = first_update_ - upper_.size();
        pivots_.clear();
        for (index e = 0; e < first_update_; ++e) {
            pivots_.push_back(etas_[e][0].at);
        }
        const sparse_vectors rows = etas_.transposed(static_cast<index>(open_.size()));
        transposed_.clear();
        transposed_pivots_.clear();
        const auto add_row = [&](index row, bool of_upper) {
            const std::size_t first = transposed_.terms.size();
            transposed_.add(row, 1);
            for (const term& t : rows[row]) {
                if ((t.at >= first_upper) != of_upper) {
                    continue;
                }
                if (pivots_[t.at] == row) {
                    transposed_.terms[first].value = t.value;
                } else {
                    transposed_.add(pivots_[t.at], t.value);
                }
            }
            if (finish_eta(transposed_)) {
                transposed_pivots_.push_back(row);
            }
        };
        buffer<unsigned char> has_pivot(open_.size(), 0);
        for (index e = first_upper; e < first_update_; ++e) {
            has_pivot[pivots_[e]] = 1;
        }
        for (const bool of_upper : {true, false}) {
            for (index row = 0; row < open_.size(); ++row) {
                if (has_pivot[row] == 0) {
                    add_row(row, of_upper);
                }
            }
            for (index i = 0; i < upper_.size(); ++i) {
                add_row(pivots_[of_upper ? first_update_ - 1 - i : first_upper + i], of_upper);
            }
        }
    }

    /// Pivots wherever a column, or else a row, has one entry left: that causes no fill. Returns
    /// the other columns, sparsest first.
    buffer<index> eliminate_singletons(const sparse_vectors& columns) {
        const sparse_vectors rows = columns.transposed(static_cast<index>(open_.size()));
        buffer<index> column_count(columns.size(), 0);
        row_count_.assign(open_.size(), 0);
        // Columns, and rows shifted by the number of columns, that may be singletons.
        buffer<index> queue;
        for (index c = 0; c < columns.size(); ++c) {
            for (const term& t : columns[c]) {
                column_count[c] += open_[t.at];
                ++row_count_[t.at];
            }
        }
        queue.resize(columns.size() + rows.size());
        for (std::size_t i = 0; i < queue.size(); ++i) {
            queue[i] = static_cast<index>(queue.size() - 1 - i);
        }
        while (!queue.empty()) {
            const bool is_row = queue.back() >= columns.size();
            index column = queue.back();
            index row = queue.back() - columns.size();
            queue.pop_back();
            if (is_row ? open_[row] == 0 || row_count_[row] != 1
                       : pivot_row_[column] != no_index || column_count[column] != 1) {
                continue;
            }
            for (const term& t : is_row ? rows[row] : columns[column]) {
                column = is_row && pivot_row_[t.at] == no_index ? t.at : column;
                row = !is_row && open_[t.at] != 0 ? t.at : row;
            }
            eliminate(column, columns[column], row);
            for (const term& t : rows[row]) {
                if (--column_count[t.at] == 1) {
                    queue.push_back(t.at);
                }
            }
            for (const term& t : columns[column]) {
                if (row_count_[t.at] == 1) {
                    queue.push_back(columns.size() + t.at);
                }
            }
        }
        buffer<index> bump;
        for (index most = 0, left = 1; left != 0; most += 1 + most / 4) {
            left = 0;
            for (index c = 0; c < columns.size(); ++c) {
                if (pivot_row_[c] == no_index && column_count[c] <= most) {
                    bump.push_back(c);
                    column_count[c] = no_index;
                }
                left += pivot_row_[c] == no_index && column_count[c] != no_index ? 1 : 0;
            }
        }
        return bump;
    }

    /// False if it drops the eta, which would do nothing.
    static bool finish_eta(sparse_vectors& etas) {
        const bool is_idle =
            etas.terms.size() == etas.offsets.back() + 1 && etas.terms.back().value == 1;
        is_idle ? etas.terms.pop_back() : etas.finish_vector();
        return !is_idle;
    }

    void note_eta_of(index row) {
        if (const index at = eta_of_[row]; at != no_index) {
            due_[at / 64] |= std::uint64_t{1} << at % 64;
        }
    }

    /// One step of a left-looking LU factorisation. The etas of singletons cannot affect the
    /// column.
    void eliminate(index column, slice<const term> entries, index row) {
        pattern_.clear();
        for (const term& t : entries) {
            work_[t.at] = t.value;
            pattern_.push_back(t.at);
            --row_count_[t.at];
        }
        for (const index i : pattern_) {
            note_eta_of(i);
        }
        for (index word = 0; word < due_.size(); ++word) {
            while (due_[word] != 0) {
                const index at = 64 * word + lowest_bit(due_[word]);
                const slice<const term> eta = etas_[first_dense_ + at];
                if (std::abs(work_[eta[0].at]) > negligible) {
                    for (const term& t : eta) {
                        if (work_[t.at] == 0) {
                            pattern_.push_back(t.at);
                            note_eta_of(t.at);
                        }
                    }
                    meter_.charge(apply(eta, work_));
                }
                due_[word] &= ~(std::uint64_t{1} << at % 64);
            }
        }
        meter_.charge(8 + 2 * pattern_.size() + due_.size());
        row = row != no_index ? row : choose_pivot();
        if (row != no_index) {
            store_column(row);
            pivot_row_[column] = row;
        }
        for (const index i : pattern_) {
            work_[i] = 0;
        }
    }

    /// The sparsest row among those whose entry is large enough to be stable.
    index choose_pivot() const {
        double largest = 1e-7;
        for (const index i : pattern_) {
            largest = (std::max)(largest, open_[i] * std::abs(work_[i]));
        }
        index best = no_index;
        for (const index i : pattern_) {
            if (open_[i] * std::abs(work_[i]) >= 0.05 * largest &&
                (best == no_index || row_count_[i] < row_count_[best])) {
                best = i;
            }
        }
        return best;
    }

    void store_column(index row) {
        const double reciprocal = 1 / work_[row];
        work_[row] = 0;
        open_[row] = 0;
        upper_.add(row, reciprocal);
        etas_.add(row, 1);
        for (const index i : pattern_) {
            if (std::abs(work_[i]) > negligible) {
                (open_[i] != 0 ? etas_ : upper_)
                    .add(i, open_[i] != 0 ? work_[i] * reciprocal : work_[i]);
            }
            work_[i] = 0; // The pattern may list a row twice.
        }
        upper_.finish_vector();
        finish_eta(etas_);
    }

    work_meter& meter_;
    sparse_vectors etas_; ///< L, then U backwards, then the updates.
    buffer<index> pivots_;
    index first_update_ = 0;
    sparse_vectors transposed_; ///< Of U and L, in the order for a transposed solve.
    buffer<index> transposed_pivots_;

    // Used while factoring:
    sparse_vectors upper_;
    buffer<unsigned char> open_;
    buffer<index> pivot_row_;
    buffer<index> row_count_;
    buffer<index> pattern_;
    buffer<double> work_;
    index first_dense_ = 0;
    buffer<index> eta_of_;      ///< For each row, counted from `first_dense_`.
    buffer<std::uint64_t> due_; ///< A bit for each eta that the column in hand needs.
};

} // namespace boost_kpath::detail::lp

#endif
