// SPDX-License-Identifier: BSL-1.0
// Limits, visitors and awkward graph types, for the seven further problems.

#include "support/problem_checks.hpp"

#include <boost_kpath/exact_detour.hpp>
#include <boost_kpath/graph_motif.hpp>
#include <boost_kpath/k_tree.hpp>
#include <boost_kpath/long_cycle.hpp>
#include <boost_kpath/long_st_path.hpp>
#include <boost_kpath/partial_cover.hpp>
#include <boost_kpath/r_dimensional_matching.hpp>

#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/grid_graph.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <atomic>
#include <functional>
#include <optional>
#include <vector>

BOOST_AUTO_TEST_SUITE(problem_limits_test)

namespace kp = boost_kpath;
using namespace support;

struct witness : kp::default_visitor {
    template <class Result, class Input>
    void improve_solution(const Result& result, const Input&) {
        weights.push_back(result.weight);
    }

    bool should_stop() {
        if (++asked >= patience && throws) {
            throw std::domain_error("from the visitor");
        }
        return asked >= patience;
    }

    std::vector<int> weights;
    std::size_t asked = 0;
    std::size_t patience = SIZE_MAX;
    bool throws = false;
};

struct outcome {
    template <class Result>
    outcome(const Result& result) : status(result.status), weight(result.weight) {}

    kp::status status;
    int weight;
};

using question = std::function<outcome(const kp::any_method&, witness&)>;

/// One weighted question of each problem, hard enough for the method to be called.
struct questions {
    questions() {
        random_source random(1);
        test_graph input = grid(12, 5);
        for (test_edge& e : input.edges) {
            e.weight = random.between(1, 99);
            rows.push_back({random.between(0, 7), random.between(0, 7), random.between(0, 7)});
            row_weights.push_back(e.weight);
            colours.push_back(random.between(0, 2));
        }
        g = to_bgl<undirected_graph>(input);
        const auto tree = to_bgl<undirected_graph>(
            {6, false, {{0, 1, 0}, {1, 2, 0}, {1, 3, 0}, {3, 4, 0}, {4, 5, 0}}});
        const auto w = get(boost::edge_weight, std::as_const(g));
        const auto add = [&](auto solve) {
            all.emplace_back([solve](const kp::any_method& method, witness& visitor) {
                return solve(method, std::ref(visitor));
            });
        };
        add([this, w](const auto& m, auto v) {
            return kp::min_weight_long_st_path(g, 7, 8, 9, w, m, v);
        });
        add([this, w](const auto& m, auto v) { return kp::min_weight_long_cycle(g, 7, w, m, v); });
        add([this, w](const auto& m, auto v) {
            return kp::min_weight_exact_detour(g, 0, 59, 6, w, m, v);
        });
        add([this, w, tree](const auto& m, auto v) {
            return kp::min_weight_k_tree(g, tree, w, m, v);
        });
        add([this, w](const auto& m, auto v) {
            return kp::min_weight_graph_motif(g, colours.data(), {0, 0, 1, 1, 2, 2}, w, m, v);
        });
        add([this](const auto& m, auto v) {
            return kp::min_weight_r_dimensional_matching(rows, 5, row_weights, m, v);
        });
        add([this](const auto& m, auto v) {
            return kp::min_weight_partial_cover(rows, 7, row_weights, m, v);
        });
    }

    undirected_graph g;
    std::vector<std::vector<int>> rows;
    std::vector<int> row_weights;
    std::vector<int> colours;
    std::vector<question> all;
};

BOOST_FIXTURE_TEST_CASE(a_stop_at_any_point_keeps_the_best_so_far, questions) {
    for (const question& ask : all) {
        std::vector<kp::any_method> methods{kp::automatic{}, kp::table{}};
        if (&ask == &all[3] || &ask == &all[4]) { // Trees and motifs have a split of their own.
            methods.emplace_back(kp::tsur{});
        }
        for (const kp::any_method& method : methods) {
            witness whole;
            const outcome best = ask(method, whole);
            BOOST_REQUIRE(best.status == kp::status::found);
            BOOST_TEST(whole.weights.back() == best.weight);
            BOOST_TEST(
                std::is_sorted(whole.weights.begin(), whole.weights.end(), std::greater<>()));
            for (std::size_t patience = 1; patience < whole.asked; patience += 1 + patience / 2) {
                witness stopper;
                stopper.patience = patience;
                const outcome early = ask(method, stopper);
                BOOST_TEST((early.status == kp::status::unknown));
                BOOST_TEST(early.weight == (stopper.weights.empty() ? 0 : stopper.weights.back()));
                stopper.asked = 0;
                stopper.throws = true;
                BOOST_CHECK_THROW(ask(method, stopper), std::domain_error);
            }
        }
    }
}

BOOST_FIXTURE_TEST_CASE(limits_give_unknown_but_automatic_outlasts_the_memory_limit, questions) {
    const std::atomic<bool> raised{true};
    for (const question& ask : all) {
        witness visitor;
        kp::any_method method = kp::automatic{};
        const int best = ask(method, visitor).weight;
        method.memory_limit = 100;
        BOOST_TEST(ask(method, visitor).weight == best);
        method.stop_flag = &raised;
        BOOST_TEST((ask(method, visitor).status == kp::status::unknown));

        method = kp::tsur{};
        method.memory_limit = 100;
        BOOST_TEST((ask(method, visitor).status == kp::status::unknown));
        method = kp::table{};
        method.memory_limit = 100;
        BOOST_TEST((ask(method, visitor).status == kp::status::unknown));
        method = kp::table{};
        method.time_limit = std::chrono::seconds(0);
        BOOST_TEST((ask(method, visitor).status == kp::status::unknown));
    }
}

/// `g` is a grid of 3 x 3 with the corners `s` and `t` opposite each other.
template <class Graph, class Vertex, class Pattern, class IndexMap = kp::no_index_map>
void check_grid(const Graph& g, Vertex s, Vertex t, const Pattern& path_of_three,
                IndexMap index_map = {}) {
    const kp::any_method method = kp::automatic{};
    const kp::default_visitor none;
    const auto is_end = boost::make_function_property_map<Vertex, bool>(
        [&](const Vertex& v) { return v == s || v == t; });
    BOOST_TEST(kp::long_st_path(g, s, t, 8, method, none, index_map).vertices.size() == 9U);
    BOOST_TEST(kp::long_cycle(g, 7, method, none, index_map).edges.size() == 8U);
    BOOST_TEST(kp::exact_detour(g, s, t, 2, method, none, index_map).edges.size() == 6U);
    BOOST_TEST(kp::k_tree(g, path_of_three, method, none, index_map).edges.size() == 2U);
    BOOST_TEST(!kp::graph_motif(g, is_end, {true, false, false, true}, method, none, index_map));
    BOOST_TEST(
        kp::graph_motif(g, is_end, {true, false, false, false, true}, method, none, index_map)
            .edges.size() == 4U);
}

BOOST_AUTO_TEST_CASE(awkward_graph_types) {
    using list_graph = boost::adjacency_list<boost::listS, boost::listS, boost::undirectedS,
                                             boost::property<boost::vertex_index_t, int>>;
    list_graph listed;
    std::vector<list_graph::vertex_descriptor> added;
    for (int index = 90; index != 0; index -= 10) {
        added.push_back(add_vertex(index, listed));
    }
    for (const test_edge& e : grid(3, 3).edges) {
        add_edge(added[e.from], added[e.to], listed);
    }
    const auto tall = to_bgl<undirected_graph>(grid(4, 3));
    const auto from = [&](std::size_t first) {
        return boost::make_filtered_graph(tall, boost::keep_all(),
                                          [first](std::size_t v) { return v >= first; });
    };
    const boost::grid_graph<2> square(boost::array<std::size_t, 2>{{3, 3}});

    check_grid(listed, added[0], added[8], from(9), get(boost::vertex_index, listed));
    check_grid(from(3), std::size_t{3}, std::size_t{11}, from(9));
    check_grid(square, vertex(0, square), vertex(8, square), from(9));
}

BOOST_AUTO_TEST_SUITE_END()
