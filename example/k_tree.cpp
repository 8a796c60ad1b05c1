// SPDX-License-Identifier: BSL-1.0
// The cheapest place in a network for a relay that feeds two receivers.

#include <boost_kpath/k_tree.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

namespace kp = boost_kpath;

int main() {
    using graph =
        boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property,
                              boost::property<boost::edge_weight_t, int>>;
    graph network;
    for (int v = 0; v < 8; ++v) {
        add_edge(v, (v + 1) % 8, 1 + v * v % 7, network);
        add_edge(v, (v + 3) % 8, 9 - v, network);
    }

    graph pattern; // 0 -> 1 -> {2, 3}
    add_edge(0, 1, pattern);
    add_edge(1, 2, pattern);
    add_edge(1, 3, pattern);

    const auto copy = kp::min_weight_k_tree(network, pattern, get(boost::edge_weight, network));
    std::cout << "sender at " << copy.vertices[0] << ", relay at " << copy.vertices[1]
              << ", weight " << copy.weight << '\n';
}
