// SPDX-License-Identifier: BSL-1.0
// The typed layer of the problems on ranges: number the elements, search, translate.

#ifndef BOOST_KPATH_DETAIL_ADAPT_ROW_QUESTION_HPP
#define BOOST_KPATH_DETAIL_ADAPT_ROW_QUESTION_HPP

#include <boost_kpath/detail/adapt/cost_scale.hpp>
#include <boost_kpath/detail/adapt/element_numbering.hpp>
#include <boost_kpath/detail/adapt/solver_run.hpp>
#include <boost_kpath/detail/adapt/vertex_numbering.hpp>
#include <boost_kpath/detail/core/set_system.hpp>
#include <boost_kpath/selection_result.hpp>

#include <boost/property_map/property_map.hpp>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <stdexcept>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

template <class Range>
using range_value_t =
    typename std::iterator_traits<decltype(std::begin(std::declval<const Range&>()))>::value_type;

/// A row is a range, or else a std::pair or std::tuple whose members have a common type.
template <class Row>
struct row_traits {
    using element = range_value_t<Row>;

    template <class Visit>
    static void for_each(const Row& row, const Visit& visit) {
        for (const auto& entry : row) {
            visit(entry);
        }
    }
};

template <class... Entries>
struct row_traits<std::tuple<Entries...>> {
    using element = std::common_type_t<Entries...>;

    template <class Row, class Visit>
    static void for_each(const Row& row, const Visit& visit) {
        std::apply([&](const auto&... entries) { (visit(entries), ...); }, row);
    }
};

template <class First, class Second>
struct row_traits<std::pair<First, Second>> : row_traits<std::tuple<First, Second>> {};

template <class Rows>
using element_t = typename row_traits<range_value_t<Rows>>::element;

template <class Weights>
using size_probe = decltype(std::size(std::declval<const Weights&>()));

template <class Weights>
decltype(auto) weight_at(const Weights& weights, std::size_t row) {
    if constexpr (supports<size_probe, Weights>) {
        return weights[row];
    } else {
        using boost::get;
        return get(weights, row);
    }
}

template <class Weights>
using row_weight_t = std::decay_t<decltype(weight_at(std::declval<const Weights&>(), 0))>;

template <class Weights>
std::vector<row_weight_t<Weights>> list_row_weights(const Weights& weights, std::size_t rows,
                                                    work_meter& meter) {
    if constexpr (supports<size_probe, Weights>) {
        if (std::size(weights) != rows) {
            throw std::invalid_argument("boost_kpath: " + std::to_string(std::size(weights)) +
                                        " weights were given for " + std::to_string(rows) +
                                        " tuples or sets");
        }
    }
    std::vector<row_weight_t<Weights>> list;
    list.reserve(rows);
    for (std::size_t row = 0; row < rows; ++row) {
        meter.charge(1);
        list.push_back(weight_at(weights, row));
    }
    return list;
}

/// Copies tuples if `by_coordinate`, and else sets, in which repeats count once. Costs are 0.
template <class Rows>
set_system copy_rows(const Rows& rows, bool by_coordinate,
                     element_numbering<element_t<Rows>>& numbering, work_meter& meter) {
    set_system copy;
    std::vector<row_id> latest_row;
    std::size_t entries = 0;
    for (const auto& row : rows) {
        meter.charge(4);
        row_traits<range_value_t<Rows>>::for_each(row, [&](const auto&) { ++entries; });
    }
    copy.incidence.heads.reserve(entries);
    copy.incidence.costs.reserve(entries);
    for (const auto& row : rows) {
        std::size_t position = 0;
        row_traits<range_value_t<Rows>>::for_each(row, [&](const element_t<Rows>& entry) {
            meter.charge(32);
            const label_id element = numbering.add(entry, by_coordinate ? position++ : 0, meter);
            latest_row.resize(numbering.size(), no_node);
            if (std::exchange(latest_row[element], copy.size()) != copy.size()) {
                copy.incidence.add_arc(element);
            }
        });
        meter.charge(1);
        copy.incidence.finish_node();
    }
    copy.costs.resize(copy.size());
    copy.element_count = numbering.size();
    return copy;
}

inline std::vector<std::size_t> sorted_indices(const incumbent& found) {
    std::vector<std::size_t> indices(found.nodes().begin(), found.nodes().end());
    std::sort(indices.begin(), indices.end());
    return indices;
}

/// An incumbent that keeps `result` up to date and tells the visitor.
template <class Run>
incumbent selection_incumbent(cost_t ceiling, selection_result& result, Run& run) {
    return incumbent(ceiling, [&result, &run](const incumbent& found) {
        result.indices = sorted_indices(found);
        run.improve_solution(result);
    });
}

/// Calls `search(best)` with the costs of `rows` set from `scale`, until they are fine enough.
template <class Weight, class Run, class Search>
void optimise_selection(set_system& rows, cost_scale<Weight> scale, goal sense,
                        weighted_selection_result<Weight>& result, Run& run, const Search& search) {
    std::vector<std::size_t> used;
    do {
        rows.costs = scale.list_costs();
        incumbent best(cost_limit + 1, [&](const incumbent& found) {
            used = sorted_indices(found);
            const Weight weight = scale.total(used);
            if (result.indices.empty() || is_better(weight, result.weight, sense)) {
                result.indices = used;
                result.weight = weight;
                run.improve_solution(result);
            }
        });
        search(best);
    } while (scale.refine(used));
}

} // namespace boost_kpath::detail

#endif
