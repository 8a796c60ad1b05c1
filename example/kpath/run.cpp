// SPDX-License-Identifier: BSL-1.0
// One run of the tool: parse, read, search, print, draw.

#include "run.hpp"

#include "input/error.hpp"
#include "input/strings.hpp"
#include "output/picture.hpp"
#include "output/report.hpp"
#include "output/spelling.hpp"
#include "output/verdict.hpp"
#include "solve/solve.hpp"

#include <csignal>
#include <map>
#include <ostream>

namespace kpath {
namespace {

enum exit_status { exit_found = 0, exit_none = 1, exit_error = 2, exit_unknown = 3 };

std::atomic<bool> stop_requested{false};

/// While it lives, Ctrl-C and a plain kill end the search instead of the program.
class stop_on_signal {
public:
    stop_on_signal() {
        stop_requested = false;
        const auto handler = [](int) { stop_requested = true; };
        on_interrupt_ = std::signal(SIGINT, handler);
        on_terminate_ = std::signal(SIGTERM, handler);
    }
    stop_on_signal(const stop_on_signal&) = delete;
    stop_on_signal& operator=(const stop_on_signal&) = delete;
    ~stop_on_signal() {
        std::signal(SIGINT, on_interrupt_);
        std::signal(SIGTERM, on_terminate_);
    }

private:
    void (*on_interrupt_)(int);
    void (*on_terminate_)(int);
};

answer search_and_print(const request& asked, const instance& given, const console& io) {
    progress_line progress(io.err_is_terminal && !asked.quiet ? &io.err : nullptr);
    report printer(asked, given, io.out);
    const stopwatch watch;
    double next_flush = 0;
    const auto print_path = [&](const solution& path) {
        progress.clear();
        printer.add_path(path);
        // Someone may be waiting for it, but a flush for each path would slow a long list.
        if (io.err_is_terminal || watch.seconds() >= next_flush) {
            io.out.flush();
            next_flush = watch.seconds() + 0.1;
        }
        return io.out.good();
    };
    if (asked.all && asked.goal != objective::any && !asked.quiet && given.place <= 1)
        io.err << "kpath: --all lists them as it finds them; --top N lists them by weight\n";
    if (given.sources.size() == 1 && given.sources == given.targets && asked.lengths.most > 1 &&
        given.place <= 1)
        io.err << "kpath: a path does not return to its start; for a round trip, use: kpath cycle "
                  "FILE --from "
               << terminal_name(given.graph.names[given.sources[0]]) << " -k K\n";
    answer found = solve({asked, given, stop_requested, progress, print_path});
    progress.clear();
    printer.finish(found);
    if (given.place == 0 || io.err_is_terminal)
        io.out.flush();
    if (found.stopped_by == boost_kpath::stop_reason::memory_limit && !asked.quiet)
        io.err << "kpath: the method's tables outgrew the memory limit; raise --memory-limit, or "
                  "use --method automatic\n";
    // A list keeps standard output to one path a line.
    if (asked.lists() && !asked.json && !asked.quiet && given.place == 0)
        io.err << verdict(asked, found) << '\n';
    return found;
}

exit_status execute(const request& asked, const console& io) {
    if (!asked.help.empty()) {
        io.out << asked.help;
        return exit_found;
    }
    if (asked.what == command::parameters) {
        const stopwatch watch;
        const constant_list constants = optimal_constants();
        print_constants(asked, constants, watch.seconds(), io.out);
        return exit_found;
    }
    if (!asked.draw.empty())
        check_picture_file(asked);
    std::map<status, std::size_t> tally;
    std::optional<stop_on_signal> guard;
    bool has_many = false;
    bool interrupted = false;
    for_each_instance(asked, io, [&](const instance& given) {
        has_many = given.place > 0;
        answer found;
        if (asked.what == command::info) {
            print_info(asked, given, io.out);
            found.status = status::found;
        } else {
            if (!guard)
                guard.emplace();
            found = search_and_print(asked, given, io);
        }
        ++tally[found.status];
        if (!asked.draw.empty()) {
            guard.reset();
            write_picture_file(asked.draw, picture_as_dot(asked, given, found));
        }
        interrupted = has_many && guard && stop_requested;
        return !interrupted && io.out.good();
    });
    if (has_many && guard && !asked.quiet && io.out.flush())
        io.err << count_of(tally[status::found] + tally[status::none] + tally[status::unknown],
                           "graph")
               << ": " << tally[status::found] << " found, " << tally[status::none] << " none, "
               << tally[status::unknown] << " unknown"
               << (interrupted ? "; stopped early\n" : "\n");
    return interrupted || tally[status::unknown] > 0 ? exit_unknown
           : tally[status::found] > 0                ? exit_found
                                                     : exit_none;
}

} // namespace

int run(const std::vector<std::string>& arguments, const console& io) {
    try {
        const exit_status outcome = execute(parse_command_line(arguments), io);
        if (!io.out.flush())
            throw error("cannot write to standard output");
        return outcome;
    } catch (const std::bad_alloc&) {
        io.err << "kpath: out of memory; a lower --memory-limit makes the search store less\n";
    } catch (const std::exception& fault) {
        constexpr std::string_view library = "boost_kpath: ";
        std::string_view cause = fault.what();
        cause.remove_prefix(starts_with(cause, library) ? library.size() : 0);
        io.err << "kpath: " << cause << '\n';
    }
    return exit_error;
}

} // namespace kpath
