// SPDX-License-Identifier: BSL-1.0
// The whole tool as a function, so that tests can run it without a process.

#ifndef BOOST_KPATH_TOOL_RUN_HPP
#define BOOST_KPATH_TOOL_RUN_HPP

#include <iosfwd>
#include <string>
#include <vector>

namespace kpath {

struct console {
    std::istream& in;
    std::ostream& out;
    std::ostream& err;
    bool err_is_terminal = false;
};

/// Returns the exit status: 0 found, 1 none, 2 bad usage or input, 3 unknown.
int run(const std::vector<std::string>& arguments, const console& io);

} // namespace kpath

#endif
