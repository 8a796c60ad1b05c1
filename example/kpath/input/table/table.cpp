// SPDX-License-Identifier: BSL-1.0
// Finds a table's layout from its first rows.

#include "table.hpp"

#include "../attributes.hpp"
#include "../error.hpp"
#include "../limits.hpp"
#include "../number.hpp"
#include "../strings.hpp"
#include "header.hpp"

namespace kpath {
namespace {

constexpr std::size_t sample_rows = 1000;

/// Excel obeys a first line "sep=;".
bool has_separator_line(std::string_view text) {
    return text.size() > 5 && lower_case(text.substr(0, 4)) == "sep=" && text[5] == '\n';
}

char choose_delimiter(std::string_view text, const read_options& options, table_kind kind) {
    if (options.delimiter)
        return *options.delimiter;
    if (has_separator_line(text))
        return text[4];
    line_reader lines(text);
    for (std::string_view line; lines.number() < options.skip_lines && lines.next(line);) {
    }
    return find_delimiter(lines.rest(), kind == table_kind::sets);
}

/// Such as ",,[km]" or "-,-,(min)".
bool is_units_row(const row& cells) {
    return std::all_of(cells.fields.begin(), cells.fields.end(), [](std::string_view cell) {
        return cell.empty() || cell == "-" || (starts_with(cell, "(") && ends_with(cell, ")")) ||
               (starts_with(cell, "[") && ends_with(cell, "]"));
    });
}

} // namespace

table::table(std::string_view text, const read_options& options, table_kind kind)
    : delimiter_(choose_delimiter(text, options, kind)), kind_(kind), sampler_(text, {}),
      reader_(text, {}) {
    const std::size_t skipped = std::max<std::size_t>(options.skip_lines, has_separator_line(text));
    row_syntax syntax = {delimiter_, false, false};
    take_sample(text, skipped, syntax);
    bool spaced_names = false;
    for (const row& data : sample_) {
        syntax.hash_names = syntax.hash_names || (kind != table_kind::vertex_values &&
                                                  data[1].size() > 1 && data[1][0] == '#');
        spaced_names = spaced_names ||
                       (!data[1].empty() && (contains(data[0], " ") || contains(data[1], " ")));
    }
    syntax.retyped_tabs = delimiter_ == '\t' && kind != table_kind::sets && !spaced_names;
    if (syntax.hash_names || syntax.retyped_tabs)
        take_sample(text, skipped, syntax);
    std::optional<std::size_t> header;
    if (!options.header)
        header = find_header(sample_, kind);
    else if (*options.header && !sample_.empty())
        header = 0;
    if (header) {
        const row names = sample_[*header];
        const bool has_units = sample_.size() > *header + 2 && is_units_row(sample_[*header + 1]) &&
                               !is_units_row(sample_[*header + 2]);
        drop_first_rows(*header + (has_units ? 2 : 1));
        width_ = usual_width(sample_);
        take_header(names);
        // Joined files repeat their header. A row that only --header makes one may be data.
        skips_repeated_header_ = !options.header;
    } else {
        width_ = usual_width(sample_);
        if (!options.header)
            take_header_from_comment(text, skipped);
    }
    reader_.skip_lines(sample_.empty() ? text.size() : sample_.front().line - 1);
}

void table::take_sample(std::string_view text, std::size_t skipped, row_syntax syntax) {
    sampler_ = row_reader(text, syntax);
    reader_ = row_reader(text, syntax);
    sampler_.skip_lines(skipped);
    sample_.clear();
    for (row found; sample_.size() < sample_rows && sampler_.next(found);)
        sample_.push_back(found);
}

void table::drop_first_rows(std::size_t count) {
    sample_.erase(sample_.begin(), sample_.begin() + static_cast<std::ptrdiff_t>(count));
}

void table::take_header(const row& names) {
    if (names.fields.size() > limits::columns)
        fail_at(names.line, "more columns than the limit of " + std::to_string(limits::columns));
    header_line_ = names.line;
    header_as_written_.assign(names.fields.begin(), names.fields.end());
    header_ = header_as_written_;
    if (kind_ == table_kind::sets || sample_.empty())
        return;
    const auto is_as_wide = [&](const row& data) { return data.fields.size() >= header_.size(); };
    const std::optional<column_pair> ends = named_ends(header_);
    const bool starts_with_ends = ends && ends->first + ends->second == 1;
    if (width_ == header_.size() + 1 && sample_[0][0] == "1" && sample_.size() > 1 &&
        sample_[1][0] == "2" && sample_.back()[0] == std::to_string(sample_.size()))
        header_.insert(header_.begin(), ""); // R numbers the rows and gives that column no name
    else if (delimiter_ == any_blanks && std::none_of(sample_.begin(), sample_.end(), is_as_wide) &&
             !starts_with_ends)
        header_.clear(); // names with spaces, which cannot be matched to the columns
}

/// SNAP and STRING name their columns in the last comment above the data.
void table::take_header_from_comment(std::string_view text, std::size_t skipped) {
    const auto data = std::find_if(sample_.begin(), sample_.end(), [&](const row& candidate) {
        return candidate.fields.size() == width_;
    });
    if (data == sample_.end())
        return;
    if (data != sample_.begin()) // the rows above are a title, if a header follows them
        skipped = (data - 1)->line;
    line_reader lines(text);
    std::string_view comment;
    std::uint32_t comment_line = 0;
    for (std::string_view line; lines.next(line) && lines.number() < data->line;)
        if (lines.number() > skipped && is_comment(trim(line))) {
            comment = line.substr(std::min(line.size(), line.find_first_not_of("#%/ \t")));
            comment_line = lines.number();
        }
    row_reader reader(comment, {delimiter_, false, true});
    row names;
    try {
        reader.next(names);
    } catch (const error&) {
        return; // prose need not be a well-formed row
    }
    if (names.fields.size() != width_ || width_ > limits::columns ||
        std::any_of(names.fields.begin(), names.fields.end(), is_number))
        return;
    const std::vector<std::string> words(names.fields.begin(), names.fields.end());
    // Prose such as "edges with weight" must not move the ends away from the first columns.
    const bool usable =
        kind_ == table_kind::edges
            ? named_ends(words) ||
                  (width_ > 2 && !is_weight_name(words[0]) && !is_weight_name(words[1]) &&
                   std::any_of(words.begin(), words.end(), is_weight_name))
            : std::any_of(words.begin(), words.end(), is_vertex_name) ||
                  (is_weight_name(words.back()) && is_number(data->fields.back()));
    names.line = comment_line;
    if (!usable || (data != sample_.begin() && !named_ends(words)))
        return;
    drop_first_rows(static_cast<std::size_t>(data - sample_.begin()));
    take_header(names);
}

bool table::next(row& found) {
    const auto is_header_again = [&] {
        return std::equal(found.fields.begin(), found.fields.end(), header_as_written_.begin(),
                          header_as_written_.end());
    };
    while (reader_.next(found))
        if (!skips_repeated_header_ || !is_header_again())
            return true;
    return false;
}

std::size_t table::column(const std::string& name_or_number, const std::string& flag) const {
    for (std::size_t i = 0; i < header_.size(); ++i)
        if (!keyword(header_[i]).empty() && keyword(header_[i]) == keyword(name_or_number))
            return i;
    std::size_t widest = header_.size();
    for (const row& data : sample_)
        widest = std::max(widest, data.fields.size());
    const std::uint64_t number = parse_count(name_or_number).value_or(0);
    if (number == 0 || number > widest)
        fail_at(header_line_, flag + ' ' + quote(name_or_number) + " names no column; there are " +
                                  (header_.empty() ? count_of(widest, "column") + " without names"
                                                   : quote_list(header_)));
    return static_cast<std::size_t>(number - 1);
}

std::string table::describe() const {
    const std::string delimiters = delimiter_ == any_blanks ? "blanks"
                                   : delimiter_ == '\t'     ? "tabs"
                                   : delimiter_ == ','      ? "commas"
                                   : delimiter_ == ';'      ? "semicolons"
                                                            : quote({&delimiter_, 1});
    return "separated by " + delimiters +
           (header_line_ == 0 ? ", no header" : ", header in line " + std::to_string(header_line_));
}

} // namespace kpath
