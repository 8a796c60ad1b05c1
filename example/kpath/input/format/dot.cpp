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

/// cgraph's cost for each vertex grows with the depth of its subgraph.
void check_dot_nesting(std::string_view text) {
    line_counter lines(text);
    std::size_t depth = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] == '"') {
            for (++i; i < text.size() && text[i] != '"'; ++i)
                i += text[i] == '\\';
        } else if (text[i] == '#' || text.substr(i, 2) == "//") {
            i = std::min(text.find('\n', i), text.size());
        } else if (text.substr(i, 2) == "/*") {
            i = std::min(text.find("*/", i + 2), text.size()) + 1;
        } else if (text[i] == '{') {
            check_nesting(++depth, lines.line_of(&text[i]));
        } else if (text[i] == '}' && depth > 0) {
            --depth;
        }
    }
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
    agreadline(1);
    cgraph_pointer graph(agread(&text, &discipline), agclose);
    // Reading to the end also empties the parser's buffer, which outlives this call.
    bool has_second = false;
    while (graph && cgraph_pointer(agread(&text, &discipline), agclose))
        has_second = true;
    // A warning, such as for the unquoted 1e-3, means that cgraph has guessed.
    if (!graph || !cgraph_messages.empty()) {
        std::replace(cgraph_messages.begin(), cgraph_messages.end(), '\n', ' ');
        throw error("Graphviz cannot read this as DOT: " + printable(trim(cgraph_messages)));
    }
    if (has_second)
        throw error("a second graph; a file may hold only one");
    return graph;
}

/// DOT has no exponents: cgraph would split weight=1e-3 into two attributes. Quotes mend that.
std::string quote_exponents(std::string_view text) {
    std::string mended;
    std::size_t copied = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] == '"') {
            for (++i; i < text.size() && text[i] != '"'; ++i)
                i += text[i] == '\\';
        } else if (text[i] == '=') {
            const std::size_t first = std::min(text.find_first_not_of(" \t", i + 1), text.size());
            const std::string_view value =
                text.substr(first, text.find_first_not_of("0123456789.+-eE", first) - first);
            if (value.find_first_of("eE+") == std::string_view::npos || !parse_number(value))
                continue;
            mended.append(text, copied, first - copied).append("\"").append(value).append("\"");
            copied = first + value.size();
        }
    }
    return mended.append(text, copied);
}

template <class Object>
void copy_attributes(Agraph_t* source, int kind, const std::vector<Object*>& objects,
                     attribute_set& attributes) {
    for (Agsym_t* symbol = agnxtattr(source, kind, nullptr); symbol != nullptr;
         symbol = agnxtattr(source, kind, symbol)) {
        attribute& copy = attributes.named(symbol->name);
        for (std::size_t i = 0; i < objects.size(); ++i)
            copy.set(i, trim(agxget(objects[i], symbol)));
    }
}

} // namespace

network read_dot(const std::string& text, const read_options& options) {
    check_file_size(text.size(), limits::dot_bytes);
    check_dot_nesting(text);
    const cgraph_pointer parsed = parse_dot(quote_exponents(text));
    Agraph_t* source = parsed.get();
    network graph;
    graph.directed = agisdirected(source) != 0;
    std::vector<Agnode_t*> nodes;
    std::vector<Agedge_t*> edges;
    std::unordered_map<const Agnode_t*, std::uint32_t> vertex_of;
    for (Agnode_t* node = agfstnode(source); node != nullptr; node = agnxtnode(source, node)) {
        vertex_of[node] = graph.names.add(agnameof(node));
        nodes.push_back(node);
        if (graph.names.size() != nodes.size())
            throw error("Graphviz gives two vertices the name " + quote(agnameof(node)));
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
