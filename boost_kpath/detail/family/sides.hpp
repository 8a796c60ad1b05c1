// SPDX-License-Identifier: BSL-1.0
// The parts of the universe in an L/R split.

#ifndef BOOST_KPATH_DETAIL_FAMILY_SIDES_HPP
#define BOOST_KPATH_DETAIL_FAMILY_SIDES_HPP

#include <boost_kpath/family/options.hpp>

namespace boost_kpath::detail {

inline constexpr element_id right_part = 0;
inline constexpr element_id left_part = 1;
/// For an element that is guessed, and so is in no set.
inline constexpr element_id blocked_part = 2;

} // namespace boost_kpath::detail

#endif
