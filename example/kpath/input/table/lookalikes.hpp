// SPDX-License-Identifier: BSL-1.0
// Tables whose first two columns would pass for the ends of edges, though no two columns are.

#ifndef BOOST_KPATH_TOOL_INPUT_TABLE_LOOKALIKES_HPP
#define BOOST_KPATH_TOOL_INPUT_TABLE_LOOKALIKES_HPP

#include "table.hpp"
#include "words.hpp"

namespace kpath {

/// Such as "--columns 2,3".
std::string as_flag(column_pair columns);

/// Throws if the table is a square of numbers, with or without names around it.
void refuse_adjacency_matrix(const table& rows);

/// Throws if blanks separate both the fields and the words of names such as New York.
void refuse_split_names(const table& rows);

} // namespace kpath

#endif
