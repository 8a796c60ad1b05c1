// SPDX-License-Identifier: BSL-1.0
// Chooses what a picture shows, and writes it in DOT.

#include "picture.hpp"

#include "../input/strings.hpp"
#include "spelling.hpp"
#include "verdict.hpp"

#include <map>
#include <set>

namespace kpath {
namespace {

// Beyond these sizes a whole graph is a tangle.
constexpr std::size_t whole_graph_vertices = 80;
constexpr std::size_t whole_graph_edges = 260;
constexpr std::size_t neighbours_shown = 45;
constexpr std::size_t neighbours_of_each = 3;
constexpr std::size_t labelled_edges = 60;

struct scene {
    std::set<std::uint32_t> vertices;
    std::set<std::uint32_t> edges;
};

/// Each neighbour hangs on one edge. With all edges among them, the layout would knot the answer.
void add_neighbourhood(const network& graph, scene& shown) {
    std::map<std::uint32_t, std::vector<std::uint32_t>> leaving;
    for (std::uint32_t e = 0; e < graph.edges.size(); ++e) {
        const listed_edge& edge = graph.edges[e];
        const bool has_source = shown.vertices.count(edge.source) > 0;
        if (has_source == (shown.vertices.count(edge.target) > 0))
            continue;
        std::vector<std::uint32_t>& edges = leaving[has_source ? edge.source : edge.target];
        if (edges.size() < neighbours_shown)
            edges.push_back(e);
    }
    // In turns, so that one hub does not take all the room.
    const std::size_t turns = leaving.size() == 1 ? neighbours_shown : neighbours_of_each;
    const std::size_t most = shown.vertices.size() + neighbours_shown;
    for (std::size_t turn = 0; turn < turns; ++turn)
        for (const auto& [vertex, edges] : leaving)
            for (const std::uint32_t e : edges) {
                const listed_edge& edge = graph.edges[e];
                const std::uint32_t other = edge.source == vertex ? edge.target : edge.source;
                if (shown.vertices.size() < most && shown.vertices.insert(other).second) {
                    shown.edges.insert(e);
                    break;
                }
            }
}

scene choose_scene(const network& graph, const scene& marked) {
    scene shown = marked;
    if (graph.names.size() <= whole_graph_vertices && graph.edges.size() <= whole_graph_edges) {
        for (std::uint32_t v = 0; v < graph.names.size(); ++v)
            shown.vertices.insert(v);
        for (std::uint32_t e = 0; e < graph.edges.size(); ++e)
            shown.edges.insert(e);
        return shown;
    }
    if (shown.vertices.empty())
        shown.vertices.insert(graph.edges.empty() ? 0 : graph.edges.front().source);
    add_neighbourhood(graph, shown);
    return shown;
}

/// Tuples and sets are drawn as a graph that joins each line to its elements.
instance incidence_graph(const request& asked, const element_rows& rows, solution& chosen) {
    instance drawn;
    network& graph = drawn.graph;
    for (const std::uint32_t line : rows.lines)
        graph.names.add("line " + std::to_string(line));
    const std::set<std::uint32_t> chosen_rows(chosen.items.begin(), chosen.items.end());
    for (std::uint32_t r = 0; r < rows.rows.size(); ++r)
        for (std::size_t c = 0; c < rows.rows[r].size(); ++c) {
            // Equal entries in different columns of tuples are different things.
            const std::string tag =
                asked.what == command::matching ? std::to_string(c + 1) + ": " : "";
            std::string name = tag + rows.elements[rows.rows[r][c]];
            if (graph.names.find(name).value_or(graph.names.size()) < rows.rows.size())
                name += ' ';
            const std::uint32_t element = graph.names.add(name);
            if (chosen_rows.count(r) > 0) {
                chosen.items.push_back(element);
                chosen.edges.push_back(static_cast<std::uint32_t>(graph.edges.size()));
            }
            graph.add_edge(r, element, 0);
        }
    return drawn;
}

bool has_start(const request& asked, const solution& best) {
    return !best.items.empty() && (asked.what == command::path || asked.what == command::detour ||
                                   (asked.what == command::longest && !asked.cycle));
}

/// The second line of an answer's vertex: its pattern vertex, its colour, or that it starts a path.
std::map<std::uint32_t, std::string> roles(const request& asked, const instance& given,
                                           const solution& best) {
    std::map<std::uint32_t, std::string> role;
    for (std::uint32_t i = 0; i < best.items.size(); ++i)
        if (asked.what == command::tree)
            role[best.items[i]] = given.pattern.names[i];
        else if (asked.what == command::motif)
            role[best.items[i]] = given.colour_names[given.colours[best.items[i]]];
    if (has_start(asked, best))
        role[best.items.front()] = "start";
    return role;
}

std::string write_dot(const request& asked, const instance& given, const solution& best,
                      const std::string& caption) {
    const network& graph = given.graph;
    const scene marked = {{best.items.begin(), best.items.end()},
                          {best.edges.begin(), best.edges.end()}};
    const scene shown = choose_scene(graph, marked);
    const bool whole =
        shown.vertices.size() == graph.names.size() && shown.edges.size() == graph.edges.size();
    const std::string extent = whole ? ""
                                     : "showing " + std::to_string(shown.vertices.size()) + " of " +
                                           count_of(graph.names.size(), "vertex", "vertices") +
                                           " and " + std::to_string(shown.edges.size()) + " of " +
                                           count_of(graph.edges.size(), "edge");
    std::string dot = given.directed ? "digraph" : "graph";
    // Removing overlaps would squeeze a handful of vertices until the weights cannot be read.
    const bool tiny = shown.vertices.size() <= 12;
    // Curved edges go round the vertices, but are slow to route.
    dot += std::string(" kpath {\n  graph [layout=") +
           (shown.vertices.size() > 400 ? "sfdp" : "neato") +
           (shown.edges.size() <= whole_graph_edges ? ", splines=true" : "") +

           (tiny ? ", overlap=scale" : ", overlap=false") +
           ", sep=\"+10\", outputorder=edgesfirst, pad=0.2,\n"
           "         fontname=Helvetica, label=" +
           dot_label(caption, extent) +
           "];\n"
           "  node [shape=box, style=\"rounded,filled\", width=0.3, height=0.28, "
           "margin=\"0.07,0.03\",\n"
           "        fontname=Helvetica, fontsize=11, color=gray70, fillcolor=white, "
           "fontcolor=gray35];\n"
           "  edge [len=" +
           (tiny ? "1.8" : "1.2") +
           ", color=gray75, arrowsize=0.7, fontname=Helvetica, fontsize=10, "
           "fontcolor=gray50];\n";
    std::map<std::uint32_t, std::string> role = roles(asked, given, best);
    for (const std::uint32_t v : shown.vertices) {
        dot +=
            "  " + dot_identifier(graph.names[v]) + " [label=" + dot_label(graph.names[v], role[v]);
        if (has_start(asked, best) && v == best.items.front())
            dot += R"(, color="#7c2d12", fillcolor="#c2410c", fontcolor=white, penwidth=1.6)";
        else if (marked.vertices.count(v) > 0)
            dot += R"(, color="#c2410c", fillcolor="#fed7aa", fontcolor=black, penwidth=1.6)";
        dot += "];\n";
    }
    const bool labels_all =
        whole && shown.edges.size() <= std::min(labelled_edges, 2 * shown.vertices.size());
    for (const std::uint32_t e : shown.edges) {
        const listed_edge& edge = graph.edges[e];
        const bool is_marked = marked.edges.count(e) > 0;
        std::string style =
            is_marked ? R"(color="#c2410c", penwidth=3, fontcolor="#7c2d12", )" : "";
        if (!given.edge_weights.empty() && (is_marked || labels_all))
            style += "label=\"  " + spell_number(given.edge_weights[e], 4) + "  \", ";
        if (is_marked && !whole)
            style += "len=1.8, ";
        if (given.directed && edge.both_ways)
            style += "dir=both, ";
        dot += "  " + dot_identifier(graph.names[edge.source]) +
               (given.directed ? " -> " : " -- ") + dot_identifier(graph.names[edge.target]) +
               (style.empty() ? "" : " [" + style.substr(0, style.size() - 2) + ']') + ";\n";
    }
    return dot + "}\n";
}

} // namespace

std::string picture_as_dot(const request& asked, const instance& given, const answer& found) {
    solution best = found.solutions.empty() ? solution() : found.solutions.front();
    std::string caption = asked.what == command::info ? "" : verdict(asked, found);
    if (best.weight)
        caption += "; weight " + spell_weight(*best.weight);
    if (asked.what != command::matching && asked.what != command::cover)
        return write_dot(asked, given, best, caption);
    const instance drawn = incidence_graph(asked, given.rows, best);
    return write_dot(asked, drawn, best, caption);
}

} // namespace kpath
