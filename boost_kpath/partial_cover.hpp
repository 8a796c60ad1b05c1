// SPDX-License-Identifier: BSL-1.0
// Partial Cover: the fewest, or the cheapest, sets whose union has at least k elements.
//
// The problem is NP-hard; the time is exponential in k only.
// Throws std::invalid_argument for a NaN weight or a bad option, and std::overflow_error if a sum
// of weights could overflow. See doc/reference/partial_cover.md.

#ifndef BOOST_KPATH_PARTIAL_COVER_HPP
#define BOOST_KPATH_PARTIAL_COVER_HPP

#include <boost_kpath/detail/adapt/row_question.hpp>
#include <boost_kpath/detail/problem/packing/cover.hpp>
#include <boost_kpath/method/automatic.hpp>
#include <boost_kpath/selection_result.hpp>
#include <boost_kpath/visitor.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost_kpath {
namespace detail {

/// Runs `search(copy of the sets, run)`. False if a limit or a stop ended it.
template <class Sets, class Visitor, class Search>
bool search_sets(const Sets& sets, const method_options& options, Visitor& visitor,
                 const Search& search) {
    solver_run<Sets, element_t<Sets>, Visitor> run(sets, options, visitor);
    element_numbering<element_t<Sets>> numbering;
    run.number_keys([&](const element_t<Sets>& element) { return numbering.find(element, 0); });
    return run.complete([&] {
        set_system copy = copy_rows(sets, false, numbering, run.meter());
        search(copy, run);
    });
}

} // namespace detail

/// The fewest of the `sets` that together hold `k` or more different elements.
template <class Sets, class Method = automatic, class Visitor = default_visitor>
selection_result partial_cover(const Sets& sets, std::size_t k, const Method& method = {},
                               Visitor visitor = {}) {
    selection_result result;
    const bool completed =
        detail::search_sets(sets, method, visitor, [&](detail::set_system& copy, auto& run) {
            copy.costs.assign(copy.size(), 1);
            detail::incumbent best =
                detail::selection_incumbent(detail::cost_limit + 1, result, run);
            detail::solve_cover(copy, k, {detail::solver_of(method), detail::is_automatic(method)},
                                best, run.meter());
        });
    result.status = detail::optimisation_status(completed, k == 0 || !result.indices.empty());
    return result;
}

/// The lightest such choice; it has every set of negative weight. `weights` is a container, or a
/// property map keyed by position.
template <class Sets, class Weights, class Method = automatic, class Visitor = default_visitor>
weighted_selection_result<detail::row_weight_t<Weights>>
min_weight_partial_cover(const Sets& sets, std::size_t k, const Weights& weights,
                         const Method& method = {}, Visitor visitor = {}) {
    using weight = detail::row_weight_t<Weights>;
    weighted_selection_result<weight> result;
    const bool completed =
        detail::search_sets(sets, method, visitor, [&](detail::set_system& copy, auto& run) {
            auto list = detail::list_row_weights(weights, copy.size(), run.meter());
            const auto negative = static_cast<std::size_t>(
                std::count_if(list.begin(), list.end(), [](weight w) { return w < weight(); }));
            const std::size_t terms = negative + std::min(k, list.size() - negative);
            detail::optimise_selection(
                copy, {std::move(list), terms, detail::goal::minimum, run.meter()},
                detail::goal::minimum, result, run, [&](detail::incumbent& best) {
                    detail::solve_cover(copy, k,
                                        {detail::solver_of(method), detail::is_automatic(method)},
                                        best, run.meter());
                });
        });
    result.status = detail::optimisation_status(completed, k == 0 || !result.indices.empty());
    return result;
}

} // namespace boost_kpath

#endif
