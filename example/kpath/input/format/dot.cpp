// SPDX-License-Identifier: BSL-1.0
// DOT, read by Graphviz's own parser, cgraph, where the tool was built with it.

#include "../error.hpp"
#include "../limits.hpp"
#include "../number.hpp"
#include "../strings.hpp"
#include "formats.hpp"

#ifdef KPATH_HAVE_GRAPHVIZ

#include <graphviz/cgraph.h>

#include <memory>
#include <unordered_map>

namespace kpath {
namespace {

using cgraph_pointer = std::unique_ptr<Agraph_t, int (*)(Agraph_t*)>;

/// cgraph reports through a callback that takes no context.
std::string cgraph_messages;

int collect_cgraph_message(char* message) {
    if (cgraph_messages.size() < 300)
        cgraph_messages += message;
    return 0;
}

int feed_cgraph(void* channel, char* buffer, int size) {
    std::string_view& rest = *static_cast<std::string_view*>(channel);
    const std::size_t copied = rest.copy(buffer, static_cast<std::size_t>(size));
    rest.remove_prefix(copied);
    return static_cast<int>(copied);
}

/// cgraph forgets names that start with '%', so it gets this in its place, which UTF-8 never holds.
constexpr char percent_in_disguise = '\xFF';

std::string undisguised(std::string_view text) {
    std::string plain(text);
    std::replace(plain.begin(), plain.end(), percent_in_disguise, '%');
    return plain;
}

/// The length of the comment or string with which `text` starts, or 0.
std::size_t dot_literal_length(std::string_view text, line_counter& lines) {
    std::size_t end = 0;
    if (text[0] == '#' || starts_with(text, "//"))
        return std::min(text.find('\n'), text.size());
    if (starts_with(text, "/*")) {
        end = std::min(text.find("*/", 2), text.size()) + 1;
    } else if (text[0] == '"') {
        for (end = 1; end < text.size() && text[end] != '"'; ++end)
            end += text[end] == '\\';
    } else if (text[0] == '<') {
        for (std::size_t depth = 1; depth > 0 && ++end < text.size();)
            depth = depth + (text[end] == '<') - (text[end] == '>');
    } else {
        return 0;
    }
    if (end >= text.size())
        fail_at(lines.line_of(text.data()), "a quote, \"<\" or comment is never closed");
    return end + 1;
}

/// The file's one graph, mended where cgraph would misread it. The end of the graph is found here,
/// because since Graphviz 13 a second agread() misses whatever the first had buffered.
std::string prepare_dot(std::string_view text) {
    line_counter lines(text);
    std::string mended = "\n# 1\n"; // earlier versions go on counting lines from the last file
    std::size_t depth = 0;
    for (bool closed = false; !text.empty();) {
        const char c = text[0];
        const std::size_t literal = dot_literal_length(text, lines);
        const bool is_string = c == '"' || c == '<';
        if (closed && (is_string || (literal == 0 && !is_blank(c) && c != '\n')))
            fail_at(lines.line_of(text.data()),
                    "a second graph, or other text after the first; a file may hold only one");
        for (const char each : text.substr(0, closed ? 0 : std::max<std::size_t>(literal, 1)))
            mended += is_string && each == '%' ? percent_in_disguise : each;
        if (c == '{') // cgraph's cost for each vertex grows with the depth of its subgraph
            check_nesting(++depth, lines.line_of(text.data()));
        closed = closed || (c == '}' && depth > 0 && --depth == 0);
        text.remove_prefix(std::max<std::size_t>(literal, 1));
        if (c != '=')
            continue;
        // DOT has no exponents: cgraph would split weight=1e-3 into two attributes.
        text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
        const std::string_view value = text.substr(0, text.find_first_not_of("0123456789.+-eE"));
        if (value.find_first_of("eE+") != std::string_view::npos && parse_number(value)) {
            mended.append("\"").append(value).append("\"");
            text.remove_prefix(value.size());
        }
    }
    return mended;
}

cgraph_pointer parse_dot(std::string_view text) {
    // A graph keeps pointers to its disciplines.
    static Agiodisc_t input = {feed_cgraph, AgIoDisc.putstr, AgIoDisc.flush};
    static Agdisc_t discipline = [] {
        Agdisc_t defaults = AgDefaultDisc;
        defaults.io = &input;
        return defaults;
    }();
    cgraph_messages.clear();
    agseterrf(collect_cgraph_message);
    agreseterrors();
    cgraph_pointer graph(agread(&text, &discipline), agclose);
    // A warning, such as for the unquoted 1e-3, means that cgraph has guessed.
    if (!graph || !cgraph_messages.empty()) {
        std::replace(cgraph_messages.begin(), cgraph_messages.end(), '\n', ' ');
        throw error("Graphviz cannot read this as DOT: " +
                    printable(undisguised(trim(cgraph_messages))));
    }
    return graph;
}

template <class Object>
void copy_attributes(Agraph_t* source, int kind, const std::vector<Object*>& objects,
                     attribute_set& attributes) {
    for (Agsym_t* symbol = agnxtattr(source, kind, nullptr); symbol != nullptr;
         symbol = agnxtattr(source, kind, symbol)) {
        attribute& copy = attributes.named(undisguised(symbol->name));
        for (std::size_t i = 0; i < objects.size(); ++i)
            copy.set(i, undisguised(trim(agxget(objects[i], symbol))));
    }
}

/// Attributes that only change the drawing may be all that tells the reader what an edge means.
void apply_drawing_hints(network& graph) {
    const auto hinted = [&](const char* name, const char* values, const char* reading) {
        std::vector<std::uint32_t> edges;
        const attribute* hint = graph.edge_attributes.find(name);
        std::string_view first;
        for (std::size_t i = 0; hint != nullptr && i < hint->items.size(); ++i)
            if (is_one_of(hint->values[i], values)) {
                first = edges.empty() ? hint->values[i] : first;
                edges.push_back(hint->items[i]);
            }
        if (!edges.empty())
            graph.notes.warn(name + ('=' + std::string(first)) + " on " +
                             count_of(edges.size(), "edge") + reading);
        return edges;
    };
    hinted("style", "invis invisible", " is ignored: an edge that is not drawn still counts");
    if (!*graph.directed) {
        hinted("dir", "forward back", " is ignored: only a digraph has arcs");
        return;
    }
    hinted("dir", "back", " is ignored: a -> b leads from a to b, however it is drawn");
    for (const std::uint32_t edge : hinted("dir", "none both", " is taken to mean both ways"))
        graph.edges[edge].both_ways = true;
}

} // namespace

network read_dot(const std::string& text, const read_options& options) {
    check_file_size(text.size(), limits::dot_bytes);
    const cgraph_pointer parsed = parse_dot(prepare_dot(text));
    Agraph_t* source = parsed.get();
    network graph;
    graph.directed = agisdirected(source) != 0;
    std::vector<Agnode_t*> nodes;
    std::vector<Agedge_t*> edges;
    std::unordered_map<const Agnode_t*, std::uint32_t> vertex_of;
    for (Agnode_t* node = agfstnode(source); node != nullptr; node = agnxtnode(source, node)) {
        vertex_of[node] = graph.names.add(undisguised(agnameof(node)));
        nodes.push_back(node);
        if (graph.names.size() != nodes.size())
            throw error("Graphviz gives two vertices the name " +
                        quote(undisguised(agnameof(node))));
        for (Agedge_t* edge = agfstout(source, node); edge != nullptr;
             edge = agnxtout(source, edge))
            edges.push_back(edge);
    }
    std::sort(edges.begin(), edges.end(),
              [](Agedge_t* a, Agedge_t* b) { return AGSEQ(a) < AGSEQ(b); });
    for (Agedge_t* edge : edges)
        graph.add_edge(vertex_of[agtail(edge)], vertex_of[aghead(edge)], 0);
    copy_attributes(source, AGNODE, nodes, graph.vertex_attributes);
    copy_attributes(source, AGEDGE, edges, graph.edge_attributes);
    apply_drawing_hints(graph);
    adopt_labels(graph, options.names, false);
    return graph;
}

} // namespace kpath

#else

kpath::network kpath::read_dot(const std::string& /*text*/, const read_options& /*options*/) {
    throw error("this is DOT, and kpath was built without Graphviz's cgraph; install the package "
                "libgraphviz-dev and build it again");
}

#endif
