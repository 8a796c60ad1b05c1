// SPDX-License-Identifier: BSL-1.0
// Numbers as people and spreadsheets write them.

#include "number.hpp"

#include "strings.hpp"

#include <charconv>
#include <cmath>
#include <limits>

namespace kpath {
namespace {

std::optional<double> parse_plain_number(std::string_view text) {
    double value = 0;
    const char* last = text.data() + text.size();
    const std::from_chars_result parsed = std::from_chars(text.data(), last, value);
    if (parsed.ec != std::errc() || parsed.ptr != last || !std::isfinite(value))
        return std::nullopt;
    return value;
}

/// Whether `digits` is like 12,345,678.
bool groups_thousands(std::string_view digits, char separator) {
    if (digits.size() % 4 == 0 || digits.front() == '0')
        return false;
    for (std::size_t i = 0; i < digits.size(); ++i)
        if ((digits.size() - i) % 4 == 0 ? digits[i] != separator : !is_digit(digits[i]))
            return false;
    return true;
}

} // namespace

std::optional<std::uint64_t> parse_count(std::string_view text) {
    std::uint64_t value = std::numeric_limits<std::uint64_t>::max();
    const char* last = text.data() + text.size();
    if (text.empty() || std::from_chars(text.data(), last, value).ptr != last)
        return std::nullopt;
    return value;
}

std::optional<double> parse_number(std::string_view text, char decimal_mark) {
    if (decimal_mark == '.')
        if (const std::optional<double> value = parse_plain_number(text))
            return value;
    std::string plain;
    for (const std::string_view sign : {"+", "-", "\u2212"})
        if (starts_with(text, sign)) {
            text.remove_prefix(sign.size());
            plain = sign == "+" ? "" : "-";
            break;
        }
    if (text.empty() || !(is_digit(text.front()) || text.front() == decimal_mark))
        return std::nullopt;
    const char separator = decimal_mark == '.' ? ',' : '.';
    const std::string_view whole = text.substr(0, text.find(decimal_mark));
    if (text.find(separator, whole.size()) != std::string_view::npos ||
        (whole.find(separator) != std::string_view::npos && !groups_thousands(whole, separator)))
        return std::nullopt;
    for (const char c : text)
        if (c != separator)
            plain += c == decimal_mark ? '.' : c;
    return parse_plain_number(plain);
}

bool is_number(std::string_view text) {
    return parse_number(text, '.') || parse_number(text, ',');
}

bool means_missing(std::string_view text) {
    return text.empty() || is_one_of(lower_case(text), "na n/a #n/a nan null none inf -inf - ?");
}

} // namespace kpath
