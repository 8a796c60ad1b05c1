// SPDX-License-Identifier: BSL-1.0
// One reader for each format, the tests that tell the formats apart, and what the readers share.

#ifndef BOOST_KPATH_TOOL_INPUT_FORMAT_FORMATS_HPP
#define BOOST_KPATH_TOOL_INPUT_FORMAT_FORMATS_HPP

#include "../network.hpp"

namespace kpath {

network read_edge_list(const std::string& text, const read_options& options);
network read_sif(const std::string& text, const read_options& options);
network read_dimacs(const std::string& text, const read_options& options);
network read_metis(const std::string& text, const read_options& options);
network read_matrix_market(const std::string& text, const read_options& options);
network read_gml(const std::string& text, const read_options& options);
network read_graphml(const std::string& text, const read_options& options);
network read_dot(const std::string& text, const read_options& options);

/// The name of the format that the first lines announce, or nothing for a bare table.
/// Throws, naming it, for a format that the tool does not read.
std::string_view announced_format(std::string_view text);

bool looks_like_sif(std::string_view text);

/// METIS has no mark of its own, so the test is to read it. Throws if the text is no valid METIS
/// but is too ragged for an edge list.
std::optional<network> try_metis(const std::string& text);

/// A count in a header, checked against its limit before anything is allocated for it.
std::uint32_t claimed_count(std::string_view word, const char* what, std::size_t limit,
                            std::uint32_t line);

/// A vertex number from 1 to `count`, as an index from 0.
std::uint32_t numbered_vertex(std::string_view word, std::uint32_t count, std::uint32_t line);

void check_edge_count(std::size_t claimed, std::size_t listed, std::uint32_t line);
void check_nesting(std::size_t depth, std::uint32_t line);

/// Names the vertices by the attribute `wanted`. If that is empty and `by_default` is set, by
/// their "name" or "label", provided that each vertex has its own.
void adopt_labels(network& graph, const std::string& wanted, bool by_default);

/// For edges that were added with `both_ways` if undirected: one arc makes the graph directed.
/// In an undirected graph the marks are cleared, so that --directed reads each edge as written.
void settle_directions(network& graph);

/// Edges may come before the vertices they join, so their ends are looked up last.
struct pending_ends {
    string_list ids; ///< source, target, source, target, ...
    void resolve(network& graph, bool may_add_vertices = false) const;
};

} // namespace kpath

#endif
