// SPDX-License-Identifier: BSL-1.0
// Cycles of exactly k vertices against the subset dynamic programme.

#include "support/brute_force.hpp"

#include <boost_kpath/is_simple_path.hpp>
#include <boost_kpath/k_cycle.hpp>
#include <boost_kpath/method/table.hpp>

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(k_cycle_test)

namespace kp = boost_kpath;
using namespace support;

template <class Graph, class Result>
void check_cycle(const Graph& g, const Result& result, std::size_t k, const best_weight& expected) {
    BOOST_REQUIRE(result.status == (expected ? kp::status::found : kp::status::none));
    BOOST_REQUIRE_EQUAL(result.vertices.size(), expected ? k : 0);
    BOOST_REQUIRE(is_witness(g, result, true));
    BOOST_REQUIRE_EQUAL(kp::is_simple_cycle(g, result.vertices), expected.has_value());
}

BOOST_AUTO_TEST_CASE(agrees_with_brute_force) {
    random_source random(11);
    int found = 0;
    for (int round = 0; round < 3000; ++round) {
        const std::size_t n = 3 + random.below(7);
        const test_graph input = random_graph(random, n, n + random.below(3 * n), round % 2 == 0);
        const std::size_t k = random.below(n + 1);
        const best_weight lightest = lightest_cycles(input)[k];
        const best_weight heaviest = negated(lightest_cycles(negated(input))[k]);
        const kp::any_method method =
            round % 5 == 0 ? kp::any_method(kp::table()) : kp::automatic();
        found += lightest ? 1 : 0;
        with_bgl(input, [&](const auto& g) {
            check_cycle(g, kp::k_cycle(g, k, method), k, lightest);
            for (const auto& [result, expected] :
                 {std::pair(kp::min_weight_k_cycle(g, k, get(boost::edge_weight, g), method),
                            lightest),
                  std::pair(kp::max_weight_k_cycle(g, k, get(boost::edge_weight, g), method),
                            heaviest)}) {
                check_cycle(g, result, k, expected);
                BOOST_REQUIRE_EQUAL(result.weight, expected.value_or(0));
                BOOST_REQUIRE_EQUAL(result.weight, edge_total(g, result));
            }
        });
    }
    BOOST_TEST((found > 600 && found < 2400));
}

BOOST_AUTO_TEST_CASE(a_ring_has_one_size_only) {
    test_graph ring{20000, false, {}};
    for (std::size_t v = 0; v < ring.n; ++v) {
        ring.edges.push_back({v, (v + 1) % ring.n, 1});
    }
    const auto g = to_bgl<undirected_graph>(ring);
    check_cycle(g, kp::k_cycle(g, ring.n, kp::any_method(kp::automatic())), ring.n, 0);
    check_cycle(g, kp::k_cycle(g, ring.n - 2, kp::any_method(kp::automatic())), 0, std::nullopt);
}

BOOST_AUTO_TEST_SUITE_END()
