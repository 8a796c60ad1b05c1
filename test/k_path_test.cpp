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
        const test_graph input = random_graph(random, 11, round % 2 == 0);
        const std::size_t k =
            random.one_in(2) ? random.below(input.n + 2) : input.n - random.below(2);
        const best_weight expected = lightest_path(input, k);
        found += expected ? 1 : 0;
        with_bgl(input, [&](const auto& g) {
            const auto weights = get(boost::edge_weight, g);
            check_path(g, kp::k_path(g, k), k, expected);
            check_optimum(g, kp::min_weight_k_path(g, k, weights), k, expected);
            check_optimum(g, kp::max_weight_k_path(g, k, weights), k,
                          negated(lightest_path(negated(input), k)));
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

BOOST_AUTO_TEST_CASE(vertex_weights_add_to_edge_weights) {
    random_source random(3);
    for (int round = 0; round < 600; ++round) {
        const test_graph input = random_graph(random, 7, false);
        const std::size_t k = 1 + random.below(input.n);
        std::vector<int> tolls(input.n);
        std::generate(tolls.begin(), tolls.end(), [&] { return random.between(-9, 9); });
        best_weight both;
        best_weight tolls_only;
        for (const listed_path& path : all_paths(input, k)) {
            long long toll = 0;
            for (const std::size_t v : path.vertices) {
                toll += tolls[v];
            }
            relax(both, path.weight + toll);
            relax(tolls_only, toll);
        }
        const auto g = to_bgl<undirected_graph>(input);
        const auto first = kp::min_weight_k_path(
            g, k, kp::edge_and_vertex_weights(get(boost::edge_weight, g), tolls.data()));
        const auto second = kp::min_weight_k_path(g, k, kp::vertex_weights(tolls.data()));
        check_path(g, first, k, both);
        check_path(g, second, k, both);
        BOOST_REQUIRE_EQUAL(first.weight, both.value_or(0));
        BOOST_REQUIRE_EQUAL(second.weight, tolls_only.value_or(0));
    }
}

BOOST_AUTO_TEST_CASE(the_lightest_parallel_edge_wins_at_a_hub) {
    random_source random(4);
    test_graph star{61, true, {}};
    for (int i = 0; i < 400; ++i) {
        star.edges.push_back({random.below(2), random.below(star.n), random.between(-50, 50)});
    }
    const auto g = to_bgl<directed_graph>(star);
    const auto matrix = weight_matrix(star);
    for (std::size_t v = 0; v < 2 * star.n; ++v) {
        check_optimum(g, kp::min_weight_k_st_path(g, v % 2, v / 2, 2, get(boost::edge_weight, g)),
                      2, matrix[v % 2][v / 2]);
    }
}

BOOST_AUTO_TEST_CASE(edge_cases) {
    const auto g = to_bgl<directed_graph>({3, true, {{0, 0, -9}, {0, 1, 5}, {0, 1, 2}, {1, 2, 1}}});
    BOOST_TEST(bool(kp::k_path(directed_graph(), 0)));
    BOOST_TEST((kp::k_path(directed_graph(), 1).status == kp::status::none));
    BOOST_TEST((kp::k_path(g, ~std::size_t{0}).status == kp::status::none));
    BOOST_TEST((kp::min_weight_k_path(g, ~std::size_t{0}, get(boost::edge_weight, g)).status ==
                kp::status::none));
    BOOST_TEST((kp::k_st_path(g, 0, 0, 0).status == kp::status::none));
    BOOST_TEST(bool(kp::k_st_path(g, 0, 0, 1)));
    BOOST_TEST((kp::k_st_path(g, 0, 0, 2).status == kp::status::none));
    BOOST_TEST(bool(kp::k_st_path(g, {1, 2}, kp::any_vertex, 2)));
    BOOST_CHECK_THROW(kp::k_st_path(g, 0, 3, 2), std::invalid_argument);

    BOOST_TEST(kp::is_simple_path(g, {0, 1, 2}));
    BOOST_TEST(!kp::is_simple_path(g, {2, 1}));
    BOOST_TEST(!kp::is_simple_path(g, {0, 0}));
    BOOST_TEST(!kp::is_simple_path(g, {7}));
    BOOST_TEST(!kp::is_simple_cycle(g, {0, 1, 2}));
}

BOOST_AUTO_TEST_CASE(a_long_chain_needs_no_table) {
    constexpr std::size_t n = 130000;
    constexpr std::size_t k = 100000;
    const auto name = [](std::size_t i) { return (i * 7919 + 5) % n; };
    for (const bool directed : {false, true}) {
        test_graph chain{n, directed, {}};
        for (std::size_t i = 1; i < n; ++i) {
            chain.edges.push_back({name(i - 1), name(i), i < 20000 || i >= 20000 + k - 1 ? 3 : 1});
        }
        with_bgl(chain, [&](const auto& g) {
            check_path(g, kp::k_path(g, k), k, 0);
            check_path(g, kp::k_st_path(g, name(10), name(10 + k - 1), k), k, 0);
            check_path(g, kp::k_st_path(g, name(10), name(10 + k - 2), k), k, std::nullopt);
            check_optimum(g, kp::min_weight_k_path(g, k, get(boost::edge_weight, g)), k, k - 1);
        });
    }
}

BOOST_AUTO_TEST_SUITE_END()
