// SPDX-License-Identifier: BSL-1.0
// The way into the library. Only this folder includes its algorithms, which are slow to compile.

#ifndef BOOST_KPATH_TOOL_SOLVE_SOLVE_HPP
#define BOOST_KPATH_TOOL_SOLVE_SOLVE_HPP

#include "../answer.hpp"
#include "../instance.hpp"
#include "../output/progress.hpp"

#include <atomic>
#include <chrono>

namespace kpath {

struct job {
    const request& asked;
    const instance& given;
    const std::atomic<bool>& stop_flag;
    progress_line& progress;
    /// Gets each path of an unranked list as it is found. False stops the search.
    std::function<bool(const solution&)> on_path;
};

answer solve(const job& task);

/// Runs the optimisation of the paper's appendix.
constant_list optimal_constants();

class stopwatch {
public:
    double seconds() const {
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
    }

private:
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

} // namespace kpath

#endif
