// SPDX-License-Identifier: BSL-1.0
// Forks, times and limits the solvers.

#include "measurement.hpp"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <iomanip>
#include <sstream>
#include <stdexcept>
#include <system_error>

namespace bench {
namespace {

struct child_report {
    std::string output;
    int wait_status = 0;
    double megabytes = 0;

    bool ran_out_of_time() const {
        return WIFSIGNALED(wait_status) && WTERMSIG(wait_status) == SIGALRM;
    }
};

double peak_megabytes(const rusage& usage) {
    return static_cast<double>(usage.ru_maxrss) * 1024 / 1e6;
}

double own_peak_megabytes() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return peak_megabytes(usage);
}

double seconds_since(std::chrono::steady_clock::time_point start) {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

// SIGALRM ends the process, and the timer outlives exec, so no solver needs to cooperate.
void set_alarm(double seconds) {
    const auto microseconds = static_cast<long long>(seconds * 1e6);
    itimerval timer{};
    timer.it_value.tv_sec = microseconds / 1000000;
    timer.it_value.tv_usec = microseconds % 1000000;
    setitimer(ITIMER_REAL, &timer, nullptr);
}

// `body` gets the descriptor to write its output to.
child_report run_child(const std::function<void(int)>& body) {
#ifdef __GLIBC__
    malloc_trim(0); // Or memory that earlier rows freed would count towards the child's peak.
#endif
    std::array<int, 2> ends{};
    const pid_t child = pipe(ends.data()) == 0 ? fork() : -1;
    if (child < 0) {
        throw std::system_error(errno, std::generic_category(), "cannot start a child process");
    }
    if (child == 0) {
        close(ends[0]);
        std::signal(SIGALRM, SIG_DFL);
        body(ends[1]);
        _exit(0);
    }
    close(ends[1]);
    child_report report;
    std::array<char, 4096> buffer{};
    for (ssize_t count = 0; (count = read(ends[0], buffer.data(), buffer.size())) > 0;) {
        report.output.append(buffer.data(), static_cast<std::size_t>(count));
    }
    close(ends[0]);
    rusage usage{};
    wait4(child, &report.wait_status, 0, &usage);
    report.megabytes = peak_megabytes(usage);
    return report;
}

std::string describe_failure(int wait_status) {
    return WIFSIGNALED(wait_status) ? "ended by signal " + std::to_string(WTERMSIG(wait_status))
                                    : "exit status " + std::to_string(WEXITSTATUS(wait_status));
}

std::string run_trial(double limit, const solver_call& call) {
    trial run(limit);
    answer result;
    std::string error;
    try {
        result = call(run);
    } catch (const std::exception& failure) {
        error = failure.what();
    }
    std::ostringstream out;
    out << std::setprecision(17) << static_cast<int>(result.status) << ' '
        << result.value.has_value() << ' ' << result.value.value_or(0) << ' ' << run.seconds()
        << ' ' << run.megabytes() << ' ' << run.megabytes() - run.megabytes_before() << ' '
        << std::quoted(result.note) << ' ' << std::quoted(error);
    return out.str();
}

void parse_trial(const std::string& text, measurement& result) {
    std::istringstream in(text);
    int status = 0;
    bool has_value = false;
    double value = 0;
    if (!(in >> status >> has_value >> value >> result.seconds >> result.megabytes >>
          result.added_megabytes >> std::quoted(result.answer.note) >> std::quoted(result.error))) {
        result.error = "unreadable report: " + text;
    }
    result.answer.status = static_cast<kp::status>(status);
    if (has_value) {
        result.answer.value = value;
    }
}

} // namespace

void trial::require(bool condition, const std::string& what) {
    if (!condition) {
        throw std::runtime_error("failed check: " + what);
    }
}

void trial::start_first_run() {
    megabytes_before_ = own_peak_megabytes();
    set_alarm(limit_);
    start_ = std::chrono::steady_clock::now();
}

void trial::finish_first_run() {
    seconds_ = seconds_since(start_);
    set_alarm(0);
    megabytes_ = own_peak_megabytes();
}

void trial::repeat(const std::function<void()>& call) {
    constexpr double short_seconds = 0.3;
    if (runs_ == once || seconds_ >= short_seconds) {
        return;
    }
    std::vector<double> times = {seconds_};
    const auto first = std::chrono::steady_clock::now();
    while (times.size() < 3 || (times.size() < 1001 && seconds_since(first) < short_seconds)) {
        const auto start = std::chrono::steady_clock::now();
        call();
        times.push_back(seconds_since(start));
    }
    std::sort(times.begin(), times.end());
    seconds_ = times[times.size() / 2];
}

std::string trial::run_program(std::vector<std::string> command, const std::string& input_file) {
    std::vector<char*> arguments(command.size() + 1);
    std::transform(command.begin(), command.end(), arguments.begin(),
                   [](std::string& word) { return word.data(); });
    const auto start = std::chrono::steady_clock::now();
    const child_report report = run_child([&](int output) {
        dup2(open(input_file.c_str(), O_RDONLY), STDIN_FILENO);
        dup2(output, STDOUT_FILENO);
        set_alarm(limit_);
        execv(arguments[0], arguments.data());
        _exit(127);
    });
    seconds_ = seconds_since(start);
    megabytes_ = report.megabytes;
    if (report.ran_out_of_time()) {
        raise(SIGALRM);
    }
    require(report.wait_status == 0, command[0] + ": " + describe_failure(report.wait_status));
    return report.output;
}

measurement measure_in_child(const std::string& solver, double limit, const solver_call& call) {
    const child_report report = run_child([&](int output) {
        const std::string text = run_trial(limit, call);
        if (write(output, text.data(), text.size()) != static_cast<ssize_t>(text.size())) {
            _exit(1);
        }
    });
    measurement result;
    result.solver = solver;
    if (report.ran_out_of_time()) {
        result.seconds = limit;
        result.megabytes = report.megabytes;
    } else if (report.wait_status != 0) {
        result.error = describe_failure(report.wait_status);
    } else {
        parse_trial(report.output, result);
    }
    return result;
}

} // namespace bench
