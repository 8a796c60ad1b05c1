// SPDX-License-Identifier: BSL-1.0
// All paths of four vertices, and the three cheapest.

#include <boost_kpath/for_each_k_path.hpp>
#include <boost_kpath/ranked_paths.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

namespace kp = boost_kpath;

using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
                                    boost::no_property, boost::property<boost::edge_weight_t, int>>;

void print(const kp::path_result<graph>& path) {
    for (const auto v : path.vertices) {
        std::cout << v << ' ';
    }
}

int main() {
    const std::pair<int, int> edges[] = {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {3, 4}};
    const int weights[] = {4, 1, 2, 7, 3};
    const graph g(std::begin(edges), std::end(edges), weights, 5);

    const kp::enumeration_result all = kp::for_each_k_path(g, 4, [](const auto& path) {
        print(path);
        std::cout << "| ";
        return true; // False would end the list.
    });
    std::cout << all.count << " paths\n";

    for (const auto& path : kp::cheapest_k_paths(g, 4, 3, get(boost::edge_weight, g)).paths) {
        print(path);
        std::cout << "weighs " << path.weight << '\n';
    }
}
