// SPDX-License-Identifier: BSL-1.0
// The weighted networks of the data folder, and the least weights that are known in them.

#ifndef BOOST_KPATH_TEST_BENCHMARK_KNOWN_ANSWERS_HPP
#define BOOST_KPATH_TEST_BENCHMARK_KNOWN_ANSWERS_HPP

#include "row.hpp"

#include <map>
#include <string>

namespace bench {

struct weighted_input {
    std::string name;
    std::string file;
    std::map<std::size_t, double> least_weight;

    std::string question(std::size_t k) const { return name + ", k = " + std::to_string(k); }

    void expect_cheapest(row& r, std::size_t k) const {
        const auto known = least_weight.find(k);
        r.expect(kp::status::found,
                 known == least_weight.end() ? std::nullopt : std::optional(known->second));
    }
};

inline const weighted_input yeast{"yeast",
                                  "networks/yeast-interactions.graph",
                                  {{8, 0.276196},
                                   {10, 0.383160},
                                   {12, 0.484135},
                                   {13, 0.547435},
                                   {18, 0.810044},
                                   {20, 0.903872},
                                   {30, 1.567768},
                                   {40, 2.459721},
                                   {45, 2.931309}}};
inline const weighted_input drosophila{"drosophila",
                                       "networks/drosophila-interactions.graph",
                                       {{13, 0.639940},
                                        {18, 1.095770},
                                        {20, 1.486463},
                                        {30, 2.671031},
                                        {40, 3.815193},
                                        {50, 4.908632}}};
inline const weighted_input rome99{
    "rome99", "networks/rome99.gr", {{20, 1171}, {30, 2219}, {40, 3209}}};
inline const weighted_input uniswap{
    "uniswap", "networks/uniswap-v2.txt", {{10, -214.164453}, {14, -237.361365}}};

} // namespace bench

#endif
