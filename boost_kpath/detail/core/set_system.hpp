// SPDX-License-Identifier: BSL-1.0
// A list of sets in flat arrays: what Matching and Partial Cover are reduced from.

#ifndef BOOST_KPATH_DETAIL_CORE_SET_SYSTEM_HPP
#define BOOST_KPATH_DETAIL_CORE_SET_SYSTEM_HPP

#include <boost_kpath/detail/core/question.hpp>

#include <vector>

namespace boost_kpath::detail {

using row_id = node_id;

struct set_system {
    digraph incidence; ///< From each row to its elements.
    std::vector<cost_t> costs;
    label_id element_count = 0;

    row_id size() const { return incidence.num_nodes(); }
    slice<const label_id> operator[](row_id row) const { return incidence.neighbours(row); }
};

} // namespace boost_kpath::detail

#endif
