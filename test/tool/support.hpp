// SPDX-License-Identifier: BSL-1.0
// Helpers for the tests of the tool: read a text, run a command, use a scratch folder.

#ifndef BOOST_KPATH_TEST_TOOL_SUPPORT_HPP
#define BOOST_KPATH_TEST_TOOL_SUPPORT_HPP

#include "example/kpath/input/error.hpp"
#include "example/kpath/input/lists.hpp"
#include "example/kpath/input/strings.hpp"
#include "example/kpath/output/spelling.hpp"
#include "example/kpath/run.hpp"

#include <boost/test/unit_test.hpp>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>

namespace tool_test {

/// As the tool reads standard input.
inline std::string text_of(const std::string& bytes) {
    std::istringstream stream(bytes);
    kpath::note_list notes;
    return kpath::decode(kpath::read_bytes("-", stream), notes);
}

inline kpath::network graph_of(const std::string& bytes, const kpath::read_options& options = {}) {
    return kpath::read_network(text_of(bytes), options);
}

/// Such as "a-b:2 b-c:3", with '>' for an arc; or "error: " and the message.
inline std::string edges_of(const std::string& bytes, bool weighted = false,
                            const kpath::read_options& options = {},
                            const kpath::weight_options& weighing = {}) {
    try {
        kpath::network graph = graph_of(bytes, options);
        const std::vector<double> weights =
            weighted ? kpath::edge_weights(graph, weighing, graph.notes) : std::vector<double>();
        std::string listed;
        for (std::size_t i = 0; i < graph.edges.size(); ++i) {
            const kpath::listed_edge& edge = graph.edges[i];
            const bool arc = graph.directed.value_or(false) && !edge.both_ways;
            listed += (i == 0 ? "" : " ") + graph.names[edge.source] + (arc ? '>' : '-') +
                      graph.names[edge.target] +
                      (weighted ? ':' + kpath::spell_number(weights[i]) : "");
        }
        return listed;
    } catch (const kpath::error& fault) {
        return std::string("error: ") + fault.what();
    }
}

inline void check_contains(const std::string& text, std::initializer_list<const char*> parts) {
    for (const char* part : parts)
        BOOST_CHECK_MESSAGE(kpath::contains(text, part), '"' << part << "\" is not in: " << text);
}

struct outcome {
    int exit_status = 0;
    std::string out;
    std::string err;
};

inline std::vector<std::string> words_of(std::string_view command) {
    std::vector<std::string> words;
    while (!kpath::trim(command).empty())
        words.emplace_back(kpath::take_word(command));
    return words;
}

/// `command` is split at spaces; `input` is the standard input.
inline outcome run_tool(const std::string& command, const std::string& input = {}) {
    std::istringstream in(input);
    std::ostringstream out;
    std::ostringstream err;
    const int exit_status = kpath::run(words_of(command), {in, out, err});
    return {exit_status, out.str(), err.str()};
}

/// A new empty folder, which is the working directory while this lives.
class scratch_folder {
public:
    scratch_folder() {
        BOOST_REQUIRE(mkdtemp(path_.data()) != nullptr);
        std::filesystem::current_path(path_);
    }
    scratch_folder(const scratch_folder&) = delete;
    scratch_folder& operator=(const scratch_folder&) = delete;
    ~scratch_folder() {
        std::error_code ignored;
        std::filesystem::current_path(before_, ignored);
        std::filesystem::remove_all(path_, ignored);
    }

    static void write(const std::string& name, const std::string& bytes) {
        std::ofstream(name, std::ios::binary) << bytes;
    }

    static std::string read(const std::string& name) {
        std::ostringstream bytes;
        bytes << std::ifstream(name, std::ios::binary).rdbuf();
        return bytes.str();
    }

    std::ptrdiff_t file_count() const {
        return std::distance(std::filesystem::directory_iterator(path_), {});
    }

private:
    std::filesystem::path before_ = std::filesystem::current_path();
    std::string path_ = (std::filesystem::temp_directory_path() / "kpath-XXXXXX").string();
};

} // namespace tool_test

#endif
