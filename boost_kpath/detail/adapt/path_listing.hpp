// SPDX-License-Identifier: BSL-1.0
// The typed layer of listing and counting.

#ifndef BOOST_KPATH_DETAIL_ADAPT_PATH_LISTING_HPP
#define BOOST_KPATH_DETAIL_ADAPT_PATH_LISTING_HPP

#include <boost_kpath/detail/adapt/path_request.hpp>

#include <cstdint>
#include <stdexcept>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

/// Calls `visit(input, nodes, run)` for each solution until it returns false, unless
/// `shortcut(question, run)` settles the question first.
template <shape Form, class Graph, class Lengths, class Method, class Visitor, class IndexMap,
          class Visit, class Shortcut = no_shortcut>
basic_result list_solutions(const path_request<Form, Graph, Lengths>& request, const Method& method,
                            Visitor& visitor, IndexMap& index_map, const Visit& visit,
                            const Shortcut& shortcut = {}) {
    constexpr mistake first =
        mistake_in<path_request<Form, Graph, Lengths>, void, Method, Visitor, IndexMap>();
    if constexpr (first != mistake::none) {
        return complain<basic_result, first>();
    } else {
        if (request.size().distance != 0) {
            throw std::invalid_argument(
                "boost_kpath: differing_in is for rankings, such as cheapest_k_paths");
        }
        const auto weights = request.own_weights();
        using input_type = graph_input<Graph, std::remove_const_t<decltype(weights)>, IndexMap>;
        graph_run<Graph, Visitor> run(request.graph(), method, visitor);
        basic_result result;
        bool wants_more = true;
        run.complete(result, task::list, [&] {
            input_type input(request.graph(), Form, weights, request.sense_of_limits(),
                             std::move(index_map), run);
            input.set_extent(request.size(), request.sense_of_limits());
            incumbent all(input.ceiling(), [&](const std::vector<node_id>& nodes,
                                               [[maybe_unused]] cost_t cost) {
                if constexpr (input_type::is_weighted) {
                    const real total =
                        input.scale().signed_total(cost, [&] { return input.select(nodes); });
                    if (input.scale().is_below_limit(total) ||
                        input.scale().is_above_limit(total)) {
                        return no_ceiling;
                    }
                }
                run.note_solution();
                wants_more = visit(std::as_const(input), nodes, run);
                return wants_more ? no_ceiling : no_more;
            });
            question problem = input.ask();
            problem.asked = task::list;
            request.pose(input.graph(), problem, all);
            if (request.size().limits.is_set() || !shortcut(problem, run)) {
                request.solve(list_paths, problem, method.handle(), all, run.meter());
            }
        });
        return wants_more ? result : basic_result{status::found, stop_reason::callback};
    }
}

template <shape Form, class Graph, class Lengths, class Callback, class Method, class Visitor,
          class IndexMap>
enumeration_result call_for_each(const path_request<Form, Graph, Lengths>& request,
                                 Callback& callback, const Method& method, Visitor& visitor,
                                 IndexMap& index_map) {
    path_result<Graph> path;
    path.status = status::found;
    std::uint64_t count = 0;
    const basic_result outcome = list_solutions(
        request, method, visitor, index_map,
        [&](const auto& input, const std::vector<node_id>& nodes, auto& run) {
            input.translate(nodes, path);
            ++count;
            if constexpr (std::is_void_v<
                              std::invoke_result_t<Callback&, const path_result<Graph>&>>) {
                callback(std::as_const(path));
            } else if (!static_cast<bool>(callback(std::as_const(path)))) {
                return false;
            }
            run.context().poll(); // The callback may be slow.
            return true;
        });
    return {outcome, count, outcome.stopped_by == stop_reason::none};
}

} // namespace boost_kpath::detail

#endif
