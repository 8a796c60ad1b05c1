// SPDX-License-Identifier: BSL-1.0
// METIS: a header "vertices edges [fmt [ncon]]", then the neighbours of vertex i on line i.

#include "../error.hpp"
#include "../limits.hpp"
#include "../number.hpp"
#include "../strings.hpp"
#include "formats.hpp"

#include <set>

namespace kpath {
namespace {

struct metis_header {
    std::uint32_t line = 0;
    std::uint32_t vertices = 0;
    std::size_t edges = 0;
    bool has_sizes = false;
    std::size_t vertex_weights = 0;
    bool has_edge_weights = false;
};

bool next_metis_line(line_reader& lines, std::string_view& line, bool keep_blank) {
    while (lines.next(line))
        if (line = trim(line); line.empty() ? keep_blank : line[0] != '%')
            return true;
    return false;
}

metis_header read_metis_header(line_reader& lines) {
    std::string_view line;
    if (!next_metis_line(lines, line, false))
        throw error("the METIS header is missing");
    metis_header header;
    header.line = lines.number();
    header.vertices = claimed_count(take_word(line), "vertices", limits::vertices, header.line);
    header.edges = claimed_count(take_word(line), "edges", limits::edges, header.line);
    const std::string_view flags = take_word(line);
    const std::string_view weights = take_word(line);
    if (flags.size() > 3 || flags.find_first_not_of("01") != std::string_view::npos ||
        !line.empty())
        fail_at(header.line, "a METIS header is \"vertices edges [fmt [ncon]]\", where fmt has "
                             "up to three digits 0 or 1");
    const std::uint64_t digits = parse_count(flags).value_or(0);
    header.has_sizes = digits >= 100;
    header.has_edge_weights = digits % 10 == 1;
    if (digits / 10 % 10 == 1)
        header.vertex_weights = weights.empty() ? 1
                                                : claimed_count(weights, "vertex weights",
                                                                limits::columns, header.line);
    return header;
}

/// A blank line is a vertex without neighbours, unless the count is right without them.
bool blank_lines_are_vertices(line_reader lines, const metis_header& header) {
    std::size_t filled = 0;
    std::size_t all = 0;
    for (std::string_view line; next_metis_line(lines, line, true); ++all) {
        filled += !line.empty();
        if (filled > header.vertices)
            fail_at(lines.number(), "more lines than the " +
                                        count_of(header.vertices, "vertex", "vertices") +
                                        " that the METIS header claims");
    }
    if (all + 1 < header.vertices) // a last blank line vanishes with the final newline
        fail_at(header.line, "the METIS header claims " +
                                 count_of(header.vertices, "vertex", "vertices") +
                                 ", but the file lists " + std::to_string(all));
    return filled < header.vertices;
}

/// Sums of these over both listings of the edges agree if the file is symmetric, and otherwise
/// only by a 64-bit accident.
std::uint64_t fingerprint(std::uint64_t mixed) {
    for (int round = 0; round < 3; ++round)
        mixed = (mixed ^ mixed >> 29) * 0xBF58476D1CE4E5B9;
    return mixed;
}

/// The fault of a file that is METIS in all else, and so is no edge list.
class unequal_weights : public error {
public:
    using error::error;
};

/// The number of words on each of the first lines; nothing unless all are whole numbers.
std::vector<std::size_t> leading_widths(std::string_view text) {
    std::vector<std::size_t> widths;
    line_reader lines(text);
    for (std::string_view line; widths.size() < 200 && next_metis_line(lines, line, false);) {
        widths.push_back(0);
        for (; !line.empty(); ++widths.back())
            if (const std::string_view word = take_word(line);
                widths.size() == 1 ? !parse_count(word) : !is_number(word))
                return {};
    }
    return widths;
}

} // namespace

network read_metis(const std::string& text, const read_options& /*options*/) {
    line_reader lines(text);
    const metis_header header = read_metis_header(lines);
    const bool keep_blank = blank_lines_are_vertices(lines, header);
    network graph;
    graph.names = name_table::numbered(header.vertices);
    graph.directed = false;
    for (std::size_t i = 0; i < header.vertex_weights; ++i)
        graph.vertex_attributes.named(i == 0 ? "weight" : "weight" + std::to_string(i + 1));
    if (header.has_edge_weights)
        graph.edge_attributes.named("weight");
    std::uint64_t imbalance = 0;
    std::uint64_t weight_imbalance = 0;
    std::string_view line;
    for (std::uint32_t v = 0; v < header.vertices && next_metis_line(lines, line, keep_blank);
         ++v) {
        const auto take_weight = [&] {
            const std::string_view word = take_word(line);
            if (word.empty())
                fail_at(lines.number(), "a weight that the METIS header announces is missing");
            return word;
        };
        if (header.has_sizes)
            take_weight();
        for (std::size_t i = 0; i < header.vertex_weights; ++i)
            graph.vertex_attributes[i].set(v, take_weight());
        while (!line.empty()) {
            const std::uint32_t u =
                numbered_vertex(take_word(line), header.vertices, lines.number());
            const std::string_view weight = header.has_edge_weights ? take_weight() : "";
            if (u == v)
                fail_at(lines.number(), "METIS allows no loops");
            const std::uint64_t ends =
                fingerprint(std::uint64_t{std::min(u, v)} << 32 | std::max(u, v));
            const std::uint64_t sign = u < v ? ~std::uint64_t{0} : 1;
            imbalance += sign * ends;
            if (header.has_edge_weights)
                weight_imbalance +=
                    sign *
                    fingerprint(ends + std::hash<std::optional<double>>()(parse_number(weight)));
            if (u < v)
                continue;
            if (header.has_edge_weights)
                graph.edge_attributes[0].set(graph.edges.size(), weight);
            graph.add_edge(v, u, lines.number(), true);
        }
    }
    if (next_metis_line(lines, line, false))
        fail_at(lines.number(), "more lines than the METIS header claims vertices");
    check_edge_count(header.edges, graph.edges.size(), header.line);
    if (imbalance != 0)
        fail_at(header.line, "METIS lists each edge at both its ends, and this file does not");
    if (weight_imbalance != 0)
        throw unequal_weights(
            "METIS gives an edge the same weight at both its ends, and this file does not");
    return graph;
}

std::optional<network> try_metis(const std::string& text, std::string& fault) {
    const std::vector<std::size_t> widths = leading_widths(text);
    if (widths.size() < 3 || widths[0] < 2 || widths[0] > 4)
        return std::nullopt;
    try {
        network graph = read_metis(text, {});
        if (!graph.edges.empty())
            return graph;
    } catch (const unequal_weights&) {
        throw;
    } catch (const error& refusal) {
        const std::set<std::size_t> distinct(widths.begin() + 1, widths.end());
        const bool ragged = distinct.size() >= 3 && *distinct.rbegin() >= 4;
        if (ragged || (widths[0] == 2 && *distinct.begin() >= 4))
            fault = refusal.what();
    }
    return std::nullopt;
}

} // namespace kpath
