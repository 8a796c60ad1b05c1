// SPDX-License-Identifier: BSL-1.0
// The further problems as calls for `row::measure`, with the checks of their witnesses.

#ifndef BOOST_KPATH_TEST_BENCHMARK_PROBLEM_CALLS_HPP
#define BOOST_KPATH_TEST_BENCHMARK_PROBLEM_CALLS_HPP

#include "bgl.hpp"
#include "plain_problems.hpp"
#include "row.hpp"

#include <boost_kpath/method/automatic.hpp>

#include <boost/graph/breadth_first_search.hpp>

#include <cstddef>
#include <cstdint>
#include <random>
#include <vector>

namespace bench::problem_calls {

using plain::row_list;
using numbers = std::vector<std::uint32_t>;

/// 10,000 rows whose i-th entry is `entry(i, a random number)`.
template <class Entry>
row_list random_rows(std::size_t width, const Entry& entry) {
    std::mt19937 random(1);
    row_list rows(10000, numbers(width));
    for (numbers& entries : rows) {
        for (std::size_t i = 0; i < width; ++i) {
            entries[i] = entry(i, static_cast<std::uint32_t>(random()));
        }
    }
    return rows;
}

template <class Graph>
std::size_t distance(const Graph& g, std::size_t s, std::size_t t) {
    std::vector<std::size_t> hops(num_vertices(g));
    boost::breadth_first_search(g, s,
                                boost::visitor(boost::make_bfs_visitor(
                                    boost::record_distances(hops.data(), boost::on_tree_edge()))));
    return hops[t];
}

template <class Graph, class Result>
answer checked_between(const Graph& g, const Result& result, std::size_t s, std::size_t t,
                       std::size_t size) {
    trial::require(!result || (result.vertices.front() == s && result.vertices.back() == t),
                   "the path has the right ends");
    return checked(g, result, size);
}

/// email-Eu-core with seeded random weights. The colours are its departments.
network load_email(const row& r, numbers& colours);

/// Vertex i + 1 of the pattern hangs on `parents[i]`.
solver_call tree(const network& input, const numbers& parents, bool weighted,
                 const kp::any_method& method = kp::automatic{});

solver_call motif(const network& input, const numbers& colours, const numbers& wanted,
                  bool weighted, const kp::any_method& method = kp::automatic{});

enum class task { matching, cover };

/// Without weights, the value is the number of rows.
solver_call choose_rows(task kind, const row_list& rows, std::size_t k, bool weighted,
                        const kp::any_method& method = kp::automatic{});

} // namespace bench::problem_calls

#endif
