// SPDX-License-Identifier: BSL-1.0
// `tsur` on each problem that the paper's introduction names.

#include "known_answers.hpp"
#include "problem_calls.hpp"
#include "solvers.hpp"

#include <boost_kpath/exact_detour.hpp>
#include <boost_kpath/k_path.hpp>
#include <boost_kpath/long_cycle.hpp>
#include <boost_kpath/long_st_path.hpp>
#include <boost_kpath/method/table.hpp>
#include <boost_kpath/method/tsur.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>

namespace bench::split_rows {

using namespace problem_calls;

constexpr double limit = 10;

/// The call for one k and one method. Each asks for the cheapest solution, which no lucky first
/// partition can prove.
using question = std::function<solver_call(std::size_t, const kp::any_method&)>;
using measurer = std::function<void(const question&)>;

void binary_trees(row& r, const measurer& measure) {
    const network graph = r.load(yeast.file);
    measure([&](std::size_t k, const kp::any_method& method) {
        numbers parents;
        for (std::uint32_t i = 0; i + 1 < k; ++i) {
            parents.push_back(i / 2);
        }
        return tree(graph, parents, true, method);
    });
}

/// Five large departments in turn.
void motifs(row& r, const measurer& measure) {
    numbers colours;
    const network graph = load_email(r, colours);
    measure([&](std::size_t k, const kp::any_method& method) {
        const numbers departments{1, 4, 7, 14, 21};
        numbers wanted;
        for (std::size_t i = 0; i < k; ++i) {
            wanted.push_back(departments[i % departments.size()]);
        }
        return motif(graph, colours, wanted, true, method);
    });
}

template <task Kind>
void rows_of(row&, const measurer& measure) {
    const row_list rows = random_rows(Kind == task::matching ? 3 : 5,
                                      [](std::size_t, std::uint32_t x) { return x % 100; });
    measure([&](std::size_t k, const kp::any_method& method) {
        return choose_rows(Kind, rows, k, true, method);
    });
}

enum class route { any_path, between_ends, long_path, long_cycle, detour };

answer find_route(trial& run, const undirected_graph& g, route kind, std::size_t k,
                  const kp::any_method& method) {
    constexpr std::size_t s = 0;
    constexpr std::size_t t = 2;
    const auto weights = get(boost::edge_weight, g);
    const auto result = run.time([&] {
        switch (kind) {
        case route::any_path:
            return kp::min_weight_k_path(g, k, weights, method);
        case route::between_ends:
            return kp::min_weight_k_st_path(g, s, t, k, weights, method);
        case route::long_path:
            return kp::min_weight_long_st_path(g, s, t, k, weights, method);
        case route::long_cycle:
            return kp::min_weight_long_cycle(g, k, weights, method);
        default:
            return kp::min_weight_exact_detour(g, s, t, k, weights, method);
        }
    });
    const std::size_t at_least = std::max(k, result.vertices.size());
    switch (kind) {
    case route::any_path:
        return checked(g, result, k);
    case route::between_ends:
        return checked_between(g, result, s, t, k);
    case route::long_path:
        return checked_between(g, result, s, t, at_least);
    case route::long_cycle:
        return checked(g, result, at_least, shape::cycle);
    default:
        return checked_between(g, result, s, t, distance(g, s, t) + k + 1);
    }
}

template <route Kind>
void routes(row& r, const measurer& measure) {
    const auto g = to_bgl<undirected_graph>(r.load(yeast.file));
    measure([&](std::size_t k, const kp::any_method& method) -> solver_call {
        return [&g, k, method](trial& run) { return find_route(run, g, Kind, k, method); };
    });
}

void compare_methods(row& r, std::size_t k, const question& ask) {
    r.expect(kp::status::found);
    r.target("proved within 10 s", r.measure("tsur", limit, ask(k, kp::tsur{})).finished());
    r.measure("tsur, best bound", limit, ask(k, kp::tsur::best_bound()));
    r.measure("table", limit, ask(k, kp::table{}));
    r.measure("automatic", limit, ask(k, kp::automatic{}));
}

const group blocks(63, "split", "Trees and motifs through tsur", [](group& table) {
    table.add("yeast, 6-vertex tree, cheapest", [](row& r) {
        binary_trees(r, [&](const question& ask) { compare_methods(r, 6, ask); });
    });
    table.add("email-Eu-core, motif of 5 colours, cheapest",
              [](row& r) { motifs(r, [&](const question& ask) { compare_methods(r, 5, ask); }); });
});

/// Raises k by 1 until a run exceeds the limit, and lists the last run that finished.
void measure_reach(row& r, const kp::any_method& method, const question& ask) {
    constexpr std::size_t largest_tried = 40;
    measurement last;
    for (std::size_t k = 2; k <= largest_tried; ++k) {
        const measurement timed = r.probe("tsur", limit, ask(k, method));
        if (!timed.finished()) {
            break;
        }
        const measurement reference = r.probe("automatic", limit, ask(k, kp::automatic{}));
        trial::require(!reference.finished() ||
                           (timed.answer.status == reference.answer.status &&
                            std::abs(timed.answer.value.value_or(0) -
                                     reference.answer.value.value_or(0)) < 1e-9),
                       "tsur agrees with automatic for k = " + std::to_string(k));
        last = timed;
        last.answer.note = "k = " + std::to_string(k) + (k == largest_tried ? " or more" : "");
    }
    if (last.finished()) {
        r.list(last);
    }
}

void add_reach_rows(group& table) {
    const auto add = [&](const std::string& problem, void (*pose)(row&, const measurer&)) {
        for (const bool is_default : {false, true}) {
            table.add(problem + (is_default ? ", default" : ", best bound"), [=](row& r) {
                const kp::tsur method = is_default ? kp::tsur() : kp::tsur::best_bound();
                pose(r, [&](const question& ask) { measure_reach(r, method, ask); });
            });
        }
    };
    add("k-Path", routes<route::any_path>);
    add("k-(s,t)-Path", routes<route::between_ends>);
    add("k-Tree", binary_trees);
    add("Graph Motif", motifs);
    add("3-Dimensional k-Matching", rows_of<task::matching>);
    add("Partial Cover", rows_of<task::cover>);
    add("Long (s,t)-Path", routes<route::long_path>);
    add("Long Cycle", routes<route::long_cycle>);
    add("Exact Detour", routes<route::detour>);
}

const group reach(64, "introduction", "The paper's problems: the largest k within 10 s",
                  add_reach_rows);

} // namespace bench::split_rows
