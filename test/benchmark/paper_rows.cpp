// SPDX-License-Identifier: BSL-1.0
// The paper's methods on real input, and how their families and times grow with k.

#include "bgl.hpp"
#include "known_answers.hpp"
#include "solvers.hpp"

#include <boost_kpath/k_path.hpp>
#include <boost_kpath/method/table.hpp>
#include <boost_kpath/method/tsur.hpp>

#include <algorithm>
#include <cmath>
#include <functional>
#include <string>

namespace bench::paper_rows {

struct counter : kp::default_visitor {
    template <class SideMap, class Graph>
    void finish_partition(const kp::partition_info&, const SideMap&, const Graph&) {
        ++partitions;
    }

    template <class Graph>
    void finish_layer(const kp::layer_info& info, const Graph&) {
        largest_family = std::max(largest_family, info.largest_family);
    }

    std::size_t partitions = 0;
    std::size_t largest_family = 0;
};

/// Answers "none" with the number of partitions as the value.
solver_call count_partitions(const network& input, std::size_t k) {
    return [&input, k](trial& run) {
        const auto g = to_bgl<undirected_graph>(input);
        counter seen;
        const kp::status status = run.time([&] {
            seen = {};
            return kp::k_path(g, k, kp::any_method(kp::tsur{}), std::ref(seen)).status;
        });
        return answer{status, static_cast<double>(seen.partitions)};
    };
}

/// Finds the cheapest path, with the size of the largest family as the note.
solver_call watch_families(const network& input, std::size_t k, const kp::any_method& method) {
    return [&input, k, method](trial& run) {
        const auto g = to_bgl<undirected_graph>(input);
        counter seen;
        const auto result = run.time([&] {
            return kp::min_weight_k_path(g, k, get(boost::edge_weight, g), method, std::ref(seen));
        });
        answer outcome = checked(g, result, k);
        outcome.note = std::to_string(seen.largest_family);
        return outcome;
    };
}

void cheapest_in_yeast(row& r, std::size_t k) {
    const network graph = r.load(yeast.file);
    yeast.expect_cheapest(r, k);
    const measurement ours = r.measure("tsur", 30, cheapest_path(graph, k, kp::tsur{}));
    const measurement plain = r.measure("table", 30, cheapest_path(graph, k, kp::table{}));
    r.measure("automatic", 30, cheapest_path(graph, k));
    r.target("within 5 s", ours.finished() && ours.seconds <= 5);
    if (k == 10) {
        r.target_speed(ours, {plain}, 0.2);
        const measurement best =
            r.measure("tsur, best bound", 30, cheapest_path(graph, k, kp::tsur::best_bound()));
        r.target("the best bound within 5 s", best.finished() && best.seconds <= 5);
    }
}

void any_path_in_yeast(row& r) {
    const network graph = r.load(yeast.file);
    r.expect(kp::status::found);
    const measurement ours = r.measure("tsur", 30, any_path(graph, 10, kp::tsur{}));
    r.target_speed(ours, {r.measure("table", 30, any_path(graph, 10, kp::table{}))}, 0.2);
    r.measure("tsur, best bound", 30, any_path(graph, 10, kp::tsur::best_bound()));
}

void none_in_hubs(row& r) {
    const network graph = r.load("made/hubs-3.txt");
    r.expect(kp::status::none);
    const measurement ours = r.measure("tsur", 60, any_path(graph, 8, kp::tsur{}));
    const measurement plain = r.measure("table", 30, any_path(graph, 8, kp::table{}));
    const measurement counted = r.probe("tsur", 60, count_partitions(graph, 8));
    const double partitions = counted.answer.value.value_or(0);
    const bool finished = ours.finished() && plain.finished() && counted.finished();
    r.target("at most 1,400 partitions (" + rounded(partitions, 4) + ")",
             finished && partitions <= 1400);
    r.target("a partition costs at most one run of table (" +
                 rounded(ours.seconds / partitions / plain.seconds, 2) + ")",
             finished && ours.seconds <= partitions * plain.seconds);
}

const group real_input(60, "paper", "The paper's methods", [](group& table) {
    for (const std::size_t k : {10, 12, 16}) {
        table.add("cheapest, " + yeast.question(k), [k](row& r) { cheapest_in_yeast(r, k); });
    }
    table.add("any path, " + yeast.question(10), any_path_in_yeast);
    table.add("none, hubs-3, k = 8", none_in_hubs);
});

/// Raises k until a run exceeds the limit, and lists the last run that finished.
void measure_growth(row& r, const std::string& name, const kp::any_method& method, bool plotted) {
    constexpr double limit = 3;
    const network graph = r.load(yeast.file);
    measurement last;
    for (std::size_t k = 4;; k += 2) {
        const measurement timed = r.probe(name, limit, watch_families(graph, k, method));
        if (!timed.finished()) {
            break;
        }
        const measurement reference = r.probe("automatic", limit, cheapest_path(graph, k));
        trial::require(!reference.finished() || std::abs(timed.answer.value.value_or(0) -
                                                         reference.answer.value.value_or(0)) < 1e-9,
                       name + " agrees on " + yeast.question(k));
        if (plotted) {
            r.plot("seconds", name, static_cast<double>(k), timed.seconds);
            r.plot("sets in the largest family", name, static_cast<double>(k),
                   std::stod(timed.answer.note));
        }
        last = timed;
        last.answer.note = "k = " + std::to_string(k) + ", largest family " + timed.answer.note;
    }
    if (last.finished()) {
        r.list(last);
    }
}

void add_growth_rows(group& table) {
    for (const kp::pruning policy :
         {kp::pruning::hitting_sets, kp::pruning::separating_collection}) {
        const bool hitting = policy == kp::pruning::hitting_sets;
        const auto add = [&](std::string name, const kp::any_method& method, bool plotted) {
            name += hitting ? "" : " (separating)";
            table.add(name, [name, method, plotted](row& r) {
                measure_growth(r, name, method, plotted);
            });
        };
        add("table", kp::table{{}, policy}, hitting);
        add("table without bounds", kp::table{{}, policy, kp::default_c, false}, hitting);
        add("tsur", kp::tsur{{}, {}, kp::cut_mode::none, 1, policy}, hitting);
        add("tsur rotation", kp::tsur{{}, {}, kp::cut_mode::rotation, 1, policy}, !hitting);
        add("tsur guessed", kp::tsur{{}, {}, kp::cut_mode::guessed, 1, policy}, false);
    }
}

const group growth(62, "families", "Cheapest path in yeast: the largest even k within 3 s",
                   add_growth_rows);

} // namespace bench::paper_rows
