// SPDX-License-Identifier: BSL-1.0
// What the readers tell the user besides errors.

#ifndef BOOST_KPATH_TOOL_INPUT_NOTES_HPP
#define BOOST_KPATH_TOOL_INPUT_NOTES_HPP

#include <string>
#include <vector>

namespace kpath {

/// One sentence each.
struct note_list {
    std::vector<std::string> remarks;  ///< how a file was read
    std::vector<std::string> warnings; ///< doubts that could change the answer

    void remark(std::string sentence) { remarks.push_back(std::move(sentence)); }
    void warn(std::string sentence) { warnings.push_back(std::move(sentence)); }

    void append(const note_list& more) {
        remarks.insert(remarks.end(), more.remarks.begin(), more.remarks.end());
        warnings.insert(warnings.end(), more.warnings.begin(), more.warnings.end());
    }
};

} // namespace kpath

#endif
