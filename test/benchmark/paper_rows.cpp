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

/// Runs the question with a visitor, and gives one of its counts as the value.
solver_call count(const network& input, std::size_t k, bool weighted, const kp::any_method& method,
                  std::size_t counter::*figure) {
    return [&input, k, weighted, method, figure](trial& run) {
        const auto g = to_bgl<undirected_graph>(input);
        counter seen;
        const kp::status status = run.time([&] {
            seen = {};
            return weighted ? kp::min_weight_k_path(g, k, get(boost::edge_weight, g), method,
                                                    std::ref(seen))
                                  .status
                            : kp::k_path(g, k, method, std::ref(seen)).status;
        });
        return answer{status, static_cast<double>(seen.*figure)};
    };
}

template <class Method>
Method without_bounds(Method method) {
    method.use_bounds = false;
    return method;
}

kp::table separating_table() {
    kp::table method;
    method.policy = kp::pruning::separating_collection;
    return method;
}

void cheapest_in_yeast(row& r, std::size_t k) {
    const network graph = r.load(yeast.file);
    yeast.expect_cheapest(r, k);
    r.target("proved", r.measure("table", 30, cheapest_path(graph, k, kp::table{})).finished());
    r.measure("automatic", 30, cheapest_path(graph, k));
    r.measure("tsur", 30, cheapest_path(graph, k, kp::tsur{}));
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
    const measurement counted =
        r.probe("tsur", 60, count(graph, 8, false, kp::tsur{}, &counter::partitions));
    const double partitions = counted.answer.value.value_or(0);
    const bool finished = ours.finished() && plain.finished() && counted.finished();
    r.target("at most 1,400 partitions (" + rounded(partitions, 4) + ")",
             finished && partitions <= 1400);
    r.target("a partition costs at most one run of table (" +
                 rounded(ours.seconds / partitions / plain.seconds, 2) + ")",
             finished && ours.seconds <= partitions * plain.seconds);
}

const group real_input(60, "paper", "The paper's methods", [](group& table) {
    for (const std::size_t k : {10, 12}) {
        table.add("cheapest, " + yeast.question(k), [k](row& r) { cheapest_in_yeast(r, k); });
    }
    table.add("any path, " + yeast.question(10), any_path_in_yeast);
    table.add("none, hubs-3, k = 8", none_in_hubs);
});

/// Raises k until a run exceeds the limit, and lists the last run that finished.
void plot_growth(row& r, const std::string& name, const kp::any_method& method) {
    constexpr double limit = 5;
    const network graph = r.load(yeast.file);
    measurement last;
    std::string note;
    for (std::size_t k = 4;; k += 2) {
        const measurement timed = r.probe(name, limit, cheapest_path(graph, k, method));
        if (!timed.finished()) {
            break;
        }
        const measurement reference = r.probe("automatic", limit, cheapest_path(graph, k));
        trial::require(!reference.finished() ||
                           std::abs(*timed.answer.value - *reference.answer.value) < 1e-9,
                       name + " agrees on " + yeast.question(k));
        const double largest =
            r.probe(name, 3 * limit, count(graph, k, true, method, &counter::largest_family))
                .answer.value.value_or(0);
        r.plot("seconds", name, static_cast<double>(k), timed.seconds);
        r.plot("largest family", name, static_cast<double>(k), largest);
        last = timed;
        note = "k = " + std::to_string(k) + ", largest family " + rounded(largest, 4);
    }
    if (last.finished()) {
        r.list(last);
        r.note(note);
    }
}

const group growth(62, "families", "Cheapest path in yeast: the largest even k within 5 s",
                   [](group& table) {
                       const auto add = [&](const std::string& name, const kp::any_method& method) {
                           table.add(name,
                                     [name, method](row& r) { plot_growth(r, name, method); });
                       };
                       kp::tsur rotation;
                       rotation.cuts = kp::cut_mode::rotation;
                       kp::tsur guessed;
                       guessed.cuts = kp::cut_mode::guessed;
                       add("table", kp::table{});
                       add("table without bounds", without_bounds(kp::table{}));
                       add("table with separating collections", separating_table());
                       add("tsur", kp::tsur{});
                       add("tsur with rotation", rotation);
                       add("tsur with guessed cuts", guessed);
                       add("tsur::best_bound()", kp::tsur::best_bound());
                   });

} // namespace bench::paper_rows
