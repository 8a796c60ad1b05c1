// SPDX-License-Identifier: BSL-1.0
// The chain of qubits with the least error on a small chip: weights, ends and limits.

#include <boost_kpath/k_path.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <chrono>
#include <iostream>

namespace kp = boost_kpath;

struct qubit {
    double readout_error;
};
struct coupler {
    double gate_error;
};
using chip = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, qubit, coupler>;

/// A grid of 3 by 4 qubits with made-up error rates.
chip make_chip() {
    chip g(12);
    for (unsigned v = 0; v < 12; ++v) {
        g[v].readout_error = (1 + v * 7 % 5) / 100.0;
        for (const unsigned u : {v % 4 == 3 ? 12 : v + 1, v + 4}) {
            if (u < 12) {
                add_edge(v, u, coupler{(2 + (v * 5 + u * 3) % 11) / 1000.0}, g);
            }
        }
    }
    return g;
}

void print(const char* title, const kp::weighted_path_result<chip, double>& chain) {
    std::cout << title << ": " << to_string(chain.status) << ", error " << chain.weight
              << ", qubits";
    for (const auto v : chain.vertices) {
        std::cout << ' ' << v;
    }
    std::cout << '\n';
}

int main() {
    const chip g = make_chip();

    const auto gates = get(&coupler::gate_error, g);
    print("best gates", kp::min_weight_k_path(g, 5, gates));

    const auto errors = kp::edge_and_vertex_weights(gates, get(&qubit::readout_error, g));
    print("with readout", kp::min_weight_k_path(g, 5, errors));

    print("left to right", kp::min_weight_k_st_path(g, {0, 4, 8}, {3, 7, 11}, 6, errors));
    print("from qubit 5", kp::min_weight_k_st_path(g, 5, kp::any_vertex, 6, errors));
    print("corner to corner", kp::min_weight_k_st_path(g, 0, 11, 7, errors));

    kp::automatic method;
    method.time_limit = std::chrono::seconds(10);
    method.threads = 2;
    print("all qubits", kp::min_weight_k_path(g, 12, errors, method));
}
