// SPDX-License-Identifier: BSL-1.0
// The entry point that every test program links.

#define BOOST_TEST_MODULE boost_kpath
#include <boost/test/unit_test.hpp>
