// SPDX-License-Identifier: BSL-1.0
// Exact Detour against a search that tries every path.

#include "support/problem_checks.hpp"
#include "support/walk_problems.hpp"

#include <boost_kpath/exact_detour.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <numeric>
#include <vector>

BOOST_AUTO_TEST_SUITE(exact_detour_test)

namespace kp = boost_kpath;
using namespace support;

/// The least weight of a path to `t`, by its number of edges.
class path_census {
public:
    path_census(const test_graph& g, std::size_t s, std::size_t t)
        : matrix_(weight_matrix(g)), t_(t), on_path_(g.n), lightest_(g.n) {
        visit(s, 0, 0);
    }

    std::size_t distance() const {
        const auto is_there = [](const best_weight& weight) { return weight.has_value(); };
        return std::find_if(lightest_.begin(), lightest_.end(), is_there) - lightest_.begin();
    }

    best_weight detour(std::size_t k) const {
        return distance() + k < lightest_.size() ? lightest_[distance() + k] : std::nullopt;
    }

private:
    void visit(std::size_t v, std::size_t edges, long long weight) {
        if (v == t_) {
            relax(lightest_[edges], weight);
            return;
        }
        on_path_[v] = true;
        for (std::size_t u = 0; u < matrix_.size(); ++u) {
            if (matrix_[v][u] && !on_path_[u]) {
                visit(u, edges + 1, weight + *matrix_[v][u]);
            }
        }
        on_path_[v] = false;
    }

    std::vector<std::vector<best_weight>> matrix_;
    std::size_t t_;
    std::vector<bool> on_path_;
    std::vector<best_weight> lightest_;
};

/// Edges join vertices with close numbers, so the first and the last are many layers apart.
test_graph random_strip(random_source& random, bool directed) {
    test_graph g{6 + random.below(17), directed, {}};
    for (std::size_t v = 0; v + 1 < g.n; ++v) {
        for (std::size_t u = v + 1; u < std::min(g.n, v + 4); ++u) {
            if (u == v + 1 ? !random.one_in(12) : random.one_in(u - v + 1)) {
                g.edges.push_back({v, u, random.between(-5, 9)});
            }
        }
        if (directed && !random.one_in(3)) {
            g.edges.push_back(
                {std::min(g.n - 1, v + 1 + random.below(4)), v, random.between(-5, 9)});
        }
    }
    return g;
}

/// Two one-way lanes with a few crossings, and arcs that lead back over several layers: then a
/// block can climb higher than any in an undirected graph.
test_graph random_lanes(random_source& random) {
    test_graph g{14 + 2 * random.below(5), true, {{0, 1, 0}, {0, 3, 0}}};
    for (std::size_t v = 0; v + 2 < g.n; ++v) {
        g.edges.push_back({v, v + 2, random.between(-5, 9)});
        if (random.one_in(4)) {
            g.edges.push_back({v, (v + 2) ^ 1U, random.between(-5, 9)});
        }
        if (random.one_in(4)) {
            g.edges.push_back(
                {std::min(g.n - 1, v + 3 + random.below(6)), v, random.between(-5, 9)});
        }
    }
    return g;
}

template <class Graph>
void check_detour(const Graph& g, const kp::path_result<Graph>& result, std::size_t s,
                  std::size_t t, std::size_t edges, const best_weight& expected) {
    check_status(result, expected);
    BOOST_REQUIRE(is_witness(g, result));
    BOOST_REQUIRE_EQUAL(result.vertices.size(), expected ? edges + 1 : 0);
    BOOST_REQUIRE(!expected || (result.vertices.front() == s && result.vertices.back() == t));
}

BOOST_AUTO_TEST_CASE(detours_agree_with_brute_force) {
    random_source random(1);
    answer_tally tally;
    for (int round = 0; round < 1000; ++round) {
        const bool is_strip = round % 4 < 2;
        const test_graph input = is_strip ? random_strip(random, round % 2 == 0)
                                          : random_graph(random, 9, round % 2 == 0);
        const std::size_t s = random.below(is_strip ? 3 : input.n);
        const std::size_t t = input.n - 1 - random.below(is_strip ? 3 : input.n);
        const std::size_t k = random.below(is_strip ? 7 : 4);
        const path_census census(input, s, t);
        const best_weight lightest = census.detour(k);
        const best_weight heaviest = negated(path_census(negated(input), s, t).detour(k));
        const std::size_t edges = census.distance() + k;
        tally.add(lightest);
        with_bgl(input, [&](const auto& g) {
            const auto weights = get(boost::edge_weight, g);
            for (const kp::any_method& method : every_method(k <= 3 && round % 16 < 4)) {
                const auto least = kp::min_weight_exact_detour(g, s, t, k, weights, method);
                const auto most = kp::max_weight_exact_detour(g, s, t, k, weights, method);
                check_detour(g, kp::exact_detour(g, s, t, k, method), s, t, edges, lightest);
                check_detour(g, least, s, t, edges, lightest);
                check_detour(g, most, s, t, edges, heaviest);
                BOOST_REQUIRE_EQUAL(least.weight, lightest.value_or(0));
                BOOST_REQUIRE_EQUAL(least.weight, edge_total(g, least));
                BOOST_REQUIRE_EQUAL(most.weight, heaviest.value_or(0));
                BOOST_REQUIRE_EQUAL(most.weight, edge_total(g, most));
            }
        });
    }
    tally.check();
}

BOOST_AUTO_TEST_CASE(the_method_is_asked_only_for_short_paths) {
    core::run_context context{kp::method_options()};
    core::work_meter meter(context);
    random_source random(2);
    int questions = 0;
    for (int round = 0; round < 1500; ++round) {
        const test_graph input =
            round % 3 == 0 ? random_lanes(random) : random_strip(random, round % 2 == 0);
        const std::size_t k = 1 + random.below(6);
        core::question problem = path_problem_of(input, 1, true);
        std::fill(problem.start_costs.begin() + 1, problem.start_costs.end(), core::infinite_cost);
        std::fill(problem.end_costs.begin(), problem.end_costs.end() - 1, core::infinite_cost);
        const core::method_handle method{[&](const auto& part, auto& best, auto& inner) {
            ++questions;
            BOOST_REQUIRE_LE(part.length, input.directed ? 2 * k : 3 * k / 2 + 1);
            kp::automatic{}.handle().solve(part, best, inner);
        }};
        core::incumbent best;
        core::find_detour(problem, k, method, best, meter);
        problem.length = best.nodes().size();
        BOOST_REQUIRE(checked_cost(problem, best.nodes()) ==
                      path_census(input, 0, input.n - 1).detour(k));
    }
    BOOST_TEST(questions > 500);
}

BOOST_AUTO_TEST_CASE(far_corners_of_a_grid) {
    const auto g = to_bgl<undirected_graph>(grid(100, 100));
    for (const kp::any_method& method :
         {kp::any_method(kp::automatic{}), {kp::table{}}, {kp::tsur{}}}) {
        check_detour(g, kp::exact_detour(g, 0, 9999, 6, method), 0, 9999, 204, 0);
        check_status(kp::exact_detour(g, 0, 9999, 5, method), std::nullopt);
        check_status(kp::exact_detour(g, 0, 9999, SIZE_MAX, method), std::nullopt);
    }
}

BOOST_AUTO_TEST_SUITE_END()
