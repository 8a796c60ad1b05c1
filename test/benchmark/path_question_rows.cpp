// SPDX-License-Identifier: BSL-1.0
// Longest paths, cycles, rankings and enumeration: on real networks, and where backtracking fails.

#include "bgl.hpp"
#include "known_answers.hpp"
#include "solvers.hpp"

#include <boost_kpath/for_each_k_path.hpp>
#include <boost_kpath/k_cycle.hpp>
#include <boost_kpath/longest_path.hpp>
#include <boost_kpath/ranked_paths.hpp>

#include <algorithm>
#include <set>

namespace bench::path_question_rows {

// The library's own limit ends the search, so that the best so far and the bound are reported.
solver_call longest(const network& input, shape form) {
    return [&input, form](trial& run) {
        const auto g = to_bgl<undirected_graph>(input);
        kp::automatic method;
        method.time_limit = std::chrono::duration<double>(run.limit() * 0.98);
        auto result = run.time([&] {
            return form == shape::path ? kp::longest_path(g, method) : kp::longest_cycle(g, method);
        });
        const std::size_t size = result.vertices.size();
        answer outcome{result.status, static_cast<double>(size)};
        if (result.status == kp::status::unknown) {
            outcome.note =
                "from " + std::to_string(size) + " to " + std::to_string(result.upper_bound);
            result.status = size == 0 ? kp::status::unknown : kp::status::found;
        }
        checked(g, result, size, form);
        return outcome;
    };
}

void add_longest(group& table, const std::string& name, const std::string& file, double path_size,
                 double cycle_size) {
    for (const shape form : {shape::path, shape::cycle}) {
        table.add(name + (form == shape::path ? ", path" : ", cycle"), [=](row& r) {
            const network graph = r.load("networks/" + file);
            r.expect(kp::status::found, form == shape::path ? path_size : cycle_size);
            r.target("proved", r.measure("automatic", 60, longest(graph, form)).finished());
        });
    }
}

// Integer programming gave the sizes.
const group longest_rows(70, "longest", "Longest path and cycle", [](group& table) {
    add_longest(table, "Petersen", "PetersenGraph.gr", 10, 9);
    add_longest(table, "Coxeter", "CoxeterGraph.gr", 28, 27);
    add_longest(table, "Tutte", "TutteGraph.gr", 46, 45);
    add_longest(table, "karate", "karate.gml", 25, 20);
    add_longest(table, "contiguous-usa", "contiguous-usa.dat", 49, 43);
    add_longest(table, "dolphins", "dolphins.gml", 55, 53);
    add_longest(table, "lesmis", "lesmis.gml", 54, 49);
    add_longest(table, "football", "football.gml", 115, 115);
});

void cheapest_cycle(row& r, std::size_t k) {
    const network graph = r.load(uniswap.file);
    r.expect(kp::status::found);
    r.measure("automatic", 20, [&](trial& run) {
        const auto g = to_bgl<directed_graph>(graph);
        const auto weights = get(boost::edge_weight, g);
        return checked(g, run.time([&] { return kp::min_weight_k_cycle(g, k, weights); }), k,
                       shape::cycle);
    });
    if (k <= 5) {
        r.measure("plain", 5, plain_cheapest_cycle(graph, k));
    }
}

void hundred_cheapest_paths(row& r) {
    constexpr std::size_t k = 15;
    constexpr std::size_t count = 100;
    const network graph = r.load(yeast.file);
    r.measure("automatic", 30, [&](trial& run) {
        const auto g = to_bgl<undirected_graph>(graph);
        const auto ranking =
            run.time([&] { return kp::cheapest_k_paths(g, k, count, get(boost::edge_weight, g)); });
        std::set<std::vector<std::size_t>> different;
        double last = 0;
        for (const auto& path : ranking.paths) {
            trial::require(checked(g, path, k).value >= last - 1e-12, "the weights rise");
            last = path.weight;
            different.insert(
                std::min(path.vertices, {path.vertices.rbegin(), path.vertices.rend()}));
        }
        trial::require(different.size() == count, "there are 100 different paths");
        return answer{ranking.status, ranking.paths[0].weight,
                      "the last weighs " + rounded(last, 7)};
    });
    r.measure("plain, for the first alone", 5, plain_cheapest_path(graph, k));
}

const group
    cycles(72, "cycles", "Cheapest cycles, and the cheapest paths in order", [](group& table) {
        for (std::size_t k = 3; k <= 10; ++k) {
            table.add("cycle in " + uniswap.question(k), [k](row& r) { cheapest_cycle(r, k); });
        }
        table.add("100 paths in " + yeast.question(15), hundred_cheapest_paths);
    });

void beat_backtracking(row& r, const solver_call& library, const solver_call& plain) {
    const measurement ours = r.measure("automatic", 10, library);
    r.target_speed(ours, {r.measure("plain", limit_to_show(ours, 100), plain)}, 100);
}

const group hard(74, "backtracking", "Where plain backtracking blows up", [](group& table) {
    // A cycle through 4 hubs meets at most 4 triangles.
    table.add("k_cycle, triangles-4, k = 17", [](row& r) {
        const network graph = triangles(4).graph;
        r.expect(kp::status::none);
        beat_backtracking(
            r,
            [&](trial& run) {
                const auto g = to_bgl<undirected_graph>(graph);
                return checked(g, run.time([&] { return kp::k_cycle(g, 17); }), 17, shape::cycle);
            },
            plain_cycle(graph, 17));
    });
    table.add("for_each_k_path, triangles-4, k = 20", [](row& r) {
        const network graph = triangles(4).graph;
        r.expect(kp::status::none);
        beat_backtracking(
            r,
            [&](trial& run) {
                const auto g = to_bgl<undirected_graph>(graph);
                const auto go_on = [](const kp::path_result<undirected_graph>&) { return true; };
                return answer{run.time([&] { return kp::for_each_k_path(g, 20, go_on); }).status};
            },
            plain_path_count(graph, 20));
    });
    table.add("longest_path, triangles-4", [](row& r) {
        const hard_network input = triangles(4);
        r.expect(kp::status::found, static_cast<double>(input.path_bound));
        beat_backtracking(r, longest(input.graph, shape::path), plain_longest_path(input.graph));
    });
});

} // namespace bench::path_question_rows
