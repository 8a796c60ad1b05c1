// SPDX-License-Identifier: BSL-1.0
// What the command line asks for.

#ifndef BOOST_KPATH_TOOL_REQUEST_HPP
#define BOOST_KPATH_TOOL_REQUEST_HPP

#include "input/options.hpp"

namespace kpath {

enum class command { path, cycle, longest, detour, tree, motif, matching, cover, info, parameters };
enum class objective { any, cheapest, heaviest };

/// Whatever is left empty keeps the library's default.
struct method_request {
    std::string name = "automatic";
    unsigned threads = 1;
    std::optional<double> time_limit;
    std::optional<std::size_t> memory_limit;
    std::string pruning;
    bool use_bounds = true;
    std::optional<double> c;
    std::string preset;
    std::string cuts;
    std::optional<double> delta;
    std::optional<double> zeta;
    std::optional<double> c_l;
    std::optional<double> c_r;
    std::optional<double> c_prime;
};

struct request {
    std::string help; ///< if not empty, print this and do nothing else

    command what = command::info;
    std::string file;
    read_options reading;
    std::optional<bool> directed;
    weight_options weights;
    std::string vertex_weights;
    std::vector<std::string> vertex_columns;

    std::size_t k = 0;
    std::vector<std::string> from;
    std::vector<std::string> to;
    bool at_least = false;
    bool cycle = false;
    objective goal = objective::any;
    std::optional<std::size_t> top;
    bool all = false;
    std::string pattern;
    std::string colours;
    std::vector<std::string> motif;

    method_request method;

    bool json = false;
    bool quiet = false;
    std::string draw;
};

/// `arguments` leaves out the program's name. Throws kpath::error for bad usage.
request parse_command_line(const std::vector<std::string>& arguments);

} // namespace kpath

#endif
