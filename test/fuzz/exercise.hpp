// SPDX-License-Identifier: BSL-1.0
// Feeds arbitrary bytes to the readers. They may refuse them with kpath::error; anything else that
// is thrown is a defect. The fuzzers and the mutation tests share this.

#ifndef BOOST_KPATH_TEST_FUZZ_EXERCISE_HPP
#define BOOST_KPATH_TEST_FUZZ_EXERCISE_HPP

#include "example/kpath/input/error.hpp"
#include "example/kpath/input/lists.hpp"
#include "example/kpath/input/strings.hpp"

#include <sstream>

namespace fuzz {

inline void require(bool holds, const char* promise) {
    if (!holds)
        throw std::logic_error(promise);
}

/// Calls `read(text)`. False if the bytes were refused.
template <class Read>
bool exercise(const std::string& bytes, const Read& read) {
    try {
        std::istringstream stream(bytes);
        kpath::note_list notes;
        read(kpath::decode(kpath::read_bytes("-", stream), notes));
        return true;
    } catch (const kpath::error& fault) {
        require(kpath::printable(fault.what()) == fault.what(), "messages are safe to print");
        return false;
    }
}

/// An empty `format` is told from the content.
inline bool exercise_graph(const std::string& bytes, const std::string& format) {
    return exercise(bytes, [&](const std::string& text) {
        kpath::read_options options;
        options.format = format;
        kpath::network graph = kpath::read_network(text, options);
        for (const kpath::listed_edge& edge : graph.edges)
            for (const std::uint32_t end : {edge.source, edge.target}) {
                require(end < graph.names.size(), "edges join vertices");
                require(graph.find_vertex(graph.names[end]) == end, "names are distinct");
            }
        for (const kpath::attribute& each : graph.vertex_attributes.all())
            for (const std::uint32_t vertex : each.items)
                require(vertex < graph.names.size(), "attributes belong to vertices");
        require(kpath::edge_weights(graph, {"", {}, 1}, graph.notes).size() == graph.edges.size(),
                "each edge has a weight");
    });
}

inline void exercise_lists(const std::string& bytes) {
    for (const auto reader : {kpath::read_tuples, kpath::read_sets})
        exercise(bytes, [&](const std::string& text) {
            const kpath::element_rows read = reader(text, {}, {"", {}, 1}, true);
            require(read.lines.size() == read.rows.size() &&
                        read.weights.size() == read.rows.size(),
                    "each row has a line and a weight");
        });
    static const kpath::network graph = kpath::read_network("a b\nb 1\n1 2\n");
    exercise(bytes, [&](const std::string& text) {
        kpath::note_list notes;
        kpath::read_vertex_values(text, graph, kpath::vertex_value::colour, {}, notes);
    });
}

} // namespace fuzz

#endif
