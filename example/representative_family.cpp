// SPDX-License-Identifier: BSL-1.0
// Keeps enough teams of two that, whoever is absent, the cheapest available team is among them.

#include <boost_kpath/family/representative_family.hpp>

#include <cstddef>
#include <iostream>
#include <string>
#include <vector>

namespace kp = boost_kpath;

int main() {
    const std::vector<std::vector<std::string>> teams = {
        {"ann", "bo"}, {"ann", "cy"}, {"ann", "di"}, {"bo", "cy"}, {"cy", "di"}, {"di", "ed"}};
    const std::vector<int> costs = {3, 4, 5, 6, 7, 8};

    for (std::size_t absent = 0; absent <= 2; ++absent) {
        std::cout << absent << " absent:";
        for (const std::size_t i : kp::min_weight_representative_family(teams, costs, absent)) {
            std::cout << ' ' << teams[i][0] << '+' << teams[i][1];
        }
        std::cout << '\n';
    }
}
