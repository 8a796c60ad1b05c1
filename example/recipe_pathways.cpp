// SPDX-License-Identifier: BSL-1.0
// The most reliable signalling pathways from receptors to targets, each unlike the ones before.

#include "named_graph.hpp"

#include <boost_kpath/ranked_paths.hpp>

#include <boost/property_map/transform_value_property_map.hpp>

#include <cmath>
#include <iostream>

namespace kp = boost_kpath;

int main() {
    const named_graph<boost::undirectedS> cell("example/data/signalling.txt");
    const auto doubt = boost::make_transform_value_property_map(
        [](double p) { return -std::log(p); }, cell.values());
    const auto best =
        kp::cheapest_k_st_paths(cell.g, {cell["R1"], cell["R2"]}, {cell["T1"], cell["T2"]},
                                kp::between(4, 7).differing_in(3), 3, doubt);
    for (const auto& path : best.paths) {
        std::cout << cell.spell(path.vertices) << ": " << std::exp(-path.weight) << '\n';
    }
}
