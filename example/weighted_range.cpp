// SPDX-License-Identifier: BSL-1.0
// The cheapest path from 0 to 4 that has four or five vertices.

#include <boost/graph/adjacency_list.hpp>
#include <boost_kpath/k_path.hpp>
#include <iostream>

int main() {
    namespace kp = boost_kpath;
    const std::pair<int, int> edges[] = {{0, 1}, {0, 4}, {1, 2}, {1, 3}, {2, 3}, {3, 4}};
    const double costs[] = {1, 1, 2, 9, 2, 1};
    const boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, int, double> g(
        std::begin(edges), std::end(edges), costs, 5);

    const auto path =
        kp::min_weight_k_st_path(g, 0, 4, kp::between(4, 5), get(boost::edge_bundle, g));
    std::cout << path.vertices.size() << " vertices, weight " << path.weight << '\n'; // 5, 6
}
