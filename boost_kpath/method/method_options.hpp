// SPDX-License-Identifier: BSL-1.0
// The limits that every method shares.

#ifndef BOOST_KPATH_METHOD_METHOD_OPTIONS_HPP
#define BOOST_KPATH_METHOD_METHOD_OPTIONS_HPP

#include <boost_kpath/config.hpp>

#include <atomic>
#include <chrono>
#include <cstddef>
#include <optional>

namespace boost_kpath {

struct method_options {
    /// At least 1.
    unsigned threads = 1;
    /// Counted from the call. When it runs out, the status is `unknown`.
    std::optional<std::chrono::duration<double>> time_limit = std::nullopt;
    /// Bytes for what a search stores, on top of its copies of the input. The default is 4 GiB.
    std::size_t memory_limit = std::size_t{1} << (sizeof(std::size_t) > 4 ? 32 : 30);
    /// Set it from another thread or a signal handler to end the run.
    const std::atomic<bool>* stop_flag = nullptr;
};

} // namespace boost_kpath

#endif
