// SPDX-License-Identifier: BSL-1.0
// k-Tree against a search that tries every injective map.

#include "support/tree_checks.hpp"

#include <boost_kpath/detail/problem/tree/tree_search.hpp>
#include <boost_kpath/detail/problem/tree/tree_table.hpp>
#include <boost_kpath/k_tree.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <functional>
#include <vector>

BOOST_AUTO_TEST_SUITE(k_tree_test)

namespace kp = boost_kpath;
using namespace support;

/// Edge i joins vertex i + 1 to an earlier one.
test_graph random_tree(random_source& random, std::size_t k, bool directed) {
    test_graph tree{k, directed, {}};
    const bool one_way = random.one_in(2);
    const std::size_t reach = 1 + random.below(k + 1);
    for (std::size_t v = 1; v < k; ++v) {
        const std::size_t parent = v - 1 - random.below(std::min(v, reach));
        tree.edges.push_back(one_way || random.one_in(2) ? test_edge{parent, v, 0}
                                                         : test_edge{v, parent, 0});
    }
    return tree;
}

best_weight lightest_copy(tree_input input, const test_graph& tree) {
    input.graph.directed = input.graph.directed && tree.directed;
    const auto matrix = weight_matrix(input.graph);
    best_weight best;
    std::vector<std::size_t> images;
    const auto extend = [&](const auto& self, long long weight) -> void {
        const std::size_t a = images.size();
        if (a == tree.n) {
            relax(best, weight);
            return;
        }
        for (std::size_t v = 0; v < input.graph.n; ++v) {
            if (std::count(images.begin(), images.end(), v) == 0) {
                images.push_back(v);
                const best_weight link =
                    a == 0 ? 0
                           : matrix[images[tree.edges[a - 1].from]][images[tree.edges[a - 1].to]];
                if (link) {
                    self(self, weight + *link + input.vertex_weights[v]);
                }
                images.pop_back();
            }
        }
    };
    extend(extend, 0);
    return best;
}

template <class Graph>
void check_copy(const Graph& g, const test_graph& tree, const kp::tree_result<Graph>& result,
                const best_weight& expected) {
    check_tree(g, result, tree.n, expected);
    const bool directed = tree.directed && boost::is_directed(g);
    std::set<std::pair<std::size_t, std::size_t>> links;
    for (const auto& e : result.edges) {
        links.emplace(source(e, g), target(e, g));
        if (!directed) {
            links.emplace(target(e, g), source(e, g));
        }
    }
    for (const test_edge& e : tree.edges) {
        BOOST_REQUIRE(!expected ||
                      links.count({result.vertices[e.from], result.vertices[e.to]}) != 0);
    }
}

BOOST_AUTO_TEST_CASE(copies_agree_with_brute_force) {
    random_source random(1);
    random_source settings(1);
    answer_tally tally;
    for (int round = 0; round < 1200; ++round) {
        const tree_input input(random, random_graph(random, 9, round % 4 != 0));
        const test_graph tree = random_tree(
            random, random.below(std::min<std::size_t>(input.graph.n + 2, 9)), round % 3 != 0);
        const best_weight lightest = lightest_copy(input, tree);
        const best_weight heaviest = negated(lightest_copy(input.opposite(), tree));
        tally.add(lightest);
        with_bgl(input.graph, [&](const auto& g) {
            with_bgl(tree, [&](const auto& pattern) {
                auto methods = unsplit_methods(tree.n <= 6 && round % 5 == 0);
                methods.emplace_back(random_split(settings, tree.n));
                for (const kp::any_method& method : methods) {
                    const auto least = kp::min_weight_k_tree(g, pattern, input.weights(g), method);
                    const auto most = kp::max_weight_k_tree(g, pattern, input.weights(g), method);
                    check_copy(g, tree, kp::k_tree(g, pattern, method), lightest);
                    check_copy(g, tree, least, lightest);
                    check_copy(g, tree, most, heaviest);
                    input.check_weight(g, least, lightest);
                    input.check_weight(g, most, heaviest);
                }
            });
        });
    }
    tally.check();
}

BOOST_AUTO_TEST_CASE(the_split_needs_both_stages_and_every_partition) {
    random_source random(4);
    answer_tally tally;
    int hung_on_one = 0;
    for (int round = 0; round < 300; ++round) {
        const test_graph tree = random_tree(random, 6 + round % 2, true);
        tree_input input(random, random_graph(random, 9, 14 + random.below(10), true));
        input.vertex_weights[0] = -1; // Else a solution of weight 0 would end the run.
        const best_weight expected = lightest_copy(input, tree);
        tally.add(expected);
        const auto g = to_bgl<directed_graph>(input.graph);
        partition_watcher watcher;
        const auto least =
            kp::min_weight_k_tree(g, to_bgl<directed_graph>(tree), input.weights(g),
                                  watched_split(round % 5 == 0 ? 2 : 1), std::ref(watcher));
        check_copy(g, tree, least, expected);
        input.check_weight(g, least, expected);
        BOOST_REQUIRE(!expected || watcher.in_left == 2 || watcher.in_left == 3);
        hung_on_one += watcher.hangs_on_one_partition() ? 1 : 0;
    }
    tally.check();
    BOOST_TEST(hung_on_one >= 5);
}

// Small graphs rarely get past the first try.
BOOST_AUTO_TEST_CASE(each_search_and_bound_is_exact_alone) {
    random_source random(2);
    core::run_context context{kp::method_options()};
    core::work_meter meter(context);
    answer_tally tally;
    int refuted_by_pieces = 0;
    for (int round = 0; round < 2500; ++round) {
        const tree_input input(random, random_graph(random, 10, round % 2 == 0));
        const std::size_t most = std::min<std::size_t>(input.graph.n, 8);
        const test_graph tree = random_tree(random, most - random.below((most + 1) / 2), true);
        const best_weight expected = lightest_copy(input, tree);
        tally.add(expected);
        const core::question graph = input.host();
        const core::tree_pattern pattern(static_cast<core::node_id>(tree.n),
                                         core::copy_pattern(to_bgl<directed_graph>(tree), meter),
                                         input.graph.directed, meter);
        const core::pattern_host host(graph, pattern, meter);
        if (core::falls_apart_sooner(host.undirected(), pattern, meter)) {
            BOOST_REQUIRE(!expected);
            ++refuted_by_pieces;
        }
        core::tree_bound bound(host, meter);
        bound.tighten(round % 4 == 0 ? 0 : SIZE_MAX);
        for (const bool then_families : {false, true}) {
            core::incumbent best;
            core::tree_search search(bound, round % 5, context);
            search.advance(then_families ? 400 : 1U << 30, best.ceiling());
            search.report_to(best);
            if (then_families) {
                core::tree_table(bound, {}, meter).solve(best);
            }
            BOOST_REQUIRE_EQUAL(best.ceiling(), expected.value_or(core::cost_limit + 1));
        }
    }
    tally.check();
    BOOST_TEST(refuted_by_pieces > 100);
}

BOOST_AUTO_TEST_CASE(deep_and_wide_patterns_need_no_deep_stack) {
    const kp::any_method method = kp::automatic{};
    test_graph broom = grid(1, 50000);
    for (int bristle = 0; bristle < 200; ++bristle) {
        broom.edges.push_back({49999, broom.n++, 1});
    }
    const auto g = to_bgl<undirected_graph>(broom);
    BOOST_TEST(kp::k_tree(g, g, method).edges.size() == broom.n - 1);

    const auto star = [](std::size_t leaves) {
        test_graph result{leaves + 1, false, {}};
        for (std::size_t v = 1; v <= leaves; ++v) {
            result.edges.push_back({0, v, static_cast<int>(v)});
        }
        return result;
    };
    const tree_input input = [&] {
        random_source random(3);
        tree_input result(random, star(300));
        result.graph = star(300);
        result.vertex_weights.assign(301, 0);
        return result;
    }();
    const auto host = to_bgl<undirected_graph>(input.graph);
    BOOST_TEST(kp::min_weight_k_tree(host, to_bgl<undirected_graph>(star(200)), input.weights(host),
                                     method)
                   .weight == 200 * 201 / 2);
}

BOOST_AUTO_TEST_CASE(other_patterns_and_bad_settings_are_refused) {
    const auto g = to_bgl<undirected_graph>(grid(3, 3));
    const auto find = [&](const test_graph& pattern, const kp::any_method& method) {
        return kp::k_tree(g, to_bgl<undirected_graph>(pattern), method);
    };
    const kp::automatic method;
    BOOST_CHECK_EXCEPTION(find(grid(2, 2), method), std::invalid_argument,
                          mentions{"4 vertices and 4 edges"});
    BOOST_CHECK_EXCEPTION(find({3, false, {{0, 1, 0}, {1, 0, 0}}}, method), std::invalid_argument,
                          mentions{"not connected"});
    BOOST_CHECK_EXCEPTION(find({2, false, {{1, 1, 0}}}, method), std::invalid_argument,
                          mentions{"loop"});
    kp::tsur split;
    split.m = 0;
    BOOST_CHECK_EXCEPTION(find(grid(1, 3), split), std::invalid_argument, mentions{"m must"});
    split.m = SIZE_MAX;
    BOOST_TEST(find(grid(1, 3), split).edges.size() == 2);
    split.zeta = 1;
    BOOST_CHECK_EXCEPTION(find(grid(1, 3), split), std::invalid_argument, mentions{"zeta"});
}

BOOST_AUTO_TEST_SUITE_END()
