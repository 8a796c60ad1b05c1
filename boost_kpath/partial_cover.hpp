// SPDX-License-Identifier: BSL-1.0
// Partial Cover: the fewest, or the cheapest, sets whose union has at least k elements.
//
// The problem is NP-hard; the time is exponential in k only.
// Throws std::invalid_argument for a NaN weight or a bad option, and std::overflow_error if a sum
// of weights could overflow. See doc/reference/partial_cover.md.

#ifndef BOOST_KPATH_PARTIAL_COVER_HPP
#define BOOST_KPATH_PARTIAL_COVER_HPP

#include <boost_kpath/detail/adapt/row_question.hpp>
#include <boost_kpath/method/automatic.hpp>
#include <boost_kpath/selection_result.hpp>
#include <boost_kpath/visitor.hpp>

#include <cstddef>

namespace boost_kpath {

/// The fewest of the `sets` that together hold `k` or more different elements.
template <class Sets, class Method = automatic, class Visitor = default_visitor>
selection_result partial_cover(const Sets& sets, std::size_t k, const Method& method = {},
                               Visitor visitor = {}) {
    return detail::choose_rows<selection_result, false>(
        sets, k, detail::no_map(), detail::goal::minimum, method, visitor, detail::find_cover);
}

/// The lightest such choice; it has every set of negative weight. `weights` is a container, or a
/// property map keyed by position.
template <class Sets, class Weights, class Method = automatic, class Visitor = default_visitor>
weighted_selection_result<detail::row_weight_t<Weights>>
min_weight_partial_cover(const Sets& sets, std::size_t k, const Weights& weights,
                         const Method& method = {}, Visitor visitor = {}) {
    return detail::choose_rows<weighted_selection_result<detail::row_weight_t<Weights>>, false>(
        sets, k, weights, detail::goal::minimum, method, visitor, detail::find_cover);
}

} // namespace boost_kpath

#ifndef BOOST_KPATH_SEPARATE_COMPILATION
#include <boost_kpath/detail/problem/packing/packing.ipp>
#endif

#endif
