// SPDX-License-Identifier: BSL-1.0
// The largest input that the tool accepts. doc/formats.md lists the same figures.

#ifndef BOOST_KPATH_TOOL_INPUT_LIMITS_HPP
#define BOOST_KPATH_TOOL_INPUT_LIMITS_HPP

#include <cstddef>

namespace kpath::limits {

constexpr std::size_t mebibyte = std::size_t{1} << 20;

/// Of text, after unpacking and decoding. Offsets and line numbers therefore fit 32 bits.
constexpr std::size_t file_bytes = 4000 * mebibyte;
/// Graphviz builds a graph that takes 25 times the size of the text.
constexpr std::size_t dot_bytes = 256 * mebibyte;
constexpr std::size_t line_bytes = 64 * mebibyte;
constexpr std::size_t nesting = 200;
constexpr std::size_t columns = 10'000;
constexpr std::size_t vertices = 100'000'000;
constexpr std::size_t edges = 1'000'000'000;

/// Real graphs shrink 3 to 50 times; gzip's best is about 1,000. Small files are exempt.
constexpr std::size_t gzip_ratio = 200;
constexpr std::size_t gzip_ratio_free_bytes = 32 * mebibyte;

} // namespace kpath::limits

#endif
