// SPDX-License-Identifier: BSL-1.0
// Three lessons that share no teacher, class or room, at the least cost.

#include <boost_kpath/r_dimensional_matching.hpp>

#include <iostream>
#include <string>
#include <vector>

namespace kp = boost_kpath;

int main() {
    const std::vector<std::vector<std::string>> lessons{
        {"maths", "5a", "lab"},   {"maths", "5b", "hall"}, {"music", "5a", "hall"},
        {"music", "5c", "attic"}, {"art", "5a", "lab"},    {"art", "5b", "attic"}};
    const std::vector<int> costs{1, 4, 2, 3, 2, 1};

    const auto plan = kp::min_weight_r_dimensional_matching(lessons, 3, costs);
    for (const auto i : plan.indices) {
        std::cout << lessons[i][0] << ' ' << lessons[i][1] << ' ' << lessons[i][2] << '\n';
    }
    std::cout << "cost " << plan.weight << '\n';
    std::cout << "four: " << to_string(kp::r_dimensional_matching(lessons, 4).status) << '\n';
}
