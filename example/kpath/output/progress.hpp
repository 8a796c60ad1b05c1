// SPDX-License-Identifier: BSL-1.0
// One line on a terminal that shows how a long search is going.

#ifndef BOOST_KPATH_TOOL_OUTPUT_PROGRESS_HPP
#define BOOST_KPATH_TOOL_OUTPUT_PROGRESS_HPP

#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>

namespace kpath {

/// The search sets the fields; show() prints them.
class progress_line {
public:
    /// With a null `terminal` nothing is printed.
    explicit progress_line(std::ostream* terminal) : terminal_(terminal) {}
    progress_line(const progress_line&) = delete;
    progress_line& operator=(const progress_line&) = delete;
    ~progress_line() { clear(); }

    /// Stays silent at first, so that quick runs do not flicker.
    void show(double seconds);
    void clear();

    const char* stage = "";
    std::uint64_t partitions_done = 0;
    std::uint64_t partitions = 0;
    std::size_t layer = 0;
    std::size_t layers = 0;
    std::optional<long double> best;
    std::optional<long double> bound;
    std::uint64_t paths = 0;

private:
    std::ostream* terminal_;
    double next_show_ = 0.3;
    std::size_t shown_width_ = 0;
};

} // namespace kpath

#endif
