// SPDX-License-Identifier: BSL-1.0
// GML: nested lists of "key value" pairs, as igraph, networkx, Gephi and yEd write them.

#include "../error.hpp"
#include "../strings.hpp"
#include "formats.hpp"

namespace kpath {
namespace {

class gml_parser {
public:
    explicit gml_parser(std::string_view text) : rest_(text), lines_(text) {}

    network parse() {
        bool seen = false;
        for (entry top; next_entry(top, 0);) {
            if (top.is_list && top.key == "graph") {
                if (seen)
                    fail_at(top.line, "a second graph; a file may hold only one");
                seen = true;
                parse_graph();
            } else if (top.is_list) {
                skip_list(1);
            }
        }
        if (!seen)
            throw error("the GML list \"graph [ ... ]\" is missing");
        ends_.resolve(graph_);
        for (listed_edge& edge : graph_.edges)
            edge.both_ways = !graph_.directed.value_or(false);
        for (const auto& [edge, directed] : own_directions_)
            graph_.edges[edge].both_ways = !directed;
        if (!own_directions_.empty())
            graph_.directed = graph_.directed.value_or(false);
        settle_directions(graph_);
        return std::move(graph_);
    }

private:
    struct entry {
        std::string key; ///< in lower case
        std::string_view spelling;
        std::string value;
        bool is_list = false;
        std::uint32_t line = 0;
    };

    static bool is_set(const entry& flag) { return !is_one_of(lower_case(flag.value), "0 false"); }

    std::uint32_t line() { return lines_.line_of(rest_.data()); }

    void skip_blanks() {
        while (!rest_.empty()) {
            if (rest_[0] == '#')
                rest_.remove_prefix(std::min(rest_.size(), rest_.find('\n')));
            else if (is_blank(rest_[0]) || rest_[0] == '\n')
                rest_.remove_prefix(1);
            else
                return;
        }
    }

    std::string_view take_bare_word() {
        std::size_t length = 0;
        for (; length < rest_.size(); ++length)
            if (const char c = rest_[length];
                is_blank(c) || c == '\n' || c == '[' || c == ']' || c == '"')
                break;
        const std::string_view word = rest_.substr(0, length);
        rest_.remove_prefix(length);
        return word;
    }

    /// False at the end of the list that is `depth` levels down.
    bool next_entry(entry& found, std::size_t depth) {
        skip_blanks();
        found.line = line();
        if (rest_.empty()) {
            if (depth > 0)
                fail_at(found.line, "the file ends before a \"]\"; is it cut short?");
            return false;
        }
        if (rest_[0] == ']' && depth > 0) {
            rest_.remove_prefix(1);
            return false;
        }
        if (!is_letter(rest_[0]) && rest_[0] != '_')
            fail_at(found.line,
                    "expected a GML key, not " + quote(rest_.substr(0, rest_.find('\n'))));
        found.spelling = take_bare_word();
        found.key = lower_case(found.spelling);
        skip_blanks();
        if (rest_.empty() || rest_[0] == ']')
            fail_at(found.line, "the key " + quote(found.spelling) + " has no value");
        found.is_list = rest_[0] == '[';
        if (found.is_list) {
            check_nesting(depth + 1, found.line);
            rest_.remove_prefix(1);
        } else if (rest_[0] == '"') {
            const std::size_t end = rest_.find('"', 1);
            if (end == std::string_view::npos)
                fail_at(found.line, "a quote is never closed");
            found.value = resolve_entities(rest_.substr(1, end - 1));
            rest_.remove_prefix(end + 1);
        } else {
            found.value = take_bare_word();
        }
        return true;
    }

    void skip_list(std::size_t depth) {
        for (entry inner; next_entry(inner, depth);)
            if (inner.is_list)
                skip_list(depth + 1);
    }

    void parse_graph() {
        for (entry item; next_entry(item, 1);) {
            if (!item.is_list) {
                if (item.key == "directed")
                    graph_.directed = is_set(item);
            } else if (item.key == "node") {
                parse_node(item.line);
            } else if (item.key == "edge") {
                parse_edge(item.line);
            } else {
                skip_list(2);
            }
        }
    }

    void parse_node(std::uint32_t node_line) {
        const std::uint32_t vertex = graph_.names.size();
        std::optional<std::string> id;
        for (entry field; next_entry(field, 2);) {
            if (field.is_list)
                skip_list(3);
            else if (field.key == "id" && !id)
                id = field.value;
            else
                graph_.vertex_attributes.named(field.spelling).set(vertex, field.value);
        }
        if (!id)
            fail_at(node_line, "the node has no id");
        if (graph_.names.add(*id) != vertex)
            fail_at(node_line, "a second node has the id " + quote(*id));
        graph_.vertex_attributes.lines.push_back(node_line);
    }

    void parse_edge(std::uint32_t edge_line) {
        std::optional<std::string> source;
        std::optional<std::string> target;
        for (entry field; next_entry(field, 2);) {
            if (field.is_list)
                skip_list(3);
            else if (field.key == "source" && !source)
                source = field.value;
            else if (field.key == "target" && !target)
                target = field.value;
            else if (field.key == "directed")
                own_directions_.emplace_back(graph_.edges.size(), is_set(field));
            else
                graph_.edge_attributes.named(field.spelling).set(graph_.edges.size(), field.value);
        }
        if (!source || !target)
            fail_at(edge_line, source ? "the edge has no target" : "the edge has no source");
        ends_.add_edge(graph_, *source, *target, edge_line);
    }

    std::string_view rest_;
    line_counter lines_;
    network graph_;
    pending_ends ends_;
    std::vector<std::pair<std::size_t, bool>> own_directions_; ///< as Gephi writes them
};

} // namespace

network read_gml(const std::string& text, const read_options& options) {
    network graph = gml_parser(text).parse();
    adopt_labels(graph, options.names, true);
    return graph;
}

} // namespace kpath
