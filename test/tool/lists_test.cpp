// SPDX-License-Identifier: BSL-1.0
// Colour, tuple and set files, clean and as people save them.

#include "support.hpp"

BOOST_AUTO_TEST_SUITE(lists_test)

using namespace tool_test;

/// The colours of the path a - b - c, or of the given graph.
std::string colours_of(const std::string& bytes, const char* graph_text = "a b\nb c\n") {
    const kpath::network graph = graph_of(graph_text);
    kpath::note_list notes;
    try {
        const kpath::attribute_set read = kpath::read_vertex_values(
            text_of(bytes), graph, kpath::vertex_value::colour, {}, notes);
        std::string listed;
        for (const std::string_view colour : read.all().at(0).by_item(graph.names.size()))
            listed.append(colour).append("/");
        return notes.warnings.empty() ? listed : listed + notes.warnings[0];
    } catch (const kpath::error& fault) {
        return std::string("error: ") + fault.what();
    }
}

/// Such as "2=a,b:1.5" for each row: its line, elements and weight.
std::string rows_of(decltype(kpath::read_sets) reader, const std::string& bytes,
                    bool weighted = false, const char* column = "") {
    try {
        const kpath::element_rows read = reader(text_of(bytes), {}, {column, {}, {}}, weighted);
        std::string listed;
        for (std::size_t r = 0; r < read.rows.size(); ++r) {
            listed += (r == 0 ? "" : " ") + std::to_string(read.lines[r]);
            for (std::size_t i = 0; i < read.rows[r].size(); ++i)
                listed += (i == 0 ? '=' : ',') + read.elements[read.rows[r][i]];
            listed += weighted ? ':' + kpath::spell_number(read.weights[r]) : "";
        }
        return listed;
    } catch (const kpath::error& fault) {
        return std::string("error: ") + fault.what();
    }
}

BOOST_AUTO_TEST_CASE(colour_files) {
    for (const char* text :
         {"a red\nb blue\nc red\n", "\xEF\xBB\xBFnode label\r\nc red\r\n\r\nb blue\r\na red",
          "COLOUR;Vertex\nred;a\nblue;b\nred;c\n",
          "Teams\n\nid,note,color\na,x,red\nb,,blue\nc,y,red\n",
          "shade,who\nred,a\nblue,b\nred,c\n", "who,shade,remarks\na,red,x\nb,blue,y\nc,red,z\n",
          "who,shade\na,red\nb,blue\nc,red\n",
          "A list of shades\nwho shade\na red\nb blue\nc red\n", "a red\na red\nb blue\nc red\n"})
        BOOST_CHECK_MESSAGE(colours_of(text) == "red/blue/red/",
                            text << "gave " << colours_of(text));
    BOOST_CHECK_EQUAL(colours_of("a #f00\nb \"light blue\"\n"), "#f00/light blue//");
    BOOST_CHECK_EQUAL(colours_of("label node\n2 1\n2 2\n1 3\n", "1 2\n2 3\n"), "2/2/1/");
    BOOST_CHECK_EQUAL(colours_of("#a red\nb blue\n", "b #a\n"), "blue/red/");
    BOOST_CHECK_EQUAL(colours_of(",who,shade\n0,1,red\n1,0,blue\n", "0 1\n"), "blue/red/");
    BOOST_CHECK_EQUAL(colours_of("a x\nb 1\nc 2\n"), "x/1/2/");
    check_contains(colours_of("a red\nb red\nz red\n"), {"red/red//", "line 3", "\"z\""});
    check_contains(colours_of("x red\ny red\n"), {"error", "\"x\"", "not a vertex"});
    check_contains(colours_of("a red\nb red\na blue\n"), {"error: line 3", "line 1"});
    check_contains(colours_of("a red\nb\nc red\n"), {"error: line 2", "no colour"});
    check_contains(colours_of("a red 1\nb red 2\n"), {"error: line 1", "--vertex-columns"});
}

BOOST_AUTO_TEST_CASE(tuple_files) {
    const auto tuples = kpath::read_tuples;
    BOOST_CHECK_EQUAL(rows_of(tuples, "a b c\n\n# no\nx y z"), "1=a,b,c 4=x,y,z");
    BOOST_CHECK_EQUAL(rows_of(tuples, "x y z\na b c\n"), "1=x,y,z 2=a,b,c");
    BOOST_CHECK_EQUAL(rows_of(tuples, "c 1 2\np q 1\nc 2 1\n"), "1=c,1,2 2=p,q,1 3=c,2,1");
    BOOST_CHECK_EQUAL(rows_of(tuples, "x,y,z\n1,2,3\n"), "2=1,2,3");
    BOOST_CHECK_EQUAL(rows_of(tuples, "Plan\nWorker;Job\n\"A; B\";é\n"), "3=A; B,é");
    BOOST_CHECK_EQUAL(rows_of(tuples, "Cost;u;v\n0,5;a;b\n", true), "2=a,b:0.5");
    BOOST_CHECK_EQUAL(rows_of(tuples, "u,v,weight\na,b,1\n"), "2=a,b");
    BOOST_CHECK_EQUAL(rows_of(tuples, "a b 1,5\n", true, "3"), "1=a,b:1.5");
    check_contains(rows_of(tuples, "a b 1\n", true), {"line 1", "--weight"});
    check_contains(rows_of(tuples, "a b c\nd e\nf g h\n"), {"line 2", "column 3"});
    check_contains(rows_of(tuples, "a b\nc d\nf g h\n"), {"line 3", "3 fields"});
    check_contains(rows_of(tuples, "u v cost\na b 1\nc d x\n", true), {"line 3", "\"x\""});
    check_contains(rows_of(tuples, "*Vertices 2\n1 a\n"), {"pajek"});
}

BOOST_AUTO_TEST_CASE(set_files) {
    const auto sets = kpath::read_sets;
    BOOST_CHECK_EQUAL(rows_of(sets, "a b c\nd\n\n1 2\n"), "1=a,b,c 2=d 4=1,2");
    BOOST_CHECK_EQUAL(rows_of(sets, "red wine,,\ntea,green tea,milk\n"),
                      "1=red wine 2=tea,green tea,milk");
    BOOST_CHECK_EQUAL(rows_of(sets, "My sets\n\nitem1,item2,item3\na,b\nc\n"), "4=a,b 5=c");
    BOOST_CHECK_EQUAL(rows_of(sets, "set,cost,elements\nS,2,a,b\nT,1,c\n", true), "2=a,b:2 3=c:1");
    BOOST_CHECK_EQUAL(rows_of(sets, "a b 2\nc 0,5\n", true, "last"), "1=a,b:2 2=c:0.5");
    BOOST_CHECK_EQUAL(rows_of(sets, "a b c\nleft right\nd\n"), "1=a,b,c 2=left,right 3=d");
    BOOST_CHECK_EQUAL(rows_of(sets, "A\nB\n"), "1=A 2=B");
    BOOST_CHECK_EQUAL(rows_of(sets, "a b\nc\nd\ne f\ng\nh i\n"), "1=a,b 2=c 3=d 4=e,f 5=g 6=h,i");
}

BOOST_AUTO_TEST_SUITE_END()
