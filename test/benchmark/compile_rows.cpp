// SPDX-License-Identifier: BSL-1.0
// How long a small program takes to compile, beside one that calls Dijkstra's algorithm.

#include "row.hpp"

#include <algorithm>
#include <fstream>

namespace bench::compile_rows {

std::string program(const std::string& header, const std::string& body) {
    return "#include <" + header + ">\n" + R"(
#include <boost/graph/adjacency_list.hpp>
int main() {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                          boost::property<boost::edge_weight_t, double>> g(2);
    add_edge(0, 1, 1.0, g);
)" + body + "\n}\n";
}

solver_call compile(const settings& given, const std::string& text, const std::string& level) {
    return [&given, text, level](trial& run) {
        const std::string stem = (given.scratch_folder / "program").string();
        std::ofstream(stem + ".cpp") << text;
        double least = run.limit();
        for (int round = 0; round < 3; ++round) {
            run.run_program({KPATH_COMPILER, "-std=c++17", level, "-I", KPATH_SOURCE_DIR, "-I",
                             KPATH_BOOST_DIR, "-c", stem + ".cpp", "-o", stem + ".o"},
                            "/dev/null");
            least = std::min(least, run.seconds());
        }
        run.set_seconds(least);
        return answer{kp::status::found};
    };
}

void add_row(group& table, const std::string& header, const std::string& level, bool is_separate,
             double most) {
    table.add(header + ", " + level + (is_separate ? ", separate" : ", header-only"), [=](row& r) {
        const std::string ours =
            (is_separate ? "#define BOOST_KPATH_SEPARATE_COMPILATION\n" : "") +
            program("boost_kpath/" + header, "return boost_kpath::k_path(g, 2) ? 0 : 1;");
        const std::string theirs =
            program("boost/graph/dijkstra_shortest_paths.hpp",
                    "double d[2]; boost::dijkstra_shortest_paths(g, 0, boost::distance_map(&d[0]));"
                    "return d[1] == 1 ? 0 : 1;");
        const measurement subject = r.measure("k_path", 60, compile(r.given(), ours, level));
        r.target_speed(subject, {r.measure("Dijkstra", 60, compile(r.given(), theirs, level))},
                       1 / most);
    });
}

const group compile_time(90, "compile", "Compile time", [](group& table) {
    add_row(table, "k_path.hpp", "-O2", true, 1.4);
    add_row(table, "kpath.hpp", "-O2", true, 2);
    add_row(table, "kpath.hpp", "-O0", false, 2.5);
    add_row(table, "kpath.hpp", "-O2", false, 2.5);
    add_row(table, "k_path.hpp", "-O2", false, 2.5);
});

} // namespace bench::compile_rows
