// SPDX-License-Identifier: BSL-1.0
// What the problems on lists of tuples or sets return.

#ifndef BOOST_KPATH_SELECTION_RESULT_HPP
#define BOOST_KPATH_SELECTION_RESULT_HPP

#include <boost_kpath/result.hpp>

#include <cstddef>
#include <vector>

namespace boost_kpath {

struct selection_result : basic_result {
    /// The positions of the chosen tuples or sets, from 0 and rising.
    std::vector<std::size_t> indices;
};

template <class Weight>
struct weighted_selection_result : selection_result {
    Weight weight = Weight();
    /// Proved: no solution is better than this. It equals `weight` if the status is `found`.
    Weight bound = Weight();
};

} // namespace boost_kpath

#endif
