// SPDX-License-Identifier: BSL-1.0
// A user's program, which each packaging test builds in another way.

#include <boost_kpath/kpath.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

int main() {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> star(4);
    for (const int leaf : {1, 2, 3}) {
        add_edge(0, leaf, star);
    }
    std::cout << to_string(boost_kpath::k_path(star, 3).status) << ' '
              << to_string(boost_kpath::k_path(star, 4).status) << '\n';
}
