// SPDX-License-Identifier: BSL-1.0
// Questions about near ends in a large graph, and long lists.

#include "bgl.hpp"
#include "row.hpp"

#include <boost_kpath/count_k_paths.hpp>
#include <boost_kpath/for_each_k_path.hpp>
#include <boost_kpath/k_path.hpp>

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>

#include <algorithm>
#include <fstream>

namespace bench::near_rows {

using csr_graph = boost::compressed_sparse_row_graph<boost::bidirectionalS>;
using vertex_pairs = std::vector<std::pair<std::size_t, std::size_t>>;

csr_graph to_csr(const vertex_pairs& edges, std::size_t vertices) {
    return {boost::edges_are_unsorted_multi_pass, edges.begin(), edges.end(), vertices};
}

struct epinions {
    csr_graph g;
    vertex_pairs pairs;

    explicit epinions(const row& r) {
        const network input = r.load("networks/epinions.txt.gz");
        vertex_pairs edges;
        for (const network::edge& e : input.edges) {
            edges.emplace_back(e.from, e.to);
        }
        g = to_csr(edges, input.num_vertices);
        const auto vertex = [&](const std::string& name) {
            return std::find(input.names.begin(), input.names.end(), name) - input.names.begin();
        };
        std::ifstream file(r.given().data_folder / "networks/epinions-pairs.txt");
        for (std::string s, t; file >> s >> t;) {
            pairs.emplace_back(vertex(s), vertex(t));
        }
    }

    /// Adds up `ask(s, t)`.
    template <class Ask>
    solver_call for_all_pairs(Ask ask) const {
        return [this, ask](trial& run) {
            return answer{kp::status::found, run.time([&] {
                              double total = 0;
                              for (const auto& [s, t] : pairs) {
                                  total += static_cast<double>(ask(s, t));
                              }
                              return total;
                          })};
        };
    }
};

std::uint64_t list(const csr_graph& g, std::size_t s, const kp::vertex_set<csr_graph>& targets,
                   const kp::conditions<>& lengths) {
    std::size_t sum = 0;
    const auto read = [&](const auto& path) { sum += path.vertices.back(); };
    const std::uint64_t count = kp::for_each_k_st_path(g, s, targets, lengths, read).count;
    trial::require(count == 0 || sum != 0, "the callback sees the paths");
    return count;
}

void all_short_paths(row& r, std::size_t k, double count) {
    const epinions in(r);
    r.expect(kp::status::found, count);
    r.measure("counting", 60, in.for_all_pairs([&](std::size_t s, std::size_t t) {
        return kp::count_k_st_paths(in.g, s, t, kp::at_most(k)).count;
    }));
    r.measure("listing", 60, in.for_all_pairs([&](std::size_t s, std::size_t t) {
        return list(in.g, s, t, kp::at_most(k));
    }));
}

void one_short_path(row& r) {
    const epinions in(r);
    const measurement ours =
        r.measure("automatic", 60, in.for_all_pairs([&](std::size_t s, std::size_t t) {
            return checked(in.g, kp::k_st_path(in.g, s, t, kp::exactly(6)), 6).status ==
                   kp::status::found;
        }));
    std::vector<int> distances(num_vertices(in.g));
    const measurement whole =
        r.probe("Dijkstra", 60, in.for_all_pairs([&](std::size_t s, std::size_t t) {
            dijkstra_shortest_paths_no_color_map(
                in.g, s,
                boost::weight_map(boost::static_property_map<int>(1))
                    .distance_map(boost::make_iterator_property_map(
                        distances.begin(), get(boost::vertex_index, in.g))));
            return distances[t];
        }));
    r.target_speed(ours, {r.list(whole)}, 10);
}

std::uint64_t count_by_backtracking(const csr_graph& g, std::size_t v, std::size_t to_come,
                                    std::vector<char>& is_used) {
    std::uint64_t count = 0;
    is_used[v] = 1;
    for (const std::size_t u : boost::make_iterator_range(adjacent_vertices(v, g))) {
        if (is_used[u] == 0) {
            count += to_come == 1 ? 1 : count_by_backtracking(g, u, to_come - 1, is_used);
        }
    }
    is_used[v] = 0;
    return count;
}

void walks_in_a_grid(row& r) {
    constexpr std::size_t side = 301;
    constexpr std::size_t centre = side * side / 2;
    vertex_pairs edges;
    for (std::size_t v = 0; v < side * side; ++v) {
        for (const std::size_t u : {(v + 1) % side == 0 ? side * side : v + 1, v + side}) {
            if (u < side * side) {
                edges.insert(edges.end(), {{v, u}, {u, v}});
            }
        }
    }
    const csr_graph g = to_csr(edges, side * side);
    const auto measure = [&](const char* solver, auto count) {
        return r.measure(solver, 60, [&](trial& run) {
            return answer{kp::status::found, static_cast<double>(run.time(count))};
        });
    };
    r.expect(kp::status::found, 17245332);
    std::vector<char> is_used(side * side);
    const measurement ours =
        measure("listing", [&] { return list(g, centre, kp::any_vertex, kp::exactly(17)); });
    measure("counting",
            [&] { return kp::count_k_st_paths(g, centre, kp::any_vertex, kp::exactly(17)).count; });
    r.target_speed(
        ours,
        {measure("bare search", [&] { return count_by_backtracking(g, centre, 16, is_used); })},
        0.5);
}

const group near_ends(74, "near", "Near ends and long lists", [](group& table) {
    for (const auto& known : {std::pair(4, 1643), std::pair(5, 182893), std::pair(6, 19587565)}) {
        table.add("epinions, 50 pairs, at most " + std::to_string(known.first) + " vertices",
                  [known](row& r) { all_short_paths(r, known.first, known.second); });
    }
    table.add("epinions, 50 pairs, one path of 6 vertices", one_short_path);
    table.add("grid, 17 vertices from the centre", walks_in_a_grid);
});

} // namespace bench::near_rows
