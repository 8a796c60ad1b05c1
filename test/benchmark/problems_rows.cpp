// SPDX-License-Identifier: BSL-1.0
// The further problems that the paper names: on real input, and where backtracking fails.

#include "bgl.hpp"
#include "known_answers.hpp"
#include "plain_problems.hpp"
#include "problem_calls.hpp"

#include <boost_kpath/exact_detour.hpp>
#include <boost_kpath/long_cycle.hpp>
#include <boost_kpath/long_st_path.hpp>
#include <boost_kpath/method/table.hpp>

#include <algorithm>

namespace bench::problems_rows {

using namespace problem_calls;
constexpr double limit = 30;

network grid(std::uint32_t side) {
    network graph{std::size_t{side} * side, false, {}, {}};
    for (std::uint32_t v = 0; v < graph.num_vertices; ++v) {
        if ((v + 1) % side != 0) {
            graph.edges.push_back({v, v + 1});
        }
        if (v + side < graph.num_vertices) {
            graph.edges.push_back({v, v + side});
        }
    }
    return graph;
}

/// Every path from end to end has two edges a diamond, but a walk can go round one.
network diamond_chain(std::uint32_t count) {
    network graph{3 * std::size_t{count} + 1, false, {}, {}};
    for (std::uint32_t v = 0; v < 3 * count; v += 3) {
        graph.edges.insert(graph.edges.end(),
                           {{v, v + 1}, {v, v + 2}, {v + 1, v + 3}, {v + 2, v + 3}});
    }
    return graph;
}

solver_call detour(const network& input, std::size_t s, std::size_t t, std::size_t k) {
    return [=, &input](trial& run) {
        return with_bgl(input, [&](const auto& g) {
            const auto result = run.time([&] { return kp::exact_detour(g, s, t, k); });
            return checked_between(g, result, s, t, distance(g, s, t) + k + 1);
        });
    };
}

solver_call long_path(const network& input, std::size_t s, std::size_t t, std::size_t k) {
    return [=, &input](trial& run) {
        const auto g = to_bgl<undirected_graph>(input);
        const auto result = run.time([&] { return kp::long_st_path(g, s, t, k); });
        return checked_between(g, result, s, t, std::max(k, result.vertices.size()));
    };
}

solver_call long_cycle(const network& input, std::size_t k) {
    return [=, &input](trial& run) {
        const auto g = to_bgl<undirected_graph>(input);
        const auto result = run.time([&] { return kp::long_cycle(g, k); });
        return checked(g, result, std::max(k, result.vertices.size()), shape::cycle);
    };
}

void rome_detours(row& r, std::size_t k) {
    const network graph = r.load(rome99.file);
    const auto g = to_bgl<directed_graph>(graph);
    const std::size_t t = graph.num_vertices - 1;
    r.measure("automatic", limit, detour(graph, 0, t, k));
    r.list(r.probe("automatic, cheapest", limit, [&](trial& run) {
        const auto weights = get(boost::edge_weight, g);
        const auto result =
            run.time([&] { return kp::min_weight_exact_detour(g, 0, t, k, weights); });
        return checked_between(g, result, 0, t, distance(g, 0, t) + k + 1);
    }));
}

void email_motif(row& r, const numbers& wanted, bool weighted) {
    numbers colours;
    const network graph = load_email(r, colours);
    r.expect(kp::status::found);
    r.measure("automatic", limit, motif(graph, colours, wanted, weighted));
    r.measure("table", limit, motif(graph, colours, wanted, weighted, kp::table{}));
}

void add_weighted_rows(group& table, bool weighted) {
    const std::string goal = weighted ? ", cheapest" : "";
    table.add("yeast, 12-vertex tree" + goal, [=](row& r) {
        const network graph = r.load(yeast.file);
        const numbers parents{0, 0, 0, 1, 1, 2, 3, 3, 4, 6, 6};
        r.expect(kp::status::found);
        r.measure("automatic", limit, tree(graph, parents, weighted));
        r.measure("table", limit, tree(graph, parents, weighted, kp::table{}));
    });
    table.add("email-Eu-core, motif of 10 colours" + goal, [=](row& r) {
        email_motif(r, {0, 1, 2, 3, 4, 5, 6, 7, 8, 9}, weighted);
    });
    table.add("email-Eu-core, motif of 5 colours twice" + goal, [=](row& r) {
        email_motif(r, {1, 1, 4, 4, 7, 7, 14, 14, 21, 21}, weighted);
    });
    for (const task kind : {task::matching, task::cover}) {
        for (const std::size_t k : {8, 20}) {
            const char* name =
                kind == task::matching ? "matching, 10,000 triples" : "cover, 10,000 sets";
            table.add(name + (", k = " + std::to_string(k)) + goal, [=](row& r) {
                const row_list rows =
                    random_rows(kind == task::matching ? 3 : 5,
                                [](std::size_t, std::uint32_t x) { return x % 100; });
                r.expect(kp::status::found);
                r.measure("automatic", limit, choose_rows(kind, rows, k, weighted));
                if (k == 8) {
                    r.measure("table", limit, choose_rows(kind, rows, k, weighted, kp::table{}));
                }
            });
        }
    }
}

const group real_rows(80, "problems", "The further problems", [](group& table) {
    for (const std::size_t k : {6, 5}) {
        table.add("100 x 100 grid, detour of " + std::to_string(k), [=](row& r) {
            r.expect(k == 6 ? kp::status::found : kp::status::none);
            r.measure("automatic", limit, detour(grid(100), 0, 9999, k));
        });
    }
    for (std::size_t k = 1; k <= 10; ++k) {
        table.add("rome99, detour of " + std::to_string(k), [=](row& r) { rome_detours(r, k); });
    }
    table.add("ring of 10,000, long cycle, k = 10", [](row& r) {
        network ring{10000, false, {}, {}};
        for (std::uint32_t v = 0; v < 10000; ++v) {
            ring.edges.push_back({v, (v + 1) % 10000});
        }
        r.expect(kp::status::found);
        r.measure("automatic", limit, long_cycle(ring, 10));
    });
    table.add("yeast, long path, k = 500", [](row& r) {
        r.expect(kp::status::found);
        r.measure("automatic", limit, long_path(r.load(yeast.file), 0, 2, 500));
    });
    add_weighted_rows(table, false);
    add_weighted_rows(table, true);
});

/// `backtrack()` is true if it finds a solution.
template <class Backtrack>
void race(row& r, const solver_call& library, const Backtrack& backtrack) {
    r.expect(kp::status::none);
    const measurement ours = r.measure("automatic", limit, library);
    const measurement theirs = r.measure("plain", limit_to_show(ours, 100), [&](trial& run) {
        return answer{run.time(backtrack) ? kp::status::found : kp::status::none};
    });
    r.target_speed(ours, {theirs}, 100);
}

/// Colours 0 to 4 fill a random graph. Colour 6 is on leaves, each behind its own gate of colour 5.
void gated_motif(row& r) {
    network graph = random_network(150, 1500);
    numbers colours;
    for (std::uint32_t v = 0; v < 150; ++v) {
        colours.push_back(v < 30 ? 5 : v % 5);
    }
    for (std::uint32_t gate = 0; gate < 30; ++gate) {
        graph.edges.push_back({gate, static_cast<std::uint32_t>(graph.num_vertices++)});
        colours.push_back(6);
    }
    race(r, motif(graph, colours, {0, 1, 2, 3, 4, 5, 5, 6, 6, 6}, false), [&] {
        return plain::graph_search(graph).motif(colours, {1, 1, 1, 1, 1, 2, 3}, 10);
    });
}

/// A cover always exists unless the union is too small, so the hard "none" is that fewer sets fail.
void crowded_cover(row& r) {
    row_list sets = random_rows(5, [](std::size_t i, std::uint32_t x) {
        return static_cast<std::uint32_t>(i < 4 ? 3 * i + x % 3 : 12 + x % 5000);
    });
    const solver_call fewest = choose_rows(task::cover, sets, 20, false);
    const solver_call with_seven = [&](trial& run) {
        return answer{*fewest(run).value <= 7 ? kp::status::found : kp::status::none};
    };
    race(r, with_seven, [&] {
        std::vector<std::size_t> holders(5012);
        return plain::cover(sets, 0, 7, 20, holders);
    });
}

const group none_rows(85, "problems-none", "The further problems: proving none", [](group& table) {
    table.add("long path, triangles and stars, k = 16", [](row& r) {
        const network graph = triangles_and_stars(3).graph;
        race(r, long_path(graph, 0, 1, 16),
             [&] { return plain::graph_search(graph).long_path(0, 1, 16); });
    });
    table.add("long cycle, triangles and stars, k = 17", [](row& r) {
        const network graph = triangles_and_stars(4).graph;
        race(r, long_cycle(graph, 17), [&] { return plain::graph_search(graph).long_cycle(17); });
    });
    table.add("detour of 4, 100 diamonds", [](row& r) {
        const network graph = diamond_chain(100);
        race(r, detour(graph, 0, 300, 4),
             [&] { return plain::graph_search(graph).detour(0, 300, 4); });
    });
    table.add("matching, 10,000 triples that 7 entries meet, k = 8", [](row& r) {
        row_list tuples = random_rows(3, [](std::size_t, std::uint32_t x) { return x % 1000; });
        for (std::uint32_t i = 0; i < tuples.size(); ++i) {
            tuples[i][i % 7 % 3] = i % 7;
        }
        race(r, choose_rows(task::matching, tuples, 8, false),
             [&] { return plain::matching(tuples, 8); });
    });
    table.add("cover by 7 of 10,000 sets on a core of 12, k = 20", crowded_cover);
    table.add("tree, spider of 5 legs, hubs-4", [](row& r) {
        const network graph = hubs(4).graph;
        const numbers parents{0, 1, 0, 3, 0, 5, 0, 7, 0, 9};
        race(r, tree(graph, parents, false),
             [&] { return plain::graph_search(graph).tree(parents); });
    });
    // No counting bound settles this one; the families do.
    table.add("tree, spider of 4 legs, triangles and stars", [](row& r) {
        const network graph = triangles_and_stars(2).graph;
        const numbers parents{0, 1, 2, 3, 0, 5, 6, 7, 0, 9, 0};
        r.expect(kp::status::none);
        r.measure("automatic", limit, tree(graph, parents, false));
        r.measure("table", limit, tree(graph, parents, false, kp::table{}));
    });
    table.add("motif, 3 leaves behind 2 gates, k = 10", gated_motif);
});

} // namespace bench::problems_rows
