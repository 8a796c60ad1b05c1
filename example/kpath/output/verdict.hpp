// SPDX-License-Identifier: BSL-1.0
// Says in one line what was asked and how it came out.

#ifndef BOOST_KPATH_TOOL_OUTPUT_VERDICT_HPP
#define BOOST_KPATH_TOOL_OUTPUT_VERDICT_HPP

#include "../answer.hpp"
#include "../request.hpp"

namespace kpath {

/// Such as "found: the cheapest path of 8 vertices, proved optimal".
std::string verdict(const request& asked, const answer& found);

} // namespace kpath

#endif
