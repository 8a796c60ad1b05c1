// SPDX-License-Identifier: BSL-1.0
// One measurement: a solver runs in a child process, under a time limit.

#ifndef BOOST_KPATH_TEST_BENCHMARK_MEASUREMENT_HPP
#define BOOST_KPATH_TEST_BENCHMARK_MEASUREMENT_HPP

#include <boost_kpath/result.hpp>

#include <chrono>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace bench {

namespace kp = boost_kpath;

struct answer {
    kp::status status = kp::status::unknown;
    /// The weight, length or count, where the question has one.
    std::optional<double> value = std::nullopt;
    std::string note = {};
};

struct measurement {
    std::string solver;
    bench::answer answer;
    /// False for a peer that this run was not given.
    bool available = true;
    /// Why the solver failed or its witness was rejected; empty if all is well.
    std::string error;
    /// Wall time of the call alone; the limit, if that ended it.
    double seconds = 0;
    /// The peak of the whole process, input included, and the part that the call added.
    double megabytes = 0;
    double added_megabytes = 0;

    bool finished() const { return error.empty() && answer.status != kp::status::unknown; }
};

/// The child's side of a measurement. Work outside `time` is neither timed nor limited.
class trial {
public:
    enum repetition { once, while_short };

    explicit trial(double limit, repetition runs = while_short) : limit_(limit), runs_(runs) {}

    double limit() const { return limit_; }

    /// Returns the result of `call`. A short call is repeated, and the median time counts.
    template <class Call>
    auto time(Call call) {
        start_first_run();
        auto result = call();
        finish_first_run();
        repeat([&] { result = call(); });
        return result;
    }

    /// Runs a program in place of `time`, and returns its standard output.
    std::string run_program(std::vector<std::string> command, const std::string& input_file);

    /// Replaces the measured time with a program's own figure, which leaves out reading files.
    void set_seconds(double seconds) { seconds_ = seconds; }

    /// Fails the measurement, and with it the benchmark, unless `condition` holds.
    static void require(bool condition, const std::string& what);

    double seconds() const { return seconds_; }
    double megabytes_before() const { return megabytes_before_; }
    double megabytes() const { return megabytes_; }

private:
    void start_first_run();
    void finish_first_run();
    void repeat(const std::function<void()>& call);

    double limit_;
    repetition runs_;
    std::chrono::steady_clock::time_point start_;
    double seconds_ = 0;
    double megabytes_before_ = 0;
    double megabytes_ = 0;
};

using solver_call = std::function<answer(trial&)>;

measurement measure_in_child(const std::string& solver, double limit, const solver_call& call);

} // namespace bench

#endif
