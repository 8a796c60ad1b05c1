// SPDX-License-Identifier: BSL-1.0
// GraphML, with nested graphs, key defaults, mixed directions and yEd's labels.

#include "../error.hpp"
#include "../limits.hpp"
#include "../strings.hpp"
#include "formats.hpp"

// Boost.PropertyTree's XML parser without the ptree on top, which would lose the line numbers
// and copy every string.
#include <boost/property_tree/detail/rapidxml.hpp>

#include <map>
#include <memory>

namespace kpath {
namespace {

namespace xml = boost::property_tree::detail::rapidxml;
using xml_element = xml::xml_node<char>;

/// The parser recurses, so the depth is checked before it starts.
void check_xml_nesting(std::string_view text) {
    line_counter lines(text);
    const auto skip_past = [&](std::string_view end, std::size_t from) {
        const std::size_t at = text.find(end, from);
        text.remove_prefix(at == std::string_view::npos ? text.size() : at + end.size());
    };
    std::size_t depth = 0;
    for (skip_past("<", 0); !text.empty(); skip_past("<", 0)) {
        if (starts_with(text, "!--")) {
            skip_past("-->", 3);
        } else if (starts_with(text, "![CDATA[")) {
            skip_past("]]>", 0);
        } else if (text[0] == '?') {
            skip_past("?>", 1);
        } else if (text[0] == '!' || text[0] == '/') {
            if (contains(text.substr(0, text.find('>')), "["))
                fail_at(lines.line_of(text.data()), "a DOCTYPE that declares entities is not read");
            depth -= text[0] == '/' && depth > 0;
            skip_past(">", 0);
        } else {
            std::size_t end = 0;
            for (; end < text.size() && text[end] != '>'; ++end)
                if (text[end] == '"' || text[end] == '\'')
                    end = std::min(text.find(text[end], end + 1), text.size() - 1);
            if (end == 0 || text[end - 1] != '/')
                check_nesting(++depth, lines.line_of(text.data()));
            text.remove_prefix(end);
        }
    }
}

/// Without the namespace prefix.
std::string_view local_name(const xml_element& element) {
    const std::string_view name(element.name(), element.name_size());
    return name.substr(name.find(':') + 1);
}

std::string xml_attribute(const xml_element& element, const char* name) {
    const xml::xml_attribute<char>* found = element.first_attribute(name);
    return found == nullptr ? "" : resolve_entities({found->value(), found->value_size()});
}

template <class Function>
void for_each_child(const xml_element& parent, Function function) {
    for (const xml_element* child = parent.first_node(); child; child = child->next_sibling())
        function(*child);
}

std::string text_inside(const xml_element& element) {
    std::string text;
    for_each_child(element, [&](const xml_element& child) {
        const std::string_view value(child.value(), child.value_size());
        if (child.type() == xml::node_data)
            text += resolve_entities(value);
        else if (child.type() == xml::node_cdata)
            text += value;
    });
    return std::string(trim(text));
}

/// yEd keeps the visible label deep inside its drawing data.
std::string yed_label(const xml_element& element) {
    if (is_one_of(local_name(element), "NodeLabel EdgeLabel"))
        return text_inside(element);
    std::string label;
    for_each_child(element, [&](const xml_element& child) {
        if (label.empty())
            label = yed_label(child);
    });
    return label;
}

class graphml_reader {
public:
    explicit graphml_reader(std::string_view text) : lines_(text) {}

    network read(const xml_element& root) {
        for_each_child(root, [&](const xml_element& child) {
            if (local_name(child) == "key")
                read_key(child);
        });
        bool seen = false;
        for_each_child(root, [&](const xml_element& child) {
            if (local_name(child) != "graph")
                return;
            if (seen)
                fail_at(line_of(child), "a second graph; a file may hold only one");
            seen = true;
            read_graph(child, std::nullopt);
        });
        if (!seen)
            fail_at(line_of(root), "the GraphML element <graph> is missing");
        ends_.resolve(graph_);
        const auto is_arc = [](const listed_edge& edge) { return !edge.both_ways; };
        if (std::any_of(graph_.edges.begin(), graph_.edges.end(), is_arc))
            graph_.directed = true;
        else // so that --directed reads each edge from its source to its target
            for (listed_edge& edge : graph_.edges)
                edge.both_ways = graph_.directed.value_or(false);
        return std::move(graph_);
    }

    /// Whether the ids are like 7, n7 or n2::n0, which no person chose.
    bool ids_are_generated() const { return ids_are_generated_; }

private:
    std::uint32_t line_of(const xml_element& element) { return lines_.line_of(element.name()); }

    void read_key(const xml_element& key) {
        const std::string id = xml_attribute(key, "id");
        std::string name = xml_attribute(key, "attr.name");
        key_names_[id] = name = name.empty() ? id : name;
        const std::string scope = xml_attribute(key, "for");
        for_each_child(key, [&](const xml_element& child) {
            if (local_name(child) != "default")
                return;
            if (scope.empty() || is_one_of(scope, "node all"))
                graph_.vertex_attributes.named(name).fallback = text_inside(child);
            if (scope.empty() || is_one_of(scope, "edge all"))
                graph_.edge_attributes.named(name).fallback = text_inside(child);
        });
    }

    void read_graph(const xml_element& graph, std::optional<bool> directed) {
        if (const std::string stated = lower_case(xml_attribute(graph, "edgedefault"));
            !stated.empty())
            directed = stated == "directed";
        if (!graph_.directed)
            graph_.directed = directed;
        for_each_child(graph, [&](const xml_element& child) {
            const std::string_view name = local_name(child);
            if (name == "node")
                read_node(child, directed);
            else if (name == "edge")
                read_edge(child, directed);
            else if (name == "hyperedge")
                fail_at(line_of(child), "hyperedges are not read");
        });
    }

    void read_node(const xml_element& node, std::optional<bool> directed) {
        const std::string id = xml_attribute(node, "id");
        const std::uint32_t vertex = graph_.names.size();
        if (id.empty())
            fail_at(line_of(node), "the node has no id");
        if (graph_.names.add(id) != vertex)
            fail_at(line_of(node), "a second node has the id " + quote(id));
        if (id.find_first_not_of("n:0123456789") != std::string::npos)
            ids_are_generated_ = false;
        graph_.vertex_attributes.lines.push_back(line_of(node));
        read_content(node, graph_.vertex_attributes, vertex, directed);
    }

    void read_edge(const xml_element& edge, std::optional<bool> directed) {
        for (const char* end : {"source", "target"}) {
            const std::string id = xml_attribute(edge, end);
            if (id.empty())
                fail_at(line_of(edge), std::string("the edge has no ") + end);
            ends_.ids.push_back(id);
        }
        const std::string own = lower_case(xml_attribute(edge, "directed"));
        const bool is_arc = own.empty() ? directed.value_or(false) : is_one_of(own, "true 1");
        graph_.add_edge(0, 0, line_of(edge), !is_arc);
        read_content(edge, graph_.edge_attributes, graph_.edges.size() - 1, directed);
    }

    void read_content(const xml_element& owner, attribute_set& attributes, std::size_t item,
                      std::optional<bool> directed) {
        for_each_child(owner, [&](const xml_element& child) {
            if (local_name(child) == "graph")
                read_graph(child, directed);
            if (local_name(child) != "data")
                return;
            const std::string key = xml_attribute(child, "key");
            const auto declared = key_names_.find(key);
            if (const std::string value = text_inside(child); !value.empty())
                attributes.named(declared == key_names_.end() ? key : declared->second)
                    .set(item, value);
            else if (const std::string label = yed_label(child); !label.empty())
                attributes.named("label").set(item, label);
        });
    }

    line_counter lines_;
    std::map<std::string, std::string> key_names_;
    network graph_;
    pending_ends ends_;
    bool ids_are_generated_ = true;
};

} // namespace

network read_graphml(const std::string& text, const read_options& options) {
    check_file_size(text.size(), limits::graphml_bytes);
    check_xml_nesting(text);
    const auto document = std::make_unique<xml::xml_document<char>>();
    try {
        // In this mode the parser does not write to the text.
        document->parse<xml::parse_non_destructive | xml::parse_validate_closing_tags>(
            const_cast<char*>(text.c_str()));
    } catch (const xml::parse_error& fault) {
        fail_at(line_counter(text).line_of(fault.where<char>()),
                std::string("the XML is not well-formed: ") + fault.what());
    }
    const xml_element* root = document->first_node();
    if (root == nullptr || local_name(*root) != "graphml")
        throw error("the root element is not <graphml>");
    if (root->next_sibling() != nullptr)
        throw error("something follows </graphml>; a file may hold only one graph");
    graphml_reader reader(text);
    network graph = reader.read(*root);
    adopt_labels(graph, options.names, reader.ids_are_generated());
    return graph;
}

} // namespace kpath
