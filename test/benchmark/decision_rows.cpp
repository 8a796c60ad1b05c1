// SPDX-License-Identifier: BSL-1.0
// Is there a path of k vertices? Easy "yes" and hard "none", against subgraph solvers.

#include "known_answers.hpp"
#include "solvers.hpp"

namespace bench::decision_rows {

using network_source = std::function<network(row&)>;

network_source from_file(const std::string& file) {
    return [file](row& r) { return r.load(file); };
}

void add_easy(group& table, const std::string& name, const network_source& make, std::size_t k) {
    table.add(name + ", k = " + std::to_string(k), [make, k](row& r) {
        const network graph = make(r);
        r.expect(kp::status::found);
        const measurement ours = r.measure("automatic", 10, any_path(graph, k));
        r.target_speed(ours, {r.measure("VF2", 10, vf2_path(graph, k))}, 1);
    });
}

const group easy(30, "easy", "Any path, where there are many", [](group& table) {
    add_easy(table, yeast.name, from_file(yeast.file), 12);
    add_easy(table, yeast.name, from_file(yeast.file), 500);
    add_easy(table, "wiki-Vote", from_file("networks/wiki-Vote.txt"), 50);
    add_easy(
        table, "random, 10 million edges", [](row&) { return random_network(2000000, 10000000); },
        50);
});

// Returns the library's measurement.
measurement prove_none(row& r, const network& graph, std::size_t k) {
    r.expect(kp::status::none);
    measurement ours = r.measure("automatic", 10, any_path(graph, k));
    const double limit = limit_to_show(ours, 1);
    r.target_speed(ours,
                   {r.measure("VF2", limit, vf2_path(graph, k)),
                    r.measure("LAD", limit, lad_path(graph, k)),
                    r.measure("Glasgow", limit, glasgow_path(r.given(), graph, k))},
                   1);
    return ours;
}

void add_made(group& table, const std::string& name, std::size_t k) {
    table.add(name + ", k = " + std::to_string(k),
              [name, k](row& r) { prove_none(r, r.load("made/" + name + ".txt"), k); });
}

const group made(40, "made", "No path: the graphs in the data folder", [](group& table) {
    for (const std::size_t num_hubs : {3, 4, 8, 10}) {
        add_made(table, "hubs-" + std::to_string(num_hubs), 2 * num_hubs + 2);
    }
    for (const std::size_t num_hubs : {3, 4, 6}) {
        add_made(table, "triangles-" + std::to_string(num_hubs), 4 * num_hubs + 4);
    }
    add_made(table, "windmill", 16);
});

std::string question(const std::string& name, const hard_network& input) {
    return name + ", k = " + std::to_string(input.path_bound + 1);
}

void add_generated(group& table, const std::string& name, const hard_network& input) {
    table.add(question(name, input),
              [input](row& r) { prove_none(r, input.graph, input.path_bound + 1); });
}

void add_against_baselines(group& table, const std::string& name, const hard_network& input) {
    table.add(question(name, input), [input](row& r) {
        const std::size_t k = input.path_bound + 1;
        r.expect(kp::status::none);
        const measurement ours = r.measure("automatic", 10, any_path(input.graph, k));
        const double limit = limit_to_show(ours, 100);
        r.target_speed(ours,
                       {r.measure("plain", limit, plain_cheapest_path(input.graph, k)),
                        r.measure("VF2", limit, vf2_path(input.graph, k))},
                       100);
    });
}

const group generated(45, "none", "No path: generated graphs", [](group& table) {
    add_against_baselines(table, "triangles-4", triangles(4));
    add_against_baselines(table, "windmill", windmill(10, 8));
    add_generated(table, "hubs-10", hubs(10));
    add_generated(table, "hubs-8, directed", partly_one_way(hubs(8)));
    add_generated(table, "triangles-4, directed", partly_one_way(triangles(4)));
    add_generated(table, "windmill, directed", partly_one_way(windmill(10, 8)));
    add_generated(table, "triangles and stars, 4 hubs", triangles_and_stars(4));
    add_generated(table, "triangles and stars, 4 hubs, directed",
                  partly_one_way(triangles_and_stars(4)));
    add_generated(table, "triangles and cliques, 4 hubs", triangles_and_cliques(4));
    add_generated(table, "one-way squares, 5 hubs", one_way_squares(5));
});

} // namespace bench::decision_rows
