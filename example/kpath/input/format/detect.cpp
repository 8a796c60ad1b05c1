// SPDX-License-Identifier: BSL-1.0
// Recognises formats by their first lines, including those that must not pass for edge lists.

#include "../error.hpp"
#include "../number.hpp"
#include "../strings.hpp"
#include "formats.hpp"

namespace kpath {
namespace {

using line_list = std::vector<std::string_view>;

[[noreturn]] void refuse_format(const std::string& kind) {
    throw error("this is " + kind +
                ", which kpath does not read; convert it to an edge list, GML or GraphML");
}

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
            contains(head, "<gexf") || starts_with(head, "<html") || contains(head, "xmlns"));
}

std::string_view markup_format(std::string_view head) {
    if (contains(head, "<graphml") || contains(head, ":graphml"))
        return "graphml";
    if (contains(head, "<gexf"))
        refuse_format("a GEXF file");
    if (contains(head, "<workbook") || contains(head, "office:spreadsheet"))
        throw error("this is a workbook; save the sheet as CSV");
    refuse_format(contains(head, "<html") ? "a web page (HTML)" : "XML other than GraphML");
}

bool is_json(std::string_view head) {
    const std::size_t inside = head.find_first_not_of("[{ \t\n");
    if (inside == 0 || inside == std::string_view::npos)
        return false;
    const bool opens_object = contains(head.substr(0, inside), "{") && head[inside] == '"';
    return opens_object || (head[0] == '[' && contains(head.substr(1, inside - 1), "["));
}

/// One word of the characters '?' to '~', as long as the vertex count in its first one demands.
bool is_graph6(std::string_view line) {
    const bool sparse = starts_with(line, ":");
    const bool directed = starts_with(line, "&");
    line.remove_prefix(sparse || directed ? 1 : 0);
    if (line.empty() ||
        !std::all_of(line.begin(), line.end(), [](char c) { return c >= '?' && c <= '~'; }))
        return false;
    const auto n = static_cast<std::size_t>(line[0] - '?');
    const std::size_t bits = directed ? n * n : n * (n - 1) / 2;
    return sparse || line[0] == '~' || line.size() == 1 + (bits + 5) / 6;
}

void refuse_foreign_lines(const line_list& lines) {
    std::size_t tsplib_keys = 0;
    for (std::size_t i = 0; i < std::min<std::size_t>(lines.size(), 12); ++i) {
        const std::string line = lower_case(lines[i].substr(0, 100));
        std::string_view rest = line;
        if (is_one_of(take_word(rest), "*vertices *network *arcs *edges *arcslist *edgeslist"))
            refuse_format("a Pajek file");
        if (contains(line, ":"))
            tsplib_keys += is_one_of(trim(std::string_view(line).substr(0, line.find(':'))),
                                     "name type dimension edge_weight_type edge_data_format");
        if (tsplib_keys >= 2 || is_one_of(line, "node_coord_section edge_weight_section"))
            refuse_format("a TSPLIB file");
    }
    const std::pair<std::string_view, const char*> openings[] = {
        {">>graph6<<", "a graph6 file"},
        {">>sparse6<<", "a graph6 (sparse6) file"},
        {">>digraph6<<", "a graph6 (digraph6) file"},
        {"leda.graph", "a LEDA file"},
        {"33d32945", "a SteinLib file"},
        {"nodedef>", "a GDF file"},
        {"(tlp ", "a Tulip file"},
        {"dl n=", "a UCINET DL file"},
        {"dl n =", "a UCINET DL file"},
        {"p cnf ", "a DIMACS CNF formula"}};
    const std::string first = lower_case(lines.front().substr(0, 100));
    for (const auto& [opening, kind] : openings)
        if (starts_with(first, opening))
            refuse_format(kind);
    if (starts_with(first, "version ") && contains(first, "git-lfs"))
        throw error("this is a Git LFS pointer, not the data; run `git lfs pull`");
    if (std::all_of(lines.begin(), lines.end(), is_graph6))
        refuse_format("a graph6 file");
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
    if (is_json(head))
        refuse_format("a JSON file");
    line_list lines;
    line_reader reader(text);
    for (std::string_view line; lines.size() < 20 && reader.next(line);) {
        line = trim(line);
        if (const std::string start = lower_case(line.substr(0, 40));
            contains(start, "%matrixmarket") || starts_with(start, "%% matrixmarket"))
            return "mtx";
        if (!line.empty() && line[0] != '%' && line[0] != '#' && !starts_with(line, "c "))
            lines.push_back(line);
    }
    if (!lines.empty())
        refuse_foreign_lines(lines);
    return is_dimacs(text) ? "dimacs" : "";
}

} // namespace kpath
