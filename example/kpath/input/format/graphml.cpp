// SPDX-License-Identifier: BSL-1.0
// GraphML, with nested graphs, key defaults, mixed directions and yEd's labels. expat reports the
// elements one by one, so no tree of them is built.

#include "../error.hpp"
#include "../limits.hpp"
#include "../strings.hpp"
#include "formats.hpp"

#include <expat.h>

#include <map>
#include <memory>

namespace kpath {
namespace {

using key_names = std::map<std::string, std::string, std::less<>>;

/// Character references can spell a letter in several ways, just as bytes can.
std::string xml_text(std::string_view text) {
    return is_ascii(text) ? std::string(text) : normalized(text);
}

std::string xml_attribute(const XML_Char** pairs, std::string_view name) {
    for (; *pairs != nullptr; pairs += 2)
        if (name == pairs[0])
            return xml_text(pairs[1]);
    return {};
}

/// Removes about `bytes` from `text` and returns them. Scripts that write GraphML by hand leave &
/// bare or use HTML's &eacute;, so references are respelt by number, which expat always knows.
std::string take_xml_piece(std::string_view& text, std::size_t bytes) {
    std::string piece;
    while (!text.empty() && piece.size() < bytes) {
        std::size_t plain = 0;
        while (plain < std::min(bytes, text.size()) && text[plain] != '&' &&
               (text[plain] != '<' || !starts_with(text.substr(plain + 1), "!")))
            ++plain;
        if (plain == 0 && text[0] == '&') {
            const char32_t value = referenced_character(text);
            piece += "&#" + std::to_string(value == 0 ? U'&' : value) + ';';
            text.remove_prefix(value == 0 ? 1 : text.find(';') + 1);
            continue;
        }
        if (plain == 0)
            plain = starts_with(text, "<![CDATA[") ? text.find("]]>")
                    : starts_with(text, "<!--")    ? text.find("-->")
                                                   : 1;
        piece += text.substr(0, plain);
        text.remove_prefix(std::min(plain, text.size()));
    }
    return piece;
}

class graphml_reader {
public:
    explicit graphml_reader(key_names keys) : keys_(std::move(keys)) {
        if (!parser_)
            throw std::bad_alloc();
        XML_SetUserData(parser_.get(), this);
        XML_SetElementHandler(parser_.get(), handler<&graphml_reader::open>,
                              handler<&graphml_reader::close>);
        XML_SetCharacterDataHandler(parser_.get(), handler<&graphml_reader::add_text>);
        XML_SetEntityDeclHandler(parser_.get(), [](void* self, auto...) {
            handler<&graphml_reader::refuse_entity>(self);
        });
    }
    graphml_reader(const graphml_reader&) = delete;
    graphml_reader& operator=(const graphml_reader&) = delete;

    network read(std::string_view text) {
        // XML allows nothing above its declaration.
        const char* start = trim(text).data();
        lines_above_ = line_counter(text).line_of(start) - 1;
        text.remove_prefix(static_cast<std::size_t>(start - text.data()));
        do {
            const std::string piece = take_xml_piece(text, 8 * limits::mebibyte);
            for (std::string_view rest = piece; !rest.empty();) {
                const std::string_view part = rest.substr(0, limits::line_bytes);
                rest.remove_prefix(part.size());
                parse(part);
            }
        } while (!text.empty());
        parse({});
        if (!has_graph_)
            throw error("the GraphML element <graph> is missing");
        ends_.resolve(graph_);
        settle_directions(graph_);
        return std::move(graph_);
    }

    /// Whether the ids are like 7, n7 or n2::n0, which no person chose.
    bool ids_are_generated() const { return ids_are_generated_; }

    /// Whether a key came too late to name the data that uses it.
    bool has_late_keys() const { return has_late_keys_; }
    const key_names& keys() const { return keys_; }

private:
    enum class role { root, key, key_default, graph, node, edge, data, drawing, label, other };

    struct element {
        role kind = role::other;
        std::optional<bool> directed; ///< the default for edges here
        std::size_t item = 0;         ///< the number of a node or edge
    };

    /// An exception must not pass through expat, which is written in C.
    template <auto Member, class... Arguments>
    static void handler(void* self, Arguments... arguments) {
        graphml_reader& reader = *static_cast<graphml_reader*>(self);
        try {
            if (!reader.fault_)
                (reader.*Member)(arguments...);
        } catch (...) {
            reader.fault_ = std::current_exception();
            XML_StopParser(reader.parser_.get(), XML_FALSE);
        }
    }

    /// An empty `part` is the end.
    void parse(std::string_view part) {
        if (XML_Parse(parser_.get(), part.data(), static_cast<int>(part.size()), part.empty()) ==
            XML_STATUS_OK)
            return;
        if (fault_)
            std::rethrow_exception(fault_);
        const XML_Error code = XML_GetErrorCode(parser_.get());
        if (code == XML_ERROR_JUNK_AFTER_DOC_ELEMENT)
            fail_at(line(), "something follows </graphml>; a file may hold only one graph");
        fail_at(line(), std::string("the XML is not well-formed: ") +
                            (part.empty() ? "it is cut short" : XML_ErrorString(code)));
    }

    std::uint32_t line() const {
        return lines_above_ + static_cast<std::uint32_t>(XML_GetCurrentLineNumber(parser_.get()));
    }

    void refuse_entity() const { fail_at(line(), "a DOCTYPE that declares entities is not read"); }

    role role_of(std::string_view name) const {
        if (open_.empty() && name != "graphml")
            fail_at(line(), "the root element is not <graphml>");
        if (open_.empty())
            return role::root;
        switch (open_.back().kind) {
        case role::root:
            return name == "key" ? role::key : name == "graph" ? role::graph : role::other;
        case role::key:
            return name == "default" ? role::key_default : role::other;
        case role::graph:
            if (name == "hyperedge")
                fail_at(line(), "hyperedges are not read");
            return name == "node" ? role::node : name == "edge" ? role::edge : role::other;
        case role::node:
        case role::edge:
            return name == "data" ? role::data : name == "graph" ? role::graph : role::other;
        case role::data:
        case role::drawing: // yEd keeps the visible label deep inside its drawing data
            return label_.empty() && is_one_of(name, "NodeLabel EdgeLabel") ? role::label
                                                                            : role::drawing;
        default:
            return role::other;
        }
    }

    void open(const XML_Char* tag, const XML_Char** pairs) {
        if (open_.size() > limits::nesting)
            check_nesting(open_.size(), line());
        const std::string_view name = tag;
        element opened = open_.empty() ? element() : open_.back();
        opened.kind = role_of(name.substr(name.find(':') + 1));
        if (opened.kind == role::key)
            open_key(pairs);
        else if (opened.kind == role::graph)
            open_graph(pairs, opened);
        else if (opened.kind == role::node)
            opened.item = add_node(pairs);
        else if (opened.kind == role::edge)
            opened.item = add_edge(pairs, opened.directed.value_or(false));
        else if (opened.kind == role::data)
            key_ = xml_attribute(pairs, "key");
        open_.push_back(opened);
    }

    void add_text(const XML_Char* characters, int length) {
        const role kind = open_.back().kind;
        if (kind == role::data || kind == role::key_default || kind == role::label)
            (kind == role::label ? label_ : value_)
                .append(characters, static_cast<std::size_t>(length));
    }

    void close(const XML_Char* /*tag*/) {
        const role kind = open_.back().kind;
        open_.pop_back();
        if (kind == role::label)
            label_ = std::string(trim(label_));
        if (kind != role::data && kind != role::key_default)
            return;
        const std::string value = xml_text(trim(value_));
        const auto declared = keys_.find(key_);
        const std::string& name = declared == keys_.end() ? key_ : declared->second;
        if (kind == role::key_default) {
            if (key_scope_.empty() || is_one_of(key_scope_, "node all"))
                graph_.vertex_attributes.named(name).fallback = value;
            if (key_scope_.empty() || is_one_of(key_scope_, "edge all"))
                graph_.edge_attributes.named(name).fallback = value;
        } else {
            const element& owner = open_.back();
            attribute_set& attributes =
                owner.kind == role::node ? graph_.vertex_attributes : graph_.edge_attributes;
            if (!value.empty())
                attributes.named(name).set(owner.item, value);
            else if (!label_.empty())
                attributes.named("label").set(owner.item, xml_text(label_));
        }
        value_.clear();
        label_.clear();
    }

    void open_key(const XML_Char** pairs) {
        key_ = xml_attribute(pairs, "id");
        key_scope_ = xml_attribute(pairs, "for");
        const std::string name = xml_attribute(pairs, "attr.name");
        keys_[key_] = name.empty() ? key_ : name;
        has_late_keys_ = has_graph_;
    }

    void open_graph(const XML_Char** pairs, element& graph) {
        if (open_.size() == 1 && has_graph_)
            fail_at(line(), "a second graph; a file may hold only one");
        has_graph_ = true;
        if (const std::string stated = xml_attribute(pairs, "edgedefault"); !stated.empty())
            graph.directed = lower_case(stated) == "directed";
        if (!graph_.directed)
            graph_.directed = graph.directed;
    }

    std::size_t add_node(const XML_Char** pairs) {
        const std::string id = xml_attribute(pairs, "id");
        const std::uint32_t vertex = graph_.names.size();
        if (id.empty())
            fail_at(line(), "the node has no id");
        if (graph_.names.add(id) != vertex)
            fail_at(line(), "a second node has the id " + quote(id));
        if (id.find_first_not_of("n:0123456789") != std::string::npos)
            ids_are_generated_ = false;
        graph_.vertex_attributes.lines.push_back(line());
        return vertex;
    }

    std::size_t add_edge(const XML_Char** pairs, bool directed) {
        for (const char* end : {"source", "target"}) {
            const std::string id = xml_attribute(pairs, end);
            if (id.empty())
                fail_at(line(), std::string("the edge has no ") + end);
            ends_.ids.push_back(id);
        }
        const std::string own = lower_case(xml_attribute(pairs, "directed"));
        graph_.add_edge(0, 0, line(), own.empty() ? !directed : !is_one_of(own, "true 1"));
        return graph_.edges.size() - 1;
    }

    // The text is decoded already, whatever its declaration says.
    std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_{XML_ParserCreate("UTF-8"),
                                                                    XML_ParserFree};
    std::exception_ptr fault_;
    std::uint32_t lines_above_ = 0;
    std::vector<element> open_;
    key_names keys_;
    std::string key_; ///< of the <key> or <data> that is open
    std::string key_scope_;
    std::string value_;
    std::string label_;
    network graph_;
    pending_ends ends_;
    bool has_graph_ = false;
    bool has_late_keys_ = false;
    bool ids_are_generated_ = true;
};

} // namespace

network read_graphml(const std::string& text, const read_options& options) {
    graphml_reader reader({});
    network graph = reader.read(text);
    if (reader.has_late_keys())
        graph = graphml_reader(reader.keys()).read(text);
    adopt_labels(graph, options.names, reader.ids_are_generated());
    return graph;
}

} // namespace kpath
