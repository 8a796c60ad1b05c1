// SPDX-License-Identifier: BSL-1.0
// Turns the caller's weights into integer costs, and totals back into weights.

#ifndef BOOST_KPATH_DETAIL_ADAPT_COST_SCALE_HPP
#define BOOST_KPATH_DETAIL_ADAPT_COST_SCALE_HPP

#include <boost_kpath/detail/adapt/cost_grid.hpp>
#include <boost_kpath/detail/adapt/weight_survey.hpp>
#include <boost_kpath/detail/core/digraph.hpp>
#include <boost_kpath/detail/core/run_context.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <limits>
#include <numeric>
#include <stdexcept>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

/// Weights that differ only by a factor, or by a constant that every solution pays, get the same
/// costs. Weights far above all others are capped, which keeps every cost a lower bound. So a
/// search runs as
///
///     do { find the best solution under these costs; } while (scale.refine(its weights));
///
/// Inside, weights are signed so that lower is better under either goal.
template <class Weight>
class cost_scale {
public:
    /// Positions in the list of weights: those that a solution adds up.
    using selection = std::vector<std::size_t>;

    cost_scale(std::vector<Weight> weights, const sum_shape& shape, goal sense,
               const weight_limits& limits, work_meter& meter)
        : weights_(std::move(weights), shape, sense, meter), shape_(shape),
          terms_(real(std::max<std::size_t>(shape.all_terms(), 1))),
          least_(sense == goal::minimum ? limits.least : -limits.most),
          most_(sense == goal::minimum ? limits.most : -limits.least), meter_(&meter) {
        // Pruning by a lower limit needs upper bounds too.
        cap_ = std::isinf(least_) ? weights_.cap_on_outliers(meter) : HUGE_VALL;
        choose_grid();
    }

    goal sense() const { return weights_.sense(); }
    bool has_negative_weight() const { return weights_.least() < 0; }

    /// Of weight i.
    cost_t cost(std::size_t i) const {
        const kind_grid& kind = kinds_[shape_.kind_of(i)];
        const value x = weights_[i];
        if (x > kind.high) {
            return kind.capped_cost;
        }
        const cost_t steps = on_grid((std::max)(x, kind.low), kind) - kind.origin;
        return divisor_ == 1 ? steps : steps / divisor_;
    }

    /// The costs of the first `count` weights.
    std::vector<cost_t> list_costs(std::size_t count) const {
        std::vector<cost_t> costs;
        costs.reserve(count);
        for_each_chunk(count, *meter_, [&](std::size_t first, std::size_t last) {
            costs.resize(last);
            for (std::size_t i = first; i != last; ++i) {
                costs[i] = cost(i);
            }
        });
        return costs;
    }

    /// The totals of solutions, as a search counts them, are from `floor()` to below `ceiling()`.
    cost_t floor() const { return floor_; }
    cost_t ceiling() const {
        const cost_t allowed =
            most_ == HUGE_VALL
                ? no_ceiling
                : steps_up_to(most_ + allowance(most_) + error()) * shape_.multiplier + 1;
        return (std::min)(allowed, is_zero_ ? 1 : no_ceiling);
    }
    /// Cheaper solutions break a limit. It is `-cost_limit` if there are none.
    cost_t least_total() const {
        if (!is_below_limit(weight_of(floor_ / shape_.multiplier) - error())) {
            return -cost_limit;
        }
        const cost_t steps = steps_up_to(least_ - allowance(least_) - error());
        return (std::max)((steps + (is_below_limit(weight_of(steps) + error()) ? 1 : 0)) *
                              shape_.multiplier,
                          1 - cost_limit);
    }
    bool is_zero() const { return is_zero_; }

    /// The signed total of a solution that costs `total`. `select()` gives its weights, if needed.
    template <class Select>
    real signed_total(cost_t total, const Select& select) const {
        if (is_rounded_ || is_capped_) {
            if (const selection used = select(); is_rounded_ || uses_capped(used)) {
                return weights_.sum(used);
            }
        }
        return weight_of(total / shape_.multiplier);
    }

    Weight to_weight(real signed_total) const {
        return static_cast<Weight>(weights_.sign() * signed_total + 0);
    }
    bool is_below_limit(real signed_total) const {
        return signed_total < least_ - allowance(least_);
    }
    bool is_above_limit(real signed_total) const { return signed_total > most_ + allowance(most_); }

    /// No solution whose cost is `floor` or more is better than this.
    Weight bound(cost_t floor) const {
        const cost_t steps = floor / shape_.multiplier + (floor % shape_.multiplier > 0 ? 1 : 0);
        const real least = weight_of(steps) - error();
        const real limit =
            weights_.sign() * (std::max)(least - (is_exact() ? 0 : allowance(least)), least_);
        return static_cast<Weight>(std::clamp<real>(limit, std::numeric_limits<Weight>::lowest(),
                                                    (std::numeric_limits<Weight>::max)()));
    }

    /// The ceiling for what is better than a solution. Where costs are rounded, a gain within that
    /// rounding counts as a tie: no bound in floating point could rule it out.
    cost_t ceiling_below(cost_t total, real signed_total) const {
        const auto tie =
            is_rounded_
                ? static_cast<cost_t>((std::min)(
                      std::abs(signed_total) * 0x1p-40L / (unit_ * real(divisor_)), 0x1p20L))
                : 0;
        return (std::max)(total - (tie + 1) * shape_.multiplier + 1, -cost_limit);
    }

    /// The same for the last solution of a ranking, which has no second chance: if the rounding is
    /// too coarse to tell, every solution that might be better must be seen.
    cost_t ceiling_below_last(cost_t total, real signed_total) const {
        const bool can_tell =
            error() <= precision * (std::abs(signed_total) + weights_.smallest()) ||
            (signed_total == 0 && !has_negative_weight());
        const bool is_capped = signed_total > weight_of(total / shape_.multiplier) + 2 * error();
        return can_tell || is_capped ? ceiling_below(total, is_capped ? 0 : signed_total)
                                     : steps_up_to(signed_total + error()) * shape_.multiplier + 1;
    }

    bool has_cap() const { return is_capped_; }
    bool uses_capped(const selection& used) const {
        return is_capped_ && std::any_of(used.begin(), used.end(), [&](std::size_t i) {
                   return weights_[i] > kinds_[shape_.kind_of(i)].high;
               });
    }

    /// Moves the cap to where no solution as good as this total can reach it.
    void cap_above(real signed_total) {
        cap_ = cap_for(signed_total);
        choose_grid();
    }

    /// Given the optimum under the costs: false if neither the cap nor rounding can have misled the
    /// search. Else it makes better costs and returns true.
    bool refine(const selection& used) {
        const real total = weights_.sum(used);
        if (uses_capped(used)) {
            cap_above(total);
            return true;
        }
        const real magnitude = weights_.smallest() + weights_.magnitude(used);
        if (used.empty() || error() <= precision * magnitude) {
            return false;
        }
        // No solution at all is much cheaper, so none uses a weight that would make it so.
        const real before = largest_weight();
        cap_ = (std::min)(cap_, cap_for(total));
        const real high =
            std::max<real>((std::min)(weights_.most(), weights_.highest_base() + cap_), 0);
        low_ = (std::max)(low_,
                          2 * (std::min)(total - 2 * error() - (terms_ - 1) * high, -2 * error()));
        if (largest_weight() <= before / 2) {
            choose_grid();
            return true;
        }
        if (before > 64 * magnitude) {
            throw std::range_error("boost_kpath: the weights span too many orders of magnitude to "
                                   "compare sums; remove the edges with extreme weights");
        }
        return false; // With so many terms, 64 bits allow no more.
    }

private:
    using value = typename weight_survey<Weight>::value;
    enum class grid { whole, decimal, fraction, binary };

    /// For the weights of one kind.
    struct kind_grid {
        value low = 0;  ///< Weights are raised to this,
        value high = 0; ///< and capped above this.
        real anchor = 0;
        cost_t origin = 0; ///< The steps from the anchor to the weight that costs 0.
        cost_t capped_cost = 0;
    };

    static constexpr real precision = 0x1p-36L;

    bool is_exact() const { return grid_ == grid::whole || grid_ == grid::decimal; }
    /// The most by which rounding changes a total.
    real error() const { return is_rounded_ ? terms_ * unit_ : 0; }

    /// A total that misses a limit by no more than this meets it.
    real allowance(real limit) const {
        if (std::isinf(limit)) {
            return 0;
        }
        const real own = std::numeric_limits<Weight>::epsilon() * std::abs(limit);
        return is_exact() ? own : own + 0x1p-44L * (std::abs(limit) + weights_.smallest());
    }

    real largest_weight() const {
        return (std::max)({(std::min)(weights_.most(), weights_.highest_base() + cap_),
                           -(std::max)(weights_.least(), low_), real(0)});
    }

    real cap_for(real signed_total) const {
        const real others = (terms_ - 1) * std::min<real>(weights_.least_above_base(), 0);
        return 2 * std::max<real>(signed_total - weights_.sum_of_bases() - others, 0) +
               4 * error() + 0x1p-50L * std::abs(signed_total);
    }

    cost_t on_grid(value x, [[maybe_unused]] const kind_grid& kind) const {
        if constexpr (std::is_integral_v<Weight>) {
            return x;
        } else {
            return grid_ == grid::decimal ? nearest(static_cast<double>(x) * power_)
                                          : nearest((x - kind.anchor) * factors_[0] * factors_[1]);
        }
    }

    real weight_of(cost_t total) const {
        const real steps = real(total) * real(divisor_) + real(origins_);
        return grid_ == grid::decimal ? real(static_cast<double>(steps) / power_)
                                      : steps * unit_ + anchors_;
    }

    /// The dearest total cost that weighs no more than this.
    cost_t steps_up_to(real signed_total) const {
        const real steps =
            grid_ == grid::decimal ? signed_total * power_ : (signed_total - anchors_) / unit_;
        const real most = real(cost_limit) / shape_.multiplier;
        return static_cast<cost_t>(
            std::clamp(std::floor((steps - real(origins_)) / real(divisor_)), -most, most));
    }

    /// Calls `visit(weight, kind)` for the weights that are not capped, until it returns false.
    template <class Visit>
    bool all_weights(const Visit& visit) const {
        return weights_.all_of(*meter_, [&](value x, std::size_t kind) {
            return x > kinds_[kind].high || visit((std::max)(x, kinds_[kind].low), kind);
        });
    }

    void choose_grid() {
        is_rounded_ = is_capped_ = false;
        for (std::size_t k = 0; k < 2; ++k) {
            const real high = weights_.base(k) + cap_;
            is_capped_ = is_capped_ || high < weights_.most(k);
            kinds_[k] = {static_cast<value>((std::max)(weights_.least(k), low_)),
                         static_cast<value>((std::min)(weights_.most(k), high))};
            if (shape_.terms[k] == 0) { // Then all of them cost 0.
                kinds_[k].high = std::numeric_limits<value>::lowest();
            }
        }
        if constexpr (std::is_floating_point_v<Weight>) {
            if (!use_decimals() && !use_fractions()) {
                use_binary();
            }
        }
        measure_from_bases();
    }

    bool use_decimals() {
        const auto most = static_cast<double>(
            std::min<real>(0x1p50L / (largest_weight() * terms_ * shape_.headroom), 1e22));
        grid_ = grid::decimal;
        for (power_ = 1; power_ <= most && cap_ * power_ < 2;) {
            power_ *= 10;
        }
        const bool fits = std::is_same_v<Weight, double> && power_ <= most &&
                          all_weights([&](value x, std::size_t) {
                              fit_decimal(static_cast<double>(x), power_, most);
                              return power_ <= most;
                          });
        unit_ = 1 / real(power_);
        return fits;
    }

    /// Thirds, or whole numbers times a factor, which are such only up to rounding.
    bool use_fractions() {
        std::array<real, 2> anchors{weights_.base(0), weights_.base(1)};
        real spread = 0;
        real largest = 0;
        all_weights([&](value x, std::size_t k) {
            spread = (std::max)(spread, std::abs(x - anchors[k]));
            largest = (std::max)({largest, std::abs(real(x)), std::abs(anchors[k])});
            return true;
        });
        if (spread != 0 &&
            (spread < 0x1p-28L * largest || std::isinf(largest_denominator / spread))) {
            return false;
        }
        real denominator = 1;
        if (spread != 0 && !all_weights([&](value x, std::size_t k) {
                const real tolerance =
                    (std::min)(0x1p-47L * largest,
                               0x1p-40L * (std::max)(std::abs(real(x)), weights_.smallest()));
                // A long double resolves no less than this.
                denominator =
                    tolerance < 0x1p-60L * spread
                        ? HUGE_VALL
                        : fit_fraction((x - anchors[k]) / spread, tolerance / spread, denominator);
                return denominator <= largest_denominator;
            })) {
            return false;
        }
        grid_ = grid::fraction;
        unit_ = spread == 0 ? std::min<real>(cap_, 1) : spread / denominator;
        factors_ = {1 / unit_, 1};
        kinds_[0].anchor = anchors[0];
        kinds_[1].anchor = anchors[1];
        return true;
    }

    /// Rounds to 59 binary digits of the largest possible sum.
    void use_binary() {
        int exponent = 0;
        std::frexp(largest_weight() * terms_ * shape_.headroom, &exponent);
        exponent -= 59;
        grid_ = grid::binary;
        unit_ = std::ldexp(real(1), exponent);
        // Two factors, since a single one could overflow.
        factors_ = {std::ldexp(real(1), -exponent / 2),
                    std::ldexp(real(1), -exponent - -exponent / 2)};
        is_rounded_ = !all_weights(
            [&](value x, std::size_t k) { return real(on_grid(x, kinds_[k])) * unit_ == x; });
    }

    /// Subtracts the bases where the sums allow it, and divides by what all costs have in common.
    void measure_from_bases() {
        const cost_t room = cost_limit / static_cast<cost_t>(terms_) / shape_.headroom;
        origins_ = floor_ = divisor_ = 0;
        anchors_ = 0;
        for (std::size_t k = 0; k < 2; ++k) {
            kind_grid& kind = kinds_[k];
            if (shape_.terms[k] != 0) {
                const cost_t origin =
                    on_grid((std::max)(static_cast<value>(weights_.base(k)), kind.low), kind);
                const bool fits = 2 * largest_weight() <= real(room) * unit_ ||
                                  weights_.least(k) >= 0 || weights_.most(k) <= 0;
                kind.origin = shape_.is_fixed && fits ? origin : 0;
                origins_ += static_cast<cost_t>(shape_.terms[k]) * kind.origin;
                anchors_ += real(shape_.terms[k]) * kind.anchor;
            }
        }
        all_weights([&](value x, std::size_t k) {
            const cost_t steps = on_grid(x, kinds_[k]) - kinds_[k].origin;
            divisor_ =
                divisor_ != 0 && steps % divisor_ == 0 ? divisor_ : std::gcd(divisor_, steps);
            return divisor_ != 1;
        });
        is_zero_ = divisor_ == 0 && !is_capped_;
        divisor_ = std::max<cost_t>(divisor_, 1);
        for (std::size_t k = 0; k < 2; ++k) {
            kind_grid& kind = kinds_[k];
            if (shape_.terms[k] != 0) {
                const real steps =
                    (weights_.base(k) + cap_ - kind.anchor) / unit_ - real(kind.origin);
                kind.capped_cost = static_cast<cost_t>(
                    (std::min)(steps / real(divisor_) + (is_rounded_ ? 0 : 0x1p-20L), real(room)));
                const cost_t least = (on_grid(kind.low, kind) - kind.origin) / divisor_;
                floor_ += static_cast<cost_t>(shape_.terms[k]) * shape_.multiplier *
                          (shape_.is_fixed ? least : std::min<cost_t>(least, 0));
            }
        }
    }

    weight_survey<Weight> weights_;
    sum_shape shape_;
    real terms_;
    real least_; ///< The limits on a total.
    real most_;
    work_meter* meter_;
    real cap_ = HUGE_VALL; ///< Above the base of its kind.
    real low_ = -HUGE_VALL;
    grid grid_ = grid::whole;
    std::array<kind_grid, 2> kinds_{};
    real unit_ = 1;
    double power_ = 1;
    std::array<real, 2> factors_{1, 1}; ///< Their product is the inverse of the unit.
    cost_t divisor_ = 1;
    cost_t origins_ = 0; ///< Summed over the terms of a solution, like the anchors.
    real anchors_ = 0;
    cost_t floor_ = 0;
    bool is_rounded_ = false;
    bool is_capped_ = false;
    bool is_zero_ = false;
};

} // namespace boost_kpath::detail

#endif
