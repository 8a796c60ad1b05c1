// SPDX-License-Identifier: BSL-1.0
// The kpath command-line tool. See doc/tool.md.

#include "mpi/ranks.hpp"
#include "run.hpp"

#include <unistd.h>

#include <csignal>
#include <iostream>

int main(int argc, char** argv) {
    // A file-size limit then fails the write, which is cleaned up, instead of killing us.
    std::signal(SIGXFSZ, SIG_IGN);
    std::ios::sync_with_stdio(false);
    const kpath::console io{std::cin, std::cout, std::cerr, isatty(STDERR_FILENO) != 0};
#ifdef KPATH_WITH_MPI
    return kpath::run_on_ranks({argv + 1, argv + argc}, io);
#else
    return kpath::run({argv + 1, argv + argc}, io);
#endif
}
