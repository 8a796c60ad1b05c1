// SPDX-License-Identifier: BSL-1.0
// However the weights are written, every weighted problem gives the matching answer for like work.

#include "support/problem_checks.hpp"

#include <boost_kpath/kpath.hpp>

#include <boost/property_map/function_property_map.hpp>
#include <boost/test/unit_test.hpp>

#include <cmath>
#include <functional>
#include <numeric>
#include <string>
#include <vector>

BOOST_AUTO_TEST_SUITE(metamorphic_test)

namespace kp = boost_kpath;
using namespace support;

/// It is asked once for every so many units of counted work, and after each event.
struct work_counter : kp::default_visitor {
    std::size_t* polls;

    bool should_stop() const { return ++*polls == 0; }
};

/// A grid, a list of rows, and a way to write their weights.
struct instance {
    test_graph graph;
    std::vector<std::vector<int>> rows;
    std::vector<int> row_weights;
    std::vector<int> colours;
    std::size_t s = 0;
    std::size_t t = 0;
    double factor = 1;
    double shift = 0;
    double dear = 0; ///< What the weight `dear_mark` stands for.

    static constexpr int dear_mark = 1000;

    explicit instance(random_source& random) : graph(grid(6, 7)), t(graph.n - 1) {
        for (test_edge& e : graph.edges) {
            e.weight = random.between(1, 4);
            rows.push_back({random.between(0, 13), random.between(0, 13), random.between(0, 13)});
            row_weights.push_back(random.between(1, 9));
        }
        for (std::size_t v = 0; v < graph.n; ++v) {
            colours.push_back(random.between(0, 2));
        }
    }

    double written(int weight) const {
        return weight == dear_mark ? dear : weight * factor + shift;
    }

    void renumber(random_source& random) {
        std::vector<std::size_t> number = all_vertices(graph);
        for (std::size_t i = graph.n; i > 1; --i) {
            std::swap(number[i - 1], number[random.below(i)]);
        }
        const std::vector<int> old_colours = colours;
        for (std::size_t v = 0; v < graph.n; ++v) {
            colours[number[v]] = old_colours[v];
        }
        for (test_edge& e : graph.edges) {
            e = {number[e.to], number[e.from], e.weight};
        }
        std::reverse(graph.edges.begin(), graph.edges.end());
        std::reverse(rows.begin(), rows.end());
        std::reverse(row_weights.begin(), row_weights.end());
        s = number[s];
        t = number[t];
    }

    /// The edge joins two vertices that are equally far from s and from t, and so is no short cut.
    void add_dear_item(double weight) {
        dear = weight;
        graph.edges.push_back({1, 7, dear_mark});
        rows.push_back({0, 1, 2});
        row_weights.push_back(dear_mark);
    }
};

struct solution {
    double weight;
    std::vector<std::size_t> items;
};

struct problem {
    std::string name;
    std::size_t terms; ///< 0 if their number varies, so that a shift would change the question.
    bool heaviest;
    std::function<std::vector<solution>(const instance&, work_counter)> solve;
};

using weight_map =
    boost::function_property_map<std::function<double(undirected_graph::edge_descriptor)>,
                                 undirected_graph::edge_descriptor, double>;

template <class Result>
std::vector<solution> solutions_of(const Result& result) {
    BOOST_REQUIRE(result.status == kp::status::found);
    if constexpr (std::is_base_of_v<kp::selection_result, Result>) {
        return {{result.weight, result.indices}};
    } else if constexpr (std::is_same_v<Result,
                                        kp::ranked_paths_result<undirected_graph, double>>) {
        std::vector<solution> all;
        all.reserve(result.paths.size());
        for (const auto& path : result.paths) {
            all.push_back({path.weight, path.vertices});
        }
        return all;
    } else {
        return {{result.weight, result.vertices}};
    }
}

template <class Solve>
problem on_graph(const char* name, std::size_t terms, bool heaviest, const Solve& solve) {
    return {name, terms, heaviest, [solve](const instance& given, work_counter counter) {
                const auto g = to_bgl<undirected_graph>(given.graph);
                const weight_map weights([&](undirected_graph::edge_descriptor e) {
                    return given.written(get(boost::edge_weight, g, e));
                });
                return solutions_of(solve(given, g, weights, kp::automatic{}, counter));
            }};
}

template <class Solve>
problem on_rows(const char* name, std::size_t terms, bool heaviest, const Solve& solve) {
    return {name, terms, heaviest, [solve](const instance& given, work_counter counter) {
                std::vector<double> weights(given.rows.size());
                std::transform(given.row_weights.begin(), given.row_weights.end(), weights.begin(),
                               [&](int w) { return given.written(w); });
                return solutions_of(solve(given.rows, weights, kp::automatic{}, counter));
            }};
}

std::vector<problem> every_weighted_problem() {
    const auto tree = to_bgl<undirected_graph>(
        {7, false, {{0, 1, 0}, {1, 2, 0}, {1, 3, 0}, {3, 4, 0}, {4, 5, 0}, {4, 6, 0}}});
    using graph = const undirected_graph&;
    using given = const instance&;
    return {
        on_graph(
            "path", 33, false,
            [](given, graph g, auto... rest) { return kp::min_weight_k_path(g, 34, rest...); }),
        on_graph("heaviest path", 27, true,
                 [](given i, graph g, auto... rest) {
                     return kp::max_weight_k_st_path(g, i.s, i.t, 28, rest...);
                 }),
        on_graph("range", 0, false,
                 [](given i, graph g, auto... rest) {
                     return kp::min_weight_k_st_path(g, i.s, i.t, kp::between(25, 30), rest...);
                 }),
        on_graph(
            "cycle", 20, false,
            [](given, graph g, auto... rest) { return kp::min_weight_k_cycle(g, 20, rest...); }),
        on_graph(
            "ranked paths", 15, false,
            [](given, graph g, auto... rest) { return kp::cheapest_k_paths(g, 16, 20, rest...); }),
        on_graph(
            "ranked cycles", 12, true,
            [](given, graph g, auto... rest) { return kp::heaviest_k_cycles(g, 12, 20, rest...); }),
        on_graph("long path", 0, false,
                 [](given i, graph g, auto... rest) {
                     return kp::min_weight_long_st_path(g, i.s, i.t, 22, rest...);
                 }),
        on_graph(
            "long cycle", 0, false,
            [](given, graph g, auto... rest) { return kp::min_weight_long_cycle(g, 13, rest...); }),
        on_graph("detour", 23, false,
                 [](given i, graph g, auto... rest) {
                     return kp::min_weight_exact_detour(g, i.s, i.t, 12, rest...);
                 }),
        on_graph("tree", 6, false,
                 [tree](given, graph g, auto... rest) {
                     return kp::min_weight_k_tree(g, tree, rest...);
                 }),
        on_graph("motif", 6, false,
                 [](given i, graph g, auto... rest) {
                     return kp::min_weight_graph_motif(g, i.colours.data(), {0, 0, 0, 1, 1, 2, 2},
                                                       rest...);
                 }),
        on_rows("matching", 9, false,
                [](const auto& rows, auto... rest) {
                    return kp::min_weight_r_dimensional_matching(rows, 9, rest...);
                }),
        on_rows("cover", 0, false,
                [](const auto& rows, auto... rest) {
                    return kp::min_weight_partial_cover(rows, 14, rest...);
                }),
    };
}

BOOST_AUTO_TEST_CASE(the_way_weights_are_written_changes_neither_answer_nor_work) {
    random_source random(1);
    for (int round = 0; round < 3; ++round) {
        const instance plain(random);
        for (const problem& asked : every_weighted_problem()) {
            std::size_t plain_work = 0;
            const std::vector<solution> expected = asked.solve(plain, {{}, &plain_work});
            const auto compare = [&](const char* change, const instance& changed, bool same_items,
                                     std::size_t times) {
                BOOST_TEST_CONTEXT(asked.name << ", " << change << ", round " << round) {
                    std::size_t work = 0;
                    const std::vector<solution> found = asked.solve(changed, {{}, &work});
                    BOOST_REQUIRE_EQUAL(found.size(), expected.size());
                    for (std::size_t i = 0; i < found.size(); ++i) {
                        const double weight = expected[i].weight * changed.factor +
                                              static_cast<double>(asked.terms) * changed.shift;
                        BOOST_TEST(found[i].weight == weight, boost::test_tools::tolerance(1e-12));
                        BOOST_TEST((!same_items || found[i].items == expected[i].items));
                    }
                    BOOST_TEST(work <= times * (plain_work + 20));
                }
            };
            for (const double factor : {1.0 / 3, 7e6, std::acos(-1.0) * 1e-30, 0.1}) {
                instance changed = plain;
                changed.factor = factor;
                compare("scaled", changed, true, 1);
                changed.shift =
                    asked.terms == 0 ? 0 : factor * (round == 0 ? 1e4 : -std::sqrt(round + 4.0));
                compare("shifted", changed, true, 1);
                changed.add_dear_item(factor * (asked.heaviest ? -1 : 1) *
                                      (round == 0 ? 1e18 : 1e100));
                compare("with a dear item", changed, false, 8);
            }
            instance changed = plain;
            changed.renumber(random);
            compare("renumbered", changed, false, 8);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
