// SPDX-License-Identifier: BSL-1.0
// Tells a header from data. The evidence: its words are usual column names, they stand above
// numbers, and they never come again as data.

#include "header.hpp"

#include "../attributes.hpp"
#include "../error.hpp"
#include "../limits.hpp"
#include "../number.hpp"
#include "../strings.hpp"

#include <map>

namespace kpath {
namespace {

constexpr std::size_t longest_title = 30;
constexpr std::size_t columns_weighed = 100;

constexpr std::string_view vertex_words =
    "node nodes vertex vertices id nodeid vertexid name nodename gene protein station stop city "
    "airport user userid person actor character author interactor symbol token qubit knoten";
constexpr std::string_view colour_words =
    "color colour colors colours label class group category type kind department community "
    "cluster role function farbe";
constexpr std::string_view other_column_words =
    "source target src dst from to origin destination head tail start end parent child friend "
    "follower followee neighbor neighbour sender receiver predecessor successor first second "
    "third left right von nach set sets element elements item items member members tuple column "
    "col field dim dimension coordinate entry student teacher worker employee job task machine "
    "project course room slot timeslot day shift doctor nurse patient donor recipient supplier "
    "customer product part driver vehicle route skill skills subject object";

/// "node_1" and "nodeA" give "node".
std::string stem_of(std::string_view name) {
    std::string word = keyword(name);
    while (!word.empty() && is_digit(word.back()))
        word.pop_back();
    if (word.size() > 3 && (word.back() == 'a' || word.back() == 'b') &&
        is_one_of(word.substr(0, word.size() - 1), vertex_words))
        word.pop_back();
    return word;
}

bool is_column_word(std::string_view name) {
    const std::string stem = stem_of(name);
    return is_one_of(stem, vertex_words) || is_one_of(stem, colour_words) ||
           is_one_of(stem, other_column_words) || is_remark_name(stem) ||
           (stem.size() > 2 && is_weight_name(stem));
}

/// Finds names that differ only in `first` against `second`, at their start or end. What they
/// share must be nothing or a word for vertices, so that valid_from and valid_to do not count.
std::optional<column_pair> find_pair(const std::vector<std::string>& words, std::string_view first,
                                     std::string_view second) {
    std::optional<column_pair> best;
    for (std::size_t i = 0; i < words.size(); ++i)
        for (const bool prefix : {true, false}) {
            const std::string& word = words[i];
            if (!(prefix ? starts_with(word, first) : ends_with(word, first)))
                continue;
            const std::string shared =
                word.substr(prefix ? first.size() : 0, word.size() - first.size());
            const bool names_vertices =
                is_vertex_name(shared) ||
                (ends_with(shared, "id") && is_vertex_name(shared.substr(0, shared.size() - 2)));
            if (shared.empty() ? is_digit(first[0]) : !names_vertices)
                continue;
            const std::string partner =
                prefix ? std::string(second) + shared : shared + std::string(second);
            const auto found = std::find(words.begin(), words.end(), partner);
            if (found != words.end() && (!best || word.size() < words[best->first].size()))
                best = column_pair(i, static_cast<std::size_t>(found - words.begin()));
        }
    return best;
}

std::optional<column_pair> find_any_pair(const std::vector<std::string>& header,
                                         std::string_view pairs) {
    std::vector<std::string> words(header.size());
    std::transform(header.begin(), header.end(), words.begin(), keyword);
    while (!pairs.empty()) {
        const std::string_view first = take_word(pairs);
        if (const std::optional<column_pair> found = find_pair(words, first, take_word(pairs)))
            return found;
    }
    return std::nullopt;
}

std::optional<column_pair> directed_ends(const std::vector<std::string>& header) {
    return find_any_pair(header,
                         "source target  from to  src dst  src tgt  src dest  src trg  "
                         "source destination  source dest  origin destination  origin dest  "
                         "sender receiver  sender recipient  regulator target  tf target  "
                         "bait prey  von nach");
}

bool has_digit(std::string_view text) {
    return std::any_of(text.begin(), text.end(), is_digit);
}

/// Neither a number, a mistyped one such as "1O", nor a mark for a missing one such as "n.a.".
bool is_word(std::string_view text) {
    return !means_missing(text) && !means_missing(keyword(text)) && !is_number(text) &&
           !is_infinite(text) && !parse_quantity(text) && !is_digit(keyword(text).front());
}

/// Weighs one row against the rows below it.
class header_candidate {
public:
    header_candidate(const std::vector<row>& rows, std::size_t index, table_kind kind)
        : rows_(rows), index_(index), kind_(kind), cells_(rows[index].fields) {}

    bool names_directed_ends() const {
        return kind_ == table_kind::edges && directed_ends({cells_.begin(), cells_.end()});
    }

    bool has_number() const { return std::any_of(cells_.begin(), cells_.end(), is_number); }

    /// Whether no name in this row comes again as data.
    bool is_fresh() const {
        const std::size_t count = kind_ == table_kind::edges ? 2 : columns_weighed;
        const bool repeats_allowed = names_directed_ends() || above_numbers();
        for (std::size_t r = index_ + 1; r < rows_.size(); ++r) {
            if (repeats_allowed && rows_[r].fields == cells_)
                continue; // files that were joined
            for (const std::string_view other : rows_[r].fields)
                for (std::size_t c = 0; c < std::min(count, cells_.size()); ++c)
                    if (!other.empty() && other == cells_[c])
                        return false;
        }
        return true;
    }

    bool names_a_vertex_above() const {
        for (std::size_t r = 0; r < index_; ++r)
            for (const std::size_t c : {0U, 1U})
                if (rows_[r][c] == cells_[0] || rows_[r][c] == cells_[1])
                    return true;
        return false;
    }

    /// Whether some word stands above a column of numbers.
    bool above_numbers(bool weight_names_only = false) const {
        for (std::size_t c = 0; c < std::min(cells_.size(), columns_weighed); ++c)
            if (is_word(cells_[c]) &&
                (weight_names_only ? is_weight_name(cells_[c]) && mostly(c, is_number, 0.5)
                                   : mostly(c, is_number)))
                return true;
        return false;
    }

    bool is_header() const {
        const bool directed = names_directed_ends();
        if (has_number()) // such as source,target,2019,2020
            return directed && cells_.size() > 3 && rows_.size() > index_ + 2 && is_fresh();
        if ((directed && above_numbers()) ||
            (kind_ != table_kind::sets && cells_.size() > 2 && above_numbers(true)))
            return true;
        if (!is_fresh()) {
            if (directed && index_ == 0)
                fail_at(rows_[0].line, "this may be a header or an edge, as its words are also "
                                       "vertices; pass --header or --no-header");
            return false;
        }
        if (directed || is_all_column_words())
            return true;
        return kind_ != table_kind::sets && (above_numbers() || above_codes() || is_variables());
    }

private:
    bool mostly(std::size_t column, bool (*test)(std::string_view), double share = 0.66) const {
        std::size_t filled = 0;
        std::size_t passed = 0;
        for (std::size_t r = index_ + 1; r < rows_.size(); ++r) {
            filled += !means_missing(rows_[r][column]);
            passed += test(rows_[r][column]);
        }
        return passed > 0 && static_cast<double>(passed) >= share * static_cast<double>(filled);
    }

    /// Not if the data is named alike, as in "node1 node2" above "node3 node4".
    bool is_all_column_words() const {
        std::size_t filled = 0;
        std::size_t known = 0;
        for (const std::string_view cell : cells_) {
            filled += !cell.empty();
            known += is_column_word(cell);
        }
        for (std::size_t r = index_ + 1; r < rows_.size(); ++r)
            for (std::size_t c = 0; c < std::min<std::size_t>(cells_.size(), 2); ++c)
                if (has_digit(cells_[c]) && stem_of(rows_[r][c]) == stem_of(cells_[c]))
                    return false;
        return known == filled || (known >= 2 && 2 * known >= filled);
    }

    /// Plain words above names such as w1 and j7.
    bool above_codes() const {
        for (std::size_t c = 0; c < cells_.size(); ++c) {
            const auto has_code = [&](const row& data) { return has_digit(data[c]); };
            if (cells_[c].size() < 3 || has_digit(cells_[c]) ||
                !std::all_of(rows_.begin() + static_cast<std::ptrdiff_t>(index_) + 1, rows_.end(),
                             has_code))
                return false;
        }
        return rows_.size() > index_ + 3;
    }

    /// "u v" or "x y z" above longer names.
    bool is_variables() const {
        std::string letters;
        for (const std::string_view cell : cells_)
            letters += lower_case(cell) + '.';
        const auto is_long = [](std::string_view name) { return name.size() > 1; };
        return is_one_of(letters, "u.v. i.j. v1.v2. x.y.z.") && mostly(0, is_long) &&
               (letters[0] != 'v' || !starts_with(lower_case(rows_.back()[0]), "v"));
    }

    const std::vector<row>& rows_;
    std::size_t index_;
    table_kind kind_;
    const std::vector<std::string_view>& cells_;
};

std::size_t filled_fields(const row& counted) {
    return counted.fields.size() -
           static_cast<std::size_t>(std::count(counted.fields.begin(), counted.fields.end(), ""));
}

} // namespace

std::size_t usual_width(const std::vector<row>& rows, std::size_t first) {
    std::map<std::size_t, std::size_t> counts;
    std::size_t usual = 0;
    for (std::size_t r = first; r < rows.size(); ++r)
        if (const std::size_t count = ++counts[rows[r].fields.size()]; count > counts[usual])
            usual = rows[r].fields.size();
    return usual;
}

std::optional<std::size_t> find_header(const std::vector<row>& rows, table_kind kind) {
    std::optional<std::size_t> found;
    bool only_titles_above = true;
    std::optional<std::size_t> first_data;
    for (std::size_t i = 0; i < std::min(rows.size(), longest_title); ++i) {
        if (rows[i].fields.size() > limits::columns)
            break;
        const header_candidate candidate(rows, i, kind);
        if (candidate.names_directed_ends() && candidate.is_header()) {
            if (!first_data)
                return i;
            if (candidate.names_a_vertex_above())
                break;
            fail_at(rows[i].line, "this looks like a header, but line " +
                                      std::to_string(rows[*first_data].line) +
                                      " like an edge; pass --skip-lines " +
                                      std::to_string(rows[i].line - 1) + " or --no-header");
        }
        if (first_data)
            continue;
        const std::size_t width = usual_width(rows, i + 1);
        const bool is_header = only_titles_above && candidate.is_header();
        // Too short a row may be a title, or an edge without its weight.
        const bool wide_enough =
            rows[i].fields.size() >= width && filled_fields(rows[i]) + 1 >= width;
        if (is_header && (wide_enough || kind == table_kind::sets))
            found = i;
        // Sets have no usual width, so only a blank line marks their title.
        const bool set_apart = i + 1 < rows.size() && rows[i + 1].line > rows[i].line + 1;
        const bool misfits = kind == table_kind::sets
                                 ? filled_fields(rows[i]) == 1 && contains(rows[i][0], " ")
                                 : filled_fields(rows[i]) != width ||
                                       (!candidate.has_number() && candidate.above_numbers());
        const bool is_title = is_header || set_apart || misfits;
        only_titles_above = only_titles_above && is_title;
        if (!is_header && !candidate.is_fresh()) {
            only_titles_above =
                only_titles_above && !candidate.has_number() && candidate.above_numbers();
            if (!is_title)
                first_data = i;
        }
        if (kind != table_kind::edges && !only_titles_above)
            break;
    }
    return found;
}

std::optional<column_pair> named_ends(const std::vector<std::string>& header) {
    const std::optional<column_pair> directed = directed_ends(header);
    return directed ? directed : find_any_pair(header, "1 2  u v  a b");
}

bool is_vertex_name(std::string_view name) {
    return is_one_of(keyword(name), vertex_words);
}

bool is_remark_name(std::string_view name) {
    return is_one_of(keyword(name), "note notes comment comments remark remarks description");
}

bool is_colour_name(std::string_view name) {
    return is_one_of(keyword(name), colour_words);
}

} // namespace kpath
