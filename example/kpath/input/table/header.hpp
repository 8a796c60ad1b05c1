// SPDX-License-Identifier: BSL-1.0
// Tells a header from data, and reads the meaning of column names.

#ifndef BOOST_KPATH_TOOL_INPUT_TABLE_HEADER_HPP
#define BOOST_KPATH_TOOL_INPUT_TABLE_HEADER_HPP

#include "table.hpp"

#include <utility>

namespace kpath {

using column_pair = std::pair<std::size_t, std::size_t>;

/// Which of the first rows is the header, if any. The rows above it are a title.
std::optional<std::size_t> find_header(const std::vector<row>& rows, table_kind kind);

/// The columns whose names say that they are an edge's two ends, such as "from" and "to".
std::optional<column_pair> named_ends(const std::vector<std::string>& header);

/// Whether a column of this name usually holds vertices, colours, or remarks.
bool is_vertex_name(std::string_view name);
bool is_colour_name(std::string_view name);
bool is_remark_name(std::string_view name);

/// The number of fields that most rows from `first` on have.
std::size_t usual_width(const std::vector<row>& rows, std::size_t first = 0);

} // namespace kpath

#endif
