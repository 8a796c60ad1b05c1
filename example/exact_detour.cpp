// SPDX-License-Identifier: BSL-1.0
// Detours between the far corners of a grid. Only even ones exist.

#include <boost_kpath/exact_detour.hpp>

#include <boost/graph/grid_graph.hpp>

#include <iostream>

namespace kp = boost_kpath;

int main() {
    const boost::grid_graph<2> city(boost::array<std::size_t, 2>{{100, 100}});
    for (const int k : {0, 5, 6}) {
        const auto route = kp::exact_detour(city, {{0, 0}}, {{99, 99}}, k);
        std::cout << "detour of " << k << ": " << to_string(route.status) << ", "
                  << route.edges.size() << " edges\n";
    }
}
