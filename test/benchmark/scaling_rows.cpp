// SPDX-License-Identifier: BSL-1.0
// How the cost changes with the number of edges.

#include "solvers.hpp"

namespace bench::scaling_rows {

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
