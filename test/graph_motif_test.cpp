// SPDX-License-Identifier: BSL-1.0
// Graph Motif against a scan of all sets of vertices.

#include "support/tree_checks.hpp"

#include <boost_kpath/graph_motif.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <functional>
#include <string>
#include <vector>

BOOST_AUTO_TEST_SUITE(graph_motif_test)

namespace kp = boost_kpath;
using namespace support;

struct motif_input : tree_input {
    std::string colours;
    std::string motif;

    motif_input(random_source& random, std::size_t max_n, bool directed)
        : tree_input(random, random_graph(random, max_n, directed)) {
        const std::size_t palette = 1 + random.below(5);
        const std::size_t k = random.below(graph.n + 1);
        for (std::size_t v = 0; v < graph.n; ++v) {
            colours += static_cast<char>('a' + random.below(palette));
            if (v < k) {
                motif += random.one_in(10) ? 'b' : colours.back();
            }
        }
        std::sort(motif.begin(), motif.end());
    }

    bool has_motif(const std::vector<std::size_t>& chosen) const {
        std::string found;
        for (const std::size_t v : chosen) {
            found += colours[v];
        }
        std::sort(found.begin(), found.end());
        return found == motif;
    }

    /// Builds each connected set from a smaller one and a leaf.
    best_weight lightest(tree_input input) const {
        input.graph.directed = false;
        const auto matrix = weight_matrix(input.graph);
        std::vector<best_weight> trees(std::size_t{1} << graph.n);
        best_weight best = motif.empty() ? best_weight(0) : std::nullopt;
        for (std::size_t set = 1; set < trees.size(); ++set) {
            std::vector<std::size_t> members;
            for (std::size_t v = 0; v < graph.n; ++v) {
                if ((set >> v & 1U) != 0) {
                    members.push_back(v);
                }
            }
            for (const std::size_t leaf : members) {
                const best_weight& rest = trees[set - (std::size_t{1} << leaf)];
                for (const std::size_t v : members) {
                    if (members.size() == 1) {
                        trees[set] = input.vertex_weights[leaf];
                    } else if (rest && matrix[v][leaf]) {
                        relax(trees[set], *rest + *matrix[v][leaf] + input.vertex_weights[leaf]);
                    }
                }
            }
            if (trees[set] && has_motif(members)) {
                relax(best, *trees[set]);
            }
        }
        return best;
    }

    template <class Graph>
    void check(const Graph& g, const kp::tree_result<Graph>& result,
               const best_weight& expected) const {
        check_tree(g, result, motif.size(), expected);
        BOOST_REQUIRE(!expected || has_motif(result.vertices));
    }
};

BOOST_AUTO_TEST_CASE(motifs_agree_with_brute_force) {
    random_source random(1);
    random_source settings(1);
    answer_tally tally;
    for (int round = 0; round < 1200; ++round) {
        const motif_input input(random, 10, round % 4 == 0);
        const best_weight lightest = input.lightest(input);
        const best_weight heaviest = negated(input.lightest(input.opposite()));
        tally.add(lightest);
        with_bgl(input.graph, [&](const auto& g) {
            const char* colours = input.colours.data();
            auto methods = unsplit_methods(input.motif.size() <= 6 && round % 5 == 0);
            if (round % 4 < 2 && input.motif.size() <= (round % 4 == 1 ? 7 : 5)) {
                methods.emplace_back(random_split(settings, input.motif.size()));
            }
            for (const kp::any_method& method : methods) {
                const auto least =
                    kp::min_weight_graph_motif(g, colours, input.motif, input.weights(g), method);
                const auto most =
                    kp::max_weight_graph_motif(g, colours, input.motif, input.weights(g), method);
                input.check(g, kp::graph_motif(g, colours, input.motif, method), lightest);
                input.check(g, least, lightest);
                input.check(g, most, heaviest);
                input.check_weight(g, least, lightest);
                input.check_weight(g, most, heaviest);
            }
        });
    }
    tally.check();
}

struct stage_counter : kp::default_visitor {
    template <class Graph>
    void start_stage(const kp::stage_info& info, const Graph&) {
        turns += std::string(info.name) == "families" ? 1 : 0;
    }

    int turns = 0;
};

BOOST_AUTO_TEST_CASE(automatic_agrees_with_table_where_it_needs_the_families) {
    random_source random(2);
    stage_counter counter;
    for (int round = 0; round < 30; ++round) {
        const tree_input input(random, random_graph(random, 120, 900, false));
        std::string colours;
        for (std::size_t v = 0; v < input.graph.n; ++v) {
            colours += static_cast<char>('a' + random.below(6));
        }
        const std::string motif = "aabbcdef";
        const auto g = to_bgl<undirected_graph>(input.graph);
        const auto solve = [&](const kp::any_method& method) {
            return kp::min_weight_graph_motif(g, colours.c_str(), motif, input.weights(g), method,
                                              std::ref(counter));
        };
        kp::automatic cramped;
        cramped.memory_limit = 1000;
        const int expected = solve(kp::table{}).weight;
        input.check_weight(g, solve(kp::automatic{}), expected);
        input.check_weight(g, solve(cramped), expected);
    }
    BOOST_TEST(counter.turns >= 6);
}

BOOST_AUTO_TEST_CASE(the_split_needs_both_stages_and_every_partition) {
    random_source random(3);
    answer_tally tally;
    int hung_on_one = 0;
    for (int round = 0; round < 300;) {
        motif_input input(random, 9, false);
        if (input.motif.size() != 7) {
            continue;
        }
        input.vertex_weights[0] = -1; // Else a solution of weight 0 would end the run.
        input.graph.edges.resize(std::min(input.graph.edges.size(), input.graph.n + 2));
        const best_weight expected = input.lightest(input);
        tally.add(expected);
        const auto g = to_bgl<undirected_graph>(input.graph);
        partition_watcher watcher;
        const auto least =
            kp::min_weight_graph_motif(g, input.colours.c_str(), input.motif, input.weights(g),
                                       watched_split(++round % 32 == 0 ? 2 : 1), std::ref(watcher));
        input.check(g, least, expected);
        input.check_weight(g, least, expected);
        BOOST_REQUIRE(!expected || watcher.in_left == 2 || watcher.in_left == 3);
        hung_on_one += watcher.hangs_on_one_partition() ? 1 : 0;
    }
    tally.check();
    BOOST_TEST(hung_on_one >= 3);
}

BOOST_AUTO_TEST_SUITE_END()
