// SPDX-License-Identifier: BSL-1.0
// Questions with given ends, which copy only the part of the graph within reach.

#include "support/brute_force.hpp"

#include <boost_kpath/count_k_paths.hpp>
#include <boost_kpath/for_each_k_path.hpp>
#include <boost_kpath/k_path.hpp>
#include <boost_kpath/method/tsur.hpp>
#include <boost_kpath/ranked_paths.hpp>

#include <boost/graph/filtered_graph.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <set>
#include <stdexcept>
#include <vector>

BOOST_AUTO_TEST_SUITE(near_test)

namespace kp = boost_kpath;
using namespace support;

using vertex_list = std::vector<std::size_t>;
using end_set = kp::basic_vertex_set<std::size_t>;
using two_way_graph = bgl_graph<boost::bidirectionalS>;

struct question {
    test_graph input;
    std::size_t most;
    std::size_t least;
    end_set from;
    end_set to;
    vertex_list through;
    std::map<vertex_list, long long> paths;
    std::size_t cycles = 0;

    question(random_source& random, bool directed)
        : input(random_graph(random, 14, directed)), most(1 + random.below(6)),
          least(random.one_in(2) ? most : 1 + random.below(most)),
          from(random.one_in(6) ? end_set(kp::any_vertex) : random_ends(random, input)),
          to(!from.is_any() && random.one_in(5) ? end_set(kp::any_vertex)
                                                : random_ends(random, input)),
          through(random.one_in(3) ? random_ends(random, input) : vertex_list()) {
        const auto matrix = weight_matrix(input);
        for (std::size_t k = least; k <= most; ++k) {
            for (const auto& [path, weight] : all_paths(input, k)) {
                if (has_ends_and_visits(path)) {
                    paths[spelling(path)] = weight;
                }
                if (has_visits(path) && !through.empty() && path[0] == through[0] &&
                    matrix[path.back()][path[0]] &&
                    (directed || (k > 2 && path[1] < path.back()))) {
                    ++cycles;
                }
            }
        }
        // Vertices without edges decide whether the search gives up, hashes or uses an array.
        input.n = random.one_in(16) ? 1000 : input.n * (1 + random.below(4));
    }

    bool has_visits(const vertex_list& path) const {
        return std::all_of(through.begin(), through.end(),
                           [&](std::size_t v) { return contains(path, v); });
    }
    bool has_ends_and_visits(const vertex_list& path) const {
        return (from.is_any() || contains(from.vertices(), path.front())) &&
               (to.is_any() || contains(to.vertices(), path.back())) && has_visits(path);
    }
    vertex_list spelling(const vertex_list& path) const {
        return input.directed ? path : std::min(path, vertex_list(path.rbegin(), path.rend()));
    }
    auto wanted() const { return kp::between(least, most).through(through); }

    template <class Graph>
    void check(const Graph& g, const kp::path_result<Graph>& path) const {
        BOOST_REQUIRE(is_witness(g, path) && has_ends_and_visits(path.vertices) &&
                      paths.count(spelling(path.vertices)) == 1);
    }

    template <class Graph>
    void find_list_and_count(const Graph& g) const {
        if (through.empty()) {
            const auto one = kp::k_st_path(g, from, to, kp::between(least, most));
            BOOST_REQUIRE_EQUAL(bool(one), !paths.empty());
            one ? check(g, one) : void();
        }
        std::set<vertex_list> seen;
        const auto all = kp::for_each_k_st_path(g, from, to, wanted(), [&](const auto& path) {
            check(g, path);
            seen.insert(spelling(path.vertices));
        });
        BOOST_REQUIRE(all.count == paths.size() && seen.size() == paths.size());
        BOOST_REQUIRE(kp::count_k_st_paths(g, from, to, wanted()).count == paths.size());
        BOOST_REQUIRE(through.empty() || kp::count_k_cycles(g, wanted()).count == cycles);
    }
};

BOOST_AUTO_TEST_CASE(no_solution_is_out_of_reach) {
    random_source random(121);
    int found = 0;
    for (int round = 0; round < 3000; ++round) {
        const question q(random, round % 3 != 0);
        found += q.paths.empty() ? 0 : 1;
        if (round % 3 == 0) {
            q.find_list_and_count(to_bgl<undirected_graph>(q.input));
        } else if (round % 3 == 1) {
            q.find_list_and_count(to_bgl<directed_graph>(q.input));
        } else {
            q.find_list_and_count(to_bgl<two_way_graph>(q.input));
        }
    }
    BOOST_TEST((found > 900 && found < 2100));
}

BOOST_AUTO_TEST_CASE(the_best_are_within_reach) {
    random_source random(122);
    for (int round = 0; round < 1000; ++round) {
        const question q(random, true);
        const auto g = to_bgl<two_way_graph>(q.input);
        std::multiset<long long> weights;
        for (const auto& path : q.paths) {
            weights.insert(path.second);
        }
        const auto map = get(boost::edge_weight, g);
        const auto best = kp::min_weight_k_st_path(g, q.from, q.to, q.wanted(), map);
        BOOST_REQUIRE_EQUAL(bool(best), !weights.empty());
        BOOST_REQUIRE(!best ||
                      (best.weight == *weights.begin() && best.weight == edge_total(g, best)));
        best ? q.check(g, best) : void();
        const auto ranked = kp::cheapest_k_st_paths(g, q.from, q.to, q.wanted(), 4, map);
        BOOST_REQUIRE_EQUAL(ranked.paths.size(), std::min<std::size_t>(weights.size(), 4));
        for (const auto& path : ranked.paths) {
            q.check(g, path);
            BOOST_REQUIRE_EQUAL(edge_total(g, path), weights.extract(weights.begin()).value());
        }
    }
}

/// Each of 1000 vertices leads to the next two.
two_way_graph ladder() {
    test_graph g{1000, true, {}};
    for (std::size_t v = 2; v < g.n; ++v) {
        g.edges.insert(g.edges.end(), {{v - 2, v, 1}, {v - 1, v, 1}});
    }
    return to_bgl<two_way_graph>(g);
}

BOOST_AUTO_TEST_CASE(the_rest_of_the_graph_is_not_read) {
    const two_way_graph g = ladder();
    std::size_t highest = 0;
    const std::function<bool(std::size_t)> is_shown = [&](std::size_t v) {
        highest = std::max(highest, v);
        return v != 12;
    };
    const auto shown = boost::make_filtered_graph(g, boost::keep_all(), is_shown);
    const auto weights = boost::make_function_property_map<two_way_graph::edge_descriptor>(
        [&](const auto& e) { return target(e, g) > 20 ? NAN : 1.0; });
    BOOST_TEST(kp::min_weight_k_st_path(shown, 10, 16, 5, weights).weight == 4);
    BOOST_TEST(highest < 30U);
    BOOST_CHECK_THROW(kp::min_weight_k_st_path(shown, 15, 21, 5, weights), std::invalid_argument);
    for (const std::size_t none : {12, 1000}) {
        BOOST_CHECK_THROW(kp::min_weight_k_st_path(shown, 10, none, 5, weights),
                          std::invalid_argument);
    }
    BOOST_CHECK_THROW(kp::k_st_path(g, {10, 1000}, 14, kp::exactly(3)), std::invalid_argument);
    BOOST_CHECK_THROW(kp::count_k_st_paths(g, 10, 14, kp::exactly(3).through(vertex_list{1000})),
                      std::invalid_argument);
}

struct side_reader : kp::default_visitor {
    int* partitions;

    template <class SideMap, class Graph>
    void start_partition(const kp::partition_info&, const SideMap& sides, const Graph& g) {
        ++*partitions;
        for (std::size_t v = 40; v < num_vertices(g); ++v) {
            BOOST_REQUIRE(get(sides, v) == kp::side::right);
        }
    }
};

BOOST_AUTO_TEST_CASE(partitions_and_index_maps) {
    const two_way_graph g = ladder();
    vertex_list index = all_vertices({1000, true, {}});
    std::reverse(index.begin(), index.end());
    int partitions = 0;
    const auto solve = [&] {
        return kp::k_st_path(g, 10, 21, 9, kp::tsur(), side_reader{{}, &partitions}, index.data());
    };
    const auto path = solve();
    BOOST_TEST((path && is_witness(g, path) && partitions != 0));
    index[13] = index[11];
    BOOST_CHECK_THROW(solve(), std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()
