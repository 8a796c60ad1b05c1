// SPDX-License-Identifier: BSL-1.0
// The Petersen graph has a cycle of nine vertices, and none of ten.

#include <boost_kpath/long_cycle.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

namespace kp = boost_kpath;

int main() {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> petersen;
    for (int v = 0; v < 5; ++v) {
        add_edge(v, (v + 1) % 5, petersen);
        add_edge(v, v + 5, petersen);
        add_edge(v + 5, (v + 2) % 5 + 5, petersen);
    }

    for (const int k : {9, 10}) {
        const auto cycle = kp::long_cycle(petersen, k);
        std::cout << k << " or more: " << to_string(cycle.status) << ", " << cycle.vertices.size()
                  << " vertices\n";
    }
}
