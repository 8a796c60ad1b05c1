// SPDX-License-Identifier: BSL-1.0
// The version of the library.

#ifndef BOOST_KPATH_VERSION_HPP
#define BOOST_KPATH_VERSION_HPP

/// major * 100000 + minor * 100 + patch, like BOOST_VERSION.
#define BOOST_KPATH_VERSION 200

#endif
