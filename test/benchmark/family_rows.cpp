// SPDX-License-Identifier: BSL-1.0
// The families against their formulas: what the planner chooses, and what a run builds.

#include "bgl.hpp"
#include "known_answers.hpp"
#include "solvers.hpp"

#include <boost_kpath/detail/family/family_planner.hpp>
#include <boost_kpath/k_path.hpp>
#include <boost_kpath/method/table.hpp>

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <sstream>
#include <string>

namespace bench::family_rows {

constexpr std::size_t yeast_vertices = 4389;

std::string figure(double value) {
    std::ostringstream text;
    text.precision(value < 1e6 ? 6 : 2);
    text << std::round(value);
    return text.str();
}

/// The partitions of `tsur` with half of the path in stage 1, or the collection for half a path.
kp::family_info plan(kp::family_role role, std::size_t n, std::size_t k, double bytes) {
    namespace core = kp::detail;
    const std::size_t p = k / 2;
    const core::family_spec spec =
        role == kp::family_role::pruning
            ? core::separating_spec(n, {p, k - p, kp::default_c})
            : core::family_spec{n, p, k - p, core::covered_count(p, 0.712), true, 0};
    core::run_context context{kp::method_options()};
    core::work_meter meter(context);
    // Families that no index could name are planned too.
    return plan_family(spec, {}, {bytes, std::numeric_limits<double>::max()}, meter).info;
}

void growth(row& r, kp::family_role role, std::size_t n) {
    constexpr double gibibyte = 1 << 30;
    for (const std::size_t k : {10, 16, 20, 30, 40}) {
        const kp::family_info info = plan(role, n, k, gibibyte);
        r.note("k = " + std::to_string(k) + ": " + figure(info.size) + " against " +
               figure(info.formula_size));
    }
    // The growth for each unit of k.
    const kp::family_info first = plan(role, n, 10, gibibyte);
    const kp::family_info last = plan(role, n, 40, gibibyte);
    r.note("base " + rounded(std::pow(last.size / first.size, 1.0 / 30)) + " against " +
           rounded(std::pow(last.formula_size / first.formula_size, 1.0 / 30)));
}

/// Past `most`, the sizes of the other constructions soon overflow a double.
void first_split(row& r, kp::family_role role, double bytes, std::size_t step, std::size_t most) {
    for (std::size_t k = step; k <= most; k += step) {
        const kp::family_info info = plan(role, yeast_vertices, k, bytes);
        if (info.block_size != 0) {
            r.note("k = " + std::to_string(k) + ": blocks of " + std::to_string(info.block_size) +
                   ", " + figure(info.table_bytes) + " bytes, " + figure(info.size) + " sets");
            return;
        }
    }
    r.note("not up to k = " + std::to_string(most));
}

struct watcher : kp::default_visitor {
    template <class Graph>
    void build_family(const kp::family_info& info, const Graph&) {
        collections += info.role == kp::family_role::pruning ? 1 : 0;
    }

    template <class Graph>
    void finish_layer(const kp::layer_info& info, const Graph&) {
        largest = std::max(largest, info.largest_family);
    }

    std::size_t collections = 0;
    std::size_t largest = 0;
};

void pruning_in_yeast(row& r, std::size_t k, bool use_bounds) {
    const network graph = r.load(yeast.file);
    yeast.expect_cheapest(r, k);
    const kp::any_method method =
        kp::table{{}, kp::pruning::separating_collection, kp::default_c, use_bounds};
    r.measure("table (separating)", 120, [&](trial& run) {
        const auto g = to_bgl<undirected_graph>(graph);
        watcher seen;
        answer outcome = checked(g, run.time([&] {
            seen = {};
            return kp::min_weight_k_path(g, k, get(boost::edge_weight, g), method, std::ref(seen));
        }),
                                 k);
        outcome.note = "largest family " + std::to_string(seen.largest) + ", " +
                       std::to_string(seen.collections) + " collections built";
        return outcome;
    });
}

const group sizes(63, "formulas", "Families against their formulas", [](group& table) {
    for (const std::size_t k : {6, 8, 10, 12}) {
        table.add("without bounds, " + yeast.question(k),
                  [k](row& r) { pruning_in_yeast(r, k, false); });
    }
    table.add("with bounds, " + yeast.question(20), [](row& r) { pruning_in_yeast(r, 20, true); });
    for (const kp::family_role role : {kp::family_role::partitions, kp::family_role::pruning}) {
        const bool pruning = role == kp::family_role::pruning;
        const std::string name = pruning ? "collection" : "partitions";
        for (const std::size_t n : {std::size_t{100}, yeast_vertices}) {
            table.add(name + ", n = " + std::to_string(n), [=](row& r) { growth(r, role, n); });
        }
        for (const int bits : {30, 64, 1000}) {
            table.add(name + " by splitting, 2^" + std::to_string(bits) + " bytes", [=](row& r) {
                first_split(r, role, std::exp2(bits), pruning ? 2 : 20, pruning ? 300 : 800);
            });
        }
    }
});

} // namespace bench::family_rows
