// SPDX-License-Identifier: BSL-1.0
// What the names of columns say about their content.

#ifndef BOOST_KPATH_TOOL_INPUT_TABLE_WORDS_HPP
#define BOOST_KPATH_TOOL_INPUT_TABLE_WORDS_HPP

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace kpath {

using column_pair = std::pair<std::size_t, std::size_t>;

/// In lower case. "startNode_2" gives "start", "node" and "2".
std::vector<std::string> words_in(std::string_view name);

/// "node_1" and "nodeA" give "node".
std::string stem_of(std::string_view name);

/// The columns whose names say that they are an edge's two ends, such as "from" and "to".
std::optional<column_pair> directed_ends(const std::vector<std::string>& header);

/// Those, or else columns such as "node1" and "node2".
std::optional<column_pair> named_ends(const std::vector<std::string>& header);

/// All columns whose names differ in one word, as the two sides of anything do: "home team" and
/// "away team", or "Var1" and "Var2". Only their content can tell whether they are the ends.
std::vector<column_pair> paired_names(const std::vector<std::string>& header);

/// Marks the longest run of names such as "item1", "item2", "item3", if there are two or more.
std::vector<bool> numbered_series(const std::vector<std::string>& header);

// Whether a column of this name usually holds such things.
bool is_vertex_name(std::string_view name);
bool is_colour_name(std::string_view name);
bool is_remark_name(std::string_view name);
bool is_weight_name(std::string_view name);
bool is_identifier_name(std::string_view name);
bool is_measure_name(std::string_view name); ///< a weight, a date or a place on the map

/// Whether it is one of the usual words in any header.
bool is_column_word(std::string_view name);

/// Whether some word of the name is one for vertices.
bool mentions_vertices(std::string_view name);

} // namespace kpath

#endif
