// SPDX-License-Identifier: BSL-1.0
// The best loop of three trades. With weights -ln(rate), a negative cycle is a profit.

#include <boost_kpath/k_cycle.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <cmath>
#include <iostream>

namespace kp = boost_kpath;

int main() {
    const char* const goods[] = {"apples", "bread", "cheese", "dates"};
    const double rates[4][4] = {
        {1, 0.49, 0.2, 2.9}, {2, 1, 0.42, 5.8}, {4.9, 2.3, 1, 14}, {0.33, 0.17, 0.07, 1}};
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property,
                          boost::property<boost::edge_weight_t, double>>
        market(4);
    for (std::size_t from = 0; from < 4; ++from) {
        for (std::size_t to = 0; to < 4; ++to) {
            add_edge(from, to, -std::log(rates[from][to]), market);
        }
    }

    const auto loop = kp::min_weight_k_cycle(market, 3, get(boost::edge_weight, market));
    for (const auto v : loop.vertices) {
        std::cout << goods[v] << " -> ";
    }
    std::cout << "times " << std::exp(-loop.weight) << '\n';
}
