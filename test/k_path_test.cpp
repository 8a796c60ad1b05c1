// SPDX-License-Identifier: BSL-1.0
// The k-path functions against the subset dynamic programme.

#include "support/brute_force.hpp"

#include <boost_kpath/is_simple_path.hpp>
#include <boost_kpath/k_path.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <vector>

BOOST_AUTO_TEST_SUITE(k_path_test)

namespace kp = boost_kpath;
using namespace support;

std::vector<std::size_t> random_ends(random_source& random, const test_graph& g) {
    std::vector<std::size_t> ends;
    for (std::size_t count = 1 + random.below(3); count != 0; --count) {
        ends.push_back(random.below(g.n));
    }
    return ends;
}

bool contains(const std::vector<std::size_t>& set, std::size_t v) {
    return std::find(set.begin(), set.end(), v) != set.end();
}

template <class Graph, class Result>
void check_path(const Graph& g, const Result& result, std::size_t k, const best_weight& expected) {
    BOOST_REQUIRE(result.status == (expected ? kp::status::found : kp::status::none));
    BOOST_REQUIRE_EQUAL(result.vertices.size(), expected ? k : 0);
    BOOST_REQUIRE(is_witness(g, result));
    BOOST_REQUIRE(kp::is_simple_path(g, result.vertices));
}

template <class Graph, class Result>
void check_optimum(const Graph& g, const Result& result, std::size_t k,
                   const best_weight& expected) {
    check_path(g, result, k, expected);
    BOOST_REQUIRE_EQUAL(result.weight, expected.value_or(0));
    BOOST_REQUIRE_EQUAL(result.weight, edge_total(g, result));
}

BOOST_AUTO_TEST_CASE(free_ends_agree_with_brute_force) {
    random_source random(1);
    int found = 0;
    for (int round = 0; round < 3000; ++round) {
        test_graph input = random_graph(random, 11, round % 2 == 0);
        const std::size_t k =
            random.one_in(2) ? random.below(input.n + 2) : input.n - random.below(2);
        const best_weight expected = lightest_path(input, k);
        found += expected ? 1 : 0;
        with_bgl(input, [&](const auto& g) {
            const auto weights = get(boost::edge_weight, g);
            check_path(g, kp::k_path(g, k), k, expected);
            check_optimum(g, kp::min_weight_k_path(g, k, weights), k, expected);
            for (test_edge& e : input.edges) {
                e.weight = -e.weight;
            }
            const best_weight negated = lightest_path(input, k);
            check_optimum(g, kp::max_weight_k_path(g, k, weights), k,
                          negated ? best_weight(-*negated) : std::nullopt);
        });
    }
    BOOST_TEST((found > 600 && found < 2400));
}

BOOST_AUTO_TEST_CASE(given_ends_agree_with_brute_force) {
    random_source random(2);
    int found = 0;
    for (int round = 0; round < 3000; ++round) {
        const test_graph input = random_graph(random, 11, round % 2 == 0);
        const std::size_t k = 1 + random.below(input.n);
        const auto sources = random_ends(random, input);
        const auto targets = random_ends(random, input);
        const best_weight expected = lightest_path(input, sources, targets, k);
        found += expected ? 1 : 0;
        with_bgl(input, [&](const auto& g) {
            const auto any = kp::k_st_path(g, sources, targets, k);
            const auto best =
                kp::min_weight_k_st_path(g, sources, targets, k, get(boost::edge_weight, g));
            check_path(g, any, k, expected);
            check_optimum(g, best, k, expected);
            for (const auto& path : {any.vertices, best.vertices}) {
                BOOST_REQUIRE(!expected ||
                              (contains(sources, path.front()) && contains(targets, path.back())));
            }
        });
    }
    BOOST_TEST((found > 600 && found < 2400));
}

BOOST_AUTO_TEST_SUITE_END()
