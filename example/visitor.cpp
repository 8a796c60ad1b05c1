// SPDX-License-Identifier: BSL-1.0
// A visitor that ends the search once a path is cheap enough.

#include <boost_kpath/k_path.hpp>

#include <boost/graph/grid_graph.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <functional>
#include <iostream>

namespace kp = boost_kpath;

struct good_enough : kp::default_visitor {
    int goal = 0;
    bool reached = false;

    template <class Result, class Graph>
    void improve_solution(const Result& best, const Graph&) {
        reached = best.weight <= goal;
    }
    bool should_stop() const { return reached; }
};

int main() {
    using grid = boost::grid_graph<2>;
    const grid g(boost::array<std::size_t, 2>{{30, 30}});
    const auto height = boost::make_function_property_map<grid::vertex_descriptor>(
        [](const grid::vertex_descriptor& v) {
            return static_cast<int>((v[0] * v[0] + 7 * v[1] * v[0]) % 10);
        });

    good_enough visitor;
    visitor.goal = 100;
    const auto path = kp::min_weight_k_path(g, 40, kp::vertex_weights(height), kp::automatic(),
                                            std::ref(visitor));
    std::cout << to_string(path.status) << ", " << path.vertices.size() << " vertices, goal "
              << (visitor.reached ? "reached" : "missed") << '\n';
}
