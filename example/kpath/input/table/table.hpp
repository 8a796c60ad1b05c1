// SPDX-License-Identifier: BSL-1.0
// A table as people save it: finds the delimiter, any title and the header, and hands out the
// rows below them. Edge lists and colour, tuple and set files are all read through it.

#ifndef BOOST_KPATH_TOOL_INPUT_TABLE_TABLE_HPP
#define BOOST_KPATH_TOOL_INPUT_TABLE_TABLE_HPP

#include "../options.hpp"
#include "rows.hpp"

namespace kpath {

enum class table_kind { edges, vertex_values, tuples, sets };

class table {
public:
    table(std::string_view text, const read_options& options, table_kind kind);

    /// The next row of data.
    bool next(row& found);

    char delimiter() const { return delimiter_; }

    /// Empty if the columns have no names.
    const std::vector<std::string>& header() const { return header_; }
    std::uint32_t header_line() const { return header_line_; }

    /// The first rows of data, and the number of fields that most of them have.
    const std::vector<row>& sample() const { return sample_; }
    std::size_t width() const { return width_; }

    /// The index of the column with this name, or with this number from 1. `flag` is for messages.
    std::size_t column(const std::string& name_or_number, const std::string& flag) const;

    /// Such as "separated by commas, header in line 3".
    std::string describe() const;

private:
    void take_sample(std::string_view text, std::size_t skipped, row_syntax syntax);
    void drop_first_rows(std::size_t count);
    void take_header(const row& names);
    void take_header_from_comment(std::string_view text, std::size_t skipped);

    char delimiter_;
    table_kind kind_;
    row_reader sampler_;
    row_reader reader_;
    std::vector<row> sample_;
    std::size_t width_ = 0;
    std::vector<std::string> header_;
    std::vector<std::string> header_as_written_;
    std::uint32_t header_line_ = 0;
    bool skips_repeated_header_ = false;
};

} // namespace kpath

#endif
