// SPDX-License-Identifier: BSL-1.0
// From bytes to text: encodings, line ends, gzip, limits and the files that are refused by name.

#include "support.hpp"

#include "example/kpath/input/limits.hpp"
#include "example/kpath/input/number.hpp"

#include <boost/iostreams/device/back_inserter.hpp>
#include <boost/iostreams/filter/gzip.hpp>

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
    check_contains(notes.at(0), {"line 2", "Windows-1252"});
    check_contains(edges_of("a b\n\xCC\xEE\xF1\xEA\xE2\xE0 c\n"), {"line 2", "code page"});
    check_contains(edges_of("\xFF\xFE"
                            "a\0 \0\x00\xD8"
                            "b\0"s),
                   {"UTF-16", "damaged"});
}

BOOST_AUTO_TEST_CASE(gzip_is_unpacked_and_checked) {
    const std::string packed = gzipped("a b\nb c\n");
    BOOST_CHECK_EQUAL(edges_of(packed), "a-b b-c");
    BOOST_CHECK_EQUAL(edges_of(packed + gzipped("c d\n")), "a-b b-c c-d");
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
        {"% remark\n*Vertices 2\n1 \"a\"\n2 \"b\"\n*Edges\n1 2\n", "Pajek"},
        {"IheA@GUAo\n", "graph6"},
        {">>graph6<<A_\n", "graph6"},
        {":Fa@x^\n", "graph6"},
        {"NAME: three\nTYPE: TSP\nDIMENSION: 3\nNODE_COORD_SECTION\n1 0 0\n", "TSPLIB"},
        {"NAME : three\nCOMMENT : x\nTYPE : HCP\n", "TSPLIB"},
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
    const std::pair<const char*, double> with_point[] = {
        {"1e-3", 0.001}, {"+.5", 0.5}, {"−2", -2}, {"1,234.5", 1234.5}, {"5.", 5}};
    for (const auto& [text, value] : with_point)
        BOOST_CHECK(kpath::parse_number(text) == value);
    BOOST_CHECK(kpath::parse_number("-1.234,5E1", ',') == -12345.0);
    for (const char* text : {"", "-", "1e", "0x10", "1e999", "nan", "inf", "1,5", "--1", "1 2"})
        BOOST_CHECK_MESSAGE(!kpath::parse_number(text), text);
}

BOOST_AUTO_TEST_SUITE_END()
