// SPDX-License-Identifier: BSL-1.0
// Trees, motifs, matchings and covers through the library.

#include "problem_calls.hpp"

#include <boost_kpath/graph_motif.hpp>
#include <boost_kpath/k_tree.hpp>
#include <boost_kpath/partial_cover.hpp>
#include <boost_kpath/r_dimensional_matching.hpp>

#include <algorithm>
#include <cmath>
#include <fstream>
#include <map>
#include <set>
#include <string>

namespace bench::problem_calls {

network load_email(const row& r, numbers& colours) {
    network graph = r.load("networks/email-Eu-core.txt");
    std::ifstream file(r.given().data_folder / "networks/email-Eu-core-department-labels.txt");
    std::map<std::string, std::string> departments;
    for (std::string name; file >> name;) {
        file >> departments[name];
    }
    for (const std::string& name : graph.names) {
        colours.push_back(static_cast<std::uint32_t>(std::stoul(departments.at(name))));
    }
    std::mt19937 random(3);
    for (network::edge& e : graph.edges) {
        e.weight = static_cast<double>(1 + random() % 1000);
    }
    return graph;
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

solver_call tree(const network& input, const numbers& parents, bool weighted,
                 const kp::any_method& method) {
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
                  bool weighted, const kp::any_method& method) {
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

solver_call choose_rows(task kind, const row_list& rows, std::size_t k, bool weighted,
                        const kp::any_method& method) {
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

} // namespace bench::problem_calls
