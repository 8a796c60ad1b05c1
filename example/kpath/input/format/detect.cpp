// SPDX-License-Identifier: BSL-1.0
// Recognises formats by their first lines.

#include "../error.hpp"
#include "../number.hpp"
#include "../strings.hpp"
#include "formats.hpp"

namespace kpath {
namespace {

/// Skips blanks and the comments of DOT and GML.
std::string_view after_comments(std::string_view text) {
    while (true) {
        text.remove_prefix(std::min(text.size(), text.find_first_not_of(" \t\n")));
        const bool block = starts_with(text, "/*");
        if (!block && !starts_with(text, "#") && !starts_with(text, "//"))
            return text;
        const std::string_view end = block ? "*/" : "\n";
        const std::size_t at = text.find(end, 1);
        if (at == std::string_view::npos)
            return {};
        text.remove_prefix(at + end.size());
    }
}

/// A word, a quoted string or one bracket.
std::string_view take_head_token(std::string_view& text) {
    text = after_comments(text);
    std::size_t length = text.find_first_of(" \t\n[{\"");
    if (starts_with(text, "\"")) {
        for (length = 1; length < text.size() && text[length] != '"'; ++length)
            length += text[length] == '\\';
        ++length;
    }
    const std::string_view token = text.substr(0, std::max<std::size_t>(length, 1));
    text.remove_prefix(token.size());
    return token;
}

bool is_dot(std::string_view text) {
    std::string word = lower_case(take_head_token(text));
    if (word == "strict")
        word = lower_case(take_head_token(text));
    if (word != "graph" && word != "digraph")
        return false;
    return take_head_token(text) == "{" || take_head_token(text) == "{";
}

/// Pairs such as `Creator "yEd"` may come before `graph [`.
bool is_gml(std::string_view text) {
    for (int token = 0; token < 40; ++token)
        if (lower_case(take_head_token(text)) == "graph" && take_head_token(text) == "[")
            return true;
    return false;
}

/// An edge list may start with '<' too, as in `<a> <b>`.
bool is_markup(std::string_view head) {
    return starts_with(head, "<") &&
           (starts_with(head, "<?xml") || starts_with(head, "<!") || contains(head, "<graphml") ||
            contains(head, "</") || contains(head, "<gexf") || starts_with(head, "<html") ||
            contains(head, "xmlns"));
}

std::string_view markup_format(std::string_view head) {
    if (contains(head, "<graphml") || contains(head, ":graphml"))
        return "graphml";
    const std::pair<std::string_view, const char*> marks[] = {{"<gexf", "a GEXF file"},
                                                              {"xgmml", "an XGMML file"},
                                                              {"<gxl", "a GXL file"},
                                                              {"<sbml", "an SBML file"},
                                                              {"kgml", "a KGML file"},
                                                              {"biopax", "a BioPAX file"},
                                                              {"<rdf:", "an RDF file"},
                                                              {"<entryset", "a PSI-MI XML file"},
                                                              {"<osm", "an OpenStreetMap file"},
                                                              {"<html", "a web page (HTML)"},
                                                              {"<svg", "an SVG picture"}};
    if (contains(head, "<workbook") || contains(head, "office:spreadsheet"))
        throw error("this is a workbook; save the sheet as CSV");
    for (const auto& [mark, kind] : marks)
        if (contains(head, mark))
            refuse_format(kind);
    refuse_format("XML other than GraphML");
}

/// The formats that one of the first lines gives away.
std::string_view keyed_format(std::string_view text) {
    std::size_t tsplib_keys = 0;
    std::size_t count = 0;
    line_reader lines(text);
    for (std::string_view full; count < 20 && lines.next(full);) {
        const std::string line = lower_case(trim(full).substr(0, 100));
        if (contains(line.substr(0, 40), "%matrixmarket") || starts_with(line, "%% matrixmarket"))
            return "mtx";
        if (line.empty() || line[0] == '%' || line[0] == '#' || starts_with(line, "c "))
            continue;
        ++count;
        std::string_view rest = line;
        if (is_one_of(take_word(rest), "*vertices *network *arcs *edges *arcslist *edgeslist"))
            return "pajek";
        if (starts_with(line, "<number of ") || starts_with(line, "<end of metadata>"))
            return "tntp";
        if (contains(line, ":"))
            tsplib_keys += is_one_of(trim(std::string_view(line).substr(0, line.find(':'))),
                                     "name type dimension edge_weight_type edge_data_format");
        if (tsplib_keys >= 2 ||
            is_one_of(line, "node_coord_section edge_weight_section edge_data_section"))
            return "hcp";
    }
    return {};
}

bool is_dimacs(std::string_view text) {
    // Only comments and a short title may come before the problem line.
    line_reader lines(text);
    std::size_t others = 0;
    std::size_t edge_lines = 0;
    for (std::string_view line; others < 4 && lines.next(line);) {
        const std::string kind = lower_case(take_word(line));
        if (kind.empty() || is_one_of(kind.substr(0, 1), "c # %"))
            continue;
        const std::string second = lower_case(take_word(line));
        const bool third_counts = parse_count(take_word(line)).has_value();
        const std::string_view fourth = take_word(line);
        const bool has_problem_shape = others == 0 && third_counts && parse_count(fourth) &&
                                       second.size() > 1 && is_letter(second[0]);
        if (kind == "p" && (has_problem_shape || is_one_of(second, "sp edge col tw")))
            return true;
        edge_lines += parse_count(second) && third_counts && kind == (fourth.empty() ? "e" : "a");
        ++others;
    }
    return edge_lines == 4; // the reader will say that the problem line is missing
}

} // namespace

std::string_view announced_format(std::string_view text) {
    const std::string head = lower_case(trim(text.substr(0, 1 << 16)));
    if (is_markup(head))
        return markup_format(head);
    if (is_dot(text))
        return "dot";
    if (is_gml(text))
        return "gml";
    if (const std::string_view format = keyed_format(text); !format.empty())
        return format;
    if (looks_like_graph6(text))
        return "graph6";
    refuse_foreign_format(text);
    return is_dimacs(text) ? "dimacs" : "";
}

void require_table(std::string_view text, const char* expected) {
    if (trim(text).empty())
        throw error("the file is empty");
    if (contains(trim(text.substr(0, 4096)), " ") || contains(text.substr(0, 4096), "<"))
        if (const std::string_view format = announced_format(text);
            !format.empty() && format != "dimacs" && format != "graph6")
            throw error("this is a graph (" + std::string(format) + "), not " + expected);
}

} // namespace kpath
