// SPDX-License-Identifier: BSL-1.0
// Turns the arguments into a request, with Boost.ProgramOptions, and writes the help.

#include "commands.hpp"
#include "input/doubts.hpp"
#include "input/error.hpp"
#include "input/limits.hpp"
#include "input/number.hpp"
#include "input/strings.hpp"
#include "input/table/rows.hpp"

#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>

#include <cmath>
#include <limits>
#include <map>
#include <sstream>

#ifndef KPATH_VERSION
#define KPATH_VERSION "(development build)"
#endif

namespace kpath {
namespace {

namespace po = boost::program_options;

constexpr double unbounded = std::numeric_limits<double>::max();

std::string long_name(const option_entry& option) {
    const std::string name = option.name;
    return name.substr(0, name.find(','));
}

std::string flag(const std::string& name) {
    return name == "size" ? "-k" : "--" + name;
}

bool applies(const option_entry& option, const command_entry& entry) {
    const std::string_view group = option.group;
    return group == "COMMON" || is_one_of(group == "PAPER" ? "SEARCH" : group, entry.allowed) ||
           is_one_of(long_name(option), entry.allowed) ||
           is_one_of(long_name(option), entry.required);
}

void declare(po::options_description& description, const option_entry& option) {
    if (option.value == nullptr)
        description.add_options()(option.name, option.help);
    else
        description.add_options()(option.name, po::value<std::string>()->value_name(option.value),
                                  option.help);
}

/// For one subcommand, or for all if `only` is null.
std::string help_text(const command_entry* only, bool with_paper) {
    std::ostringstream text;
    if (only == nullptr)
        text << "kpath finds paths, cycles and other small patterns in graphs, exactly.\n\n";
    text << "Usage:\n";
    std::string examples;
    for (const command_entry& entry : command_table)
        if (only == nullptr || only == &entry) {
            text << "  kpath " << entry.name << ' ' << entry.usage << "\n      " << entry.summary
                 << '\n';
            examples += entry.examples;
        }
    const std::pair<const char*, const char*> sections[] = {
        {"QUESTION", "The question"},
        {"GRAPH TABLE WEIGHTS", "The file"},
        {"SEARCH", "The search"},
        {with_paper ? "PAPER" : "", "The paper's methods"},
        {"OUTPUT COMMON", "Output"}};
    for (const auto& [groups, title] : sections) {
        po::options_description section(title, 100);
        for (const option_entry& option : option_table)
            if (is_one_of(option.group, groups) && (only == nullptr || applies(option, *only)))
                declare(section, option);
        if (!section.options().empty())
            text << '\n' << section;
    }
    text << "\nExamples:\n"
         << examples << "\nFILE may be gzipped, or - for standard input.\n"
         << "Exit status: 0 found, 1 none (proved), 2 bad usage or input, 3 unknown (stopped).\n";
    return text.str();
}

/// The parsed options as text, with conversions whose errors name the option and the value.
class given_options {
public:
    explicit given_options(const std::vector<std::string>& arguments) {
        po::options_description all;
        for (const option_entry& option : option_table)
            declare(all, option);
        all.add_options()("colours", po::value<std::string>());
        try {
            namespace style = po::command_line_style;
            const po::parsed_options parsed = po::command_line_parser(arguments)
                                                  .options(all)
                                                  .style(style::unix_style ^ style::allow_guessing)
                                                  .run();
            for (const po::option& option : parsed.options)
                values_[option.string_key == "colours" ? "colors" : option.string_key].push_back(
                    option.value.empty() ? "" : option.value.front());
        } catch (const po::unknown_option& fault) {
            std::vector<std::string> flags;
            for (const option_entry& option : option_table)
                flags.push_back(flag(long_name(option)));
            const std::string nearest = did_you_mean(
                fault.get_option_name().substr(0, fault.get_option_name().find('=')), flags);
            throw error(printable(fault.what()) +
                        (nearest.empty() ? "; see kpath --help" : nearest));
        } catch (const po::error& fault) {
            throw error(printable(fault.what()) + "; see kpath --help");
        }
    }

    bool has(const std::string& name) const { return values_.count(name) > 0; }

    /// The name "" gives the arguments that belong to no option.
    std::vector<std::string> all(const std::string& name) const {
        return has(name) ? values_.at(name) : std::vector<std::string>();
    }

    std::string text(const std::string& name) const {
        const std::vector<std::string> values = all(name);
        if (values.size() > 1)
            throw error(flag(name) + " is given more than once");
        if (!values.empty() && values[0].empty())
            reject(name, "a value");
        return values.empty() ? "" : values[0];
    }

    std::vector<std::string> list(const std::string& name) const {
        std::vector<std::string> items;
        const std::string joined = normalized(text(name));
        row_reader reader(joined, {',', true});
        if (row found; reader.next(found))
            items.assign(found.fields.begin(), found.fields.end());
        if (has(name) && (items.empty() || std::count(items.begin(), items.end(), "") > 0))
            reject(name, "a list such as a,b");
        return items;
    }

    std::optional<std::size_t> count(const std::string& name, std::size_t least = 0,
                                     std::size_t most = limits::edges) const {
        if (!has(name))
            return std::nullopt;
        const std::optional<std::uint64_t> value = parse_count(text(name));
        if (!value || *value < least || *value > most)
            reject(name,
                   "a whole number from " + std::to_string(least) + " to " + std::to_string(most));
        return *value;
    }

    std::optional<double> number(const std::string& name, double least, double most,
                                 const char* expected) const {
        const std::optional<double> value = parse_number(text(name));
        if (has(name) && (!value || *value < least || *value > most || contains(text(name), ",")))
            reject(name, expected);
        return value;
    }

    std::string choice(const std::string& name, const std::string& choices) const {
        std::string value = lower_case(text(name));
        std::vector<std::string> words;
        for (std::string_view rest = choices; !rest.empty();)
            words.emplace_back(take_word(rest));
        if (has(name) && !is_one_of(value, choices))
            reject(name, "one of: " + choices, did_you_mean(value, words));
        return value;
    }

    /// True for the first of two opposite switches, false for the second.
    std::optional<bool> either(const std::string& first, const std::string& second) const {
        exclude(first, second);
        return has(first) || has(second) ? std::optional(has(first)) : std::nullopt;
    }

    void exclude(const std::string& first, const std::string& second) const {
        if (has(first) && has(second))
            throw error(flag(first) + " and " + flag(second) + " cannot be used together");
    }

    [[noreturn]] void reject(const std::string& name, const std::string& expected,
                             const std::string& hint = {}) const {
        throw error(flag(name) + " takes " + expected + ", not " + quote(all(name).front()) + hint);
    }

private:
    std::map<std::string, std::vector<std::string>> values_;
};

std::optional<std::size_t> memory_limit(const given_options& given) {
    if (!given.has("memory-limit"))
        return std::nullopt;
    const std::string text = lower_case(given.text("memory-limit"));
    const std::size_t split = std::min(text.find_first_of("bkmgt"), text.size());
    const std::string unit = text.substr(split);
    const std::size_t power = unit.empty() ? 0 : std::string_view("bkmgt").find(unit[0]);
    const double bytes = parse_number(trim(std::string_view(text).substr(0, split))).value_or(0) *
                         std::pow(1024.0, static_cast<double>(power));
    if (bytes < 1 || bytes >= static_cast<double>(std::numeric_limits<std::size_t>::max()) ||
        (unit.size() > 1 && !is_one_of(unit.substr(1), "b ib")))
        given.reject("memory-limit", "a size such as 500M or 8G");
    return static_cast<std::size_t>(bytes);
}

method_request parse_method(const given_options& given) {
    method_request method;
    if (given.has("method"))
        method.name = given.choice("method", "automatic table tsur");
    method.threads = static_cast<unsigned>(given.count("threads", 1, 1024).value_or(1));
    method.time_limit = given.number("time-limit", 0, unbounded, "0 or more seconds");
    method.memory_limit = memory_limit(given);
    method.pruning = given.choice("pruning", "hitting-sets separating");
    method.use_bounds = !given.has("no-bounds");
    for (const char* name : {"pruning", "no-bounds"})
        if (given.has(name) && method.name == "automatic")
            throw error(flag(name) + " needs --method table or --method tsur");
    if (given.has("c-table") && method.name != "table")
        throw error("--c-table needs --method table");
    for (const char* name : {"preset", "cuts", "delta", "zeta", "c-l", "c-r", "c-prime"})
        if (given.has(name) && method.name != "tsur")
            throw error(flag(name) + " needs --method tsur");
    method.preset = given.choice("preset", "best-bound");
    method.cuts = given.text("cuts");
    if (given.has("cuts") && !is_one_of(method.cuts, "none rotation") &&
        parse_count(method.cuts).value_or(0) == 0)
        given.reject("cuts", "none, rotation, or a number of sub-paths from 1");

    method.delta = given.number("delta", 0, 1, "a number from 0 to 1");
    method.zeta = given.number("zeta", 0, std::nextafter(1.0, 0.0), "a number from 0 and below 1");
    method.c = given.number("c-table", 1, unbounded, "a number from 1");
    method.c_l = given.number("c-l", 1, unbounded, "a number from 1");
    method.c_r = given.number("c-r", 1, unbounded, "a number from 1");
    method.c_prime = given.number("c-prime", 1, unbounded, "a number from 1");
    return method;
}

void parse_reading(const given_options& given, request& asked) {
    asked.directed = given.either("directed", "undirected");
    asked.reading.format = given.text("format");
    asked.reading.encoding = given.text("encoding");
    asked.reading.names = given.text("names");
    asked.reading.header = given.either("header", "no-header");
    asked.reading.skip_lines = given.count("skip-lines").value_or(0);
    asked.reading.columns = given.list("columns");
    if (given.has("missing"))
        asked.reading.skips_missing = given.choice("missing", "skip keep") == "skip";
    if (given.has("hash"))
        asked.reading.hash_is_name = given.choice("hash", "name comment") == "name";
    if (given.has("delimiter")) {
        const std::map<std::string, char> names = {
            {"space", ' '}, {"tab", '\t'}, {"\\t", '\t'}, {"comma", ','}, {"semicolon", ';'}};
        const std::string value = given.text("delimiter");
        if (names.count(value) == 0 && (value.size() != 1 || value == "\"" || value == "\n"))
            given.reject("delimiter", "space, tab, comma, semicolon or one character");
        asked.reading.delimiter = value.size() == 1 ? value[0] : names.at(value);
    }
    asked.weights.column = normalized(given.text("weight"));
    asked.weights.fallback = given.number("default-weight", -unbounded, unbounded, "a number");
    if (given.has("decimal"))
        asked.weights.decimal_mark = given.choice("decimal", "comma point") == "comma" ? ',' : '.';
    asked.vertex_weights = given.text("vertex-weights");
    asked.vertex_columns = given.list("vertex-columns");
}

void parse_question(const given_options& given, request& asked) {
    asked.k = given.count("size", 0, std::numeric_limits<std::int64_t>::max()).value_or(0);
    asked.from = given.all("from");
    asked.to = given.all("to");
    asked.at_least = given.has("at-least");
    asked.cycle = given.has("cycle");
    if (const std::optional<bool> cheapest = given.either("cheapest", "heaviest"))
        asked.goal = *cheapest ? objective::cheapest : objective::heaviest;
    asked.top = given.count("top", 1);
    asked.all = given.has("all");
    asked.pattern = given.text("pattern");
    asked.colours = given.text("colors");
    asked.motif = given.list("motif");
    const std::pair<const char*, const char*> conflicts[] = {{"top", "all"},
                                                             {"at-least", "top"},
                                                             {"at-least", "all"},
                                                             {"cycle", "from"},
                                                             {"cycle", "to"}};
    if (asked.at_least && asked.goal == objective::heaviest)
        throw error("--at-least and --heaviest cannot be used together: that is NP-hard for any K");
    for (const auto& [first, second] : conflicts)
        given.exclude(first, second);
    if (asked.what == command::detour && (asked.from.size() > 1 || asked.to.size() > 1))
        throw error("detour takes one --from and one --to");
}

const command_entry& find_command(const std::string& name) {
    std::vector<std::string> names;
    for (const command_entry& entry : command_table) {
        if (name == entry.name)
            return entry;
        names.emplace_back(entry.name);
    }
    throw error(quote(name) + " is not a command; there are " + quote_list(names) +
                did_you_mean(name, names));
}

} // namespace

request parse_command_line(const std::vector<std::string>& arguments) {
    const given_options given(arguments);
    const std::vector<std::string> words = given.all("");
    request asked;
    if (given.has("version")) {
        asked.help = "kpath " KPATH_VERSION "\n";
        return asked;
    }
    if (const bool by_word = !words.empty() && words[0] == "help";
        by_word || given.has("help") || given.has("help-all")) {
        const std::size_t topic = by_word ? 1 : 0;
        asked.help = help_text(words.size() > topic ? &find_command(words[topic]) : nullptr,
                               given.has("help-all"));
        return asked;
    }
    if (words.empty())
        throw error("a command is missing, as in: kpath path FILE -k 5; see kpath --help");
    const command_entry& entry = find_command(words[0]);
    const std::string usage = std::string("; usage: kpath ") + entry.name + ' ' + entry.usage;
    const std::size_t expected = entry.what == command::parameters ? 1 : 2;
    if (words.size() != expected)
        throw error((words.size() < expected ? "FILE is missing"
                                             : "unexpected argument " + quote(words[expected])) +
                    usage);
    for (const option_entry& option : option_table) {
        const std::string name = long_name(option);
        if (given.has(name) && !applies(option, entry))
            throw error(flag(name) + " does not apply to " + entry.name + usage);
        if (!given.has(name) && is_one_of(name, entry.required))
            throw error(flag(name) + " is missing" + usage);
    }
    asked.what = entry.what;
    asked.file = words.back();
    parse_reading(given, asked);
    parse_question(given, asked);
    asked.reading.needs_weights = asked.weights.column.empty()
                                      ? asked.goal != objective::any &&
                                            asked.vertex_weights.empty() && !asked.weights.fallback
                                      : asked.weights.column != "none";
    asked.method = parse_method(given);
    asked.json = given.has("json");
    asked.quiet = given.has("quiet");
    asked.draw = given.text("draw");
    return asked;
}

} // namespace kpath
