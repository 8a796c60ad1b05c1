// SPDX-License-Identifier: BSL-1.0
// Ranges of lengths, diverse rankings, and the bound of a run that is stopped.

#include "bgl.hpp"
#include "known_answers.hpp"
#include "solvers.hpp"

#include <boost_kpath/k_path.hpp>
#include <boost_kpath/ranked_paths.hpp>

#include <algorithm>

namespace bench::condition_rows {

solver_call cheapest_between(const network& input, std::size_t s, std::size_t t, std::size_t least,
                             std::size_t most) {
    return [=, &input](trial& run) {
        const auto g = to_bgl<undirected_graph>(input);
        const auto path = run.time([&] {
            return kp::min_weight_k_st_path(g, s, t, kp::between(least, most),
                                            get(boost::edge_weight, g));
        });
        return checked(g, path, std::clamp(path.vertices.size(), least, most));
    };
}

void range_against_each_length(row& r) {
    const network graph = r.load(yeast.file);
    const std::size_t t = graph.num_vertices / 2;
    const measurement range = r.measure("automatic", 60, cheapest_between(graph, 0, t, 20, 30));
    measurement dearest;
    double least = HUGE_VAL;
    for (std::size_t k = 20; k <= 30; ++k) {
        const measurement single =
            r.probe("k = " + std::to_string(k) + " alone", 60, cheapest_between(graph, 0, t, k, k));
        dearest = single.seconds > dearest.seconds ? single : dearest;
        least = std::min(least, single.finished() ? *single.answer.value : -HUGE_VAL);
    }
    if (std::isfinite(least)) {
        r.expect(kp::status::found, least);
    }
    r.target_speed(range, {r.list(dearest)}, 0.5);
}

void diverse_paths(row& r) {
    constexpr std::size_t k = 15;
    constexpr std::size_t count = 100;
    const network graph = r.load(yeast.file);
    const measurement ours = r.measure("automatic", 60, [&](trial& run) {
        const auto g = to_bgl<undirected_graph>(graph);
        const auto ranking = run.time([&] {
            return kp::cheapest_k_paths(g, kp::exactly(k).differing_in(5), count,
                                        get(boost::edge_weight, g));
        });
        trial::require(ranking.paths.size() == count, "there are 100 paths");
        for (std::size_t i = 0; i < count; ++i) {
            const std::vector<std::size_t>& path = ranking.paths[i].vertices;
            checked(g, ranking.paths[i], k);
            for (std::size_t j = 0; j < i; ++j) {
                const std::vector<std::size_t>& earlier = ranking.paths[j].vertices;
                const auto is_new = [&](std::size_t v) {
                    return std::count(earlier.begin(), earlier.end(), v) == 0;
                };
                trial::require(std::count_if(path.begin(), path.end(), is_new) >= 5,
                               "the paths differ in 5 vertices");
            }
        }
        return answer{ranking.status, ranking.paths[0].weight,
                      "the last weighs " + rounded(ranking.paths.back().weight, 7)};
    });
    r.target_speed(
        ours, {r.measure("colour-coding", 300, color_coding_path(r.given(), graph, k, count))}, 10);
}

void heaviest_route(row& r) {
    const network graph = r.load("made/junction-maze.txt");
    const auto vertex = [&](const char* name) {
        return static_cast<std::size_t>(std::find(graph.names.begin(), graph.names.end(), name) -
                                        graph.names.begin());
    };
    r.expect(kp::status::found, 8872);
    const measurement ours = r.measure("automatic", 10, [&](trial& run) {
        const auto g = to_bgl<undirected_graph>(graph);
        const auto path = run.time([&] {
            return kp::max_weight_k_st_path(g, vertex("S"), vertex("T"), kp::any_length,
                                            get(boost::edge_weight, g));
        });
        return checked(g, path, path.vertices.size());
    });
    r.target("within 0.1 s", ours.finished() && ours.seconds <= 0.1);
}

void bound_after_two_seconds(row& r) {
    constexpr double optimum = 5.187663;
    const network graph = r.load(yeast.file);
    const measurement stopped = r.list(r.probe("automatic", 10, [&](trial& run) {
        const auto g = to_bgl<undirected_graph>(graph);
        kp::automatic method;
        method.time_limit = std::chrono::duration<double>(std::min(2.0, run.limit() / 2));
        const auto path = run.time(
            [&] { return kp::min_weight_k_path(g, 70, get(boost::edge_weight, g), method); });
        trial::require(path.bound <= optimum + 1e-6, "the bound is at most the optimum");
        return answer{kp::status::found, path.bound,
                      "that is the bound, and the best path weighs " + rounded(path.weight, 7)};
    }));
    r.target("within 20% of the optimum", stopped.answer.value >= 0.8 * optimum);
}

const group conditions(73, "conditions", "Ranges, diverse rankings and bounds", [](group& table) {
    table.add("yeast, given ends, 20 to 30 vertices", range_against_each_length);
    table.add("100 paths that differ in 5, " + yeast.question(15), diverse_paths);
    table.add("junction-maze, heaviest route", heaviest_route);
    table.add(yeast.question(70) + ", stopped after 2 s", bound_after_two_seconds);
});

} // namespace bench::condition_rows
