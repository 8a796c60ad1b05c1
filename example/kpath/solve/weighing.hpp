// SPDX-License-Identifier: BSL-1.0
// Between the totals that the user means and the sums that the library optimises. With --product
// the library adds logarithms.

#ifndef BOOST_KPATH_TOOL_SOLVE_WEIGHING_HPP
#define BOOST_KPATH_TOOL_SOLVE_WEIGHING_HPP

#include "../input/error.hpp"

#include <cmath>
#include <limits>
#include <vector>

namespace kpath {

class weighing {
public:
    explicit weighing(bool multiplies) : multiplies_(multiplies) {}

    bool multiplies() const { return multiplies_; }
    long double neutral() const { return multiplies_ ? 1 : 0; }

    /// What the library is to add up: `weights`, or their logarithms, which go to `store`.
    const std::vector<double>& terms(const std::vector<double>& weights,
                                     std::vector<double>& store) const {
        if (!multiplies_)
            return weights;
        for (const double weight : weights)
            store.push_back(std::log(weight));
        return store;
    }

    /// A limit on the sum. `outward` is 1 for an upper limit and -1 for a lower one: rounded
    /// logarithms must not cost a product that meets the limit exactly.
    long double limit(double total, int outward) const {
        return multiplies_ ? std::log(static_cast<long double>(total)) + outward * 1e-12L : total;
    }

    long double total_of(long double sum) const { return multiplies_ ? std::exp(sum) : sum; }

    /// Joins the chosen ones of `weights`, which may be empty, to `total`.
    template <class Positions>
    long double add(long double total, const std::vector<double>& weights,
                    const Positions& chosen) const {
        for (const auto i : chosen)
            if (!weights.empty())
                total = multiplies_ ? total * weights[i] : total + weights[i];
        if (multiplies_ ? !std::isnormal(total)
                        : std::abs(total) > std::numeric_limits<double>::max())
            throw error(multiplies_ ? "the product of the weights is too far from 1 to be written"
                                    : "the sum of the weights overflows");
        return total;
    }

private:
    bool multiplies_;
};

} // namespace kpath

#endif
