// SPDX-License-Identifier: BSL-1.0
// What a search gives, in one form for all problems.

#ifndef BOOST_KPATH_TOOL_ANSWER_HPP
#define BOOST_KPATH_TOOL_ANSWER_HPP

#include <boost_kpath/result.hpp>

#include <cstdint>
#include <optional>
#include <vector>

namespace kpath {

using boost_kpath::status;

struct solution {
    /// A path or cycle in order; a tree by pattern vertex; for matching and cover, the rows.
    std::vector<std::uint32_t> items;
    std::vector<std::uint32_t> edges; ///< positions in the file's list of edges
    std::optional<double> weight;
};

struct answer {
    kpath::status status = kpath::status::unknown;
    std::vector<solution> solutions; ///< best first; of streamed paths only the first
    std::uint64_t streamed = 0;
    std::optional<std::size_t> upper_bound;
    double seconds = 0;
};

/// A name and a value for each line that `kpath parameters` prints.
using constant_list = std::vector<std::pair<const char*, double>>;

} // namespace kpath

#endif
