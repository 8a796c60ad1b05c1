// SPDX-License-Identifier: BSL-1.0
// The files that are not graphs: a value for each vertex, tuples, and sets.

#include "lists.hpp"

#include "error.hpp"
#include "format/formats.hpp"
#include "number.hpp"
#include "strings.hpp"
#include "table/header.hpp"

namespace kpath {
namespace {

constexpr std::size_t no_column = static_cast<std::size_t>(-1);
constexpr std::size_t last_column = no_column - 1;

void require_table(const std::string& text, const char* expected) {
    if (trim(text).empty())
        throw error("the file is empty");
    if (contains(trim(text.substr(0, 4096)), " ") || contains(text.substr(0, 4096), "<"))
        if (const std::string_view format = announced_format(text);
            !format.empty() && format != "dimacs")
            throw error("this is a graph (" + std::string(format) + "), not " + expected);
}

/// The column in which most rows name a vertex of the graph; of equals, the first.
std::size_t find_vertex_column(const table& rows, const network& graph) {
    std::size_t best = 0;
    std::size_t best_score = 0;
    for (std::size_t c = 0; c < std::min<std::size_t>(rows.width(), 100); ++c) {
        const std::string_view name =
            c < rows.header().size() ? rows.header()[c] : std::string_view();
        if (rows.header().empty() ? c > 0 : is_colour_name(name) && keyword(name) != "label")
            continue;
        name_table distinct;
        for (const row& data : rows.sample())
            if (graph.find_vertex(data[c]))
                distinct.add(data[c]);
        const bool named = is_vertex_name(name) && distinct.size() > 0;
        const std::size_t score = distinct.size() + (named ? rows.sample().size() : 0);
        if (score > best_score) {
            best = c;
            best_score = score;
        }
    }
    return best;
}

std::size_t find_value_column(const table& rows, std::size_t vertex_column, vertex_value kind) {
    const std::vector<std::string>& header = rows.header();
    const bool colour = kind == vertex_value::colour;
    std::vector<std::size_t> exact;
    std::vector<std::size_t> likely;
    std::vector<std::size_t> others;
    for (std::size_t c = 0; c < std::max(header.size(), rows.width()); ++c) {
        const std::string word = c < header.size() ? keyword(header[c]) : "";
        if (c == vertex_column || is_remark_name(word))
            continue;
        if (is_one_of(word, colour ? "color colour" : "weight"))
            exact.push_back(c);
        if (colour ? is_colour_name(word) : is_weight_name(word))
            likely.push_back(c);
        others.push_back(c);
    }
    const std::vector<std::size_t>& best = !exact.empty()    ? exact
                                           : !likely.empty() ? likely
                                                             : others;
    if (best.size() > 1)
        fail_at(header.empty() ? rows.sample()[0].line : rows.header_line(),
                std::string("several columns could be the ") + (colour ? "colour" : "weight") +
                    "; choose with --vertex-columns VERTEX,VALUE (names, or numbers from 1)");
    return best.empty() ? vertex_column + 1 : best[0];
}

std::size_t find_weight_column(const table& rows, const weight_options& weights, bool weighted) {
    if (!weights.column.empty())
        return weights.column == "last" ? last_column : rows.column(weights.column, "--weight");
    std::vector<std::size_t> candidates;
    // A tuple's "time" or "value" is as likely to be one of its entries.
    for (std::size_t c = 0; c < rows.header().size(); ++c)
        if (is_one_of(keyword(rows.header()[c]), "weight cost price score profit"))
            candidates.push_back(c);
    if (candidates.size() > 1)
        fail_at(rows.header_line(),
                "several columns could be the weight; choose one with --weight, "
                "and the entries with --columns");
    if (candidates.empty() && weighted && !weights.fallback)
        fail_at(rows.header().empty() ? rows.sample()[0].line : rows.header_line(),
                "no column is named weight or cost; say which holds the weight with --weight "
                "NAME_OR_COLUMN, or --weight last");
    return candidates.empty() ? no_column : candidates[0];
}

/// Whether the header says that a column describes its row instead of holding an element.
bool describes_row(const table& rows, std::size_t column, table_kind kind) {
    const std::vector<std::string>& header = rows.header();
    if (column >= header.size() || header.size() < 2)
        return false;
    const std::string word = keyword(header[column]);
    if (column == 0 && (word.empty() ||
                        (kind == table_kind::sets && is_one_of(word, "set name id setname setid"))))
        return true;
    return is_remark_name(word);
}

element_rows read_elements(const std::string& text, const read_options& options,
                           const weight_options& weights, bool weighted, table_kind kind) {
    const bool tuples = kind == table_kind::tuples;
    require_table(text, tuples ? "a list of tuples" : "a list of sets");
    table rows(text, options, kind);
    element_rows result;
    result.layout = rows.describe();
    if (rows.sample().empty())
        return result;
    const std::size_t weight_column = find_weight_column(rows, weights, weighted);
    std::vector<std::size_t> chosen;
    for (const std::string& column : options.columns)
        chosen.push_back(rows.column(column, "--columns"));
    std::vector<bool> left_out(rows.header().size());
    for (std::size_t c = 0; c < left_out.size(); ++c) {
        left_out[c] = chosen.empty() && describes_row(rows, c, kind);
        if (left_out[c])
            result.notes.remark("column " + std::to_string(c + 1) + ", " + quote(rows.header()[c]) +
                                ", is left out (see --columns)");
    }
    const std::size_t width = rows.header().empty() ? rows.width() : rows.header().size();
    attribute_set cells;
    attribute& weight_cells =
        cells.add_column(weight_column < last_column ? weight_column + 1 : 0,
                         weight_column < left_out.size() ? rows.header()[weight_column]
                         : weight_column < last_column   ? ""
                                                         : "last");
    for (row data; rows.next(data);) {
        const std::size_t count = tuples ? width : data.fields.size();
        const std::size_t weight_at = weight_column == last_column ? count - 1 : weight_column;
        if (chosen.empty() && data.fields.size() > count)
            fail_at(data.line, count_of(data.fields.size(), "field") +
                                   " where the other tuples have " + std::to_string(count) +
                                   " (see --delimiter and --columns)");
        std::vector<std::uint32_t>& entries = result.rows.emplace_back();
        for (std::size_t i = 0; i < (chosen.empty() ? count : chosen.size()); ++i) {
            const std::size_t c = chosen.empty() ? i : chosen[i];
            if (c == weight_at || (c < left_out.size() && left_out[c]))
                continue;
            if (!data[c].empty())
                entries.push_back(result.elements.add(data[c]));
            else if (tuples)
                fail_at(data.line, "the tuple has no entry in column " + std::to_string(c + 1) +
                                       " (see --columns and --skip-lines)");
        }
        if (tuples && entries.empty())
            fail_at(data.line, "the tuple has no entries besides its weight");
        weight_cells.set(result.lines.size(), data[weight_at]);
        result.lines.push_back(data.line);
    }
    if (weighted) {
        cells.lines = result.lines;
        cells.prefers_decimal_comma = rows.delimiter() == ';';
        const auto describe = [&](std::size_t) { return tuples ? "the tuple" : "the set"; };
        result.weights =
            parse_weights(cells, weight_cells, result.rows.size(), weights, describe, result.notes);
    }
    return result;
}

/// The graph's names settle what the table alone cannot: data starts at the first row that names
/// a vertex, and the row above it is the header.
read_options layout_from_vertices(const std::string& text, const network& graph) {
    read_options options;
    options.header = false;
    const table all(text, options, table_kind::vertex_values);
    const std::vector<row>& sample = all.sample();
    const std::optional<std::size_t> header = find_header(sample, table_kind::vertex_values);
    if (header && !graph.find_vertex(sample[*header][0]))
        return {};
    if (header && is_vertex_name(sample[*header][0]) && is_colour_name(sample[*header][1]))
        return {};
    const auto names_vertex = [&](const row& data) {
        return std::any_of(data.fields.begin(), data.fields.end(),
                           [&](std::string_view cell) { return graph.find_vertex(cell); });
    };
    const auto data = std::find_if(sample.begin(), sample.end(), names_vertex);
    if (data == sample.begin() || data == sample.end())
        return header ? options : read_options();
    const row& above = *(data - 1);
    const auto shares_value = [&](const row& other) { return other[1] == above[1]; };
    if (above.fields.size() < 2 || is_number(above[1]) ||
        std::any_of(data, sample.end(), shares_value))
        return {}; // a row about some other vertex
    options.header = true;
    options.skip_lines = above.line - 1;
    return options;
}

} // namespace

attribute_set read_vertex_values(const std::string& text, const network& graph, vertex_value kind,
                                 const std::vector<std::string>& columns, note_list& notes) {
    const std::string what = kind == vertex_value::colour ? "colour" : "weight";
    require_table(text, "a list of vertices with their values");
    table rows(text, layout_from_vertices(text, graph), table_kind::vertex_values);
    if (rows.sample().empty())
        throw error("the file lists no vertices");
    if (!columns.empty() && columns.size() != 2)
        throw error("--vertex-columns takes two columns: VERTEX,VALUE");
    const std::size_t vertex_column = columns.empty() ? find_vertex_column(rows, graph)
                                                      : rows.column(columns[0], "--vertex-columns");
    const std::size_t value_column = columns.empty() ? find_value_column(rows, vertex_column, kind)
                                                     : rows.column(columns[1], "--vertex-columns");
    attribute_set result;
    result.prefers_decimal_comma = rows.delimiter() == ';';
    result.lines.resize(graph.names.size());
    attribute& values = result.add_column(
        value_column + 1, value_column < rows.header().size() ? rows.header()[value_column] : "");
    std::vector<std::string_view> seen(graph.names.size());
    std::size_t strangers = 0;
    std::string first_stranger;
    const std::size_t width = std::max({rows.header().size(), rows.width(), std::size_t{2}});
    for (row data; rows.next(data);) {
        const std::optional<std::uint32_t> vertex = graph.find_vertex(data[vertex_column]);
        if (!vertex) {
            if (strangers++ == 0)
                first_stranger = at_line(data.line) + quote(data[vertex_column]);
            continue;
        }
        const std::string_view value = data[value_column];
        if (columns.empty() && data.fields.size() > width)
            fail_at(data.line, "more fields than in the other rows; put quotes around a " + what +
                                   " that holds the delimiter, or pass --vertex-columns");
        if (value.empty() && rows.delimiter() == any_blanks)
            fail_at(data.line, "the vertex " + quote(data[vertex_column]) + " has no " + what);
        if (result.lines[*vertex] != 0 && seen[*vertex] != value)
            fail_at(data.line, "the vertex " + quote(data[vertex_column]) + " has another " + what +
                                   " in line " + std::to_string(result.lines[*vertex]));
        result.lines[*vertex] = data.line;
        seen[*vertex] = value;
        values.set(*vertex, value);
    }
    if (strangers > 0 && values.items.empty())
        throw error(first_stranger + " is not a vertex of the graph, nor is any other in column " +
                    std::to_string(vertex_column + 1) + " (see --vertex-columns)");
    // An edge list cannot hold isolated vertices, and annotations often cover more than one graph.
    if (strangers > 0)
        notes.warn(first_stranger + " is not a vertex of the graph; left out " +
                   count_of(strangers, "such row"));
    return result;
}

element_rows read_tuples(const std::string& text, const read_options& options,
                         const weight_options& weights, bool weighted) {
    return read_elements(text, options, weights, weighted, table_kind::tuples);
}

element_rows read_sets(const std::string& text, const read_options& options,
                       const weight_options& weights, bool weighted) {
    return read_elements(text, options, weights, weighted, table_kind::sets);
}

} // namespace kpath
