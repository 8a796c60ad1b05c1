// SPDX-License-Identifier: BSL-1.0
// The exception for bad usage and bad input, and helpers that say where the fault is.

#ifndef BOOST_KPATH_TOOL_INPUT_ERROR_HPP
#define BOOST_KPATH_TOOL_INPUT_ERROR_HPP

#include <cstddef>
#include <stdexcept>
#include <string>

namespace kpath {

/// A fault that the user can mend. The tool prints it and exits with 2.
class error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// "line 7: ", or nothing for line 0, which stands for an unknown line.
inline std::string at_line(std::size_t line) {
    return line == 0 ? std::string() : "line " + std::to_string(line) + ": ";
}

[[noreturn]] inline void fail_at(std::size_t line, const std::string& cause) {
    throw error(at_line(line) + cause);
}

} // namespace kpath

#endif
