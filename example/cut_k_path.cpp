// SPDX-License-Identifier: BSL-1.0
// One instance of Cut k-Path: three sub-paths between four given vertices of a grid.

#include <boost_kpath/cut_k_path.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <cstddef>
#include <iostream>
#include <vector>

namespace kp = boost_kpath;

int main() {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g(16);
    for (std::size_t v = 0; v < 16; ++v) { // Four rows of four.
        if (v % 4 != 3) {
            add_edge(v, v + 1, g);
        }
        if (v < 12) {
            add_edge(v, v + 4, g);
        }
    }
    std::vector<kp::side> sides(16, kp::side::right);
    sides[7] = sides[11] = kp::side::left;

    const kp::cut_sizes sizes(11, 2);
    std::cout << "Psize " << sizes.p_size << ", Lnum " << sizes.l_num << ", Rnum " << sizes.r_num
              << '\n';

    // The piece from 2 to 10 has the vertices of L, so it must be built first.
    const auto result = kp::cut_k_path(g, 11, sides.data(), {0, 2, 10, 13}, {1, 0});
    std::cout << to_string(result.status) << '\n';
    for (const auto& sub_path : result.sub_paths) {
        for (const std::size_t v : sub_path.vertices) {
            std::cout << ' ' << v;
        }
        std::cout << '\n';
    }
}
