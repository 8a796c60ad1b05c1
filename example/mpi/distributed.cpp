// SPDX-License-Identifier: BSL-1.0
// Counts paths on all ranks: mpirun -n 2 distributed

#include <boost_kpath/count_k_paths.hpp>
#include <boost_kpath/mpi.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/mpi/environment.hpp>

#include <cstddef>
#include <iostream>

int main() {
    namespace kp = boost_kpath;
    const boost::mpi::environment environment;
    const boost::mpi::communicator world;

    // Every rank makes the same graph: 30 vertices, all joined.
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g;
    for (std::size_t v = 0; v < 30; ++v) {
        for (std::size_t u = 0; u < v; ++u) {
            add_edge(u, v, g);
        }
    }

    const auto paths = kp::count_k_paths(g, 5, kp::distributed(kp::automatic(), world));
    if (world.rank() == 0) {
        std::cout << paths.count << " paths\n"; // 8550360
    }
}
