// SPDX-License-Identifier: BSL-1.0
// From bytes to text: encodings, line ends, gzip, limits and the files that are refused by name.

#include "support.hpp"

#include "example/kpath/input/limits.hpp"
#include "example/kpath/input/number.hpp"

#include <boost/iostreams/device/back_inserter.hpp>
#include <boost/iostreams/filter/gzip.hpp>

#include <random>

BOOST_AUTO_TEST_SUITE(text_test)

using namespace tool_test;
using namespace std::string_literals;

template <class Units>
std::string as_bytes(const Units& units, bool big_endian) {
    std::string bytes;
    constexpr std::size_t size = sizeof units[0];
    for (const auto unit : units)
        for (std::size_t i = 0; i < size; ++i)
            bytes += static_cast<char>(unit >> 8 * (big_endian ? size - 1 - i : i));
    return bytes;
}

std::string gzipped(const std::string& text) {
    std::string packed;
    boost::iostreams::back_insert_device<std::string> sink(packed);
    boost::iostreams::gzip_compressor packer;
    packer.write(sink, text.data(), static_cast<std::streamsize>(text.size()));
    packer.close(sink, std::ios::out);
    return packed;
}

BOOST_AUTO_TEST_CASE(every_encoding_gives_the_same_text) {
    const std::string clean = "Zürich Š€\nb c\n";
    BOOST_CHECK_EQUAL(text_of("\xEF\xBB\xBF" + clean), clean);
    BOOST_CHECK_EQUAL(text_of("Z\xFCrich \x8A\x80\nb c\n"), clean);
    BOOST_CHECK_EQUAL(text_of("Z\xFCrich Š€\nb c\n"), clean);
    BOOST_CHECK_EQUAL(text_of("Zu\u0308rich S\u030C€\nb c\n"), clean);
    BOOST_CHECK_EQUAL(text_of("Zürich Š€\rb c\r\n\x1A"), clean);
    BOOST_CHECK_EQUAL(text_of("Zürich Š€\r\r\nb c\r"), clean);
    for (const bool big_endian : {false, true}) {
        BOOST_CHECK_EQUAL(text_of(as_bytes(u"\uFEFFZürich Š€\r\nb c\r\n"s, big_endian)), clean);
        BOOST_CHECK_EQUAL(text_of(as_bytes(u"Zürich Š€\nb c\n"s, big_endian)), clean);
        BOOST_CHECK_EQUAL(text_of(as_bytes(U"\uFEFFZürich Š€\nb c\n"s, big_endian)), clean);
        BOOST_CHECK_EQUAL(text_of(as_bytes(u"\uFEFF😀 b"s, big_endian)), "😀 b");
    }
}

BOOST_AUTO_TEST_CASE(doubtful_encodings_are_named) {
    kpath::note_list notes;
    kpath::decode("a b\nb \xE9\n", notes);
    check_contains(notes.warnings.at(0), {"line 2", "Windows-1252"});
    check_contains(edges_of("a b\n\xCC\xEE\xF1\xEA\xE2\xE0 c\n"), {"line 2", "code page"});
    check_contains(edges_of("\xFF\xFE"
                            "a\0 \0\x00\xD8"
                            "b\0"s),
                   {"UTF-16", "damaged"});
}

BOOST_AUTO_TEST_CASE(a_letter_has_one_spelling_in_every_script) {
    const std::pair<const char*, const char*> spellings[] = {
        {"e\u0323", "\u1EB9"},      {"e\u0302\u0323", "\u1EC7"},
        {"\u0438\u0306", "\u0439"}, {"\u1112\u1161\u11AB", "\uD55C"},
        {"\u304B\u3099", "\u304C"}, {"\u212B", "\u00C5"}};
    for (const auto& [apart, joined] : spellings)
        BOOST_CHECK_EQUAL(text_of("x "s + apart + " y"), "x "s + joined + " y");
    BOOST_CHECK_EQUAL(run_tool("path - -k 2 --from e\u0323", "\u1EB9 b\n").exit_status, 0);
}

BOOST_AUTO_TEST_CASE(a_stated_encoding_is_obeyed_without_a_warning) {
    const auto decoded = [](const std::string& bytes, const char* encoding) {
        kpath::note_list notes;
        const std::string text = kpath::decode(bytes, notes, encoding);
        return notes.warnings.empty() ? text : notes.warnings[0];
    };
    const std::string xml = "<?xml version='1.0' encoding = 'ISO-8859-2'?>";
    BOOST_CHECK_EQUAL(decoded(xml + "\xA3\xF3\x64\xBC", ""), xml + "Łódź");
    BOOST_CHECK_EQUAL(decoded("graph{charset=latin1;\xE9}", ""), "graph{charset=latin1;é}");
    BOOST_CHECK_EQUAL(decoded("\xCC\xEE\xF1\xEA\xE2\xE0", "windows-1251"), "Москва");
    BOOST_CHECK_EQUAL(decoded("\x93\x8C\x8B\x9E", "shift_jis"), "東京");
    check_contains(decoded(xml + "Łódź", ""), {"ISO-8859-2", "valid UTF-8"});
    BOOST_CHECK_EQUAL(decoded(xml + "Łódź", "utf-8"), xml + "Łódź");
    check_contains(run_tool("info - --encoding klingon", "a b").err, {"\"klingon\"", "iconv -l"});
    check_contains(run_tool("info - --encoding utf-8", "a b\n\xE9 b").err, {"line 2", "damaged"});
    const outcome guessed = run_tool("longest - --quiet --json", "\xB3 b\n");
    check_contains(guessed.err, {"warning: standard input: line 1", "--encoding"});
    check_contains(guessed.out, {"\"warnings\": [\"standard input: line 1: not UTF-8"});
    check_contains(run_tool("longest - --json --encoding latin2", "\xB3 b\n").out,
                   {"\"ł\"", "\"warnings\": []"});
}

BOOST_AUTO_TEST_CASE(gzip_is_unpacked_and_checked) {
    const std::string packed = gzipped("a b\nb c\n");
    BOOST_CHECK_EQUAL(edges_of(packed), "a-b b-c");
    BOOST_CHECK_EQUAL(edges_of(packed + gzipped("c d\n")), "a-b b-c c-d");
    BOOST_CHECK_EQUAL(edges_of(packed + std::string(100'000, '\0')), "a-b b-c");
    BOOST_CHECK_EQUAL(edges_of(packed + "\0\0"s + gzipped("c d\n") + '\0'), "a-b b-c c-d");
    check_contains(edges_of(packed + "\0c d\n"s), {"gzip", "damaged"});
    std::string wrong_checksum = packed;
    wrong_checksum[packed.size() - 5] ^= 1;
    check_contains(edges_of(wrong_checksum), {"gzip", "damaged"});
    for (std::size_t length = 2; length < packed.size(); ++length)
        check_contains(edges_of(packed.substr(0, length)), {"gzip", "damaged"});
    std::string bomb;
    const std::string member = gzipped(std::string(kpath::limits::mebibyte, '\n'));
    for (int i = 0; i < 1000; ++i)
        bomb += member;
    check_contains(edges_of(bomb), {"gzip", "limit"});
}

BOOST_AUTO_TEST_CASE(limits_are_enforced) {
    check_contains(edges_of("a b\n" + std::string(kpath::limits::line_bytes + 1, 'x')),
                   {"line 2", "longer than the limit"});
    const scratch_folder folder;
    scratch_folder::write("sparse", "a b\n");
    std::filesystem::resize_file("sparse", kpath::limits::file_bytes + 1);
    check_contains(run_tool("info sparse").err, {"sparse", "larger than the limit"});
    for (const char* huge :
         {"p sp 4000000000 1\na 1 2 3\n", "p tw 2 99999999999999999999999\n1 2\n",
          "%%MatrixMarket matrix coordinate pattern general\n5000000000 "
          "5000000000 1\n1 2\n",
          "3000000000 5\n2 3 4 5\n1 3\n1\n"})
        check_contains(edges_of(huge), {"claims", "limit"});
    std::string gml = "graph [ ";
    std::string xml = "<graphml>";
    for (int i = 0; i < 100'000; ++i) {
        gml += "a [ ";
        xml += "<a b='/>'>";
    }
    check_contains(edges_of(gml), {"nesting", "limit"});
    check_contains(edges_of(xml), {"nesting", "limit"});
}

BOOST_AUTO_TEST_CASE(other_formats_are_refused_by_name) {
    const std::pair<std::string, const char*> files[] = {
        {"NAME: three\nTYPE: TSP\nDIMENSION: 3\nNODE_COORD_SECTION\n1 0 0\n", "TSPLIB"},
        {"NAME : t\nTYPE : TOUR\nDIMENSION : 2\nTOUR_SECTION\n1\n2\n-1\n", "TSPLIB"},
        {"<NUMBER OF ZONES> 2\n<TOTAL OD FLOW> 5.0\n", "TNTP table of trips"},
        {"*Vertices 2\n1\n2\n", "partition"},
        {"<?xml version='1.0'?><graph xmlns='http://www.cs.rpi.edu/XGMML'/>", "XGMML"},
        {"<net><link a='1'/></net>", "XML other than GraphML"},
        {"1 one\n2 two\n#\n1 2 link\n", "Trivial Graph Format"},
        {"graph TD\n a --> b\n", "Mermaid"},
        {"<http://a> <http://p> <http://b> .\n", "N-Triples"},
        {"@prefix x: <http://x/> .\n", "Turtle"},
        {"((a:1,b:2):1,c:3);\n", "Newick"},
        {"DL\nN=3\ndata:\n", "UCINET"},
        {"*Node data\nID\na\n*Tie data\nfrom to\n", "VNA"},
        {"nodes:\n  - a\n", "YAML"},
        {"{'a': ['b'], 'b': []}", "Python"},
        {"X\n\0\0\0\3\0\4"s, "RDS"},
        {"\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,1,0\n\"2\",1,0,1\n\"3\",0,1,0\n", "adjacency matrix"},
        {"PK\x03\x04rest", "workbook"},
        {"\xD0\xCF\x11\xE0\xA1\xB1", "workbook"},
        {"<?xml version=\"1.0\"?><Workbook/>", "workbook"},
        {"<?xml version=\"1.0\"?>\n<gexf></gexf>", "GEXF"},
        {"<!DOCTYPE html>\n<html lang=\"en\">", "HTML"},
        {"{\n \"nodes\": [1, 2]}", "JSON"},
        {"[[1, 2], [2, 3]]", "JSON"},
        {"\x89PNG\r\n", "binary"},
        {"\x7F"
         "ELF\x02\x01\x01\0\0\0\0\0"s,
         "binary"},
        {"a b\nc\0 d\n"s, "binary"},
        {"0 1 1\n1 0 0\n1 0 0\n", "adjacency matrix"},
        {",a,b,c\na,0,2,0\nb,2,0,5\nc,0,5,0\n", "adjacency matrix"},
        {" \n\n", "empty"}};
    for (const auto& [bytes, name] : files)
        check_contains(edges_of(bytes), {"error: ", name});
}

BOOST_AUTO_TEST_CASE(numbers_are_read_as_written) {
    const std::pair<const char*, double> with_point[] = {{"1e-3", 0.001},
                                                         {"+.5", 0.5},
                                                         {"−2", -2},
                                                         {"1,234.5", 1234.5},
                                                         {"5.", 5},
                                                         {"1 100.25", 1100.25},
                                                         {"-2\u202F000\u202F000", -2e6},
                                                         {"1'234.5", 1234.5}};
    for (const auto& [text, value] : with_point)
        BOOST_CHECK(kpath::parse_number(text) == value);
    BOOST_CHECK(kpath::parse_number("-1.234,5E1", ',') == -12345.0);
    for (const char* text : {"", "-", "1e", "0x10", "1e999", "nan", "inf", "1,5", "--1", "1 2"})
        BOOST_CHECK_MESSAGE(!kpath::parse_number(text), text);
}

BOOST_AUTO_TEST_CASE(the_stand_in_for_from_chars_rounds_correctly) {
    const std::pair<const char*, double> numbers[] = {
        {"0.1", 0.1},
        {"-.5E+1", -5},
        {"5.", 5},
        {"1e23", 1e23},
        {"0e999999999999999999999", 0},
        {"9007199254740993", 9007199254740992.0},
        {"4.9e-324", 4.9e-324},
        {"123456789012345678901234567890.5", 123456789012345678901234567890.5}};
    for (const auto& [text, value] : numbers)
        BOOST_CHECK_MESSAGE(kpath::parse_plain_number_portably(text) == value, text);
    for (const char* text : {"", ".", "-", "+1", "1e", "1e+-1", "1.2.3", "1e999", "1e-999", "inf"})
        BOOST_CHECK_MESSAGE(!kpath::parse_plain_number_portably(text), text);
    std::mt19937_64 random(3);
    for (int trial = 0; trial < 5000; ++trial) {
        const std::uint64_t digits = random();
        std::string text = std::to_string(digits >> random() % 64);
        text.insert(random() % text.size(), ".");
        text += 'e' + std::to_string(static_cast<int>(random() % 60) - 30);
        BOOST_REQUIRE_MESSAGE(
            kpath::parse_plain_number_portably(text) == std::strtod(text.c_str(), nullptr), text);
    }
}

BOOST_AUTO_TEST_SUITE_END()
