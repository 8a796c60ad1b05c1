// SPDX-License-Identifier: BSL-1.0
// Weight types, rounding, and the errors for weights that cannot be added.

#include "support/brute_force.hpp"

#include <boost_kpath/for_each_k_path.hpp>
#include <boost_kpath/k_path.hpp>
#include <boost_kpath/method/table.hpp>
#include <boost_kpath/ranked_paths.hpp>

#include <boost/property_map/function_property_map.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <functional>
#include <limits>
#include <stdexcept>
#include <vector>

BOOST_AUTO_TEST_SUITE(weights_test)

namespace kp = boost_kpath;
using namespace support;

/// An edge's own weight is the position of its real weight in `values`.
template <class Weight>
auto values_of(const undirected_graph& g, const std::vector<Weight>& values) {
    using edge = undirected_graph::edge_descriptor;
    return boost::make_function_property_map<edge, Weight>([&](const edge& e) {
        return values[static_cast<std::size_t>(get(boost::edge_weight, g, e))];
    });
}

template <class Weight>
kp::weighted_path_result<undirected_graph, Weight>
lightest(const undirected_graph& g, std::size_t k, const std::vector<Weight>& values) {
    return kp::min_weight_k_path(g, k, values_of(g, values));
}

template <class Weight>
Weight lightest_on_chain(std::size_t k, const std::vector<Weight>& values) {
    test_graph chain{values.size() + 1, false, {}};
    for (std::size_t i = 0; i < values.size(); ++i) {
        chain.edges.push_back({i, i + 1, static_cast<int>(i)});
    }
    return lightest(to_bgl<undirected_graph>(chain), k, values).weight;
}

BOOST_AUTO_TEST_CASE(integers_are_exact_up_to_their_range) {
    constexpr std::int64_t big = (std::int64_t{1} << 57) + 1;
    BOOST_TEST(lightest_on_chain<std::int64_t>(3, {big + 1, big, big, big + 2}) == 2 * big);
    BOOST_TEST(lightest_on_chain<std::uint8_t>(4, {250, 2, 3}) == 255);
    BOOST_CHECK_THROW(lightest_on_chain<std::uint8_t>(4, {250, 3, 3}), std::overflow_error);
    BOOST_CHECK_THROW(lightest_on_chain<std::int64_t>(3, {-32 * big, -32 * big}),
                      std::overflow_error);
}

BOOST_AUTO_TEST_CASE(decimals_add_as_written) {
    BOOST_TEST(lightest_on_chain<double>(3, {0.1, 0.2, 1000}) == 0.3);
    BOOST_TEST(lightest_on_chain<double>(2, {1e-300, 2e-300}) == 1e-300);
    BOOST_TEST(lightest_on_chain<double>(3, {0, 0}) == 0);
}

BOOST_AUTO_TEST_CASE(weights_that_cannot_be_added_are_refused) {
    BOOST_CHECK_THROW(lightest_on_chain<double>(2, {1, std::nan("")}), std::invalid_argument);
    BOOST_CHECK_THROW(lightest_on_chain<double>(2, {1, HUGE_VAL}), std::overflow_error);
    BOOST_CHECK_THROW(lightest_on_chain<double>(3, {1e308, 1e308}), std::overflow_error);
}

/// A weight that stands for "forbidden" must not round the others away.
BOOST_AUTO_TEST_CASE(huge_weights_do_not_hide_small_ones) {
    random_source random(41);
    int avoidable = 0;
    for (int round = 0; round < 1000; ++round) {
        constexpr int huge = 1000;
        test_graph input = random_graph(random, 9, false);
        for (test_edge& e : input.edges) {
            e.weight = random.one_in(4) ? huge : random.between(0, 40);
        }
        const std::size_t k = 1 + random.below(input.n);
        std::vector<double> values(huge + 1, round % 2 == 0 ? 1e15 : 1e200);
        for (std::size_t i = 0; i < huge; ++i) {
            values[i] = (static_cast<double>(i) - 10) / 7;
        }
        const best_weight expected = lightest_path(input, k);
        const auto g = to_bgl<undirected_graph>(input);
        const auto result = lightest(g, k, values);
        BOOST_REQUIRE_EQUAL(bool(result), expected.has_value());
        if (expected && *expected < huge) {
            ++avoidable;
            BOOST_REQUIRE_EQUAL(edge_total(g, result), *expected);
            BOOST_REQUIRE_SMALL(
                result.weight -
                    (static_cast<double>(*expected) - 10 * static_cast<double>(k - 1)) / 7,
                1e-9);
        }
    }
    BOOST_TEST(avoidable > 300);
}

/// The weights of the `count` lightest paths of one edge, among separate edges.
std::vector<double> ranked_edges(std::size_t count, const std::vector<double>& values) {
    test_graph input{2 * values.size(), false, {}};
    for (std::size_t i = 0; i < values.size(); ++i) {
        input.edges.push_back({2 * i, 2 * i + 1, static_cast<int>(i)});
    }
    const auto g = to_bgl<undirected_graph>(input);
    std::vector<double> weights;
    for (const auto& path : kp::cheapest_k_paths(g, 2, count, values_of(g, values)).paths) {
        weights.push_back(path.weight);
    }
    return weights;
}

BOOST_AUTO_TEST_CASE(a_ranking_orders_small_weights_between_huge_ones) {
    using list = std::vector<double>;
    BOOST_TEST(ranked_edges(4, {3, 1e19, 2, -1e19}) == (list{-1e19, 2, 3, 1e19}));
    BOOST_TEST(ranked_edges(2, {0.3, 1e200, 0.2, -1e200}) == (list{-1e200, 0.2}));
    BOOST_TEST(ranked_edges(2, {1e7, -std::log(0.9)}) == (list{-std::log(0.9), 1e7}));
}

/// Weights of many sizes, of one sign or of both, against sums in long double.
BOOST_AUTO_TEST_CASE(mixed_magnitudes_agree_with_brute_force) {
    random_source random(42);
    for (int round = 0; round < 1500; ++round) {
        test_graph input = random_graph(random, 7, false);
        const bool has_both_signs = random.one_in(3);
        const std::array<double, 3> sizes{1, std::pow(10.0, random.between(-14, 14)),
                                          std::pow(10.0, random.between(0, 30))};
        std::vector<double> values(input.edges.size());
        for (std::size_t i = 0; i < values.size(); ++i) {
            const double digits =
                round % 2 == 0 ? random.between(0, 9) : std::log(random.between(1, 50));
            values[i] =
                digits * sizes[random.below(5) % 3] * (has_both_signs && random.one_in(2) ? -1 : 1);
        }
        std::sort(values.begin(), values.end());
        for (std::size_t i = 0; i < values.size(); ++i) {
            input.edges[i].weight = static_cast<int>(i);
        }
        const std::size_t k = 1 + random.below(input.n);
        const auto matrix = weight_matrix(input);
        std::vector<std::pair<long double, long double>> totals; // With the magnitudes added.
        for (const listed_path& path : all_paths(input, k)) {
            if (path.vertices.front() <= path.vertices.back()) {
                auto& [total, magnitude] = totals.emplace_back(0, 0);
                for (std::size_t i = 1; i < k; ++i) {
                    const double value = values[static_cast<std::size_t>(
                        *matrix[path.vertices[i - 1]][path.vertices[i]])];
                    total += value;
                    magnitude += std::abs(value);
                }
            }
        }
        std::sort(totals.begin(), totals.end());
        const auto g = to_bgl<undirected_graph>(input);
        const std::size_t count = 1 + random.below(8);
        const kp::any_method method =
            round % 5 == 0 ? kp::any_method(kp::table()) : kp::automatic();
        const auto ranked = kp::cheapest_k_paths(g, k, count, values_of(g, values), method);
        BOOST_REQUIRE_EQUAL(ranked.paths.size(), std::min(count, totals.size()));
        for (std::size_t i = 0; i < ranked.paths.size(); ++i) {
            BOOST_REQUIRE_LE(std::abs(ranked.paths[i].weight - totals[i].first),
                             1e-10 * totals[i].second);
            BOOST_REQUIRE(i == 0 || ranked.paths[i - 1].weight <= ranked.paths[i].weight);
        }
        if (!totals.empty() && !has_both_signs) {
            const double best = kp::min_weight_k_path(g, k, values_of(g, values), method).weight;
            BOOST_REQUIRE_LE(std::abs(best - totals[0].first), 1e-10 * totals[0].second);
            // A weight that was reported is within a limit that names it.
            const auto within = kp::exactly(k)
                                    .weighed_by(values_of(g, values))
                                    .weight_at_most(ranked.paths.back().weight);
            BOOST_REQUIRE_GE(kp::for_each_k_path(g, within, [](const auto&) {}).count,
                             ranked.paths.size());
        }
    }
}

/// Every path pays the few huge weights, and the tiny ones are all but ties.
BOOST_AUTO_TEST_CASE(huge_weights_that_no_path_avoids_do_not_stall_the_search) {
    random_source random(43);
    test_graph input = random_graph(random, 20, 120, false);
    std::vector<double> values;
    for (test_edge& e : input.edges) {
        e.weight = static_cast<int>(values.size());
        values.push_back(std::log(random.between(2, 999)) * (random.one_in(8) ? 1e8 : 1e-13));
    }
    std::vector<double> tolls(input.n, 3e-13);
    tolls[3] = 1e9 / 7;
    tolls[11] = 1e9 * std::log(2);
    const auto g = to_bgl<undirected_graph>(input);
    const auto path = kp::min_weight_k_path(
        g, 20, kp::edge_and_vertex_weights(values_of(g, values), tolls.data()));
    BOOST_TEST(path.weight == tolls[3] + tolls[11], boost::test_tools::tolerance(1e-12));
}

BOOST_AUTO_TEST_SUITE_END()
