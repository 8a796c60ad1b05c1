// SPDX-License-Identifier: BSL-1.0
// Hands a text to the reader for its format, and holds the checks that the readers share.

#include "network.hpp"

#include "error.hpp"
#include "format/formats.hpp"
#include "limits.hpp"
#include "number.hpp"
#include "strings.hpp"

namespace kpath {
namespace {

struct known_format {
    const char* name;
    const char* other_names;
    network (*read)(const std::string&, const read_options&);
};

constexpr known_format known_formats[] = {{"edgelist", "edges csv tsv txt snap", read_edge_list},
                                          {"sif", "", read_sif},
                                          {"dimacs", "pace col gr", read_dimacs},
                                          {"metis", "", read_metis},
                                          {"mtx", "matrixmarket mm", read_matrix_market},
                                          {"gml", "", read_gml},
                                          {"graphml", "", read_graphml},
                                          {"dot", "gv graphviz", read_dot}};

network read_as(std::string_view format, const std::string& text, const read_options& options) {
    const std::string wanted = keyword(format);
    std::vector<std::string> names;
    for (const known_format& known : known_formats) {
        if (wanted == known.name || is_one_of(wanted, known.other_names)) {
            network graph = known.read(text, options);
            graph.format = known.name;
            return graph;
        }
        names.emplace_back(known.name);
    }
    throw error("--format " + quote(format) + " is not one of " + quote_list(names));
}

std::optional<name_table> distinct_labels(const attribute& labels, std::uint32_t count) {
    name_table names;
    for (const std::string_view label : labels.by_item(count))
        if (const std::uint32_t next = names.size(); label.empty() || names.add(label) != next)
            return std::nullopt;
    return names;
}

} // namespace

network read_network(const std::string& text, const read_options& options) {
    if (trim(text).empty())
        throw error("the file is empty");
    if (!options.format.empty())
        return read_as(options.format, text, options);
    if (const std::string_view format = announced_format(text); !format.empty())
        return read_as(format, text, options);
    const bool said_to_be_table =
        options.delimiter || options.header || options.skip_lines > 0 || !options.columns.empty();
    if (said_to_be_table)
        return read_as("edgelist", text, options);
    if (std::optional<network> graph = try_metis(text)) {
        graph->format = "metis";
        return std::move(*graph);
    }
    return read_as(looks_like_sif(text) ? "sif" : "edgelist", text, options);
}

std::vector<double> edge_weights(const network& graph, const weight_options& options,
                                 note_list& notes) {
    const attribute_set& attributes = graph.edge_attributes;
    if (graph.edges.empty() ||
        (options.fallback && options.column.empty() && !has_numbers(attributes)))
        return std::vector<double>(graph.edges.size(), options.fallback.value_or(0));
    const attribute& chosen = choose_weight(attributes, options.column);
    const auto describe = [&](std::size_t i) {
        return "the edge from " + quote(graph.names[graph.edges[i].source]) + " to " +
               quote(graph.names[graph.edges[i].target]);
    };
    std::vector<double> weights =
        parse_weights(attributes, chosen, graph.edges.size(), options, describe, notes);
    notes.remark("edge weights from " + chosen.title());
    return weights;
}

std::uint32_t claimed_count(std::string_view word, const char* what, std::size_t limit,
                            std::uint32_t line) {
    const std::optional<std::uint64_t> count = parse_count(word);
    if (!count)
        fail_at(line, std::string("expected the number of ") + what + ", not " + quote(word));
    if (*count > limit)
        fail_at(line, "the header claims " + quote(word) + ' ' + what + "; the limit is " +
                          std::to_string(limit));
    return static_cast<std::uint32_t>(*count);
}

std::uint32_t numbered_vertex(std::string_view word, std::uint32_t count, std::uint32_t line) {
    const std::uint64_t number = parse_count(word).value_or(0);
    if (number == 0 || number > count)
        fail_at(line, "expected a vertex from 1 to " + std::to_string(count) + ", not " +
                          (word.empty() ? "the end of the line" : quote(word)));
    return static_cast<std::uint32_t>(number - 1);
}

void check_edge_count(std::size_t claimed, std::size_t listed, std::uint32_t line) {
    if (claimed != listed)
        fail_at(line, "the header claims " + count_of(claimed, "edge") + ", but the file lists " +
                          std::to_string(listed) + (listed < claimed ? "; is it cut short?" : ""));
}

void check_nesting(std::size_t depth, std::uint32_t line) {
    if (depth > limits::nesting)
        fail_at(line, "nesting deeper than the limit of " + std::to_string(limits::nesting));
}

void adopt_labels(network& graph, const std::string& wanted, bool by_default) {
    const auto adopt = [&](const attribute* labels) {
        std::optional<name_table> names;
        if (labels != nullptr)
            names = distinct_labels(*labels, graph.names.size());
        if (names) {
            graph.ids = std::move(graph.names);
            graph.names = std::move(*names);
        }
        return names.has_value();
    };
    const attribute_set& attributes = graph.vertex_attributes;
    if (wanted == "id" || (wanted.empty() && !by_default))
        return;
    if (!wanted.empty()) {
        if (!adopt(attributes.find(wanted)))
            throw error("--names " + quote(wanted) + " is not an attribute with a different " +
                        "value for each vertex");
        return;
    }
    const attribute* name = attributes.find("name");
    const attribute* label = attributes.find("label");
    if (!adopt(name) && !adopt(label) && (name != nullptr || label != nullptr))
        graph.notes.remark("some labels are missing or repeated, so vertices go by their ids");
}

void settle_directions(network& graph) {
    const auto is_arc = [](const listed_edge& edge) { return !edge.both_ways; };
    if (std::any_of(graph.edges.begin(), graph.edges.end(), is_arc))
        graph.directed = true;
    else
        for (listed_edge& edge : graph.edges)
            edge.both_ways = graph.directed.value_or(false);
}

void pending_ends::resolve(network& graph, bool may_add_vertices) const {
    constexpr std::size_t batch = 512;
    const std::uint32_t declared = graph.names.size();
    std::vector<std::string_view> names;
    std::vector<std::uint32_t> vertices;
    for (std::size_t first = 0; first < ids.size(); first += batch) {
        names.clear();
        vertices.clear();
        for (std::size_t i = first; i < std::min(first + batch, ids.size()); ++i)
            names.push_back(ids[i]);
        graph.names.add_all(names, vertices);
        for (std::size_t i = 0; i < vertices.size(); ++i) {
            const std::size_t edge = (first + i) / 2;
            if (vertices[i] >= declared && !may_add_vertices)
                fail_at(graph.edge_attributes.lines[edge],
                        "the edge names the vertex " + quote(names[i]) + ", which no node has");
            (i % 2 == 0 ? graph.edges[edge].source : graph.edges[edge].target) = vertices[i];
        }
    }
}

} // namespace kpath
