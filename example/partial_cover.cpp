// SPDX-License-Identifier: BSL-1.0
// The fewest, and the cheapest, masts that reach six villages.

#include <boost_kpath/partial_cover.hpp>

#include <iostream>
#include <string>
#include <vector>

namespace kp = boost_kpath;

int main() {
    // Each letter is a village.
    const std::vector<std::string> masts{"bcde", "abc", "def", "ag", "h"};
    const std::vector<double> prices{2.5, 2.5, 3.0, 1.2, 0.4};

    std::cout << "fewest: " << kp::partial_cover(masts, 6).indices.size() << '\n';
    const auto cheapest = kp::min_weight_partial_cover(masts, 6, prices);
    for (const auto i : cheapest.indices) {
        std::cout << masts[i] << ' ';
    }
    std::cout << "for " << cheapest.weight << '\n';
}
