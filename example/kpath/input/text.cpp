// SPDX-License-Identifier: BSL-1.0
// Tells text from binary data, finds its encoding and turns it into plain UTF-8.

#include "text.hpp"

#include "error.hpp"
#include "limits.hpp"
#include "strings.hpp"

namespace kpath {
namespace {

using namespace std::string_view_literals;

struct accent {
    char32_t mark;
    std::string_view letters;
    std::u32string_view joined;
};

constexpr accent accents[] = {
    {0x300, "AEINOUaeinou", U"ÀÈÌǸÒÙàèìǹòù"},
    {0x301, "ACEGILNORSUYZacegilnorsuyz", U"ÁĆÉǴÍĹŃÓŔŚÚÝŹáćéǵíĺńóŕśúýź"},
    {0x302, "ACEGHIJOSUWYaceghijosuwy", U"ÂĈÊĜĤÎĴÔŜÛŴŶâĉêĝĥîĵôŝûŵŷ"},
    {0x303, "AINOUainou", U"ÃĨÑÕŨãĩñõũ"},
    {0x304, "AEIOUYaeiouy", U"ĀĒĪŌŪȲāēīōūȳ"},
    {0x306, "AEGIOUaegiou", U"ĂĔĞĬŎŬăĕğĭŏŭ"},
    {0x307, "ACEGIOZacegoz", U"ȦĊĖĠİȮŻȧċėġȯż"},
    {0x308, "AEIOUYaeiouy", U"ÄËÏÖÜŸäëïöüÿ"},
    {0x30A, "AUau", U"ÅŮåů"},
    {0x30B, "OUou", U"ŐŰőű"},
    {0x30C, "ACDEGHIKLNORSTUZacdeghijklnorstuz", U"ǍČĎĚǦȞǏǨĽŇǑŘŠŤǓŽǎčďěǧȟǐǰǩľňǒřšťǔž"},
    {0x31B, "OUou", U"ƠƯơư"},
    {0x326, "STst", U"ȘȚșț"},
    {0x327, "CEGKLNRSTcegklnrst", U"ÇȨĢĶĻŅŖŞŢçȩģķļņŗşţ"},
    {0x328, "AEIOUaeiou", U"ĄĘĮǪŲąęįǫų"},
};

struct unit_layout {
    std::size_t bytes = 1;
    bool big_endian = false;
};

unit_layout find_unit_layout(std::string_view head) {
    if (starts_with(head, "\xFF\xFE\0\0"sv) || starts_with(head, "\0\0\xFE\xFF"sv))
        return {4, head[0] == '\0'};
    if (starts_with(head, "\xFF\xFE") || starts_with(head, "\xFE\xFF"))
        return {2, head[0] == '\xFE'};
    // Without a byte-order mark, UTF-16 shows as ASCII with a zero in every other byte.
    head = head.substr(0, 1024);
    std::size_t ascii[2] = {0, 0};
    for (std::size_t i = 0; i + 1 < head.size(); i += 2)
        for (const std::size_t low : {0U, 1U}) {
            const char c = head[i + low];
            ascii[low] += head[i + 1 - low] == '\0' && ((c >= ' ' && c <= '~') || c == '\n');
        }
    if (std::max(ascii[0], ascii[1]) > head.size() / 4 + 1)
        return {2, ascii[1] > ascii[0]};
    return {};
}

std::string from_wide_units(std::string_view bytes, unit_layout layout) {
    const auto take_unit = [&]() -> char32_t {
        if (bytes.size() < layout.bytes)
            return not_utf8;
        char32_t unit = 0;
        for (std::size_t i = 0; i < layout.bytes; ++i)
            unit = unit << 8 |
                   static_cast<unsigned char>(bytes[layout.big_endian ? i : layout.bytes - 1 - i]);
        bytes.remove_prefix(layout.bytes);
        return unit;
    };
    std::string text;
    text.reserve(bytes.size() / layout.bytes);
    while (!bytes.empty()) {
        char32_t code_point = take_unit();
        if (layout.bytes == 2 && code_point >> 10 == 0xD800 >> 10) {
            const char32_t low = take_unit();
            if (low >> 10 == 0xDC00 >> 10)
                code_point = 0x10000 + ((code_point & 0x3FF) << 10) + (low & 0x3FF);
        }
        if (code_point > 0x10FFFF || code_point >> 11 == 0xD800 >> 11)
            fail_at(line_counter(text).line_of(text.data() + text.size()),
                    "the UTF-" + std::to_string(8 * layout.bytes) + " text is damaged");
        append_utf8(text, code_point);
    }
    return text;
}

void unify_line_ends(std::string& text) {
    std::size_t kept = text.find('\r');
    if (kept == std::string::npos)
        return;
    for (std::size_t i = kept; i < text.size(); ++i) {
        const bool carriage_return = text[i] == '\r';
        // Python's csv module on Windows can end a line with CR CR LF.
        if (carriage_return && text[i + 1] == '\r' && text[i + 2] == '\n')
            i += 2;
        else if (carriage_return && text[i + 1] == '\n')
            ++i;
        text[kept++] = carriage_return ? '\n' : text[i];
    }
    text.resize(kept);
}

char32_t from_windows_1252(unsigned char byte) {
    constexpr std::u32string_view differences = U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
    return byte < 0xA0 ? differences[byte - 0x80U] : byte;
}

/// Byte by byte, because a UTF-8 file that was edited on Windows holds both encodings.
std::string to_utf8(std::string_view bytes, note_list& notes) {
    // Western words have few accents in a row. Cyrillic and Asian code pages have long runs.
    constexpr int longest_western_run = 4;
    line_counter lines(bytes);
    std::string text;
    text.reserve(bytes.size());
    bool noted = false;
    int run = 0;
    while (!bytes.empty()) {
        const char* position = bytes.data();
        char32_t code_point = take_code_point(bytes);
        run = code_point < 0x80 ? 0 : run + (code_point == not_utf8);
        if (run > longest_western_run)
            fail_at(lines.line_of(position), "the text is in a code page other than Windows-1252; "
                                             "save it as UTF-8, or convert it with iconv");
        if (code_point == not_utf8) {
            code_point = from_windows_1252(static_cast<unsigned char>(*position));
            if (!noted)
                notes.push_back(at_line(lines.line_of(position)) +
                                "not UTF-8, so read as Windows-1252");
            noted = true;
        }
        if (code_point != 0xFEFF) // joined files have byte-order marks in the middle too
            append_utf8(text, code_point);
    }
    return text;
}

bool is_ascii(std::string_view text) {
    unsigned char all_bits = 0;
    for (const char c : text)
        all_bits |= static_cast<unsigned char>(c);
    return all_bits < 0x80;
}

bool has_binary_statistics(std::string_view head) {
    std::size_t controls = 0;
    std::size_t broken = 0;
    for (std::string_view rest = head; !rest.empty();) {
        const char32_t c = take_code_point(rest);
        controls += c < 0x20 && c != '\t' && c != '\n' && c != '\r';
        broken += c == not_utf8;
    }
    return controls > 3 && controls > head.size() / (broken > 3 ? 25 : 3);
}

} // namespace

void refuse_binary(std::string_view head) {
    const std::pair<std::string_view, const char*> signatures[] = {
        {"PK\x03\x04", "a workbook (xlsx, ods) or zip archive; save the sheet as CSV, or unzip it"},
        {"\xD0\xCF\x11\xE0", "an Excel workbook (xls); save the sheet as CSV"},
        {"%PDF-", "a binary file (PDF), not a graph"},
        {"\x89PNG", "a binary file (a PNG picture), not a graph"},
        {"\xFF\xD8\xFF", "a binary file (a JPEG picture), not a graph"},
        {"BZh91AY", "a binary file (bzip2); unpack it first"},
        {"\xFD\x37zXZ", "a binary file (xz); unpack it first"},
        {"\x28\xB5\x2F\xFD", "a binary file (zstd); unpack it first"}};
    for (const auto& [signature, kind] : signatures)
        if (starts_with(head, signature))
            throw error(std::string("this is ") + kind);
    head = head.substr(0, 4096);
    if (head.size() > 262 && head.substr(257, 5) == "ustar" && head[256] == '\0')
        throw error("this is a binary file (a tar archive); unpack it first");
    if (find_unit_layout(head).bytes > 1)
        return;
    if (has_binary_statistics(head))
        throw error("this is a binary file, not text");
}

std::string decode(std::string bytes, note_list& notes) {
    refuse_binary(bytes);
    const unit_layout layout = find_unit_layout(bytes);
    std::string text = layout.bytes == 1 ? std::move(bytes) : from_wide_units(bytes, layout);
    if (ends_with(text, "\x1A")) // DOS's end-of-file mark
        text.pop_back();
    unify_line_ends(text);
    if (const std::size_t zero = text.find('\0'); zero != std::string::npos)
        fail_at(line_counter(text).line_of(&text[zero]),
                "a NUL byte, so this is a binary file, not text");
    if (!is_ascii(text))
        text = compose_accents(to_utf8(text, notes));
    check_file_size(text.size(), limits::file_bytes);
    return text;
}

std::string compose_accents(std::string_view text) {
    std::string composed;
    composed.reserve(text.size());
    // Every mark in the table starts with this byte.
    for (std::size_t at = text.find('\xCC'); at != std::string_view::npos; at = text.find('\xCC')) {
        composed += text.substr(0, at);
        text.remove_prefix(at);
        const std::string_view before = text;
        const char32_t mark = take_code_point(text);
        char32_t joined = 0;
        for (const accent& known : accents)
            if (known.mark == mark && !composed.empty())
                if (const std::size_t i = known.letters.find(composed.back());
                    i != std::string_view::npos)
                    joined = known.joined[i];
        if (joined == 0) {
            composed += before.substr(0, before.size() - text.size());
        } else {
            composed.pop_back();
            append_utf8(composed, joined);
        }
    }
    composed += text;
    return composed;
}

} // namespace kpath
