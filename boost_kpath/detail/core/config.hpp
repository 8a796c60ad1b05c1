// SPDX-License-Identifier: BSL-1.0
// Stops a build in an older language mode with one clear message.

#ifndef BOOST_KPATH_DETAIL_CORE_CONFIG_HPP
#define BOOST_KPATH_DETAIL_CORE_CONFIG_HPP

#if __cplusplus < 201703L && (!defined(_MSVC_LANG) || _MSVC_LANG < 201703L)
#error "boost_kpath needs C++17 or later: compile with -std=c++17 (b2: cxxstd=17)"
#endif

#endif
