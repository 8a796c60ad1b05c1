// SPDX-License-Identifier: BSL-1.0
// The formats other than edge lists: what is special about each, and how each can be broken.

#include "support.hpp"

BOOST_AUTO_TEST_SUITE(formats_test)

using namespace tool_test;

BOOST_AUTO_TEST_CASE(sif) {
    const std::string text = "a pp b c\nlone\nb pd c\n";
    BOOST_CHECK_EQUAL(edges_of(text), "a-b a-c b-c");
    BOOST_CHECK_EQUAL(graph_of(text).names.size(), 4U);
    BOOST_CHECK_EQUAL(edges_of("gene one\tlikes\tgene two\ngene two\tlikes\tx\n"),
                      "gene one-gene two gene two-x");
    BOOST_CHECK_EQUAL(edges_of("1 pp 2\n2 pp 3\n"), "1-2 2-3");
    BOOST_CHECK_EQUAL(edges_of("source interaction target\na pp b\n"), "a-b");
    check_contains(edges_of("a pp b\nb pp c\nc pp d\nd pp\n"), {"line 4", "SIF"});
}

BOOST_AUTO_TEST_CASE(a_weight_is_never_taken_for_a_name) {
    const std::string weighted_sif = "A pp B 0.5\nB pp C 0.7\nD pp E 0.5\n";
    check_contains(edges_of(weighted_sif), {"line 1", "--columns 1,3"});
    check_contains(
        run_tool("path - -k 3 --cheapest --format edgelist --columns 1,3", weighted_sif).out,
        {"weight: 1.2"});
    for (const std::string bad : {"n.a.", "1O"})
        check_contains(
            edges_of("Paris Lyon " + bad + "\nRome Nice 13\nNice Bern 4\nBern Oslo 2\n", true),
            {"line 1", bad.c_str()});
}

BOOST_AUTO_TEST_CASE(dimacs_and_pace) {
    BOOST_CHECK_EQUAL(edges_of("c roads\np sp 3 2\na 1 2 7\nc more\na 3 2 -1\n", true),
                      "1>2:7 3>2:-1");
    BOOST_CHECK_EQUAL(edges_of("A title\np edge 3 1\nn 1 5\ne 1 3\n"), "1-3");
    BOOST_CHECK_EQUAL(edges_of("p col 3 2\ne 1 3\n"), "1-3");
    BOOST_CHECK_EQUAL(edges_of("p tw 4 2\n1 2\n2 3\n"), "1-2 2-3");
    BOOST_CHECK_EQUAL(graph_of("p td 9 0\n").names.size(), 9U);
    check_contains(edges_of("p sp 2 1\na 1 3 1\n"), {"line 2", "from 1 to 2", "\"3\""});
    check_contains(edges_of("p sp 2 3\na 1 2 1\n"), {"line 1", "cut short"});
    check_contains(edges_of("p edge 2 1\nx 1 2\n"), {"line 2", "\"x\""});
    check_contains(edges_of("p edge 2\ne 1 2\n"), {"line 1", "number of edges"});
    check_contains(edges_of("p edge -2 1\ne 1 2\n"), {"line 1", "\"-2\""});
    check_contains(edges_of("e 1 2\ne 2 3\ne 3 4\ne 4 5\n"), {"problem line"});
}

BOOST_AUTO_TEST_CASE(metis) {
    BOOST_CHECK_EQUAL(edges_of("% a triangle\n3 3\n2 3\n1 3\n1 2\n"), "1-2 1-3 2-3");
    BOOST_CHECK_EQUAL(edges_of("4 2\n3\n\n1 4\n3\n"), "1-3 3-4");
    BOOST_CHECK_EQUAL(edges_of("3 2\n\n2\n\n1 3\n2\n\n"), "1-2 2-3");
    const std::string weighted = "2 1 111 2\n9 4 5 2 7\n9 6 0 1 7\n";
    BOOST_CHECK_EQUAL(edges_of(weighted, true), "1-2:7");
    BOOST_CHECK_EQUAL(graph_of(weighted).vertex_attributes.find("weight")->by_item(2)[1], "6");
    BOOST_CHECK_EQUAL(edges_of("2 1 1\n2 5\n1 5.0\n", true), "1-2:5");
    check_contains(edges_of("3 2 1\n2 4\n1 7 3 7\n2 4\n"), {"error", "same weight"});
    kpath::read_options forced;
    forced.format = "METIS";
    check_contains(edges_of("3 1\n2\n3\n\n", false, forced), {"error"});
    check_contains(edges_of("3 1\n2\n\n1\n", false, forced), {"both its ends"});
    check_contains(edges_of("6 5\n2 3 4 5\n1 6\n1\n"), {"METIS", "--format edgelist"});
}

BOOST_AUTO_TEST_CASE(matrix_market) {
    const std::string banner = "%%MatrixMarket matrix coordinate ";
    BOOST_CHECK_EQUAL(edges_of(banner + "real general\n% x\n2 2 1\n2 1 -.5e1\n", true), "2>1:-5");
    BOOST_CHECK_EQUAL(edges_of(banner + "pattern symmetric\n3 3 2\n2 1\n3 3\n"), "2-1 3-3");
    check_contains(edges_of(banner + "real general\n2 3 1\n1 3 1\n"), {"line 2", "not square"});
    check_contains(edges_of(banner + "real general\n2 2 2\n1 2 1\n"), {"cut short"});
    check_contains(edges_of(banner + "complex general\n1 1 0\n"), {"complex"});
    check_contains(edges_of("%%MatrixMarket matrix array real general\n1 1\n0\n"), {"dense"});
}

BOOST_AUTO_TEST_CASE(gml) {
    const std::string text = R"(Creator "me [not a list]" # a comment
graph [ directed 1
  edge [ source 7 target 3 value 1.5E1 graphics [ width 2 ] ]
  node [ id 3 label "A &amp; B" ] node [ id 7 label "caf&eacute; &#8364;" ] ])";
    BOOST_CHECK_EQUAL(edges_of(text, true), "café €>A & B:15");
    BOOST_CHECK(graph_of(text).find_vertex("7") == 1U);
    kpath::read_options by_id;
    by_id.names = "id";
    BOOST_CHECK_EQUAL(edges_of(text, false, by_id), "7>3");
    BOOST_CHECK_EQUAL(edges_of(R"(graph[node[id 1 label "x"]node[id 2 label "x"]
                                  edge[source 1 target 2]])"),
                      "1-2");
    check_contains(edges_of("graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ] ]"),
                   {"line 3", "\"2\""});
    check_contains(edges_of("graph [\nnode [ id 1 ]\nnode [ id 1 ] ]"), {"line 3", "second node"});
    const std::string pair = "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ";
    BOOST_CHECK_EQUAL(edges_of(pair + "edge [ source 2 target 1 directed 0 ] directed 1 ]"),
                      "1>2 2-1");
    BOOST_CHECK_EQUAL(edges_of(pair + "edge [ source 2 target 1 directed 1 ] ]"), "1-2 2>1");
    check_contains(edges_of("graph [ node [ id 1 ]"), {"cut short"});
    check_contains(edges_of("graph [ ] graph [ ]"), {"second graph"});
}

BOOST_AUTO_TEST_CASE(graphml) {
    const std::string text = R"(<?xml version="1.0"?><!-- <graph> -->
<graphml xmlns:y="y">
  <key id="w" for="edge" attr.name="weight" attr.type="int"><default>4</default></key>
  <key id="b" for="edge" attr.name="open" attr.type="boolean"/>
  <graph edgedefault="directed">
    <edge source="a&lt;" target="in"><data key="w"><![CDATA[ 2 ]]></data></edge>
    <node id="a&lt;"/>
    <node id="group"><graph><node id="in"/>
      <edge source="in" target="group" directed="false"><data key="b">true</data></edge>
    </graph></node>
  </graph>
</graphml>)";
    BOOST_CHECK_EQUAL(edges_of(text, true), "a<>in:2 in-group:4");
    BOOST_CHECK_EQUAL(edges_of(R"(<graphml><graph edgedefault="undirected">
      <node id="n0"><data key="d"><y:Shape><y:NodeLabel>x</y:NodeLabel></y:Shape></data></node>
      <node id="n1"><data key="d"><y:Shape><y:NodeLabel>y</y:NodeLabel></y:Shape></data></node>
      <edge source="n0" target="n1"/></graph></graphml>)"),
                      "x-y");
    check_contains(edges_of("<graphml><graph>\n<node id='a'/>\n<edge source='a' target='z'/>"
                            "</graph></graphml>"),
                   {"line 3", "\"z\""});
    check_contains(edges_of("<graphml><graph>\n<node id='a'>\n</graph>"),
                   {"line 3", "well-formed"});
    check_contains(edges_of("<graphml><graph><hyperedge/></graph></graphml>"), {"hyperedges"});
    check_contains(edges_of("<!DOCTYPE graphml [<!ENTITY a 'b'>]><graphml/>"), {"entities"});
}

BOOST_AUTO_TEST_CASE(graphml_as_scripts_write_it) {
    BOOST_CHECK_EQUAL(edges_of(R"(
      <?xml version="1.0" encoding="utf-16"?><!DOCTYPE graphml SYSTEM "graphml.dtd">
      <graphml><graph><node id="AT&T"/><node id="caf&eacute;"/><!-- <![CDATA[ & -->
      <edge source="AT&amp;T" target="cafe&#x301;"><data key="d">3</data><data key="e">4</data>
      </edge></graph><key id="d" attr.name="weight"/></graphml>)",
                               true),
                      "AT&T-café:3");
    BOOST_CHECK_EQUAL(
        edges_of("<graphml><graph><node id='1'><data key='name'><![CDATA[&lt;]]></data>"
                 "</node><edge source='1' target='1'/></graph></graphml>"),
        "&lt;-&lt;");
    check_contains(edges_of("\n<graphml><graph>\n<node id='a'/>"), {"line 3", "cut short"});
    check_contains(edges_of("<graphml><graph/></graphml>\n<graphml/>"), {"line 2", "only one"});
    check_contains(edges_of("<graphml><graph/>\n<graph/></graphml>"), {"line 2", "second graph"});
}

BOOST_AUTO_TEST_CASE(an_attribute_without_a_name_found_by_fuzzing) {
    check_contains(edges_of("<graphml><graph><node id='a'/><edge source='a' target='a'>"
                            "<data>x</data></edge></graph></graphml>",
                            true),
                   {"\"x\"", "not a finite number"});
}

BOOST_AUTO_TEST_CASE(an_identifier_is_never_taken_for_the_weight) {
    const std::string text = "graph [ node [ id 1 ] edge [ id 7 source 1 target 1 ] ]";
    check_contains(edges_of(text, true), {"the weight is missing"});
    BOOST_CHECK_EQUAL(edges_of(text, true, {}, {"", {}, 2}), "1-1:2");
}

BOOST_AUTO_TEST_CASE(dot) {
#ifdef KPATH_HAVE_GRAPHVIZ
    BOOST_CHECK_EQUAL(edges_of("\xEF\xBB\xBF/* c */ strict digraph \"G 1\" { {rank=same; a; b}\n"
                               "edge [weight=2]; a -> {b c}; c -> \"d e\" [weight=1e-3] }",
                               true),
                      "a>b:2 a>c:2 c>d e:0.001");
    check_contains(edges_of("graph {\na -- b\nb -> c\n}"), {"line 3", "syntax error"});
    check_contains(edges_of("graph { a -- \"b }"), {"error"});
    check_contains(edges_of("graph { a } graph { b }"), {"second graph"});
    check_contains(edges_of("graph { a }" + std::string(20'000, '\n') + "graph { b }"),
                   {"line 20001", "second graph"});
    BOOST_CHECK_EQUAL(edges_of("graph { \"%a\" -- <%b> } // the end }"), "%a-%b");
    BOOST_CHECK_EQUAL(
        edges_of("graph { // 2\" pipe\n a [label=<\"}>]; a -- b [weight=2e1] }", true), "a-b:20");
    const std::string drawn = "digraph { a -> b [dir=none]; b -> c; c -> d [dir=back] }";
    BOOST_CHECK_EQUAL(edges_of(drawn), "a-b b>c c>d");
    check_contains(run_tool("info - --quiet", drawn).err, {"dir=none on 1 edge", "dir=back"});
    check_contains(run_tool("info - -q", "graph { a -- b [style=invis] }").err, {"style=invis"});
    check_contains(edges_of("graph " + std::string(1000, '{')), {"nesting"});
    BOOST_CHECK_EQUAL(edges_of("graph{a--b[label=3,penwidth=9]}", true), "a-b:3");
    check_contains(edges_of("graph{a--b[weight=3];b--c}", true), {"\"b\" to \"c\"", "missing"});
#else
    check_contains(edges_of("graph { a -- b }"), {"libgraphviz-dev"});
#endif
}

BOOST_AUTO_TEST_SUITE_END()
