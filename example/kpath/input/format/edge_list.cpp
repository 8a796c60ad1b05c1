// SPDX-License-Identifier: BSL-1.0
// Edge lists: one edge a row, with any further columns kept as attributes.

#include "../error.hpp"
#include "../number.hpp"
#include "../strings.hpp"
#include "../table/header.hpp"
#include "formats.hpp"

#include <cmath>

namespace kpath {
namespace {

/// From the comments above the data: SNAP's "Directed graph", or KONECT's "sym" and "asym".
std::optional<bool> stated_direction(std::string_view text, std::uint32_t first_data_line) {
    line_reader lines(text);
    for (std::string_view line; lines.next(line) && lines.number() != first_data_line;) {
        if (!is_comment(trim(line)))
            continue;
        const std::string lower = lower_case(line);
        std::string_view words = lower;
        words.remove_prefix(std::min(words.size(), words.find_first_not_of("#%/ \t")));
        const std::string first = keyword(take_word(words));
        const std::string second = keyword(take_word(words));
        if (is_one_of(first, "directed undirected") && !is_one_of(second, "or no false 0"))
            return first == "directed";
        if (lower[0] == '%' && is_one_of(first, "sym asym"))
            return first == "asym";
    }
    return std::nullopt;
}

column_pair choose_ends(const table& rows, const read_options& options) {
    if (!options.columns.empty()) {
        if (options.columns.size() != 2)
            throw error("--columns takes two columns for an edge list: SOURCE,TARGET");
        return {rows.column(options.columns[0], "--columns"),
                rows.column(options.columns[1], "--columns")};
    }
    const std::vector<std::string>& header = rows.header();
    if (header.empty())
        return {0, 1};
    if (const std::optional<column_pair> named = named_ends(header))
        return *named;
    std::vector<std::size_t> open;
    for (std::size_t i = 0; i < header.size(); ++i) {
        const std::string word = keyword(header[i]);
        const bool numbers_rows = header.size() > 2 && is_one_of(word, "id index edge edgeid row");
        if (!word.empty() && !numbers_rows && !is_weight_name(word) &&
            !is_one_of(word, "type interaction relation"))
            open.push_back(i);
    }
    if (open.size() < 2)
        fail_at(rows.header_line(), "the header " + quote_list(header) +
                                        " lacks two columns for the ends of an edge; name them "
                                        "with --columns SOURCE,TARGET");
    const std::string first = keyword(header[open[0]]);
    const std::string second = keyword(header[open[1]]);
    const bool reversed = (starts_with(first, "end") && starts_with(second, "start")) ||
                          (ends_with(first, "2") && ends_with(second, "1"));
    return reversed ? column_pair(open[1], open[0]) : column_pair(open[0], open[1]);
}

void refuse_adjacency_matrix(const table& rows) {
    const std::vector<row>& sample = rows.sample();
    const std::vector<std::string>& header = rows.header();
    const std::size_t n = sample.size();
    if (n < 3)
        return;
    bool bare = header.empty();
    bool labelled = header.size() == n || header.size() == n + 1;
    for (std::size_t i = 0; i < n; ++i) {
        const std::vector<std::string_view>& cells = sample[i].fields;
        const auto is_bit = [](std::string_view cell) { return cell == "0" || cell == "1"; };
        bare = bare && cells.size() == n && parse_number(cells[i]) == 0.0 &&
               std::all_of(cells.begin(), cells.end(), n > 3 ? is_number : +is_bit);
        labelled = labelled && header[header.size() - n + i] == cells[0];
    }
    // With its names in the first row, a matrix has no header that would be recognised.
    bool named_in_first_row =
        header.empty() && sample[0].fields.size() == n && sample[0][0].empty();
    for (std::size_t i = 1; i < n; ++i)
        named_in_first_row = named_in_first_row && sample[0][i] == sample[i][0];
    if (bare || labelled || named_in_first_row)
        throw error("this is an adjacency matrix, which kpath does not read; list one edge a line "
                    "(if it is an edge list, pass --columns 1,2)");
}

/// A first row that differs from the rest, and names nothing that comes again, may be a title.
void refuse_doubtful_first_row(const table& rows) {
    const std::vector<row>& sample = rows.sample();
    if (rows.header_line() != 0 || sample.size() < 3)
        return;
    const row& first = sample[0];
    const bool weighted_edge = is_number(first[2]) && !is_number(sample[1][0]);
    if (is_number(first[0]) || is_number(first[1]) || weighted_edge)
        return;
    for (std::size_t r = 1; r < sample.size(); ++r)
        if (sample[r].fields.size() == first.fields.size() || sample[r][0] == first[0] ||
            sample[r][0] == first[1] || sample[r][1] == first[0] || sample[r][1] == first[1])
            return;
    fail_at(first.line, "this row has " + count_of(first.fields.size(), "field") +
                            ", unlike those below. For a title pass --skip-lines " +
                            std::to_string(first.line) + "; for an edge, --no-header");
}

/// Spreadsheets and pandas turn a column of ids into 11.0 or 1.1E+01.
bool is_decorated_integer(std::string_view name) {
    const std::optional<double> value = parse_number(name);
    return value && name.find_first_of(".+") != std::string_view::npos && std::abs(*value) < 1e15 &&
           *value == std::floor(*value);
}

bool has_decorated_integers(const table& rows, std::size_t column, std::size_t other) {
    const std::vector<row>& sample = rows.sample();
    return sample.size() > 1 && std::all_of(sample.begin(), sample.end(), [&](const row& data) {
               return is_decorated_integer(data[column]) && parse_count(data[other]);
           });
}

class edge_list_reader {
public:
    edge_list_reader(const std::string& text, const read_options& options)
        : rows_(text, options, table_kind::edges), ends_(choose_ends(rows_, options)),
          checks_width_(options.columns.empty()) {
        if (options.columns.empty())
            refuse_adjacency_matrix(rows_);
        if (!options.header)
            refuse_doubtful_first_row(rows_);
        graph_.directed =
            stated_direction(text, rows_.sample().empty() ? 0 : rows_.sample()[0].line);
        graph_.edge_attributes.header_line = rows_.header_line();
        graph_.edge_attributes.prefers_decimal_comma = rows_.delimiter() == ';';
        graph_.layout = rows_.describe();
        if (!rows_.header().empty())
            graph_.layout +=
                ", ends " + quote(name_of(ends_.first)) + " and " + quote(name_of(ends_.second));
        const auto lines = static_cast<std::size_t>(std::count(text.begin(), text.end(), '\n'));
        graph_.edges.reserve(std::min(lines + 1, text.size() / 4));
        graph_.edge_attributes.lines.reserve(graph_.edges.capacity());
    }

    network read() {
        const bool plain_source = !has_decorated_integers(rows_, ends_.first, ends_.second);
        const bool plain_target = !has_decorated_integers(rows_, ends_.second, ends_.first);
        if (!plain_source || !plain_target)
            graph_.notes.remark("one column writes vertices as 1.0 and the other as 1; "
                                "both are read as 1");
        for (row data; rows_.next(data);) {
            check_row(data);
            add_end(data[ends_.first], plain_source);
            add_end(data[ends_.second], plain_target);
            add_attributes(data);
            graph_.add_edge(0, 0, data.line);
            if (pending_.size() >= 512)
                name_pending_ends();
        }
        name_pending_ends();
        apply_type_column();
        note_count_line();
        return std::move(graph_);
    }

private:
    std::string_view name_of(std::size_t column) const {
        return column < rows_.header().size() ? rows_.header()[column] : std::string_view();
    }

    void check_row(const row& data) const {
        if (data[ends_.first].empty() || data[ends_.second].empty()) {
            const auto filled = std::find_if(data.fields.begin(), data.fields.end(),
                                             [](std::string_view cell) { return !cell.empty(); });
            fail_at(data.line, "an edge needs two vertices, in columns " +
                                   std::to_string(ends_.first + 1) + " and " +
                                   std::to_string(ends_.second + 1) + ", but the row with " +
                                   quote(*filled) + " lacks one (fields are " + rows_.describe() +
                                   "; see --delimiter, --columns and --skip-lines)");
        }
        // A surplus field may come from a name or number that holds the delimiter. Notes after a
        // weight are harmless.
        const std::size_t named = rows_.header().size();
        const std::size_t expected = named > 0 ? named : rows_.width();
        if (!checks_width_ || data.fields.size() <= expected)
            return;
        const bool weight_follows = ends_.first + ends_.second == 1 && is_number(data[2]);
        if (weight_follows && (named <= 2 || rows_.delimiter() != ',' || !is_number(data[named])))
            return;
        fail_at(data.line, count_of(data.fields.size(), "field") + " where " +
                               (named > 0 ? "the header has " : "most rows have ") +
                               std::to_string(expected) + "; put quotes around a name or number " +
                               "that holds the delimiter, or pass --columns to ignore the rest");
    }

    void add_end(std::string_view name, bool plain) {
        if (!plain && is_decorated_integer(name))
            name = *rewritten_.emplace_back(std::make_unique<std::string>(
                std::to_string(static_cast<long long>(*parse_number(name)))));
        pending_.push_back(name);
    }

    void name_pending_ends() {
        numbers_.clear();
        graph_.names.add_all(pending_, numbers_);
        const std::size_t first = graph_.edges.size() - numbers_.size() / 2;
        for (std::size_t i = 0; i < numbers_.size() / 2; ++i)
            graph_.edges[first + i] = {numbers_[2 * i], numbers_[2 * i + 1], false};
        pending_.clear();
        rewritten_.clear();
    }

    void add_attributes(const row& data) {
        attribute_set& attributes = graph_.edge_attributes;
        while (attribute_of_column_.size() < std::max(data.fields.size(), rows_.header().size())) {
            const std::size_t column = attribute_of_column_.size();
            attribute_of_column_.push_back(attributes.all().size());
            if (column != ends_.first && column != ends_.second)
                attributes.add_column(column + 1, name_of(column));
        }
        for (std::size_t column = 0; column < data.fields.size(); ++column)
            // A column without a name in front of the ends only numbers the rows.
            if (column != ends_.first && column != ends_.second &&
                (column > 0 || rows_.header().empty() || !name_of(0).empty()))
                attributes[attribute_of_column_[column]].set(graph_.edges.size(), data[column]);
        add_dictionary(data.dictionary);
    }

    /// networkx writes 'weight': 3, 'colour': 'red'.
    void add_dictionary(std::string_view entries) {
        for (std::size_t colon = entries.find("':"); colon != std::string_view::npos;
             colon = entries.find("':")) {
            const std::string_view key = entries.substr(0, colon);
            entries.remove_prefix(colon + 2);
            std::string_view value = entries.substr(0, entries.find(", '"));
            entries.remove_prefix(value.size());
            value = trim(value);
            if (starts_with(value, "np.") && ends_with(value, ")")) // np.float64(0.5)
                value = value.substr(value.find('(') + 1, value.size() - value.find('(') - 2);
            graph_.edge_attributes.named(key.substr(key.rfind('\'') + 1))
                .set(graph_.edges.size(), value);
        }
    }

    /// Gephi states each edge's direction in a column.
    void apply_type_column() {
        const attribute* type = graph_.edge_attributes.find("type");
        const auto is_direction = [](std::string_view value) {
            return is_one_of(keyword(value), "directed undirected");
        };
        if (type == nullptr || type->items.empty() ||
            !(is_direction(type->values[0]) || is_direction(type->values[type->items.size() - 1])))
            return;
        std::vector<std::uint32_t> undirected;
        for (std::size_t i = 0; i < type->items.size(); ++i) {
            const std::string value = keyword(type->values[i]);
            if (is_one_of(value, "undirected mutual"))
                undirected.push_back(type->items[i]);
            else if (value != "directed")
                fail_at(graph_.edge_attributes.lines[type->items[i]],
                        "the type " + quote(type->values[i]) +
                            " is neither Directed nor Undirected");
        }
        graph_.directed = undirected.size() < type->items.size();
        for (const std::uint32_t edge : undirected)
            graph_.edges[edge].both_ways = *graph_.directed;
    }

    void note_count_line() {
        if (rows_.header_line() != 0 || graph_.edges.size() < 4)
            return;
        const row& first = rows_.sample()[0];
        if (first.fields.size() == 2 && parse_count(first[1]) == graph_.edges.size() - 1 &&
            parse_count(first[0]).value_or(0) + 2 >= graph_.names.size())
            graph_.notes.warn(at_line(first.line) + "read as an edge; if it counts the " +
                              "vertices and edges, pass --skip-lines " +
                              std::to_string(first.line));
    }

    table rows_;
    column_pair ends_;
    bool checks_width_;
    network graph_;
    std::vector<std::string_view> pending_;
    std::vector<std::unique_ptr<std::string>> rewritten_;
    std::vector<std::uint32_t> numbers_;
    std::vector<std::size_t> attribute_of_column_;
};

} // namespace

network read_edge_list(const std::string& text, const read_options& options) {
    return edge_list_reader(text, options).read();
}

} // namespace kpath
