// SPDX-License-Identifier: BSL-1.0
// The Petersen graph has a path through all ten vertices, but no such cycle.

#include <boost_kpath/longest_path.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

namespace kp = boost_kpath;

int main() {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g(10);
    for (std::size_t v = 0; v < 5; ++v) {
        add_edge(v, (v + 1) % 5, g);
        add_edge(v, v + 5, g);
        add_edge(v + 5, (v + 2) % 5 + 5, g);
    }

    std::cout << "path: " << kp::longest_path(g).vertices.size() << '\n'
              << "path from 0 to 1: " << kp::longest_st_path(g, 0, 1).vertices.size() << '\n'
              << "cycle: " << kp::longest_cycle(g).vertices.size() << '\n';
}
