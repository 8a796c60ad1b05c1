// SPDX-License-Identifier: BSL-1.0
// Builds the method that the command line describes, and starts the search.

#include "../input/error.hpp"
#include "../input/number.hpp"
#include "search.hpp"

#include <boost_kpath/method/automatic.hpp>

namespace kpath {
namespace {

kp::any_method choose_method(const method_request& asked) {
    if (asked.name != "automatic")
        throw error("this method is not available yet");
    return kp::automatic{};
}

} // namespace

answer solve(const job& task) {
    const method_request& asked = task.asked.method;
    kp::any_method method = choose_method(asked);
    method.threads = asked.threads;
    method.memory_limit = asked.memory_limit.value_or(method.memory_limit);
    method.stop_flag = &task.stop_flag;
    if (asked.time_limit)
        method.time_limit = std::chrono::duration<double>(*asked.time_limit);
    const bool on_rows = task.asked.what == command::matching || task.asked.what == command::cover;
    return on_rows ? solve_on_rows(task, method) : solve_on_graph(task, method);
}

constant_list optimal_constants() {
    throw error("this command is not available yet");
}

} // namespace kpath
