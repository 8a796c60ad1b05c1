// SPDX-License-Identifier: BSL-1.0
// How the cost changes with the number of threads and of edges.

#include "known_answers.hpp"
#include "solvers.hpp"

#include <boost_kpath/method/table.hpp>
#include <boost_kpath/method/tsur.hpp>

namespace bench::scaling_rows {

// The target is for runs of over a second, so k rises until one thread needs that long.
void measure_threads(row& r, const std::function<solver_call(std::size_t, unsigned)>& solver,
                     std::size_t k, std::size_t step) {
    measurement one = r.probe("one thread", 30, solver(k, 1));
    for (int round = 0; round < 30 && one.finished() && one.seconds <= 1; ++round) {
        k += step;
        one = r.probe("one thread", 30, solver(k, 1));
    }
    r.note("k = " + std::to_string(k));
    // A single run varies by more than the margin, so each side gets its best of five, in turn.
    measurement two = r.probe("two threads", 30, solver(k, 2));
    for (int round = 1; round < 5 && one.finished() && two.finished(); ++round) {
        for (const auto& [best, threads] : {std::pair(&one, 1U), std::pair(&two, 2U)}) {
            const measurement again = r.probe(best->solver, 30, solver(k, threads));
            *best = again.finished() && again.seconds < best->seconds ? again : *best;
        }
    }
    const measurement subject = r.add(two);
    r.target_speed(subject, {r.add(one)}, 1.6);
}

template <class Method>
Method on_threads(Method method, unsigned threads) {
    method.threads = threads;
    return method;
}

template <class Method>
void add_cheapest(group& table, const std::string& name, const weighted_input& input,
                  std::size_t first_k, std::size_t step) {
    table.add(name + ", cheapest in " + input.name, [&input, first_k, step](row& r) {
        const network graph = r.load(input.file);
        measure_threads(
            r,
            [&](std::size_t k, unsigned threads) {
                return cheapest_path(graph, k, on_threads(Method{}, threads));
            },
            first_k, step);
    });
}

const group threads(50, "threads", "Two threads", [](group& table) {
    add_cheapest<kp::automatic>(table, "automatic", yeast, 36, 4);
    add_cheapest<kp::automatic>(table, "automatic", drosophila, 45, 5);
    add_cheapest<kp::table>(table, "table", yeast, 20, 1);
    table.add("tsur, no path in hubs-3", [](row& r) {
        const hard_network input = hubs(3);
        r.expect(kp::status::none);
        measure_threads(
            r,
            [&](std::size_t k, unsigned threads) {
                return any_path(input.graph, k, on_threads(kp::tsur{}, threads));
            },
            input.path_bound + 1, 1);
    });
});

const group growth(55, "growth", "Ten times the edges", [](group& table) {
    table.add("random, cheapest, k = 10", [](row& r) {
        const auto measure = [&](const std::string& name, std::size_t num_edges) {
            const network graph = random_network(num_edges / 5, num_edges);
            return r.list(r.probe(name, 60, cheapest_path(graph, 10)));
        };
        const measurement large = measure("10 million edges", 10000000);
        const measurement small = measure("1 million edges", 1000000);
        const bool finished = large.finished() && small.finished();
        r.target("at most 13 times the time", finished && large.seconds <= 13 * small.seconds);
        r.target("at most 11 times the memory",
                 finished && large.added_megabytes <= 11 * small.added_megabytes);
        if (finished) {
            r.note(rounded(large.seconds / small.seconds) + " times the time");
            r.note("the call adds " + rounded(large.added_megabytes) + " MB against " +
                   rounded(small.added_megabytes) + " MB");
        }
    });
});

} // namespace bench::scaling_rows
