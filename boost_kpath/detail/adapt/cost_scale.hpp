// SPDX-License-Identifier: BSL-1.0
// Turns the caller's weights into integer costs, and totals back into weights.

#ifndef BOOST_KPATH_DETAIL_ADAPT_COST_SCALE_HPP
#define BOOST_KPATH_DETAIL_ADAPT_COST_SCALE_HPP

#include <boost_kpath/detail/core/digraph.hpp>
#include <boost_kpath/detail/core/run_context.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <limits>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

enum class goal { minimum, maximum };

template <class Weight>
bool is_better(Weight a, Weight b, goal sense) {
    return sense == goal::minimum ? a < b : b < a;
}

[[noreturn]] inline void refuse_weight(bool is_nan) {
    if (is_nan) {
        throw std::invalid_argument("boost_kpath: a weight is NaN");
    }
    throw std::overflow_error("boost_kpath: a weight is infinite, so sums would overflow");
}

template <class Weight>
Weight checked_weight(Weight weight) {
    if constexpr (std::is_floating_point_v<Weight>) {
        if (!std::isfinite(weight)) {
            refuse_weight(std::isnan(weight));
        }
    }
    return weight;
}

/// Integers keep their value, and short decimals are multiplied by a power of ten: both exactly.
/// Other floating-point weights are rounded to 60 binary digits of the largest possible sum. A few
/// huge weights would make that too coarse, so a search runs as
///
///     do { find the best solution under these costs; } while (scale.refine(its weights));
template <class Weight>
class cost_scale {
    static_assert(std::is_arithmetic_v<Weight>, "boost_kpath: weights must be of arithmetic type");

public:
    /// Positions in the list of weights: those that a solution adds up.
    using selection = std::vector<std::size_t>;

    /// A solution adds at most `terms` weights. The list names each weight `copies` times. Sums
    /// of costs stay within `cost_limit / headroom`.
    cost_scale(std::vector<Weight> weights, std::size_t terms, goal sense, work_meter& meter,
               std::size_t copies = 1, int headroom = 1)
        : weights_(std::move(weights)), terms_(std::max<std::size_t>(terms, 1)),
          sign_(sense == goal::minimum ? 1 : -1), headroom_(headroom), meter_(&meter) {
        Weight least = 0;
        Weight most = 0;
        for_each_chunk(weights_.size(), meter, [&](std::size_t first, std::size_t last) {
            for (std::size_t i = first; i != last; ++i) {
                least = std::min<Weight>(least, checked_weight<Weight>(weights_[i]));
                most = std::max<Weight>(most, weights_[i]);
            }
        });
        low_ = sign_ > 0 ? real(least) : -real(most);
        high_ = sign_ > 0 ? real(most) : -real(least);
        if (terms == 0) {
            is_unused_ = true;
            return;
        }
        check_sums(real(most), 1, std::numeric_limits<Weight>::max(), copies);
        check_sums(real(least), -1, std::numeric_limits<Weight>::lowest(), copies);
        if constexpr (std::is_integral_v<Weight>) {
            if (largest_sum() > real(cost_limit)) {
                throw overflow("2^60, the limit for integer weights");
            }

        } else if (!use_decimals()) {
            use_binary();
        }
    }

    /// Of weight i. A lower cost is better under either goal.
    cost_t cost(std::size_t i) const {
        const Weight weight = weights_[i];
        if (is_unused_) {
            return 0;
        }
        if constexpr (std::is_integral_v<Weight>) {
            return sign_ * static_cast<cost_t>(weight);
        } else if (power_of_ten_ != 0) {
            return sign_ * nearest(static_cast<double>(weight) * power_of_ten_);
        } else {
            return std::clamp(nearest(scaled(weight)), -largest_cost_, largest_cost_);
        }
    }

    /// The costs of all weights, or of the first `count`.
    std::vector<cost_t> list_costs(std::size_t count = ~std::size_t{0}) const {
        std::vector<cost_t> costs;
        costs.reserve(count = std::min(count, weights_.size()));
        for_each_chunk(count, *meter_, [&](std::size_t first, std::size_t last) {
            costs.resize(last);
            for (std::size_t i = first; i != last; ++i) {
                costs[i] = cost(i);
            }
        });
        return costs;
    }

    Weight total(const selection& used) const {
        cost_t sum = 0;
        for (const std::size_t i : used) {
            sum += sign_ * cost(i);
        }
        if constexpr (std::is_integral_v<Weight>) {
            return static_cast<Weight>(sum);
        } else if (power_of_ten_ != 0) {
            return static_cast<Weight>(static_cast<double>(sum) / power_of_ten_);
        } else {
            return static_cast<Weight>(is_precise(used) ? std::ldexp(real(sum), exponent_)
                                                        : sign_ * direct_sum(used));
        }
    }

    /// Given the optimum under the costs: false if rounding cannot have misled the search. Else it
    /// clamps the weights that no optimum can use, refines the costs and returns true.
    bool refine(const selection& used) { return refine(used, used); }

    /// The same for a list of the best solutions, given its first and its last.
    bool refine(const selection& best, const selection& worst) {
        if (!rounded_ || best.empty() || (is_precise(best) && is_precise(worst))) {
            return false;
        }
        const real before = largest_sum();
        const real slack = 2 * rounding_error();
        const real others = real(terms_ - 1);
        const real high = std::max<real>(direct_sum(worst) + slack - others * low_, slack);
        const real low = std::min<real>(direct_sum(best) - slack - others * high_, -slack);
        high_ = std::min(high_, 2 * high);
        low_ = std::max(low_, 2 * low);
        if (largest_sum() > before / 2) {
            throw std::range_error("boost_kpath: the weights span too many orders of magnitude to "
                                   "compare sums; remove the edges with extreme weights");
        }
        use_binary();
        return true;
    }

private:
    using real = long double;

    real largest_sum() const { return std::max(high_, -low_) * real(terms_) * headroom_; }
    real rounding_error() const { return std::ldexp(real(terms_), exponent_); }

    real direct_sum(const selection& used) const {
        real sum = 0;
        for (const std::size_t i : used) {
            sum += sign_ * real(weights_[i]);
        }
        return sum;
    }

    bool is_precise(const selection& used) const {
        real magnitude = smallest_;
        for (const std::size_t i : used) {
            const real value = sign_ * real(weights_[i]);
            if (value < low_ || value > high_) {
                return false;
            }
            magnitude += std::abs(value);
        }
        return !rounded_ || rounding_error() <= std::ldexp(magnitude, -36);
    }

    std::overflow_error overflow(const std::string& limit) const {
        return std::overflow_error("boost_kpath: a sum of " + std::to_string(terms_) +
                                   " weights could overflow " + limit);
    }

    /// Looks at the most extreme weights only if `terms` times the very most extreme is too much.
    void check_sums(real extreme, int direction, Weight limit, std::size_t copies) const {
        const real room = direction * real(limit);
        if (direction * extreme <= room / real(terms_)) {
            return;
        }
        std::vector<Weight> sorted = weights_;
        const std::size_t count = std::min(sorted.size(), terms_ * copies);
        std::nth_element(sorted.begin(), sorted.begin() + (count - 1), sorted.end(),
                         [&](Weight a, Weight b) { return direction > 0 ? b < a : a < b; });
        real sum = 0;
        for (std::size_t i = 0; i < count; ++i) {
            sum += std::max<real>(direction * real(sorted[i]), 0) / real(copies);
        }
        if (sum > room) {
            throw overflow("their type");
        }
    }

    template <class Real>
    static cost_t nearest(Real value) {
        return static_cast<cost_t>(value + std::copysign(Real(0.5), value));
    }

    /// Two factors, since a single one could overflow.
    real scaled(Weight weight) const {
        return std::clamp(sign_ * real(weight), low_, high_) * first_factor_ * second_factor_;
    }

    /// With this, 0.1 + 0.2 ties with 0.3, as whoever wrote the numbers down expects.
    bool use_decimals() {
        const real room = std::min<real>(std::ldexp(real(1), 50) / largest_sum(), 1e22);
        if (!std::is_same_v<Weight, double> || room < 1) {
            return false;
        }
        double power = 1;
        for_each_chunk(weights_.size(), *meter_,
                       [&, most = static_cast<double>(room)](std::size_t first, std::size_t last) {
                           for (std::size_t i = first; i != last && power <= most; ++i) {
                               const auto weight = static_cast<double>(weights_[i]);
                               while (power <= most &&
                                      static_cast<double>(nearest(weight * power)) / power !=
                                          weight) {
                                   power *= 10;
                               }
                           }
                       });
        power_of_ten_ = power <= room ? power : 0;
        return power_of_ten_ != 0;
    }

    void use_binary() {
        std::frexp(largest_sum(), &exponent_);
        exponent_ -= 60;
        rounded_ = false;
        first_factor_ = std::ldexp(real(1), -exponent_ / 2);
        second_factor_ = std::ldexp(real(1), -exponent_ - -exponent_ / 2);
        largest_cost_ = cost_limit / static_cast<cost_t>(terms_) / headroom_;
        for (const Weight weight : weights_) {
            meter_->charge(4);
            const real value = sign_ * real(weight);
            // Once true it stays so, which spares the slow conversion for most weights.
            rounded_ = rounded_ || value < low_ || value > high_ ||
                       real(nearest(scaled(weight))) != scaled(weight) ||
                       (value != 0 && scaled(weight) == 0);
            if (value != 0 && (smallest_ == 0 || std::abs(value) < smallest_)) {
                smallest_ = std::abs(value);
            }
        }
    }

    std::vector<Weight> weights_;

    std::size_t terms_;
    int sign_;
    int headroom_;
    work_meter* meter_;
    real low_ = 0; ///< The range, around 0, to which signed weights are clamped.
    real high_ = 0;
    real smallest_ = 0; ///< The least magnitude above 0.
    double power_of_ten_ = 0;
    int exponent_ = 0;
    real first_factor_ = 1;
    real second_factor_ = 1;
    cost_t largest_cost_ = 0;
    bool is_unused_ = false; ///< No solution adds any weight.
    bool rounded_ = false;
};

} // namespace boost_kpath::detail

#endif
