// SPDX-License-Identifier: BSL-1.0
// r-Dimensional Matching: k tuples that differ from each other in every coordinate.
//
// The problem is NP-hard for r >= 3; the time is exponential in (r - 1) k only.
// Throws std::invalid_argument for tuples of unequal length, a NaN weight or a bad option, and
// std::overflow_error if a sum could overflow. See doc/reference/r_dimensional_matching.md.

#ifndef BOOST_KPATH_R_DIMENSIONAL_MATCHING_HPP
#define BOOST_KPATH_R_DIMENSIONAL_MATCHING_HPP

#include <boost_kpath/detail/adapt/row_question.hpp>
#include <boost_kpath/method/automatic.hpp>
#include <boost_kpath/selection_result.hpp>
#include <boost_kpath/visitor.hpp>

#include <cstddef>

namespace boost_kpath {

/// `k` of the `tuples` such that no two agree in any coordinate.
template <class Tuples, class Method = automatic, class Visitor = default_visitor>
selection_result r_dimensional_matching(const Tuples& tuples, std::size_t k,
                                        const Method& method = {}, Visitor visitor = {}) {
    return detail::choose_rows<selection_result, true>(
        tuples, k, detail::no_map(), detail::goal::minimum, method, visitor, detail::find_matching);
}

/// The lightest such choice. `weights` is a container, or a property map keyed by position.
template <class Tuples, class Weights, class Method = automatic, class Visitor = default_visitor>
weighted_selection_result<detail::row_weight_t<Weights>>
min_weight_r_dimensional_matching(const Tuples& tuples, std::size_t k, const Weights& weights,
                                  const Method& method = {}, Visitor visitor = {}) {
    return detail::choose_rows<weighted_selection_result<detail::row_weight_t<Weights>>, true>(
        tuples, k, weights, detail::goal::minimum, method, visitor, detail::find_matching);
}

/// The heaviest such choice.
template <class Tuples, class Weights, class Method = automatic, class Visitor = default_visitor>
weighted_selection_result<detail::row_weight_t<Weights>>
max_weight_r_dimensional_matching(const Tuples& tuples, std::size_t k, const Weights& weights,
                                  const Method& method = {}, Visitor visitor = {}) {
    return detail::choose_rows<weighted_selection_result<detail::row_weight_t<Weights>>, true>(
        tuples, k, weights, detail::goal::maximum, method, visitor, detail::find_matching);
}

} // namespace boost_kpath

#ifndef BOOST_KPATH_SEPARATE_COMPILATION
#include <boost_kpath/detail/problem/packing/packing.ipp>
#endif

#endif
