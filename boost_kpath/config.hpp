// SPDX-License-Identifier: BSL-1.0
// The language mode, and the choice between header-only use and separate compilation.

#ifndef BOOST_KPATH_CONFIG_HPP
#define BOOST_KPATH_CONFIG_HPP

#if __cplusplus < 201703L && (!defined(_MSVC_LANG) || _MSVC_LANG < 201703L)
#error "boost_kpath needs C++17 or later: compile with -std=c++17 (b2: cxxstd=17)"
#endif

#include <boost_kpath/version.hpp>

/// Marks the entry points that src.hpp can compile once.
#ifdef BOOST_KPATH_SEPARATE_COMPILATION
#define BOOST_KPATH_DECL
#else
#define BOOST_KPATH_DECL inline
#endif

#endif
