// SPDX-License-Identifier: BSL-1.0
// The loops of at most four trades that start with dollars and lose nothing.

#include "named_graph.hpp"

#include <boost_kpath/ranked_cycles.hpp>

#include <cmath>
#include <iostream>

namespace kp = boost_kpath;

int main() {
    const named_graph<boost::directedS> market("example/data/exchange.txt");
    const auto wanted = kp::at_most(4).through(market["USD"]).weight_at_most(0);
    for (const auto& loop : kp::cheapest_k_cycles(market.g, wanted, 10, market.values()).paths) {
        std::cout << market.spell(loop.vertices) << ": times " << std::exp(-loop.weight) << '\n';
    }
}
