// SPDX-License-Identifier: BSL-1.0
// The files that are not graphs: a value for each vertex, tuples, and sets.

#ifndef BOOST_KPATH_TOOL_INPUT_LISTS_HPP
#define BOOST_KPATH_TOOL_INPUT_LISTS_HPP

#include "network.hpp"

namespace kpath {

enum class vertex_value { colour, weight };

/// Reads "vertex value" rows into a set with one attribute, whose items are the graph's vertices.
/// `columns` is empty, or names the columns of the vertex and the value.
attribute_set read_vertex_values(const std::string& text, const network& graph, vertex_value kind,
                                 const std::vector<std::string>& columns, note_list& notes);

/// Tuples or sets, one a row.
struct element_rows {
    name_table elements;
    std::vector<std::vector<std::uint32_t>> rows;
    std::vector<std::uint32_t> lines;
    std::vector<double> weights; ///< empty unless asked for
    std::string layout;
    note_list notes;
};

/// A column that `weights` or the header marks as the weight is never an element. It is parsed,
/// and must exist, only if `weighted` is set.
element_rows read_tuples(const std::string& text, const read_options& options,
                         const weight_options& weights, bool weighted);
element_rows read_sets(const std::string& text, const read_options& options,
                       const weight_options& weights, bool weighted);

} // namespace kpath

#endif
