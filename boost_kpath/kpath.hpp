// SPDX-License-Identifier: BSL-1.0
// Includes the whole library.

#ifndef BOOST_KPATH_KPATH_HPP
#define BOOST_KPATH_KPATH_HPP

#include <boost_kpath/is_simple_path.hpp>
#include <boost_kpath/k_path.hpp>

#endif
