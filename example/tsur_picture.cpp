// SPDX-License-Identifier: BSL-1.0
// Draws the partition in which Tsur's algorithm finds the cheapest path. For a picture, pipe the
// output into `neato -Tsvg`.

#include <boost_kpath/k_path.hpp>
#include <boost_kpath/method/tsur.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <iostream>
#include <vector>

namespace kp = boost_kpath;
using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
                                    boost::no_property, boost::property<boost::edge_weight_t, int>>;

struct snapshot {
    kp::partition_info partition;
    std::vector<kp::side> sides;
    std::size_t first_stage = 0; ///< How many vertices stage 1 has placed.
};

struct photographer : kp::default_visitor {
    template <class SideMap>
    void start_partition(const kp::partition_info& info, const SideMap& sides, const graph& g) {
        now = {info, {}, 0}; // The map is valid only during this call, so it is copied.
        for (std::size_t v = 0; v < num_vertices(g); ++v) {
            now.sides.push_back(get(sides, v));
        }
    }

    void start_stage(const kp::stage_info& info, const graph&) { stage = info.number; }

    void finish_layer(const kp::layer_info& info, const graph&) {
        now.first_stage = stage == 1 ? info.index : now.first_stage;
    }

    template <class Result>
    void improve_solution(const Result&, const graph&) {
        best = now;
    }

    unsigned stage = 0;
    snapshot now;
    snapshot best;
};

constexpr std::size_t columns = 4;

void draw(const graph& g, const std::vector<std::size_t>& path, const snapshot& run) {
    std::cout << "graph {\n  scale=1.4\n  label=\"partition " << run.partition.index + 1 << " of "
              << run.partition.total << "\\nL is orange and R is grey; "
              << "stage 1 is solid red, stage 2 dashed blue\"\n"
              << "  node [shape=circle fixedsize=true style=filled]\n  edge [color=gray]\n";
    for (std::size_t v = 0; v < num_vertices(g); ++v) {
        std::cout << "  " << v << " [pos=\"" << v % columns << ',' << v / columns
                  << "!\" fillcolor=" << (run.sides[v] == kp::side::left ? "orange" : "gray90")
                  << "]\n";
    }
    const auto position = [&](std::size_t v) {
        return static_cast<std::size_t>(std::find(path.begin(), path.end(), v) - path.begin());
    };
    for (const auto& e : boost::make_iterator_range(edges(g))) {
        const std::size_t earlier = std::min(position(source(e, g)), position(target(e, g)));
        const std::size_t later = std::max(position(source(e, g)), position(target(e, g)));
        std::cout << "  " << source(e, g) << " -- " << target(e, g) << " [label=\" "
                  << get(boost::edge_weight, g, e) << " \"";
        if (later == earlier + 1 && later < path.size()) {
            std::cout << " penwidth=4 color="
                      << (later < run.first_stage ? "red3" : "blue3 style=dashed");
        }
        std::cout << "]\n";
    }
    std::cout << "}\n";
}

int main() {
    graph g; // A grid of 3 by 4.
    for (std::size_t v = 0; v < 3 * columns; ++v) {
        if ((v + 1) % columns != 0) {
            add_edge(v, v + 1, static_cast<int>(1 + v * 5 % 7), g);
        }
        if (v < 2 * columns) {
            add_edge(v, v + columns, static_cast<int>(1 + v * 2 % 7), g);
        }
    }

    kp::tsur method;
    method.delta = 0.5;        // Stage 1 places 4 of the 8 vertices,
    method.zeta = 0.5;         // and 2 of those lie in R.
    method.use_bounds = false; // The paper's loop, over partitions of all vertices.
    method.partitions.construction = kp::construction::greedy;
    photographer camera;
    const auto path =
        kp::min_weight_k_path(g, 8, get(boost::edge_weight, g), method, std::ref(camera));

    draw(g, path.vertices, camera.best);
}
