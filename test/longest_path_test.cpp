// SPDX-License-Identifier: BSL-1.0
// Longest paths and cycles against the subset dynamic programme.

#include "support/brute_force.hpp"

#include <boost_kpath/longest_path.hpp>
#include <boost_kpath/method/table.hpp>

#include <boost/test/unit_test.hpp>

#include <functional>

BOOST_AUTO_TEST_SUITE(longest_path_test)

namespace kp = boost_kpath;
using namespace support;

/// Checks that each improvement is one, and can stop after some.
struct size_watcher : kp::default_visitor {
    std::size_t last = 0;
    int improvements_left = -1;

    template <class Result, class Graph>
    void improve_solution(const Result& result, const Graph&) {
        BOOST_REQUIRE_GT(result.vertices.size(), last);
        last = result.vertices.size();
        --improvements_left;
    }
    bool should_stop() const { return improvements_left == 0; }
};

template <class Graph>
void check_longest(const Graph& g, const kp::longest_result<Graph>& result, bool closed,
                   std::size_t expected, const size_watcher& watcher) {
    BOOST_REQUIRE(is_witness(g, result, closed));
    BOOST_REQUIRE_EQUAL(result.vertices.size(), watcher.last);
    if (watcher.should_stop()) {
        BOOST_REQUIRE(result.status == kp::status::unknown);
        BOOST_REQUIRE_GE(result.upper_bound, expected);
    } else {
        BOOST_REQUIRE(result.status == (expected != 0 ? kp::status::found : kp::status::none));
        BOOST_REQUIRE_EQUAL(result.vertices.size(), expected);
        BOOST_REQUIRE_EQUAL(result.upper_bound, expected);
    }
}

BOOST_AUTO_TEST_CASE(agrees_with_brute_force) {
    random_source random(31);
    int with_cycle = 0;
    for (int round = 0; round < 2000; ++round) {
        test_graph input = random_graph(random, 10, round % 2 == 0);
        for (test_edge& e : input.edges) {
            if (round % 8 == 0 && e.from > e.to) { // Acyclic.
                std::swap(e.from, e.to);
            }
        }
        const auto sources = random.one_in(2) ? all_vertices(input) : random_ends(random, input);
        const auto targets = random.one_in(2) ? all_vertices(input) : random_ends(random, input);
        const auto paths = lightest_paths(input, sources);
        const auto cycles = lightest_cycles(input);
        std::size_t path_size = 0;
        std::size_t cycle_size = 0;
        for (std::size_t k = 1; k <= input.n; ++k) {
            for (const std::size_t t : targets) {
                path_size = paths[k][t] ? k : path_size;
            }
            cycle_size = cycles[k] ? k : cycle_size;
        }
        with_cycle += cycle_size != 0 ? 1 : 0;
        const kp::any_method method =
            round % 5 == 0 ? kp::any_method(kp::table()) : kp::automatic();
        with_bgl(input, [&](const auto& g) {
            size_watcher on_path;
            on_path.improvements_left = round % 3 == 0 ? 1 : -1;
            size_watcher on_cycle = on_path;
            const auto path = kp::longest_path(g, sources, targets, method, std::ref(on_path));
            check_longest(g, path, false, path_size, on_path);
            BOOST_REQUIRE(path_size == 0 || (contains(sources, path.vertices.front()) &&
                                             contains(targets, path.vertices.back())));
            check_longest(g, kp::longest_cycle(g, method, std::ref(on_cycle)), true, cycle_size,
                          on_cycle);
        });
    }
    BOOST_TEST((with_cycle > 400 && with_cycle < 1600));
}

/// GP(n, 2) has no Hamiltonian cycle exactly if n is 5 modulo 6, and then one that misses a vertex.
BOOST_AUTO_TEST_CASE(generalised_petersen_graphs) {
    for (std::size_t n = 5; n <= 12; ++n) {
        test_graph input{2 * n, false, {}};
        for (std::size_t v = 0; v < n; ++v) {
            input.edges.insert(input.edges.end(),
                               {{v, (v + 1) % n, 0}, {v, n + v, 0}, {n + v, n + (v + 2) % n, 0}});
        }
        const auto g = to_bgl<undirected_graph>(input);
        BOOST_TEST(kp::longest_path(g).vertices.size() == 2 * n);
        BOOST_TEST(kp::longest_cycle(g).vertices.size() == (n % 6 == 5 ? 2 * n - 1 : 2 * n));
    }
}

BOOST_AUTO_TEST_SUITE_END()
