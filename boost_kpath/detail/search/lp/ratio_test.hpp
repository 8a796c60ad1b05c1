// SPDX-License-Identifier: BSL-1.0
// Chooses the variable that enters the basis: Harris's ratio test, with bound flipping.

#ifndef BOOST_KPATH_DETAIL_SEARCH_LP_RATIO_TEST_HPP
#define BOOST_KPATH_DETAIL_SEARCH_LP_RATIO_TEST_HPP

#include <boost_kpath/detail/core/run_context.hpp>
#include <boost_kpath/detail/search/lp/sparse_vectors.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>

namespace boost_kpath::detail::lp {

inline constexpr double primal_tolerance = 1e-7;
inline constexpr double dual_tolerance = 1e-9;

class ratio_test {
public:
    explicit ratio_test(work_meter& meter) : meter_(meter) {}

    void clear() {
        candidates_.clear();
        flips_.clear();
    }

    /// `entry` is of the pivot row. The variable's reduced cost is `leeway` from changing sign, and
    /// its bounds are `range` apart.
    void add(term entry, double leeway, double range) {
        const double size = std::abs(entry.value);
        candidates_.push_back({entry, leeway / size, size * range});
    }

    /// For a row that is infeasible by `excess`. It is at `no_index` if nothing can enter.
    term choose(double excess) {
        while (candidates_.size() > 32 && halve(excess)) {
        }
        while (!candidates_.empty()) {
            meter_.charge(3 * candidates_.size());
            double reach = HUGE_VAL;
            for (const candidate& c : candidates_) {
                reach = (std::min)(reach, c.ratio + dual_tolerance / std::abs(c.entry.value));
            }
            const std::size_t earlier_flips = flips_.size();
            term best{no_index, 0};
            std::size_t kept = 0;
            for (const candidate& c : candidates_) {
                if (c.ratio > reach) {
                    candidates_[kept++] = c;
                } else {
                    flips_.push_back(c.entry.at);
                    excess -= c.relief;
                    best = std::abs(c.entry.value) > std::abs(best.value) ? c.entry : best;
                }
            }
            candidates_.resize(kept);
            if (!(excess > primal_tolerance)) {
                flips_.resize(earlier_flips);
                return best;
            }
        }
        return {no_index, 0};
    }

    /// The variables that go to their other bound when the chosen one enters.
    const buffer<index>& flips() const { return flips_; }

private:
    struct candidate {
        term entry;
        double ratio;
        double relief; ///< So much of the excess goes if it is flipped.
    };

    /// A step of quickselect, since one pivot may flip thousands. False if it cannot split them.
    bool halve(double& excess) {
        meter_.charge(3 * candidates_.size());
        const double middle =
            (candidates_.front().ratio + candidates_[candidates_.size() / 2].ratio +
             candidates_.back().ratio) /
            3;
        std::size_t count = 0;
        double sum = 0;
        for (candidate& c : candidates_) {
            if (c.ratio < middle) {
                sum += c.relief;
                std::swap(c, candidates_[count++]);
            }
        }
        if (count == 0 || count == candidates_.size()) {
            return false;
        }
        if (excess - sum > primal_tolerance) {
            excess -= sum;
            for (std::size_t i = 0; i < count; ++i) {
                flips_.push_back(candidates_[i].entry.at);
            }
            candidates_.erase(0, count);
        } else {
            candidates_.resize(count);
        }
        return true;
    }

    work_meter& meter_;
    buffer<candidate> candidates_;
    buffer<index> flips_;
};

} // namespace boost_kpath::detail::lp

#endif
