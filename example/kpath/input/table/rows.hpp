// SPDX-License-Identifier: BSL-1.0
// Splits delimited text into rows of fields, and finds out what the delimiter is.

#ifndef BOOST_KPATH_TOOL_INPUT_TABLE_ROWS_HPP
#define BOOST_KPATH_TOOL_INPUT_TABLE_ROWS_HPP

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace kpath {

/// The delimiter that stands for any run of spaces and tabs.
constexpr char any_blanks = ' ';

struct row {
    std::uint32_t line = 0;
    std::vector<std::string_view> fields; ///< trimmed and unquoted, with no empty one at the end
    std::string_view dictionary;          ///< the inside of the {...} that networkx appends

    /// Empty beyond the last field.
    std::string_view operator[](std::size_t i) const {
        return i < fields.size() ? fields[i] : std::string_view();
    }
};

bool is_comment(std::string_view line);

/// Skips comments and blank rows. Fields stay valid as long as the text and the reader.
class row_reader {
public:
    row_reader(std::string_view text, char delimiter) : rest_(text), delimiter_(delimiter) {}

    bool next(row& found);

    /// Skips what is left of the first `count` lines.
    void skip_lines(std::size_t count);

    /// From now on "#word" starts a name, such as a hashtag, and only "# " a comment.
    void allow_hash_names() { hash_names_ = true; }

    /// From now on a line without a tab, in a file with tabs, is split at its spaces.
    void allow_retyped_tabs() { retypes_tabs_ = true; }

private:
    void split(row& found);
    bool take_quoted(std::string_view& line, char delimiter, row& found);

    std::string_view rest_;
    char delimiter_;
    std::uint32_t line_ = 0;
    bool hash_names_ = false;
    bool retypes_tabs_ = false;
    std::vector<std::unique_ptr<std::string>> unescaped_;
};

/// A tab, semicolon, comma or bar if the first lines show one, and otherwise any_blanks.
/// With `ragged`, rows of one field are as normal as any.
char find_delimiter(std::string_view text, bool ragged);

} // namespace kpath

#endif
