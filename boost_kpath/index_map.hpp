// SPDX-License-Identifier: BSL-1.0
// Stands for an index map that is left out.

#ifndef BOOST_KPATH_INDEX_MAP_HPP
#define BOOST_KPATH_INDEX_MAP_HPP

#include <boost_kpath/config.hpp>

namespace boost_kpath {

/// The default index map: descriptors are hashed. Asking a graph for its own index is not safe: it
/// may fail to compile, or be unfilled.
struct no_index_map {};

} // namespace boost_kpath

#endif
