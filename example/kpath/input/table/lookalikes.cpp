// SPDX-License-Identifier: BSL-1.0
// Tables whose first two columns would pass for the ends of edges, though no two columns are.

#include "lookalikes.hpp"

#include "../error.hpp"
#include "../number.hpp"
#include "../strings.hpp"
#include "columns.hpp"

namespace kpath {

std::string as_flag(column_pair columns) {
    return "--columns " + std::to_string(columns.first + 1) + ',' +
           std::to_string(columns.second + 1);
}

void refuse_adjacency_matrix(const table& rows) {
    const std::vector<row>& sample = rows.sample();
    const std::vector<std::string>& header = rows.header();
    // With its names in the first row, a matrix may have no header that would be recognised.
    const std::size_t top = header.empty() && !sample.empty() && sample[0][0].empty() ? 1 : 0;
    const std::size_t n = sample.size() - top;
    const std::size_t left = rows.width() - n;
    if (n < 3 || left > 1)
        return;
    bool labelled = left == 1 && (top == 1 || header.size() == n || header.size() == n + 1);
    bool zero_diagonal = true;
    bool symmetric = true;
    bool bits = true;
    for (std::size_t i = 0; i < n; ++i) {
        const row& data = sample[top + i];
        labelled = labelled &&
                   data[0] == (top == 1 ? sample[0][i + 1] : rows.name_of(header.size() - n + i));
        zero_diagonal = zero_diagonal && parse_number(data[left + i]) == 0.0;
        for (std::size_t j = 0; j < n; ++j) {
            const std::string_view cell = data[left + j];
            if (!is_number(cell) && !means_missing(cell) && !is_infinite(cell))
                return;
            symmetric = symmetric && cell == sample[top + j][left + i];
            bits = bits && (cell == "0" || cell == "1");
        }
    }
    const bool unnamed = header.empty() ? left == 0 : !directed_ends(header);
    const bool like_matrix =
        n > 3 ? zero_diagonal || (symmetric && bits) : zero_diagonal && (bits || symmetric);
    if ((labelled && (n > 3 || sample[top][0] != "0" || zero_diagonal || symmetric || bits)) ||
        (unnamed && like_matrix))
        throw error("this is an adjacency matrix, which kpath does not read; list one edge a line "
                    "(if it is an edge list, pass " +
                    as_flag({left, left + 1}) + ')');
}

void refuse_split_names(const table& rows) {
    const std::vector<row>& sample = rows.sample();
    if (rows.delimiter() != any_blanks || !rows.header().empty())
        return;
    const auto words_of = [](const row& data) {
        std::size_t count = data.fields.size();
        while (!data.has_dictionary() && count > 2 && is_number(data[count - 1]))
            --count;
        return count;
    };
    const row* longest = nullptr;
    bool uniform = true;
    name_table sources;
    for (const row& data : sample) {
        longest = longest == nullptr || words_of(data) > words_of(*longest) ? &data : longest;
        uniform = uniform && words_of(data) == words_of(sample[0]);
        sources.add(std::string(data[0]).append(" ").append(data[1]));
    }
    if (longest == nullptr || words_of(*longest) <= 2 || is_number((*longest)[2]))
        return;
    const bool all_weighted = std::all_of(sample.begin(), sample.end(), [&](const row& data) {
        return words_of(data) < data.fields.size();
    });
    const bool weights_move = !uniform && all_weighted;
    const bool pairs = uniform && words_of(*longest) == 4;
    const bool pairs_recur =
        pairs &&
        std::any_of(sample.begin(), sample.end(),
                    [&](const row& data) {
                        return sources.find(std::string(data[2]).append(" ").append(data[3]));
                    }) &&
        shared_values(sample, {0, 1}) == 0;
    const bool words_recur =
        !uniform && shared_values(sample, {0, 2}) + shared_values(sample, {1, 2}) > 0;
    if (longest->has_dictionary() || weights_move || pairs_recur || words_recur)
        fail_at(longest->line, "the row has " + count_of(words_of(*longest), "word") +
                                   " for two vertices; if names hold spaces, " +
                                   (pairs ? "pass --columns 1..2,3..4"
                                          : "put quotes around them or tabs between them") +
                                   "; if the first two words are the ends, pass --columns 1,2");
}

} // namespace kpath
