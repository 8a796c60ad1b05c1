// SPDX-License-Identifier: BSL-1.0
// Small operations on text that every reader needs.

#include "strings.hpp"

#include <charconv>

namespace kpath {
namespace {

/// 0 for a name that is not known.
char32_t entity_value(std::string_view name) {
    if (starts_with(name, "#")) {
        const bool hex = starts_with(name, "#x") || starts_with(name, "#X");
        name.remove_prefix(hex ? 2 : 1);
        std::uint32_t value = 0;
        const char* last = name.data() + name.size();
        const bool whole = std::from_chars(name.data(), last, value, hex ? 16 : 10).ptr == last;
        return whole && is_code_point(value) ? value : 0;
    }
    const std::pair<std::string_view, char32_t> markup[] = {
        {"amp", '&'}, {"lt", '<'}, {"gt", '>'}, {"quot", '"'}, {"apos", '\''}, {"nbsp", 0xA0}};
    for (const auto& [known, value] : markup)
        if (name == known)
            return value;
    // GML writes the letters of Latin-1 by their HTML names, here in order from U+00C0.
    std::string_view letters =
        "Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave "
        "Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute "
        "Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave "
        "eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml "
        "divide oslash ugrave uacute ucirc uuml yacute thorn yuml";
    for (char32_t value = 0xC0; !letters.empty(); ++value)
        if (take_word(letters) == name)
            return value;
    return 0;
}

} // namespace

std::string lower_case(std::string_view text) {
    std::string lower(text);
    for (char& c : lower)
        if (c >= 'A' && c <= 'Z')
            c = static_cast<char>(c - 'A' + 'a');
    return lower;
}

std::string keyword(std::string_view text) {
    std::string word;
    for (const char c : lower_case(text))
        if (is_letter(c) || is_digit(c) || static_cast<unsigned char>(c) >= 0x80)
            word += c;
    return word;
}

bool is_one_of(std::string_view word, std::string_view list) {
    while (!list.empty())
        if (take_word(list) == word)
            return true;
    return false;
}

bool is_control(char32_t code_point) {
    const bool reorders_text = (code_point >= 0x2028 && code_point <= 0x202E) ||
                               (code_point >= 0x2066 && code_point <= 0x2069);
    return code_point < 0x20 || (code_point >= 0x7F && code_point < 0xA0) || reorders_text ||
           code_point == 0xFFFE || code_point == 0xFFFF;
}

std::string printable(std::string_view text) {
    std::string shown;
    while (!text.empty()) {
        std::string_view bytes = text;
        const char32_t code_point = take_code_point(text);
        bytes.remove_suffix(text.size());
        if (code_point != not_utf8 && !is_control(code_point)) {
            shown += bytes;
            continue;
        }
        for (const char c : bytes) {
            const auto byte = static_cast<unsigned char>(c);
            const char* digits = "0123456789abcdef";
            shown += {'\\', 'x', digits[byte >> 4], digits[byte & 15]};
        }
    }
    return shown;
}

std::string quote(std::string_view text) {
    std::string_view rest = text;
    for (int shown = 0; shown < 60 && !rest.empty(); ++shown)
        take_code_point(rest);
    text.remove_suffix(rest.size());
    return '"' + printable(text) + (rest.empty() ? "\"" : "...\"");
}

std::string quote_list(const std::vector<std::string>& values) {
    constexpr std::size_t most = 16;
    std::string list;
    for (std::size_t i = 0; i < std::min(most, values.size()); ++i)
        list += (i == 0 ? "" : ", ") + quote(values[i]);
    return values.size() > most ? list + ", ..." : list;
}

std::string count_of(std::size_t count, const std::string& one, const std::string& many) {
    return std::to_string(count) + ' ' + (count == 1 ? one : many.empty() ? one + 's' : many);
}

char32_t referenced_character(std::string_view text) {
    constexpr std::size_t longest_reference = 13;
    const std::size_t end = text.substr(0, longest_reference).find(';');
    return end == std::string_view::npos ? 0 : entity_value(text.substr(1, end - 1));
}

std::string resolve_entities(std::string_view text) {
    std::string resolved;
    for (std::size_t at = text.find('&'); at != std::string_view::npos; at = text.find('&')) {
        resolved += text.substr(0, at);
        const char32_t value = referenced_character(text.substr(at));
        append_utf8(resolved, value == 0 ? U'&' : value);
        text.remove_prefix((value == 0 ? at : text.find(';', at)) + 1);
    }
    resolved += text;
    return is_ascii(resolved) ? resolved : normalized(resolved);
}

} // namespace kpath
