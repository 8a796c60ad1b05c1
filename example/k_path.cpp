// SPDX-License-Identifier: BSL-1.0
// A simple path of five vertices.

#include <boost/graph/adjacency_list.hpp>
#include <boost_kpath/k_path.hpp>
#include <iostream>

int main() {
    const std::pair<int, int> edges[] = {{0, 1}, {1, 2}, {1, 3}, {2, 3}, {3, 4}, {3, 5}};
    const boost::adjacency_list<> g(std::begin(edges), std::end(edges), 6);
    for (const auto v : boost_kpath::k_path(g, 5).vertices) {
        std::cout << v << '\n';
    }
}
