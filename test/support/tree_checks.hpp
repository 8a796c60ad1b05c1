// SPDX-License-Identifier: BSL-1.0
// What the tests of k-Tree and Graph Motif share.

#ifndef BOOST_KPATH_TEST_SUPPORT_TREE_CHECKS_HPP
#define BOOST_KPATH_TEST_SUPPORT_TREE_CHECKS_HPP

#include "problem_checks.hpp"
#include "walk_problems.hpp"

#include <boost_kpath/tree_result.hpp>
#include <boost_kpath/weights.hpp>

#include <algorithm>
#include <set>
#include <vector>

namespace support {

/// A graph with weights on its vertices too.
struct tree_input {
    test_graph graph;
    std::vector<int> vertex_weights;

    tree_input(random_source& random, test_graph g) : graph(std::move(g)), vertex_weights(graph.n) {
        const std::size_t kind = random.below(3);
        for (int& weight : vertex_weights) {
            weight = kind == 0 ? 0 : random.between(-4, 9);
        }
        for (test_edge& e : graph.edges) {
            e.weight = kind == 1 ? 0 : e.weight;
        }
    }

    tree_input opposite() const {
        tree_input result = *this;
        result.graph = negated(graph);
        for (int& weight : result.vertex_weights) {
            weight = -weight;
        }
        return result;
    }

    core::question host() const {
        core::question problem = path_problem_of(graph, 1, true);
        problem.start_costs.assign(vertex_weights.begin(), vertex_weights.end());
        return problem;
    }

    template <class Graph>
    auto weights(const Graph& g) const {
        return boost_kpath::edge_and_vertex_weights(get(boost::edge_weight, g),
                                                    vertex_weights.data());
    }

    template <class Graph>
    void check_weight(const Graph& g, const boost_kpath::weighted_tree_result<Graph, int>& result,
                      const best_weight& expected) const {
        long long total = edge_total(g, result);
        for (const std::size_t v : result.vertices) {
            total += vertex_weights[v];
        }
        BOOST_REQUIRE_EQUAL(result.weight, expected.value_or(0));
        BOOST_REQUIRE_EQUAL(result.weight, total);
    }
};

/// Checks the status, and that the edges form a tree on `k` different vertices.
template <class Graph>
void check_tree(const Graph& g, const boost_kpath::tree_result<Graph>& result, std::size_t k,
                const best_weight& expected) {
    check_status(result, expected);
    BOOST_REQUIRE_EQUAL(result.vertices.size(), expected ? k : 0);
    if (result.vertices.empty()) {
        return;
    }
    BOOST_REQUIRE_EQUAL(result.edges.size(), k - 1);
    std::set<std::size_t> reached{result.vertices.front()};
    for (std::size_t before = 0; before != reached.size();) {
        before = reached.size();
        for (const auto& e : result.edges) {
            if (reached.count(source(e, g)) + reached.count(target(e, g)) != 0) {
                reached.insert({source(e, g), target(e, g)});
            }
        }
    }
    BOOST_REQUIRE_EQUAL(reached.size(), k);
    BOOST_REQUIRE(reached == std::set(result.vertices.begin(), result.vertices.end()));
}

} // namespace support

#endif
