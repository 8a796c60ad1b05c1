// SPDX-License-Identifier: BSL-1.0
// Weight types, rounding, and the errors for weights that cannot be added.

#include "support/brute_force.hpp"

#include <boost_kpath/k_path.hpp>

#include <boost/property_map/function_property_map.hpp>
#include <boost/test/unit_test.hpp>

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
kp::weighted_path_result<undirected_graph, Weight>
lightest(const undirected_graph& g, std::size_t k, const std::vector<Weight>& values) {
    using edge = undirected_graph::edge_descriptor;
    return kp::min_weight_k_path(
        g, k, boost::make_function_property_map<edge, Weight>([&](const edge& e) {
            return values[static_cast<std::size_t>(get(boost::edge_weight, g, e))];
        }));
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

BOOST_AUTO_TEST_SUITE_END()
