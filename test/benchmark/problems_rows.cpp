// SPDX-License-Identifier: BSL-1.0
// The further problems that the paper names: on real input, and where backtracking fails.

#include "bgl.hpp"
#include "known_answers.hpp"
#include "plain_problems.hpp"

#include <boost_kpath/exact_detour.hpp>
#include <boost_kpath/graph_motif.hpp>
#include <boost_kpath/k_tree.hpp>
#include <boost_kpath/long_cycle.hpp>
#include <boost_kpath/long_st_path.hpp>
#include <boost_kpath/partial_cover.hpp>
#include <boost_kpath/r_dimensional_matching.hpp>

#include <boost/graph/breadth_first_search.hpp>

#include <algorithm>
#include <fstream>
#include <map>
#include <random>
#include <set>

namespace bench::problems_rows {

using plain::row_list;
using numbers = std::vector<std::uint32_t>;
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

/// 10,000 rows whose i-th entry is `entry(i, a random number)`.
template <class Entry>
row_list random_rows(std::size_t width, const Entry& entry) {
    std::mt19937 random(1);
    row_list rows(10000, numbers(width));
    for (numbers& entries : rows) {
        for (std::size_t i = 0; i < width; ++i) {
            entries[i] = entry(i, static_cast<std::uint32_t>(random()));
        }
    }
    return rows;
}

template <class Graph>
std::size_t distance(const Graph& g, std::size_t s, std::size_t t) {
    std::vector<std::size_t> hops(num_vertices(g));
    boost::breadth_first_search(g, s,
                                boost::visitor(boost::make_bfs_visitor(
                                    boost::record_distances(hops.data(), boost::on_tree_edge()))));
    return hops[t];
}

template <class Graph, class Result>
answer checked_between(const Graph& g, const Result& result, std::size_t s, std::size_t t,
                       std::size_t size) {
    trial::require(!result || (result.vertices.front() == s && result.vertices.back() == t),
                   "the path has the right ends");
    return checked(g, result, size);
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

/// Runs `find()`, or with weights `optimise(weights)`, and checks that the answer is a tree.
template <class Find, class Optimise, class Check>
answer checked_tree(trial& run, const undirected_graph& g, bool weighted, const Find& find,
                    const Optimise& optimise, const Check& fits) {
    const auto weights = get(boost::edge_weight, g);
    const auto result = run.time([&] {
        return weighted ? optimise(weights)
                        : kp::weighted_tree_result<undirected_graph, double>{find()};
    });
    if (!result) {
        return {result.status};
    }
    std::set<std::size_t> reached{result.vertices.front()};
    double total = 0;
    for (const auto& counted : result.edges) {
        total += get(weights, counted);
        for (const auto& e : result.edges) {
            if (reached.count(source(e, g)) + reached.count(target(e, g)) != 0) {
                reached.insert({source(e, g), target(e, g)});
            }
        }
    }
    trial::require(reached.size() == result.vertices.size() &&
                       reached == std::set(result.vertices.begin(), result.vertices.end()) &&
                       result.edges.size() + 1 == reached.size() && fits(result.vertices),
                   "the witness is a tree of the right kind");
    trial::require(!weighted || std::abs(total - result.weight) < 1e-8, "the edges add up");
    return {result.status, weighted ? std::optional(total) : std::nullopt};
}

/// Vertex i + 1 of the pattern hangs on `parents[i]`.
solver_call tree(const network& input, const numbers& parents, bool weighted,
                 const kp::any_method& method = kp::automatic{}) {
    return [=, &input](trial& run) {
        const auto g = to_bgl<undirected_graph>(input);
        undirected_graph pattern;
        for (std::size_t i = 0; i < parents.size(); ++i) {
            add_edge(parents[i], i + 1, pattern);
        }
        return checked_tree(
            run, g, weighted, [&] { return kp::k_tree(g, pattern, method); },
            [&](auto weights) { return kp::min_weight_k_tree(g, pattern, weights, method); },
            [&](const std::vector<std::size_t>& images) {
                bool fits = images.size() == parents.size() + 1;
                for (std::size_t i = 0; fits && i < parents.size(); ++i) {
                    fits = edge(images[parents[i]], images[i + 1], g).second;
                }
                return fits;
            });
    };
}

solver_call motif(const network& input, const numbers& colours, const numbers& wanted,
                  bool weighted, const kp::any_method& method = kp::automatic{}) {
    return [=, &input](trial& run) {
        const auto g = to_bgl<undirected_graph>(input);
        return checked_tree(
            run, g, weighted, [&] { return kp::graph_motif(g, colours.data(), wanted, method); },
            [&](auto weights) {
                return kp::min_weight_graph_motif(g, colours.data(), wanted, weights, method);
            },
            [&](const std::vector<std::size_t>& chosen) {
                std::multiset<std::uint32_t> found;
                for (const std::size_t v : chosen) {
                    found.insert(colours[v]);
                }
                return found == std::multiset(wanted.begin(), wanted.end());
            });
    };
}

enum class task { matching, cover };

/// Without weights, the value is the number of rows.
solver_call choose_rows(task kind, const row_list& rows, std::size_t k, bool weighted,
                        const kp::any_method& method = kp::automatic{}) {
    return [=, &rows](trial& run) {
        std::mt19937 random(2);
        std::vector<int> weights(rows.size());
        std::generate(weights.begin(), weights.end(),
                      [&] { return weighted ? 1 + random() % 100000 : 1; });
        const bool is_matching = kind == task::matching;
        const kp::selection_result result = run.time([&]() -> kp::selection_result {
            if (weighted) {
                return is_matching ? kp::min_weight_r_dimensional_matching(rows, k, weights, method)
                                   : kp::min_weight_partial_cover(rows, k, weights, method);
            }
            return is_matching ? kp::r_dimensional_matching(rows, k, method)
                               : kp::partial_cover(rows, k, method);
        });
        std::set<std::pair<std::size_t, std::uint32_t>> elements;
        double total = 0;
        for (const std::size_t row : result.indices) {
            total += weights[row];
            for (std::size_t i = 0; i < rows[row].size(); ++i) {
                elements.emplace(is_matching ? i : 0, rows[row][i]);
            }
        }
        trial::require(!result ||
                           (is_matching ? result.indices.size() == k && elements.size() == 3 * k
                                        : elements.size() >= k),
                       "the rows solve the problem");
        return answer{result.status, result ? std::optional(total) : std::nullopt};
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
    network graph = r.load("networks/email-Eu-core.txt");
    std::ifstream file(r.given().data_folder / "networks/email-Eu-core-department-labels.txt");
    std::map<std::string, std::string> departments;
    for (std::string name; file >> name;) {
        file >> departments[name];
    }
    numbers colours;
    for (const std::string& name : graph.names) {
        colours.push_back(static_cast<std::uint32_t>(std::stoul(departments.at(name))));
    }
    std::mt19937 random(3);
    for (network::edge& e : graph.edges) {
        e.weight = static_cast<double>(1 + random() % 1000);
    }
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
