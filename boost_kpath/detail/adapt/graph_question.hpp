// SPDX-License-Identifier: BSL-1.0
// The steps that every question for one solution in a graph shares: copy, search, translate.

#ifndef BOOST_KPATH_DETAIL_ADAPT_GRAPH_QUESTION_HPP
#define BOOST_KPATH_DETAIL_ADAPT_GRAPH_QUESTION_HPP

#include <boost_kpath/detail/adapt/argument_checks.hpp>
#include <boost_kpath/detail/adapt/best_keeper.hpp>
#include <boost_kpath/detail/adapt/graph_input.hpp>
#include <boost_kpath/detail/adapt/solver_run.hpp>
#include <boost_kpath/detail/core/entry_points.hpp>
#include <boost_kpath/result.hpp>

#include <cstddef>
#include <utility>

namespace boost_kpath::detail {

struct no_shortcut {
    template <class... Arguments>
    bool operator()(const Arguments&...) const {
        return false;
    }
};

/// A weighted `Result` asks for the optimum, and any other for a decision. `measure(graph, meter)`
/// gives the extent of a solution, and `solve(input, question, method, incumbent, meter)` searches,
/// unless `try_first(run, result, part)` finds a solution before the graph is copied. That may also
/// choose the part to copy.
template <class Result, class Graph, class WeightMap, class Method, class Visitor, class IndexMap,
          class Measure, class Solve, class TryFirst = no_shortcut>
Result answer_about(const Graph& g, shape form, const WeightMap& weights, goal sense,
                    const Method& method, Visitor& visitor, IndexMap& index_map,
                    const Measure& measure, const Solve& solve, const TryFirst& try_first = {}) {
    constexpr bool optimises = supports<weight_probe, Result>;
    constexpr mistake first = first_mistake < !optimises || is_weight_map<WeightMap>, Method,
                      Visitor, IndexMap > ;
    if constexpr (first != mistake::none) {
        return complain<Result, first>();
    } else {
        graph_run<Graph, Visitor> run(g, method, visitor);
        Result result;
        complete_best(result, run, optimises ? task::optimise : task::decide, sense, [&] {
            graph_part<Graph, IndexMap> part(std::move(index_map));
            if (try_first(run, result, part)) {
                run.improve_solution(result);
                return;
            }
            graph_input<Graph, WeightMap, IndexMap> input(g, form, weights, sense, std::move(part),
                                                          run);
            input.set_extent(measure(input.graph(), run.meter()), sense);
            keep_best(result, run, input, [&](incumbent& best) {
                question problem = input.ask();
                solve(input, problem, method, best, run.meter());
            });
        });
        return result;
    }
}

/// A `measure` for solutions of `k` vertices.
inline auto of_size(std::size_t k) {
    return [k](const auto&, work_meter&) { return extent{k, k}; };
}

} // namespace boost_kpath::detail

#endif
