// SPDX-License-Identifier: BSL-1.0
// Numbers as people and spreadsheets write them.

#include "number.hpp"

#include "strings.hpp"

#include <charconv>
#include <cmath>
#include <cstdlib>
#include <limits>
#include <utility>

namespace kpath {
namespace {

constexpr std::string_view number_spaces[] = {" ", "\u00A0", "\u202F", "\u2009"};

std::optional<double> parse_plain_number(std::string_view text) {
#ifdef __cpp_lib_to_chars
    double value = 0;
    const char* last = text.data() + text.size();
    const std::from_chars_result parsed = std::from_chars(text.data(), last, value);
    if (parsed.ec != std::errc() || parsed.ptr != last || !std::isfinite(value))
        return std::nullopt;
    return value;
#else
    return parse_plain_number_portably(text);
#endif
}

bool take_prefix(std::string_view& text, std::string_view prefix) {
    const bool found = starts_with(text, prefix);
    text.remove_prefix(found ? prefix.size() : 0);
    return found;
}

bool take_number_space(std::string_view& text) {
    return std::any_of(std::begin(number_spaces), std::end(number_spaces),
                       [&](std::string_view space) { return take_prefix(text, space); });
}

/// Gives "-" or "".
std::string take_sign(std::string_view& text) {
    if (take_prefix(text, "-") || take_prefix(text, "\u2212"))
        return "-";
    take_prefix(text, "+");
    return "";
}

/// Such as $, US$ or EUR.
bool is_currency(std::string_view text) {
    if (is_one_of(text, "USD EUR GBP CHF JPY CNY INR CAD AUD"))
        return true;
    text.remove_prefix(std::min(text.find_first_not_of("ABCHKNRSUZ"), text.size()));
    return !text.empty() && is_currency_sign(take_code_point(text)) && text.empty();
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
    const std::string sign = take_sign(text);
    if (text.empty() || !(is_digit(text.front()) || text.front() == decimal_mark))
        return std::nullopt;
    const char separator = decimal_mark == '.' ? ',' : '.';
    std::string plain;
    while (!text.empty() && text[0] != decimal_mark) {
        const bool groups =
            !is_digit(text[0]) &&
            (take_number_space(text) || take_prefix(text, "'") || take_prefix(text, "\u2019"));
        plain += groups ? separator : text[0];
        text.remove_prefix(groups ? 0 : 1);
    }
    if (plain.find(separator) != std::string::npos && !groups_thousands(plain, separator))
        return std::nullopt;
    plain.erase(std::remove(plain.begin(), plain.end(), separator), plain.end());
    if (!text.empty())
        plain.append(".").append(text.substr(1));
    return parse_plain_number(sign + plain);
}

std::optional<double> parse_plain_number_portably(std::string_view text) {
    const double sign = take_prefix(text, "-") ? -1 : 1;
    std::string digits;
    long long exponent = 0;
    std::size_t i = 0;
    for (bool fraction = false; i < text.size(); ++i) {
        if (is_digit(text[i])) {
            digits += text[i];
            exponent -= fraction;
        } else if (text[i] != '.' || std::exchange(fraction, true)) {
            break;
        }
    }
    text.remove_prefix(i);
    if (take_prefix(text, "e") || take_prefix(text, "E")) {
        const bool negative = !take_prefix(text, "+") && take_prefix(text, "-");
        const std::optional<std::uint64_t> size = parse_count(std::exchange(text, {}));
        if (!size)
            return std::nullopt;
        exponent +=
            (negative ? -1 : 1) * static_cast<long long>(std::min<std::uint64_t>(*size, 1U << 30));
    }
    const std::optional<std::uint64_t> whole = parse_count(digits);
    if (!whole || !text.empty())
        return std::nullopt;
    // If both are exact doubles, their product or quotient is rounded correctly.
    if (*whole < std::uint64_t{1} << 53 && std::abs(exponent) <= 22) {
        double scale = 1;
        for (long long power = std::abs(exponent); power > 0; --power)
            scale *= 10;
        const auto value = static_cast<double>(*whole);
        return sign * (exponent < 0 ? value / scale : value * scale);
    }
    // Without a decimal mark in it, the text means the same to strtod in every locale.
    const double value = std::strtod((digits + 'e' + std::to_string(exponent)).c_str(), nullptr);
    if (!std::isfinite(value) || (value == 0 && *whole != 0))
        return std::nullopt;
    return sign * value;
}

bool is_number(std::string_view text) {
    return parse_number(text, '.') || parse_number(text, ',');
}

bool is_infinite(std::string_view text) {
    take_sign(text);
    const std::string lower = lower_case(text);
    if (is_one_of(lower, "inf infinity infinite \u221E 1.#inf"))
        return true;
    const std::size_t e = lower.find('e');
    return e != std::string::npos && !is_number(text) && is_number(text.substr(0, e)) &&
           parse_count(text.substr(e + 1 + starts_with(text.substr(e + 1), "+")));
}

bool means_missing(std::string_view text) {
    return is_missing_mark(text) || is_one_of(lower_case(text), "na n/a #n/a nan null none");
}

std::optional<quantity> parse_quantity(std::string_view text) {
    const std::string sign = take_sign(text);
    const std::size_t first = text.find_first_of("0123456789.,-");
    const std::size_t last = text.find_last_of("0123456789") + 1;
    if (first >= last || (first == 0) == (last == text.size()))
        return std::nullopt;
    std::string_view unit = first > 0 ? text.substr(0, first) : text.substr(last);
    const bool set_apart = take_number_space(unit);
    for (const std::string_view space : number_spaces)
        unit.remove_suffix(ends_with(unit, space) ? space.size() : 0);
    quantity found = {sign + std::string(text.substr(first, last - first)), std::string(unit),
                      is_currency(unit)};
    // Other letters next to digits make a code, such as 12A, or a slip, such as 1O.
    const bool is_unit = is_one_of(unit, "% km m cm mm mi ft h hr hrs min mins s sec ms kg g") ||
                         (set_apart && !unit.empty() && !contains(unit, " "));
    if (!(found.is_money || (first == 0 && is_unit)) || !is_number(found.number))
        return std::nullopt;
    if (unit.size() > 2 && unit.back() == 's')
        found.unit.pop_back();
    return found;
}

} // namespace kpath
