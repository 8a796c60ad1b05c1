// SPDX-License-Identifier: BSL-1.0
// The quickest journey that visits two cities and avoids a third.

#include "named_graph.hpp"

#include <boost_kpath/k_path.hpp>

#include <boost/graph/filtered_graph.hpp>

#include <iostream>

namespace kp = boost_kpath;

int main() {
    const named_graph<boost::undirectedS> rail("example/data/rail.csv");
    const auto without_frankfurt = boost::make_filtered_graph(
        rail.g, boost::keep_all(), [&](std::size_t city) { return city != rail["Frankfurt"]; });
    const auto route = kp::min_weight_k_st_path(
        without_frankfurt, rail["London"], rail["Milan"],
        kp::any_length.through({rail["Berlin"], rail["Zurich"]}), rail.values());
    std::cout << rail.spell(route.vertices) << ": " << route.weight << " minutes\n";
}
