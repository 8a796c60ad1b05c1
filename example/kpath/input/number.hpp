// SPDX-License-Identifier: BSL-1.0
// Numbers as people and spreadsheets write them.

#ifndef BOOST_KPATH_TOOL_INPUT_NUMBER_HPP
#define BOOST_KPATH_TOOL_INPUT_NUMBER_HPP

#include "strings.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace kpath {

/// Digits only. A value beyond 64 bits gives the largest, which every limit then refuses.
std::optional<std::uint64_t> parse_count(std::string_view text);

/// A finite number whose decimal mark is '.' or ','. The other of the two, a space or an apostrophe
/// may group thousands.
std::optional<double> parse_number(std::string_view text, char decimal_mark = '.');

/// std::from_chars for a finite double, for the standard libraries that lack it.
std::optional<double> parse_plain_number_portably(std::string_view text);

/// With either decimal mark.
bool is_number(std::string_view text);

/// Such as inf, -Infinity or 1e999.
bool is_infinite(std::string_view text);

/// Whether a cell is one of the usual ways to write "no value": empty, NA, null and so on.
bool means_missing(std::string_view text);

/// Those spellings of it that programs write, and that are seldom meant as names.
inline constexpr std::string_view missing_marks =
    "NA N/A n/a #N/A <NA> NaN nan NULL null None \\N - ? #REF! #VALUE! #NAME?";

/// Whether a cell is empty or one of those.
inline bool is_missing_mark(std::string_view text) {
    return text.empty() || (text.size() < 8 && !is_digit(text.back()) &&
                            contains(missing_marks, text) && is_one_of(text, missing_marks));
}

/// A number with a currency or unit, such as -$5 or 12 km, taken apart.
struct quantity {
    std::string number;
    std::string unit; ///< without a plural's s
    bool is_money = false;
};
std::optional<quantity> parse_quantity(std::string_view text);

} // namespace kpath

#endif
