// SPDX-License-Identifier: BSL-1.0
// The tool under mpirun, if it is built with KPATH_WITH_MPI.

#ifndef BOOST_KPATH_TOOL_RANKS_HPP
#define BOOST_KPATH_TOOL_RANKS_HPP

#include "../run.hpp"

namespace kpath {

/// Like `run`. If mpirun has started the process, the first rank reads standard input, prints and
/// has the exit status.
int run_on_ranks(const std::vector<std::string>& arguments, const console& io);

} // namespace kpath

#endif
