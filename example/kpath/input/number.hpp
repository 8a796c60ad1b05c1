// SPDX-License-Identifier: BSL-1.0
// Numbers as people and spreadsheets write them.

#ifndef BOOST_KPATH_TOOL_INPUT_NUMBER_HPP
#define BOOST_KPATH_TOOL_INPUT_NUMBER_HPP

#include <cstdint>
#include <optional>
#include <string_view>

namespace kpath {

/// Digits only. A value beyond 64 bits gives the largest, which every limit then refuses.
std::optional<std::uint64_t> parse_count(std::string_view text);

/// A finite number whose decimal mark is '.' or ','. The other of the two may group thousands.
std::optional<double> parse_number(std::string_view text, char decimal_mark = '.');

/// With either decimal mark.
bool is_number(std::string_view text);

/// Whether a cell is one of the usual ways to write "no value": empty, NA, null and so on.
bool means_missing(std::string_view text);

} // namespace kpath

#endif
