// SPDX-License-Identifier: BSL-1.0
// The analysis and the appendix of Tsur's paper: the base of the running time as a function of the
// constants, and the search for the best ones. See doc/reference/parameters.md.

#ifndef BOOST_KPATH_PARAMETERS_HPP
#define BOOST_KPATH_PARAMETERS_HPP

#include <boost_kpath/method/tsur_parameters.hpp>

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace boost_kpath {

/// phi_c(alpha): pruning the sets of alpha k elements takes about phi^k steps.
inline double phi(double alpha, double c) {
    detail::check_c(c);
    if (!(alpha >= 0 && alpha <= 1)) {
        throw std::invalid_argument("boost_kpath: alpha must be between 0 and 1");
    }
    return std::pow(c, 2 - alpha) / std::pow(alpha, alpha) / std::pow(c - alpha, 2 - 2 * alpha);
}

/// Where the first stage is slowest.
struct stage_one_peak {
    double value = 0; ///< Y1.
    double alpha_l = 0;
    double alpha_r = 0;
};

namespace detail {

/// Golden-section search for the lowest point of a function with one valley.
template <class Function>
double lowest_point(const Function& f, double low, double high, int steps) {
    const double ratio = (std::sqrt(5.0) - 1) / 2;
    double left = high - ratio * (high - low);
    double right = low + ratio * (high - low);
    double at_left = f(left);
    double at_right = f(right);
    for (int step = 0; step < steps; ++step) {
        if (at_left < at_right) {
            high = right;
            right = left;
            at_right = at_left;
            left = high - ratio * (high - low);
            at_left = f(left);
        } else {
            low = left;
            left = right;
            at_left = at_right;
            right = low + ratio * (high - low);
            at_right = f(right);
        }
    }
    return (left + right) / 2;
}

/// The functions here may have a second hump, so a grid first finds the higher one.
template <class Function>
double highest_point(const Function& f, double low, double high) {
    constexpr int grid = 16;
    const auto point = [&](int i) {
        return (std::min)(high, low + (high - low) * std::clamp(i, 0, grid) / grid);
    };
    int best = 0;
    double highest = f(low);
    for (int i = 1; i <= grid; ++i) {
        if (const double value = f(point(i)); value > highest) {
            highest = value;
            best = i;
        }
    }
    const double refined =
        lowest_point([&](double x) { return -f(x); }, point(best - 1), point(best + 1), 20);
    return f(refined) > highest ? refined : point(best);
}

inline double peak_of_phi(double c, double low, double high) {
    return highest_point([c](double alpha) { return phi(alpha, c); }, low, high);
}

/// Lnum / k; Rnum / k is the rest.
inline double left_share(const tsur_parameters& constants) {
    return (1 - constants.zeta) * constants.delta;
}

/// alpha_r at the end of the first stage.
inline double right_progress(const tsur_parameters& constants) {
    return (std::min)(1.0, constants.zeta * constants.delta / (1 - left_share(constants)));
}

} // namespace detail

/// With `cut_mode::none` nothing ties alpha_r to alpha_l. The other two ways to cut give the
/// paper's formula; `cut_mode::guessed` does so as m grows.
inline stage_one_peak y1_peak(const tsur_parameters& constants,
                              cut_mode cuts = cut_mode::rotation) {
    detail::check_parameters(constants);
    const double left = detail::left_share(constants);
    const double reach = detail::right_progress(constants);
    const double worst_r = detail::peak_of_phi(constants.c_r, 0, reach);
    const auto alpha_r = [&](double alpha_l) {
        return cuts == cut_mode::none ? worst_r : (std::min)(worst_r, reach * alpha_l);
    };
    const auto cost = [&](double alpha_l) {
        return std::pow(phi(alpha_l, constants.c_l), left) *
               std::pow(phi(alpha_r(alpha_l), constants.c_r), 1 - left);
    };
    const double alpha_l = detail::highest_point(cost, 0, 1);
    return {cost(alpha_l), alpha_l, alpha_r(alpha_l)};
}

/// Y1: the base of the first stage's time.
inline double y1(const tsur_parameters& constants, cut_mode cuts = cut_mode::rotation) {
    return y1_peak(constants, cuts).value;
}

/// Y2: the base of the second stage's time.
inline double y2(const tsur_parameters& constants) {
    detail::check_parameters(constants);
    const double alpha =
        detail::peak_of_phi(constants.c_prime, detail::right_progress(constants), 1);
    return std::pow(phi(alpha, constants.c_prime), 1 - detail::left_share(constants));
}

/// Y3: the base of the number of partitions.
inline double y3(const tsur_parameters& constants) {
    detail::check_parameters(constants);
    const auto self_power = [](double x) { return std::pow(x, x) * std::pow(1 - x, 1 - x); };
    return std::pow(self_power(constants.zeta), constants.delta) /
           self_power(detail::left_share(constants));
}

/// max(Y1, Y2) Y3: with separating collections, `tsur` takes time O*(base^k 2^o(k)).
inline double running_time_base(const tsur_parameters& constants,
                                cut_mode cuts = cut_mode::rotation) {
    return (std::max)(y1(constants, cuts), y2(constants)) * y3(constants);
}

/// The constants with the least base. Like the appendix it balances Y1 and Y2 by bisection on
/// delta, but it searches the other three continuously, not on a grid.
inline tsur_parameters optimal_parameters(cut_mode cuts = cut_mode::rotation) {
    constexpr int steps = 16;
    tsur_parameters best{0.5, 0.5, 1.2, 1.6, default_c};
    // Only Y1 depends on c_l and c_r, and the best ones hardly move with delta and zeta.
    const auto tune = [&](double tsur_parameters::*constant, double low, double high,
                          const auto& cost) {
        best.*constant = detail::lowest_point(
            [&](double value) {
                best.*constant = value;
                return cost();
            },
            low, high, steps);
        return cost();
    };
    const auto stage_one = [&] { return y1(best, cuts); };
    const auto with_best_c_l = [&] { return tune(&tsur_parameters::c_l, 1, 2, stage_one); };
    const auto balanced = [&] {
        double low = 0.25;
        double high = 0.75;
        for (int step = 0; step < 24; ++step) {
            best.delta = (low + high) / 2;
            (y1(best, cuts) > y2(best) ? high : low) = best.delta;
        }
        return running_time_base(best, cuts);
    };
    for (int round = 0; round < 12; ++round) {
        tune(&tsur_parameters::c_r, 1, 3, with_best_c_l);
        tune(&tsur_parameters::zeta, 0.1, 0.99, balanced);
    }
    return best;
}

} // namespace boost_kpath

#endif
