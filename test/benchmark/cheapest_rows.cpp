// SPDX-License-Identifier: BSL-1.0
// The cheapest path in real networks, against plain branch and bound and against colour-coding.

#include "known_answers.hpp"
#include "solvers.hpp"

#include <boost_kpath/method/table.hpp>

#include <map>
#include <utility>

namespace bench::cheapest_rows {

void add_against_plain(group& table, const weighted_input& input, std::size_t k, double factor) {
    table.add(input.question(k), [&input, k, factor](row& r) {
        const network graph = r.load(input.file);
        input.expect_cheapest(r, k);
        const measurement ours = r.measure("automatic", 30, cheapest_path(graph, k));
        const measurement plain = r.measure("plain", std::max(3.0, limit_to_show(ours, factor)),
                                            plain_cheapest_path(graph, k));
        r.target_speed(ours, {plain}, factor);
    });
}

const group against_plain(10, "cheapest", "Cheapest path, against plain branch and bound",
                          [](group& table) {
                              add_against_plain(table, yeast, 8, 1);
                              add_against_plain(table, yeast, 18, 1);
                              add_against_plain(table, yeast, 30, 1);
                              add_against_plain(table, drosophila, 18, 1);
                              add_against_plain(table, drosophila, 30, 20);
                              add_against_plain(table, uniswap, 10, 1);
                              add_against_plain(table, uniswap, 14, 20);
                              add_against_plain(table, rome99, 30, 1);
                              add_against_plain(table, rome99, 50, 10);
                              table.add(yeast.question(40), [](row& r) {
                                  const network graph = r.load(yeast.file);
                                  yeast.expect_cheapest(r, 40);
                                  r.target_memory(
                                      r.measure("automatic", 30, cheapest_path(graph, 40)), 200);
                              });
                          });

// These runs take up to a minute and several rows need them, so each is made once.
measurement color_coding(row& r, const weighted_input& input, const network& graph, std::size_t k) {
    static std::map<std::string, measurement> earlier;
    const auto [place, is_new] = earlier.try_emplace(input.question(k));
    if (is_new) {
        place->second = r.probe("colour-coding", 120, color_coding_path(r.given(), graph, k));
    }
    return place->second;
}

void add_against_color_coding(group& table, const weighted_input& input, std::size_t far_k) {
    table.add(input.question(20), [&input](row& r) {
        const network graph = r.load(input.file);
        input.expect_cheapest(r, 20);
        const measurement ours = r.measure("automatic", 30, cheapest_path(graph, 20));
        r.target_speed(ours, {r.add(color_coding(r, input, graph, 20))}, 3000);
    });
    table.add(input.question(far_k), [&input, far_k](row& r) {
        const network graph = r.load(input.file);
        input.expect_cheapest(r, far_k);
        measurement peer = color_coding(r, input, graph, 20);
        peer.solver += " at k = 20";
        const measurement ours =
            r.measure("automatic", std::max(60.0, peer.seconds), cheapest_path(graph, far_k));
        r.target_speed(ours, {r.list(peer)}, 1);
        r.target_memory(ours, 2000);
    });
}

const group against_color_coding(
    20, "color-coding", "Cheapest path, against colour-coding", [](group& table) {
        add_against_color_coding(table, yeast, 60);
        add_against_color_coding(table, drosophila, 80);
        table.add(yeast.question(12) + ", by table", [](row& r) {
            const network graph = r.load(yeast.file);
            yeast.expect_cheapest(r, 12);
            const measurement ours = r.measure("table", 30, cheapest_path(graph, 12, kp::table{}));
            r.target_speed(ours, {r.add(color_coding(r, yeast, graph, 12))}, 1 / 10.0);
        });
    });

// Each solver goes on until one run exceeds its limit. The row lists its last finished run.
void plot_times(row& r, const weighted_input& input) {
    const network graph = r.load(input.file);
    std::map<std::size_t, double> weights;
    const auto sweep = [&](const std::vector<std::size_t>& sizes, const auto& measure) {
        measurement last;
        for (const std::size_t k : sizes) {
            const measurement result = measure(k);
            if (!result.finished()) {
                break;
            }
            const double weight = result.answer.value.value_or(0);
            trial::require(std::abs(weights.try_emplace(k, weight).first->second - weight) < 1e-5,
                           result.solver + " agrees on " + input.question(k));
            r.plot(input.name, result.solver, static_cast<double>(k), result.seconds);
            last = result;
            last.solver += " at k = " + std::to_string(k);
        }
        if (last.finished()) {
            r.list(last);
        }
    };
    const std::vector<std::size_t> sizes = {10, 15, 20, 25, 30, 35, 40, 45, 50, 60, 70, 80};
    sweep(sizes, [&](std::size_t k) { return r.probe("automatic", 5, cheapest_path(graph, k)); });
    sweep(sizes, [&](std::size_t k) { return r.probe("plain", 5, plain_cheapest_path(graph, k)); });
    sweep({10, 13, 16, 20}, [&](std::size_t k) { return color_coding(r, input, graph, k); });
}

const group curves(25, "curves", "Cheapest path: the largest k of each curve in the plot",
                   [](group& table) {
                       table.add(yeast.name, [](row& r) { plot_times(r, yeast); });
                       table.add(drosophila.name, [](row& r) { plot_times(r, drosophila); });
                   });

} // namespace bench::cheapest_rows
