// SPDX-License-Identifier: BSL-1.0
// The best chains of five qubits, and how many stay within a budget of errors.

#include "named_graph.hpp"

#include <boost_kpath/count_k_paths.hpp>
#include <boost_kpath/ranked_paths.hpp>

#include <iostream>

namespace kp = boost_kpath;

int main() {
    const named_graph<boost::undirectedS> chip("example/data/qubits.txt");
    for (const auto& chain : kp::cheapest_k_paths(chip.g, 5, 3, chip.values()).paths) {
        std::cout << chip.spell(chain.vertices) << ": " << chain.weight << '\n';
    }
    const auto good = kp::exactly(5).weighed_by(chip.values()).weight_at_most(0.035);
    std::cout << kp::count_k_paths(chip.g, good).count << " of "
              << kp::count_k_paths(chip.g, 5).count << " chains are good enough\n";
}
