// SPDX-License-Identifier: BSL-1.0
// Follows Tsur's algorithm through its partitions, stages and layers.

#include <boost_kpath/k_path.hpp>
#include <boost_kpath/method/tsur.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <cstddef>
#include <iostream>

namespace kp = boost_kpath;
using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

struct tracer : kp::default_visitor {
    template <class SideMap>
    void start_partition(const kp::partition_info& info, const SideMap& sides, const graph& g) {
        std::cout << "partition " << info.index + 1 << " of " << info.total << ", L =";
        for (std::size_t v = 0; v < num_vertices(g); ++v) {
            if (get(sides, v) == kp::side::left) {
                std::cout << ' ' << v;
            }
        }
        std::cout << '\n';
    }

    void start_stage(const kp::stage_info& info, const graph&) {
        std::cout << "  stage " << info.number << ", " << info.name << '\n';
    }

    void prune_family(std::size_t before, std::size_t after, const graph&) {
        shrunk += after < before ? 1 : 0;
    }

    void finish_layer(const kp::layer_info& info, const graph&) {
        std::cout << "    layer " << info.index << ": " << info.sets_before << " sets, "
                  << info.sets_after << " kept, " << shrunk << " families shrank\n";
        shrunk = 0;
    }

    template <class SideMap>
    void finish_partition(const kp::partition_info& info, const SideMap&, const graph&) {
        std::cout << "partition " << info.index + 1 << " done\n";
    }

    int shrunk = 0;
};

int main() {
    graph g; // Three hubs, each joined to the same nine leaves.
    for (std::size_t leaf = 3; leaf < 12; ++leaf) {
        for (std::size_t hub = 0; hub < 3; ++hub) {
            add_edge(hub, leaf, g);
        }
    }

    kp::tsur method;
    method.use_bounds = false; // One pass a partition, with the paper's families.
    const auto result = kp::k_path(g, 7, method, tracer());

    std::cout << to_string(result.status) << ':';
    for (const std::size_t v : result.vertices) {
        std::cout << ' ' << v;
    }
    std::cout << '\n';
}
