// SPDX-License-Identifier: BSL-1.0
// Every rank runs the whole tool, and they meet in the library.

#include "ranks.hpp"

#include "../input/error.hpp"

#include <boost_kpath/method/any_method.hpp>
#include <boost_kpath/mpi.hpp>

#include <boost/iostreams/device/null.hpp>
#include <boost/iostreams/stream.hpp>
#include <boost/mpi/collectives/all_reduce.hpp>
#include <boost/mpi/collectives/broadcast.hpp>
#include <boost/mpi/environment.hpp>
#include <boost/serialization/string.hpp>

#include <algorithm>
#include <cstdlib>
#include <iterator>
#include <sstream>

namespace kpath {
namespace {

namespace mpi = boost::mpi;

/// Starting MPI would slow down every ordinary run.
bool has_launcher() {
    const auto names = {"OMPI_COMM_WORLD_SIZE", "PMIX_RANK", "PMI_RANK"};
    return std::any_of(names.begin(), names.end(),
                       [](const char* name) { return std::getenv(name) != nullptr; });
}

/// A rank that cannot read its file must not leave the others waiting in the library. So they meet
/// before each search, and at the end.
class roll_call {
public:
    explicit roll_call(const mpi::communicator& world) : world_(world) {}

    void before_search() {
        if (mpi::all_reduce(world_, 0, mpi::maximum<int>()) != 0) {
            is_over_ = true;
            throw error("another rank has ended early; each needs the same files and arguments");
        }
    }

    /// Whether this is the first rank to have an error of its own.
    bool at_end(bool has_failed) {
        if (!is_over_)
            mpi::all_reduce(world_, 1, mpi::maximum<int>());
        const int none = world_.size();
        const int own = has_failed && !is_over_ ? world_.rank() : none;
        return mpi::all_reduce(world_, own, mpi::minimum<int>()) == world_.rank();
    }

private:
    const mpi::communicator& world_;
    bool is_over_ = false;
};

} // namespace

int run_on_ranks(const std::vector<std::string>& arguments, const console& io) {
    if (!has_launcher())
        return run(arguments, io);
    const mpi::environment environment(mpi::threading::funneled);
    const mpi::communicator world;
    const bool is_first = world.rank() == 0;
    std::string input;
    if (is_first && std::count(arguments.begin(), arguments.end(), "-") != 0)
        input.assign(std::istreambuf_iterator<char>(io.in), {});
    mpi::broadcast(world, input, 0);
    std::istringstream in(input);
    boost::iostreams::stream<boost::iostreams::null_sink> nowhere{boost::iostreams::null_sink()};
    std::ostringstream remarks;
    roll_call ranks_present(world);
    const team ranks{is_first, [&](boost_kpath::any_method& method) {
                         ranks_present.before_search();
                         method = boost_kpath::distributed(method, world);
                     }};
    const int status = run(
        arguments, {in, is_first ? io.out : nowhere, is_first ? io.err : remarks, false, &ranks});
    constexpr int exit_error = 2;
    if (ranks_present.at_end(status == exit_error) && !is_first) {
        io.err << "kpath: on rank " << world.rank() << ":\n" << remarks.str();
        return status;
    }
    return is_first ? status : 0;
}

} // namespace kpath
