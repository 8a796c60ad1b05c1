// SPDX-License-Identifier: BSL-1.0
// The one place where a file's bytes become text. Readers see only UTF-8 with '\n' line ends.

#ifndef BOOST_KPATH_TOOL_INPUT_TEXT_HPP
#define BOOST_KPATH_TOOL_INPUT_TEXT_HPP

#include <cstdint>
#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

namespace kpath {

/// What the user should know about how a file was read, one sentence each.
using note_list = std::vector<std::string>;

/// The bytes of a file, or of `standard_input` for "-", unpacked if they are gzip.
/// Throws as soon as they prove to be binary or pass a limit.
std::string read_bytes(const std::string& path, std::istream& standard_input);

/// Throws if `bytes` is more than `limit`.
void check_file_size(std::uintmax_t bytes, std::size_t limit);

/// Throws, naming the kind of file, unless `head`, its first bytes, could be text.
void refuse_binary(std::string_view head);

/// Decodes UTF-8, UTF-16, UTF-32 or Windows-1252, and unifies line ends and accents.
std::string decode(std::string bytes, note_list& notes);

/// Joins Latin letters with the combining accents that follow them, as Unicode's NFC does.
std::string compose_accents(std::string_view text);

} // namespace kpath

#endif
