// SPDX-License-Identifier: BSL-1.0
// A walk from the gate to the cafe that passes at least six places.

#include <boost_kpath/long_st_path.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <cstddef>
#include <iostream>

namespace kp = boost_kpath;

int main() {
    using park =
        boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                              boost::property<boost::edge_weight_t, int>>;
    enum : std::size_t { gate, pond, oak, hill, maze, bridge, cafe };
    const char* names[] = {"gate", "pond", "oak", "hill", "maze", "bridge", "cafe"};
    park g;
    add_edge(gate, cafe, 2, g);
    add_edge(gate, pond, 4, g);
    add_edge(pond, oak, 3, g);
    add_edge(pond, cafe, 3, g);
    add_edge(oak, hill, 6, g);
    add_edge(hill, maze, 2, g);
    add_edge(maze, bridge, 5, g);
    add_edge(bridge, cafe, 1, g);

    // No path from the gate to the cafe has exactly 6 vertices, but one has more.
    const auto walk = kp::min_weight_long_st_path(g, gate, cafe, 6, get(boost::edge_weight, g));
    for (const auto v : walk.vertices) {
        std::cout << names[v] << ' ';
    }
    std::cout << "in " << walk.weight << " minutes\n";
    std::cout << "8 or more: " << to_string(kp::long_st_path(g, gate, cafe, 8).status) << '\n';
}
