// SPDX-License-Identifier: BSL-1.0
// The one place that decides which columns of an edge list hold the ends of its edges.

#ifndef BOOST_KPATH_TOOL_INPUT_TABLE_ENDS_HPP
#define BOOST_KPATH_TOOL_INPUT_TABLE_ENDS_HPP

#include "table.hpp"

namespace kpath {

struct edge_ends {
    column_span source; ///< several columns are the words of one name
    column_span target;

    /// Both ends stand in one column, as in Cytoscape's "a (pp) b".
    bool in_one_column = false;
};

/// Weighs the names of the columns and their content. Throws, naming the candidates and the flag
/// that chooses among them, if those leave it open.
edge_ends choose_ends(const table& rows, const read_options& options, note_list& notes);

/// The two names in "a (relation) b", or empty ones. An empty `relation` stands for any.
std::pair<std::string_view, std::string_view> split_edge_name(std::string_view cell,
                                                              std::string_view relation);

} // namespace kpath

#endif
