// SPDX-License-Identifier: BSL-1.0
// What the tests of k-Tree and Graph Motif share.

#ifndef BOOST_KPATH_TEST_SUPPORT_TREE_CHECKS_HPP
#define BOOST_KPATH_TEST_SUPPORT_TREE_CHECKS_HPP

#include "problem_checks.hpp"
#include "walk_problems.hpp"

#include <boost_kpath/tree_result.hpp>
#include <boost_kpath/visitor.hpp>
#include <boost_kpath/weights.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <set>
#include <utility>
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

/// `tsur` with any number of guesses, any shares, either policy, and with or without bounds.
inline boost_kpath::tsur random_split(random_source& random, std::size_t k) {
    boost_kpath::tsur method;
    method.m = random.one_in(2) ? 1 : 2 + random.below(k <= 5 ? 4 : 1);
    method.use_bounds = random.one_in(2) || (method.m > 1 && k > 4); // Else n^m guesses run.
    method.threads = random.one_in(16) ? 2 : 1;
    if (!random.one_in(3)) {
        method.delta = random.between(0, 4) / 4.0;
        method.zeta = random.between(0, 3) / 4.0;
    }
    if (k <= 6 && random.one_in(4)) {
        method.policy = boost_kpath::pruning::separating_collection;
    }
    if (!random.one_in(32)) { // The other constructions take longer to plan than to use.
        method.partitions.construction = boost_kpath::construction::subsets;
    }
    return method;
}

/// Watches a run of `tsur` without bounds, where each partition builds all that it can.
struct partition_watcher : boost_kpath::default_visitor {
    template <class SideMap, class Graph>
    void start_partition(const boost_kpath::partition_info&, const SideMap& sides, const Graph& g) {
        BOOST_REQUIRE(!std::exchange(is_inside, true));
        left.clear();
        for (std::size_t v = 0; v < num_vertices(g); ++v) {
            left.push_back(get(sides, v) == boost_kpath::side::left);
        }
    }

    template <class SideMap, class Graph>
    void finish_partition(const boost_kpath::partition_info&, const SideMap&, const Graph&) {
        BOOST_REQUIRE(std::exchange(is_inside, false));
    }

    template <class Graph>
    void start_stage(const boost_kpath::stage_info& info, const Graph&) {
        stage = info.number;
        BOOST_REQUIRE_EQUAL(info.name, !is_inside ? "blocks" : stage == 1 ? "table M" : "table K");
    }

    template <class Graph>
    void finish_layer(const boost_kpath::layer_info& info, const Graph&) {
        whole[stage] += info.index == info.total && info.sets_after != 0 ? 1 : 0;
    }

    template <class Result, class Graph>
    void improve_solution(const Result& result, const Graph&) {
        BOOST_REQUIRE(is_inside && stage == 2);
        in_left = std::count_if(result.vertices.begin(), result.vertices.end(),
                                [&](std::size_t v) { return left[v]; });
    }

    /// Without that one partition the answer would be "none", and both stages added to it.
    bool hangs_on_one_partition() const { return whole[1] == 0 && whole[2] == 1; }

    bool is_inside = false;
    unsigned stage = 0;
    std::vector<bool> left;
    std::array<int, 3> whole{}; ///< How often each stage has built a whole solution.
    std::ptrdiff_t in_left = 0; ///< Of the vertices of the last solution.
};

/// Of the 5 or 6 vertices beside the root, stage 1 takes 2 or 3, and all of those lie in L.
inline boost_kpath::any_method watched_split(std::size_t m) {
    boost_kpath::tsur method;
    method.m = m;
    method.delta = 0.35;
    method.zeta = 0;
    method.use_bounds = false;
    method.partitions.construction = boost_kpath::construction::subsets;
    return method;
}

} // namespace support

#endif
