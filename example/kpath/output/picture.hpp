// SPDX-License-Identifier: BSL-1.0
// --draw: the answer highlighted in its graph.

#ifndef BOOST_KPATH_TOOL_OUTPUT_PICTURE_HPP
#define BOOST_KPATH_TOOL_OUTPUT_PICTURE_HPP

#include "../answer.hpp"
#include "../instance.hpp"

namespace kpath {

/// The picture in DOT. Of a large graph it shows the answer and its nearest neighbours only.
std::string picture_as_dot(const request& asked, const instance& given, const answer& found);

/// Throws if the picture could not or must not be written. Call it before a long search.
void check_picture_file(const request& asked);

/// Writes DOT, SVG or PNG, as the extension says: the whole file or nothing.
void write_picture_file(const std::string& path, const std::string& dot);

} // namespace kpath

#endif
