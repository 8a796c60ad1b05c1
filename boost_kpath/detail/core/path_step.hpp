// SPDX-License-Identifier: BSL-1.0
// A long list of paths, told as changes to one path. An incumbent would take longer to copy each
// path than the search takes to find it.

#ifndef BOOST_KPATH_DETAIL_CORE_PATH_STEP_HPP
#define BOOST_KPATH_DETAIL_CORE_PATH_STEP_HPP

#include <boost_kpath/detail/core/digraph.hpp>

#include <cstdint>
#include <functional>

namespace boost_kpath::detail {

/// Keeps the first `place` nodes of the path, and adds one.
struct path_step {
    static constexpr arc_id goes_on = no_node;
    static constexpr arc_id ends_here = no_node - 1;

    std::uint32_t place;
    arc_id arc;    ///< The one that leads to the node; at place 0, the node itself.
    arc_id ending; ///< One of the above, or a last arc with which the path is complete.
};

/// Takes the next steps, and the number of paths that they complete. It may throw `interrupted`.
using step_sink = std::function<void(slice<const path_step>, std::uint64_t)>;

} // namespace boost_kpath::detail

#endif
