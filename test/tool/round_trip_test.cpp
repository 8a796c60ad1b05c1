// SPDX-License-Identifier: BSL-1.0
// Seeded random graphs are written in every format and read back; then the files are damaged.

#include "support.hpp"

#include "test/fuzz/exercise.hpp"

#include <random>
#include <utility>

BOOST_AUTO_TEST_SUITE(round_trip_test)

using namespace tool_test;

struct sample_edge {
    std::size_t source;
    std::size_t target;
    std::string weight;
};

/// Simple, with source < target and the edges in order, so that METIS keeps it as it is.
struct sample {
    std::vector<std::string> names;
    std::vector<sample_edge> edges;
};

sample random_sample(std::mt19937& random, bool numbered) {
    const char* pieces[] = {"a", "Q",  "7", " ", ",", ";",  "\"",   "'", "#",
                            "é", "水", "<", "&", "]", "\t", "\x7F", "%", "\\"};
    sample graph;
    for (std::size_t v = 0, n = 3 + random() % 8; v < n; ++v) {
        std::string name = "x";
        for (std::size_t length = random() % 6; length > 0; --length)
            name += pieces[random() % std::size(pieces)];
        graph.names.push_back(numbered ? std::to_string(v + 1) : name + 'y' + std::to_string(v));
    }
    for (std::size_t u = 0; u < graph.names.size(); ++u)
        for (std::size_t v = u + 1; v < graph.names.size(); ++v)
            if (v == u + 1 || random() % 3 == 0)
                graph.edges.push_back(
                    {u, v, kpath::spell_number((static_cast<double>(random() % 999) - 300) / 4)});
    return graph;
}

std::string replaced(const std::string& text, const char* from,
                     std::initializer_list<const char*> to) {
    std::string result;
    for (const char c : text) {
        const std::size_t i = std::string_view(from).find(c);
        result += i == std::string_view::npos ? std::string(1, c) : to.begin()[i];
    }
    return result;
}

std::string as_table(const sample& graph, std::mt19937& random) {
    const char delimiter = " \t,;"[random() % 4];
    const bool decimal_comma = delimiter != ',' && random() % 2 == 0;
    const bool header = random() % 2 == 0;
    const std::size_t turn = header ? random() % 3 : 0;
    std::string text = header && random() % 2 == 0 ? "Some links\n\n" : "";
    const auto add_row = [&](const std::vector<std::string>& cells) {
        for (std::size_t i = 0; i < 3; ++i)
            text += cells[(i + turn) % 3] + (i < 2 ? delimiter : '\n');
        text += random() % 8 == 0 ? "\n" : "";
    };
    const auto name = [&](std::size_t v) {
        return '"' + replaced(graph.names[v], "\"", {"\"\""}) + '"';
    };
    if (header)
        add_row({"Source", "TARGET", "weight"});
    for (const sample_edge& e : graph.edges)
        add_row(
            {name(e.source), name(e.target), replaced(e.weight, ".", {decimal_comma ? "," : "."})});
    return text;
}

std::string as_numbered(const sample& graph, const std::string& format) {
    const std::string n = std::to_string(graph.names.size());
    const std::string counts = n + ' ' + std::to_string(graph.edges.size());
    std::string text = format == "dimacs" ? "p edge " + counts + '\n'
                       : format == "mtx" ? "%%MatrixMarket matrix coordinate real symmetric\n" + n +
                                               ' ' + counts + '\n'
                                         : counts + " 1\n";
    std::vector<std::string> neighbours(graph.names.size());
    for (const sample_edge& e : graph.edges) {
        const std::string& u = graph.names[e.source];
        const std::string& v = graph.names[e.target];
        if (format != "metis")
            text.append(format == "dimacs" ? "e " : "")
                .append(u + ' ')
                .append(v + ' ')
                .append(e.weight + '\n');
        neighbours[e.source] += v + ' ' + e.weight + ' ';
        neighbours[e.target] += u + ' ' + e.weight + ' ';
    }
    for (const std::string& line : neighbours)
        text += format == "metis" ? line + '\n' : "";
    return text;
}

std::string as_nested(const sample& graph, const std::string& format) {
    const bool gml = format == "gml";
    const auto name = [&](std::size_t v) {
        return '"' + replaced(graph.names[v], "\"&<\t", {"&quot;", "&amp;", "&lt;", "&#9;"}) + '"';
    };
    std::ostringstream text;
    text << (gml ? "graph [\n" : "<graphml><key id='w' attr.name='weight'/><graph>\n");
    for (std::size_t v = 0; v < graph.names.size(); ++v)
        gml ? text << "node [ id " << v << " label " << name(v) << " ]\n"
            : text << "<node id=" << name(v) << "/>\n";
    for (const sample_edge& e : graph.edges)
        gml ? text << "edge [ source " << e.source << " target " << e.target << " weight "
                   << e.weight << " ]\n"
            : text << "<edge source=" << name(e.source) << " target=" << name(e.target)
                   << "><data key='w'>" << e.weight << "</data></edge>\n";
    text << (gml ? "]\n" : "</graph></graphml>\n");
    return text.str();
}

std::string as_dot(const sample& graph) {
    std::string text = "graph {\n";
    for (const sample_edge& e : graph.edges)
        text +=
            graph.names[e.source] + " -- " + graph.names[e.target] + " [weight=" + e.weight + "]\n";
    return text + "}\n";
}

bool has_weights(const std::string& format) {
    return !kpath::is_one_of(format, "sif hcp adjlist graph6");
}

/// The formats with a line for each edge, or for each neighbour of a vertex.
std::string as_lines(const sample& graph, const std::string& format) {
    const std::string n = std::to_string(graph.names.size());
    std::ostringstream text;
    if (format == "pajek")
        text << "*Vertices " << n << "\n*Edges\n";
    if (format == "hcp")
        text << "TYPE : HCP\nDIMENSION : " << n << "\nEDGE_DATA_SECTION\n";
    if (format == "tntp")
        text << "<NUMBER OF NODES> " << n << "\n<NUMBER OF LINKS> " << graph.edges.size() << '\n';
    std::size_t head = graph.names.size();
    for (const sample_edge& e : graph.edges) {
        const std::string& u = graph.names[e.source];
        const std::string& v = graph.names[e.target];
        const bool is_new = std::exchange(head, e.source) != e.source;
        if (format == "lgl")
            text << (is_new ? "# " + u + '\n' : "") << v << ' ' << e.weight << '\n';
        else if (format == "adjlist")
            text << (is_new ? '\n' + u : "") << ' ' << v;
        else
            text << u
                 << (format == "arrows" ? " -- "
                     : format == "sif"  ? " pp "
                                        : " ")
                 << v << (has_weights(format) ? ' ' + e.weight : "") << '\n';
    }
    text << (format == "hcp" ? "-1\n" : format == "adjlist" ? '\n' + n + '\n' : "");
    return text.str();
}

std::string as_graph6(sample& graph) {
    const std::size_t n = graph.names.size();
    std::string code(1 + (n * (n - 1) / 2 + 5) / 6, '?');
    code[0] = static_cast<char>('?' + n);
    for (const sample_edge& e : graph.edges) {
        const std::size_t bit = e.target * (e.target - 1) / 2 + e.source;
        code[1 + bit / 6] = static_cast<char>(code[1 + bit / 6] + (32 >> bit % 6));
    }
    for (std::size_t v = 0; v < n; ++v)
        graph.names[v] = std::to_string(v);
    std::stable_sort(
        graph.edges.begin(), graph.edges.end(),
        [](const sample_edge& a, const sample_edge& b) { return a.target < b.target; });
    return code + '\n';
}

struct written {
    std::string text;
    std::string edges;
};

written random_file(std::mt19937& random, const std::string& format) {
    sample graph = random_sample(random, !kpath::is_one_of(format, "edgelist gml graphml"));
    written file;
    file.text = format == "edgelist"                           ? as_table(graph, random)
                : format == "graph6"                           ? as_graph6(graph)
                : format == "dot"                              ? as_dot(graph)
                : kpath::is_one_of(format, "gml graphml")      ? as_nested(graph, format)
                : kpath::is_one_of(format, "dimacs mtx metis") ? as_numbered(graph, format)
                                                               : as_lines(graph, format);
    if (random() % 2 == 0)
        file.text.pop_back();
    const char* line_ends[] = {"\n", "\r\n", "\r"};
    file.text = replaced(file.text, "\n", {line_ends[random() % 3]});
    file.text.insert(0, random() % 3 == 0 ? "\xEF\xBB\xBF" : "");
    for (const sample_edge& e : graph.edges)
        file.edges += (file.edges.empty() ? "" : " ") + graph.names[e.source] +
                      (format == "tntp" ? '>' : '-') + graph.names[e.target] +
                      (has_weights(format) ? ':' + e.weight : "");
    return file;
}

const char* const own_formats =
    "edgelist sif dimacs mtx metis gml graphml pajek hcp tntp lgl adjlist arrows graph6";

BOOST_AUTO_TEST_CASE(every_format_is_recognised_and_read_back) {
    std::vector<std::string> formats = words_of(own_formats);
#ifdef KPATH_HAVE_GRAPHVIZ
    formats.emplace_back("dot");
#endif
    std::mt19937 random(1);
    for (const std::string& format : formats)
        for (int trial = 0; trial < 200; ++trial) {
            const written file = random_file(random, format);
            BOOST_TEST_INFO(file.text);
            BOOST_REQUIRE_EQUAL(edges_of(file.text, has_weights(format)), file.edges);
            BOOST_REQUIRE_EQUAL(graph_of(file.text).format, format);
        }
}

void mutate(std::string& text, std::mt19937& random) {
    const char* tokens[] = {"\"", "[", "]",  "<",           ">",  "\n",  ",",
                            "\t", "0", "-1", "99999999999", "&#", "\xFF"};
    const std::size_t at = random() % (text.size() + 1);
    switch (random() % 5) {
    case 0:
        text.erase(at, 1 + random() % 12);
        break;
    case 1:
        text.resize(at);
        break;
    case 2:
        text.replace(at, 1, 1, static_cast<char>(random()));
        break;
    case 3:
        text.insert(at, text.substr(random() % (text.size() + 1), 20));
        break;
    default:
        text.insert(at, tokens[random() % std::size(tokens)]);
    }
}

BOOST_AUTO_TEST_CASE(a_damaged_file_is_refused_or_gives_a_sound_graph) {
    std::mt19937 random(2);
    for (const std::string& format : words_of(own_formats)) {
        constexpr int trials = 400;
        int accepted = 0;
        for (int trial = 0; trial < trials; ++trial) {
            std::string text = random_file(random, format).text;
            for (std::size_t count = 1 + random() % 2; count > 0; --count)
                mutate(text, random);
            accepted += fuzz::exercise_graph(text, trial % 2 == 0 ? format : "");
            if (format == "edgelist")
                fuzz::exercise_lists(text);
        }
        BOOST_CHECK_MESSAGE(accepted > 0 && accepted < trials, format << ": " << accepted);
    }
}

BOOST_AUTO_TEST_SUITE_END()
