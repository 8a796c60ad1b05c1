// SPDX-License-Identifier: BSL-1.0
// r-Dimensional Matching: k tuples that differ from each other in every coordinate.
//
// The problem is NP-hard for r >= 3; the time is exponential in (r - 1) k only.
// Throws std::invalid_argument for tuples of unequal length, a NaN weight or a bad option, and
// std::overflow_error if a sum could overflow. See doc/reference/r_dimensional_matching.md.

#ifndef BOOST_KPATH_R_DIMENSIONAL_MATCHING_HPP
#define BOOST_KPATH_R_DIMENSIONAL_MATCHING_HPP

#include <boost_kpath/detail/adapt/row_question.hpp>
#include <boost_kpath/detail/problem/packing/matching.hpp>
#include <boost_kpath/method/automatic.hpp>
#include <boost_kpath/selection_result.hpp>
#include <boost_kpath/visitor.hpp>

#include <cstddef>
#include <stdexcept>
#include <string>
#include <utility>

namespace boost_kpath {
namespace detail {

inline void check_tuple_lengths(const set_system& tuples) {
    for (row_id row = 0; row < tuples.size(); ++row) {
        if (tuples[row].empty() || tuples[row].size() != tuples[0].size()) {
            throw std::invalid_argument("boost_kpath: tuple " + std::to_string(row) + " has " +
                                        std::to_string(tuples[row].size()) + " entries, but " +
                                        (row == 0
                                             ? "needs at least 1"
                                             : "tuple 0 has " + std::to_string(tuples[0].size())));
        }
    }
}

/// Runs `search(copy of the tuples, run)`. False if a limit or a stop ended it.
template <class Tuples, class Visitor, class Search>
bool search_tuples(const Tuples& tuples, const method_options& options, Visitor& visitor,
                   const Search& search) {
    using key = std::pair<std::size_t, element_t<Tuples>>;
    solver_run<Tuples, key, Visitor> run(tuples, options, visitor);
    element_numbering<element_t<Tuples>> numbering;
    run.number_keys([&](const key& entry) { return numbering.find(entry.second, entry.first); });
    return run.complete([&] {
        set_system copy = copy_rows(tuples, true, numbering, run.meter());
        check_tuple_lengths(copy);
        search(copy, run);
    });
}

template <class Tuples, class Weights, class Method, class Visitor>
weighted_selection_result<row_weight_t<Weights>>
best_matching(const Tuples& tuples, std::size_t k, const Weights& weights, goal sense,
              const Method& method, Visitor& visitor) {
    weighted_selection_result<row_weight_t<Weights>> result;
    const bool completed = search_tuples(tuples, method, visitor, [&](set_system& copy, auto& run) {
        cost_scale scale(list_row_weights(weights, copy.size(), run.meter()),
                         k > copy.size() ? 0 : k, sense, run.meter());
        optimise_selection(copy, std::move(scale), sense, result, run, [&](incumbent& best) {
            solve_matching(copy, k, {solver_of(method), is_automatic(method)}, best, run.meter());
        });
    });
    result.status = optimisation_status(completed, k == 0 || !result.indices.empty());
    return result;
}

} // namespace detail

/// `k` of the `tuples` such that no two agree in any coordinate.
template <class Tuples, class Method = automatic, class Visitor = default_visitor>
selection_result r_dimensional_matching(const Tuples& tuples, std::size_t k,
                                        const Method& method = {}, Visitor visitor = {}) {
    selection_result result;
    const bool completed =
        detail::search_tuples(tuples, method, visitor, [&](detail::set_system& copy, auto& run) {
            detail::incumbent best = detail::selection_incumbent(1, result, run);
            detail::solve_matching(copy, k,
                                   {detail::solver_of(method), detail::is_automatic(method)}, best,
                                   run.meter());
        });
    result.status = detail::decision_status(completed, k == 0 || !result.indices.empty());
    return result;
}

/// The lightest such choice. `weights` is a container, or a property map keyed by position.
template <class Tuples, class Weights, class Method = automatic, class Visitor = default_visitor>
weighted_selection_result<detail::row_weight_t<Weights>>
min_weight_r_dimensional_matching(const Tuples& tuples, std::size_t k, const Weights& weights,
                                  const Method& method = {}, Visitor visitor = {}) {
    return detail::best_matching(tuples, k, weights, detail::goal::minimum, method, visitor);
}

/// The heaviest such choice.
template <class Tuples, class Weights, class Method = automatic, class Visitor = default_visitor>
weighted_selection_result<detail::row_weight_t<Weights>>
max_weight_r_dimensional_matching(const Tuples& tuples, std::size_t k, const Weights& weights,
                                  const Method& method = {}, Visitor visitor = {}) {
    return detail::best_matching(tuples, k, weights, detail::goal::maximum, method, visitor);
}

} // namespace boost_kpath

#endif
