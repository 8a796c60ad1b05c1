// SPDX-License-Identifier: BSL-1.0
// --draw: what a picture shows, and that no file comes to harm.

#include "support.hpp"

#include <sys/resource.h>

#include <csignal>

BOOST_AUTO_TEST_SUITE(picture_test)

using namespace tool_test;

std::size_t occurrences(const std::string& text, const std::string& part) {
    std::size_t count = 0;
    for (std::size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + 1))
        ++count;
    return count;
}

BOOST_FIXTURE_TEST_CASE(a_small_graph_is_drawn_whole_with_the_edges_used, scratch_folder) {
    BOOST_CHECK_EQUAL(
        run_tool("path - -k 3 --cheapest --draw p.dot", "a b 9\na b 1\nb c 2\nc d 7\n").exit_status,
        0);
    const std::string dot = read("p.dot");
    BOOST_CHECK_EQUAL(occurrences(dot, " -- "), 4U);
    BOOST_CHECK_EQUAL(occurrences(dot, "penwidth=1.6"), 3U);
    BOOST_CHECK_EQUAL(occurrences(dot, "penwidth=3"), 2U);
    check_contains(dot, {R"("a" -- "b" [label="  9  "])", "weight 3"});
}

BOOST_FIXTURE_TEST_CASE(a_path_has_a_start_and_a_cycle_none, scratch_folder) {
    run_tool("path - -k 3 --from b --draw p.dot", "a b\nb c\nc a\n");
    check_contains(read("p.dot"), {R"("b" [label="b\nstart")"});
    BOOST_CHECK_EQUAL(occurrences(read("p.dot"), "start"), 1U);
    run_tool("longest - --cycle --draw c.dot", "a b\nb c\nc a\n");
    BOOST_CHECK_EQUAL(occurrences(read("c.dot"), "start"), 0U);
}

BOOST_FIXTURE_TEST_CASE(a_large_graph_is_cut_down_to_the_neighbourhood, scratch_folder) {
    std::string chain;
    for (int v = 0; v < 500; ++v)
        chain += std::to_string(v) + ' ' + std::to_string(v + 1) + '\n';
    run_tool("path - -k 3 --from 100 --to 102 --draw p.gv", chain);
    check_contains(read("p.gv"), {"\"99\"", "\"103\"", "showing 5 of 501 vertices"});
    run_tool("cover - -k 3 --draw c.dot", "a b\nb c d\n");
    BOOST_CHECK_EQUAL(occurrences(read("c.dot"), "penwidth=3"), 3U);
}

BOOST_FIXTURE_TEST_CASE(graphviz_shows_names_as_text, scratch_folder) {
    const std::string odd = "from,to\n\"x\"\" -- \"\"y\",end\\\nend\\,<b>&amp;\\N\x01\n";
    const outcome result = run_tool("path - -k 3 --draw p.svg", odd);
    if (kpath::contains(result.err, "install the package graphviz")) {
        BOOST_CHECK_EQUAL(result.exit_status, 2);
        BOOST_CHECK_EQUAL(file_count(), 0);
        return;
    }
    const std::string svg = read("p.svg");
    BOOST_CHECK_EQUAL(occurrences(svg, "class=\"node\""), 3U);
    check_contains(svg, {">end\\</text>", R"(>&lt;b&gt;&amp;amp;\N\x01</text>)"});
    run_tool("path - -k 3 --draw p.PNG", odd);
    BOOST_CHECK(kpath::starts_with(read("p.PNG"), "\x89PNG"));
}

BOOST_FIXTURE_TEST_CASE(an_input_is_never_overwritten, scratch_folder) {
    write("g.dot", "a b\n");
    std::filesystem::create_symlink("g.dot", "link.dot");
    std::filesystem::create_hard_link("g.dot", "twin.dot");
    for (const char* command :
         {"path g.dot -k 2 --draw ./g.dot", "path g.dot -k 2 --draw link.dot",
          "path link.dot -k 2 --draw twin.dot", "tree - --pattern g.dot --draw g.dot"}) {
        const outcome result = run_tool(command, "a b\n");
        BOOST_CHECK_EQUAL(result.exit_status, 2);
        check_contains(result.err, {"overwrite the input"});
    }
    BOOST_CHECK_EQUAL(read("g.dot"), "a b\n");
    check_contains(run_tool("path g.dot -k 2 --draw p.jpg").err, {".svg"});
    check_contains(run_tool("path g.dot -k 2 --draw missing/p.dot").err, {"cannot write"});
}

BOOST_FIXTURE_TEST_CASE(a_failed_write_keeps_the_old_picture, scratch_folder) {
    write("p.dot", "old");
    rlimit before{};
    BOOST_REQUIRE_EQUAL(getrlimit(RLIMIT_FSIZE, &before), 0);
    const rlimit tiny = {100, before.rlim_max};
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &tiny);
    const outcome result = run_tool("path - -k 2 --draw p.dot", "a b\n");
    setrlimit(RLIMIT_FSIZE, &before);
    std::signal(SIGXFSZ, handler);
    BOOST_CHECK_EQUAL(result.exit_status, 2);
    check_contains(result.err, {"writing failed"});
    BOOST_CHECK_EQUAL(read("p.dot"), "old");
    BOOST_CHECK_EQUAL(file_count(), 1);
}

BOOST_AUTO_TEST_SUITE_END()
