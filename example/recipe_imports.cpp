// SPDX-License-Identifier: BSL-1.0
// All import cycles of at most four modules.

#include "named_graph.hpp"

#include <boost_kpath/for_each_k_cycle.hpp>

#include <iostream>

namespace kp = boost_kpath;

int main() {
    const named_graph<boost::directedS> code("example/data/imports.txt");
    kp::for_each_k_cycle(code.g, kp::at_most(4), [&](const auto& cycle) {
        std::cout << code.spell(cycle.vertices) << '\n';
    });
}
