// SPDX-License-Identifier: BSL-1.0
// What the content of a column, in a sample of rows, says about its role.

#ifndef BOOST_KPATH_TOOL_INPUT_TABLE_COLUMNS_HPP
#define BOOST_KPATH_TOOL_INPUT_TABLE_COLUMNS_HPP

#include "rows.hpp"
#include "words.hpp"

namespace kpath {

/// Counts of cells. Empty ones and marks such as NA are left out.
struct column_facts {
    std::size_t filled = 0;
    std::size_t distinct = 0;
    std::size_t numbers = 0;
    std::size_t whole = 0; ///< numbers of digits only
    std::size_t with_digits = 0;
    std::size_t quoted = 0;
    bool counts_rows = false; ///< goes up by one from 0 or 1, perhaps after letters, as in e1, e2

    bool is_distinct() const { return filled > 0 && distinct == filled; }
    bool is_constant() const { return filled > 1 && distinct == 1; }
    bool is_numeric() const { return filled > 0 && numbers == filled; }
    bool is_whole() const { return filled > 0 && whole == filled; }
    bool is_quoted() const { return filled > 0 && quoted == filled; }
    bool is_text() const { return 2 * numbers < filled; }

    /// A different number or code in each row.
    bool could_identify_rows() const {
        return filled > 1 && is_distinct() && with_digits == filled;
    }
};

column_facts describe_column(const std::vector<row>& rows, std::size_t column,
                             std::size_t first = 0);

/// How many values occur in both columns, other than side by side.
std::size_t shared_values(const std::vector<row>& rows, column_pair columns, std::size_t first = 0);

} // namespace kpath

#endif
