// SPDX-License-Identifier: BSL-1.0
// Edge lists as people save them: each gives the clean result, or a message that names the cause.

#include "support.hpp"

BOOST_AUTO_TEST_SUITE(edge_list_test)

using namespace tool_test;

BOOST_AUTO_TEST_CASE(many_spellings_of_one_weighted_graph) {
    for (const char* text : {
             "a b 1.5\nb c 2\n",
             "  a   b\t1.5  \n\n \nb c 2",
             "a\tb\t1.5\nb c 2\n",
             "a b\t1.5\nb c\t2\n",
             "a\t\tb\t1.5\nb\tc\t\t2\n",
             "a, b, 1.5\nb, c, 2\n",
             "a|b|1.5\nb|c|2\n",
             "a;b;1,5\nb;c;2\n",
             "a b 1,5\nb c 2,0\n",
             "a\tb\t1,5\nb\tc\t2,0\n",
             "\"a\",\"b\",\"1,5\"\n\"b\",\"c\",\"2\"\n",
             "a b 15e-1 # a remark, with a comma\nb c 2E+00 # more, again\n",
             "# one\n% two\n// three\na b 1.5\n#a c 7\nb c 2\n",
             "a b {'weight': 1.5, 'kind': 'x'}\nb c {'kind': 'y', 'weight': np.float64(2.0)}\n",
             "a b 1.5 red\nb c 2 blue\n",
             "source,target,weight\na,b,1.5\nb,c,2\n",
             "WEIGHT , To , From\n1.5,b,a\n2,c,b\n",
             "My links, 2024\n\nsource;target;weight\na;b;1,5\n;;\nb;c;2\n",
             "Links\nmade by hand\nlast year\nsource,target,weight\na,b,1.5\nb,c,2\n",
             "A title,,\n,,\nfoo,bar,baz\na,b,1.5\nb,c,2\n",
             "Road network\nleft right length\na b 1.5\nb c 2\n",
             "sep=;\nu;v;w\na;b;1.5\nb;c;2\n",
             ",source,target,cost\n0,a,b,1.5\n1,b,c,2\n",
             "\"from\" \"to\" \"cost\"\n\"1\" \"a\" \"b\" 1.5\n\"2\" \"b\" \"c\" 2\n",
             "id,year,source,target,weight,\n1,1999,a,b,1.5,\n2,2001,b,c,2,\n",
             "Source Node Target Node Weight\na b 1.5\nb c 2\n",
             "#score\tnode2\tnode1\n1.5\tb\ta\n2\tc\tb\n",
             "Report\t\t\n\n#node1\tnode2\tscore\na\tb\t1.5\nb\tc\t2\n",
             "from,to,time\n-,-,[min]\na,b,1.5\nb,c,2\n",
             "cost,gene_b,gene_a\n1.5,b,a\n2,c,b\n",
             "from,to,weight\na,b,1.5\nfrom,to,weight\nb,c,2\n",
             "source\tinteraction\ttarget\tweight\na\tpp\tb\t1.5\nb\tpp\tc\t2\n",
             "source,target,weight,tags\na,b,1.5,x;y\nb,c,2,y;z\n",
         })
        BOOST_CHECK_MESSAGE(edges_of(text, true) == "a-b:1.5 b-c:2",
                            text << "gave " << edges_of(text, true));
}

BOOST_AUTO_TEST_CASE(a_header_never_becomes_an_edge) {
    for (const char* header : {"source target", "FROM TO", "Node1 Node2", "u v", "Person Friend",
                               "protein_A protein_B", "# FromNodeId ToNodeId", "Title\nsrc dst",
                               "Ann and friends\nfrom to", "Who knows whom\n\nname1 name2"})
        BOOST_CHECK_EQUAL(edges_of(header + std::string("\nAnn Bob\nBob Cy\n")), "Ann-Bob Bob-Cy");
    BOOST_CHECK_EQUAL(edges_of("alpha beta\n1 2\n2 3\n"), "1-2 2-3");
    BOOST_CHECK_EQUAL(edges_of("source,target,weight\nsource,a,1\na,target,2\n"),
                      "source-a a-target");
}

BOOST_AUTO_TEST_CASE(an_edge_never_becomes_a_header_or_another_format) {
    for (const char* text :
         {"u v\nv w\n", "u v\nx y\n", "a b\nc d\nu v\ne f\n", "node1 node2\nnode3 node4\n",
          "v1 v2\nv3 v4\n", "s t\ns 1\n1 2\n2 t\n", "s 1\n1 2\n2 t\n", "c d\np q\nq r\n",
          "graph x\nx y\n", "3 2\n1 2\n2 3\n", "a b\na b\n", "<a> <b>\n<b> <c>\n",
          "start end\nstart a\na end\n", "x|1 x|2\nx|2 x|3\n", "0,0 0,1\n0,1 1,1\n",
          "source a\na target\nsource target\n", "name type\ntype kind\n", "u w\nu 1\nw 2\n",
          "01 1\n1 1.0\n"}) {
        std::string expected(kpath::trim(text));
        std::replace(expected.begin(), expected.end(), ' ', '-');
        std::replace(expected.begin(), expected.end(), '\n', ' ');
        BOOST_CHECK_EQUAL(edges_of(text), expected);
    }
    BOOST_CHECK_EQUAL(edges_of("a hub 1\nb hub 2\nc hub 3\n"), "a-hub b-hub c-hub");
    BOOST_CHECK_EQUAL(edges_of("a b red\nb c red\n"), "a-b b-c");
    BOOST_CHECK_EQUAL(edges_of("c d 1\np q 2\n"), "c-d p-q");
}

BOOST_AUTO_TEST_CASE(names_keep_their_characters) {
    const std::pair<const char*, const char*> files[] = {
        {"\"New York\" \"São Paulo\"\n", "New York-São Paulo"},
        {"New York\tLos Angeles\nParis, Texas\tNew York\n",
         "New York-Los Angeles Paris, Texas-New York"},
        {"\"Doe, J.\",\"the \"\"Boss\"\"\"\n", "Doe, J.-the \"Boss\""},
        {"\"Doe, J.\" \"Roe, K.\"\n", "Doe, J.-Roe, K."},
        {"Doe, J.;Roe, K.\n", "Doe, J.-Roe, K."},
        {"\"two\nlines\",b\nb,c\n", "two\nlines-b b-c"},
        {"a\\b c\"d\n", "a\\b-c\"d"},
        {"O'Neil 's-Gravenhage\n", "O'Neil-'s-Gravenhage"},
        {"(0, 0) (0, 1) {}\n", "(0, 0)-(0, 1)"},
        {"from,to\nx,#one\n#one,#two\n", "x-#one #one-#two"},
        {"1.0,2\n2E+00,3\n", "1-2 2-3"}};
    for (const auto& [text, expected] : files)
        BOOST_CHECK_EQUAL(edges_of(text), expected);
}

BOOST_AUTO_TEST_CASE(the_file_can_state_its_direction) {
    BOOST_CHECK_EQUAL(edges_of("# Directed graph: votes\n1 2\n"), "1>2");
    BOOST_CHECK_EQUAL(edges_of("% asym unweighted\n1 2\n"), "1>2");
    BOOST_CHECK(graph_of("# Undirected graph\n1 2\n").directed == false);
    BOOST_CHECK(!graph_of("# not a directed graph\n1 2\n").directed.has_value());
    BOOST_CHECK_EQUAL(edges_of("Source,Target,Type\na,b,Directed\nb,c,undirected\n"), "a>b b-c");
}

BOOST_AUTO_TEST_CASE(a_message_names_the_line_the_cause_and_the_flag) {
    const auto fault = [](const char* text) { return edges_of(text, true); };
    check_contains(fault("from,to,line,time\na,b,1,2\n"), {"line 1", "\"time\"", "--weight"});
    check_contains(fault("a b 1 2\n"), {"column 3, column 4", "--weight"});
    check_contains(fault("a b\nb c\n"), {"line 1", "missing", "--default-weight"});
    check_contains(fault("a b 1\n\nb c\n"), {"line 3", "missing", "--default-weight"});
    check_contains(fault("a b 1\nb c heavy\n"), {"line 2", "\"heavy\"", "--weight"});
    check_contains(fault("a b oops\nb c 1\n"), {"line 1", "\"oops\""});
    check_contains(fault("a b 1\nb c nan\n"), {"line 2", "\"nan\""});
    check_contains(fault("a,b,\"1,234\"\nb,c,5\n"), {"line 1", "\"1,234\"", "--decimal"});
    check_contains(fault("from,to,weight\na,b,0,5\n"), {"line 2", "4 fields"});
    check_contains(edges_of("a b\nlonely\nb c\n"), {"line 2", "\"lonely\""});
    check_contains(edges_of("a b\nb c\nthis is no edge\n"), {"line 3", "4 fields"});
    check_contains(edges_of("a b 1\nb c 2\nNew York c 3\n"), {"line 3", "quotes"});
    check_contains(edges_of("a,b\n\"b,c\nc,d\n"), {"line 2", "quote"});
    check_contains(edges_of("source,target\nsource,a\na,target\n"), {"line 1", "--no-header"});
    check_contains(edges_of("Links of 2020\n1 2\n2 3\n"), {"line 1", "--skip-lines 1"});
    check_contains(edges_of("Ann knows\nfrom to\nAnn Bob\n"), {"line 2", "--skip-lines 1"});
    check_contains(edges_of("Los Angeles\tx\nx\ty\nNew York\ny\tz\n"), {"line 3", "lacks"});
    check_contains(edges_of("My own small network\na b\nb c\n"), {"line 1", "--skip-lines 1"});
}

BOOST_AUTO_TEST_CASE(flags_settle_what_is_open) {
    const std::string two = "from,to,line,time\na,b,1,2\n";
    BOOST_CHECK_EQUAL(edges_of(two, true, {}, {"TIME", {}, {}}), "a-b:2");
    BOOST_CHECK_EQUAL(edges_of(two, true, {}, {"3", {}, {}}), "a-b:1");
    check_contains(edges_of(two, true, {}, {"cost", {}, {}}), {"\"cost\"", "\"line\", \"time\""});
    BOOST_CHECK_EQUAL(edges_of("a b 1,234\n", true, {}, {"", ',', {}}), "a-b:1.234");
    BOOST_CHECK_EQUAL(edges_of("a b 1,234\n", true, {}, {"", '.', {}}), "a-b:1234");
    BOOST_CHECK_EQUAL(edges_of("a b 1\nb c\n", true, {}, {"", {}, 7}), "a-b:1 b-c:7");
    kpath::read_options options;
    options.header = false;
    BOOST_CHECK_EQUAL(edges_of("from to\na b\n", false, options), "from-to a-b");
    options.header = true;
    options.skip_lines = 1;
    options.delimiter = ':';
    options.columns = {"z", "1"};
    BOOST_CHECK_EQUAL(edges_of("1 2\nx:y:z\na:b:c\n", false, options), "c-a");
}

BOOST_AUTO_TEST_SUITE_END()
