// SPDX-License-Identifier: BSL-1.0
// Prints answers, as text or as one JSON object.

#include "report.hpp"

#include "../input/strings.hpp"
#include "spelling.hpp"

#include <ostream>

namespace kpath {
namespace {

constexpr std::size_t long_answer_bytes = 400;
constexpr std::ptrdiff_t long_answer_lines = 12;

template <class Range, class Spell>
std::string joined(const Range& items, const char* separator, const Spell& spell) {
    std::string text;
    const char* before = "";
    for (const auto& item : items) {
        text.append(before).append(spell(item));
        before = separator;
    }
    return text;
}

bool lists_paths(const request& asked) {
    return asked.top || asked.all;
}

bool chooses_rows(const request& asked) {
    return asked.what == command::matching || asked.what == command::cover;
}

bool seeks_cycle(const request& asked) {
    return asked.what == command::cycle || asked.cycle;
}

/// What the request looks for, as in "path of 8 vertices".
std::string sought(const request& asked) {
    std::string form = seeks_cycle(asked) ? "cycle" : "path";
    switch (asked.what) {
    case command::longest:
        return form;
    case command::detour:
        return "detour of " + count_of(asked.k, "extra edge");
    case command::tree:
        return "copy of the tree";
    case command::motif:
        return "connected set with the motif's colours";
    case command::matching:
        return "matching of " + count_of(asked.k, "tuple");
    case command::cover:
        return "cover of " + count_of(asked.k, "element");
    default:
        return form + (asked.at_least ? " of at least " : " of ") +
               count_of(asked.k, "vertex", "vertices");
    }
}

std::string json_status(status outcome, double seconds) {
    return std::string("\"status\": \"") + to_string(outcome) +
           "\", \"seconds\": " + spell_number(seconds, 4);
}

/// The last field of an object about a file, and the object's end.
std::string json_ending(const instance& given) {
    return (given.place == 0 ? "" : ", \"graph\": " + std::to_string(given.place)) +
           ", \"warnings\": [" + joined(given.warnings, ", ", json_string) + "]}\n";
}

} // namespace

std::string verdict(const request& asked, const answer& found) {
    const bool has_ends = !asked.from.empty() || !asked.to.empty();
    if (found.status == status::none)
        return "none: there is no " + sought(asked) + (has_ends ? " with these ends" : "") +
               " (proved)";
    const bool finished = found.status == status::found;
    if (lists_paths(asked)) {
        const std::string paths =
            count_of(std::max<std::uint64_t>(found.streamed, found.solutions.size()), "path") +
            " of " + count_of(asked.k, "vertex", "vertices");
        if (!finished)
            return "unknown: stopped early, with " + paths + " so far";
        return "found: " + paths +
               (asked.all            ? ", and there is no other"
                : found.streamed > 0 ? ""
                                     : ", the best first, proved optimal");
    }
    if (!finished)
        return found.solutions.empty()
                   ? "unknown: stopped before any " + sought(asked) + " was found"
                   : "unknown: stopped early; this is the best " + sought(asked) +
                         " so far, not proved optimal";
    const char* superlative = asked.goal == objective::cheapest   ? "cheapest"
                              : asked.goal == objective::heaviest ? "heaviest"
                              : asked.what == command::longest    ? "longest"
                              : asked.what == command::cover      ? "smallest"
                                                                  : nullptr;
    return superlative == nullptr ? "found: a " + sought(asked)
                                  : "found: the " + std::string(superlative) + ' ' + sought(asked) +
                                        ", proved optimal";
}

std::string report::json_fields(const solution& found) const {
    const auto name = [&](std::uint32_t v) { return json_string(given_.graph.names[v]); };
    const auto line = [&](std::uint32_t row) { return std::to_string(given_.rows.lines[row]); };
    std::string fields = chooses_rows(asked_) ? "\"lines\": [" + joined(found.items, ", ", line)
                                              : "\"vertices\": [" + joined(found.items, ", ", name);
    fields += ']';
    if (asked_.what == command::tree) {
        std::uint32_t node = 0;
        const auto pair = [&](std::uint32_t v) {
            return json_string(given_.pattern.names[node++]) + ": " + name(v);
        };
        fields += ", \"mapping\": {" + joined(found.items, ", ", pair) + '}';
    }
    if (found.weight)
        fields += ", \"weight\": " + spell_number(*found.weight);
    return fields;
}

std::string report::chain(const solution& found) const {
    const char* link = given_.directed ? " -> " : " -- ";
    const auto name = [&](std::uint32_t v) { return terminal_name(given_.graph.names[v]); };
    const bool closes = seeks_cycle(asked_) && !found.items.empty();
    return joined(found.items, link, name) + (closes ? link + name(found.items.front()) : "");
}

std::string report::text_lines(const solution& found) const {
    std::uint32_t node = 0;
    const auto line = [&](std::uint32_t item) {
        if (chooses_rows(asked_))
            return "line " + std::to_string(given_.rows.lines[item]) + ": " +
                   joined(given_.rows.rows[item], " ", [&](std::uint32_t element) {
                       return terminal_name(given_.rows.elements[element]);
                   });
        const std::string role = asked_.what == command::tree
                                     ? given_.pattern.names[node++]
                                     : given_.colour_names[given_.colours[item]];
        return terminal_name(role) + ": " + terminal_name(given_.graph.names[item]);
    };
    const bool is_chain =
        !chooses_rows(asked_) && asked_.what != command::tree && asked_.what != command::motif;
    std::string text = is_chain ? chain(found) : joined(found.items, "\n", line);
    text += text.empty() ? "" : "\n";
    if (asked_.at_least || asked_.what == command::longest || asked_.what == command::detour)
        text += "vertices: " + std::to_string(found.items.size()) + '\n';
    if (found.weight)
        text += "weight: " + spell_weight(*found.weight) + '\n';
    return text;
}

void report::add_path(const solution& path) {
    const bool on_one_line = given_.place > 0;
    if (asked_.json) {
        out_ << (listed_ == 0 ? "{\"paths\": [" : ",") << (on_one_line ? "{" : "\n{")
             << json_fields(path) << '}';
    } else if (!on_one_line) {
        out_ << (path.weight ? spell_weight(*path.weight) + '\t' : "") << chain(path) << '\n';
    } else {
        held_ +=
            '\t' + chain(path) + (path.weight ? "\tweight: " + spell_weight(*path.weight) : "");
    }
    ++listed_;
}

void report::finish_line(const answer& found) {
    if (lists_paths(asked_) && listed_ == 0)
        for (const solution& path : found.solutions)
            add_path(path);
    if (!lists_paths(asked_) && !found.solutions.empty()) {
        held_ = '\n' + text_lines(found.solutions.front());
        held_.pop_back();
        std::replace(held_.begin(), held_.end(), '\n', '\t');
    }
    out_ << to_string(found.status) << '\t' << given_.place << held_ << '\n';
}

void report::finish(const answer& found) {
    if (given_.place > 0 && !asked_.json)
        return finish_line(found);
    if (lists_paths(asked_)) {
        if (listed_ == 0)
            for (const solution& path : found.solutions)
                add_path(path);
        if (asked_.json)
            out_ << (listed_ == 0       ? "{\"paths\": ["
                     : given_.place > 0 ? ""
                                        : "\n")
                 << "], \"count\": " << listed_ << ", " << json_status(found.status, found.seconds)
                 << json_ending(given_);
        return;
    }
    const bool has_solution = !found.solutions.empty();
    if (asked_.json) {
        out_ << '{' << json_status(found.status, found.seconds);
        if (has_solution)
            out_ << ", " << json_fields(found.solutions.front());
        if (found.upper_bound)
            out_ << ", \"upper_bound\": " << *found.upper_bound;
        out_ << json_ending(given_);
        return;
    }
    const std::string text = has_solution ? text_lines(found.solutions.front()) : "";
    out_ << verdict(asked_, found) << '\n' << text;
    if (found.upper_bound && found.status == status::unknown)
        out_ << "upper bound: " << *found.upper_bound << '\n';
    // The first line of a long answer scrolls away.
    if (text.size() > long_answer_bytes ||
        std::count(text.begin(), text.end(), '\n') > long_answer_lines)
        out_ << verdict(asked_, found) << '\n';
}

void print_info(const request& asked, const instance& given, std::ostream& out) {
    const network& graph = given.graph;
    const auto loops = std::count_if(graph.edges.begin(), graph.edges.end(),
                                     [](const listed_edge& e) { return e.source == e.target; });
    const std::vector<std::string> on_edges = graph.edge_attributes.names();
    const std::vector<std::string> on_vertices = graph.vertex_attributes.names();
    if (asked.json) {
        out << '{' << json_status(status::found, 0) << ", \"format\": \"" << graph.format
            << "\", \"num_vertices\": " << graph.names.size()
            << ", \"num_edges\": " << graph.edges.size() << ", \"num_loops\": " << loops
            << ", \"directed\": " << (given.directed ? "true" : "false")
            << ", \"edge_attributes\": [" << joined(on_edges, ", ", json_string)
            << "], \"vertex_attributes\": [" << joined(on_vertices, ", ", json_string) << ']'
            << json_ending(given);
        return;
    }
    const char next = given.place > 0 ? '\t' : '\n';
    out << "format: " << graph.format << next << "vertices: " << graph.names.size() << next
        << "edges: " << graph.edges.size() << next << "loops: " << loops << next
        << "directed: " << (given.directed ? "yes" : "no") << '\n';
    if (!on_edges.empty())
        out << "edge attributes: " << joined(on_edges, " ", terminal_name) << '\n';
    if (!on_vertices.empty())
        out << "vertex attributes: " << joined(on_vertices, " ", terminal_name) << '\n';
}

void print_constants(const request& asked, const constant_list& constants, double seconds,
                     std::ostream& out) {
    if (asked.json)
        out << '{' << json_status(status::found, seconds);
    for (const auto& [name, value] : constants)
        if (asked.json)
            out << ", \"" << name << "\": " << spell_number(value);
        else
            out << name << ": " << spell_number(value, 7) << '\n';
    out << (asked.json ? "}\n" : "");
}

} // namespace kpath
