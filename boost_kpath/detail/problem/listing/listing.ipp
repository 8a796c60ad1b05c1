// SPDX-License-Identifier: BSL-1.0
// The entry point for listing and ranking paths. Lawler's splitting works with every method, and
// `automatic` puts a depth-first search beside it.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_LISTING_LISTING_IPP
#define BOOST_KPATH_DETAIL_PROBLEM_LISTING_LISTING_IPP

#include <boost_kpath/detail/graph/expansion.hpp>
#include <boost_kpath/detail/problem/listing/lawler_splitting.hpp>
#include <boost_kpath/detail/problem/listing/list_pieces.hpp>
#include <boost_kpath/detail/problem/path/path.ipp>
#include <boost_kpath/detail/search/automatic_plan.hpp>
#include <boost_kpath/detail/search/path_lister.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_kpath::detail {

/// The whole method has more ways than the lister to prove that there is nothing to list.
inline bool has_any_path(const question& problem, const path_finder& find, cost_t ceiling,
                         work_meter& meter) {
    question one = problem;
    one.asked = cost_summary(problem).is_zero() ? task::decide : task::optimise;
    incumbent any(ceiling, [](const std::vector<node_id>&, cost_t) { return no_more; });
    find(one, any, meter);
    return any.has_solution();
}

/// Up to this length, dead ends are so shallow that looking for them first would cost more.
inline constexpr std::size_t short_list_length = 8;

/// The node that all paths of a list end on after some other, or `no_node`.
inline node_id common_last_node(const question& problem) {
    const node_id last = problem.asked == task::list ? only_finite(problem.end_costs) : no_node;
    const bool may_be_alone =
        last != no_node && problem.least_length() == 1 && problem.is_source(last);
    return may_be_alone || problem.length == 1 ? no_node : last;
}

/// The question for the paths up to that node, which spares a search its widest level.
inline question without_last_node(const question& problem, node_id last, work_meter& meter) {
    const digraph& graph = problem.graph;
    question rest = problem;
    rest.undirected = false;
    rest.length = problem.length - 1;
    rest.slack = (std::min)(problem.slack, rest.length - 1);
    rest.through.erase(std::remove(rest.through.begin(), rest.through.end(), last),
                       rest.through.end());
    rest.start_costs[last] = rest.end_costs[last] = infinite_cost;
    arc_id kept = 0;
    for (node_id v = 0; v < graph.num_nodes(); ++v) {
        meter.charge(1 + graph.degree(v));
        for (arc_id a = graph.first_arc(v); a != graph.end_arc(v); ++a) {
            if (graph.heads[a] == last) {
                rest.end_costs[v] = graph.costs[a] + problem.end_costs[last];
            } else {
                rest.graph.heads[kept] = graph.heads[a];
                rest.graph.costs[kept++] = graph.costs[a];
            }
        }
        rest.graph.offsets[v + 1] = kept;
    }
    rest.graph.heads.resize(kept);
    rest.graph.costs.resize(kept);
    return rest;
}

/// The programme over a decomposition can rank and count, but not list.
inline const pausable_search* add_decomposition(const question& problem, incumbent& best,
                                                std::size_t memory_limit, scheduler& searches) {
    decomposition_search::settings settings;
    settings.memory_limit = memory_limit;
    settings.ranking = problem.asked == task::rank ? &best : nullptr;
    return problem.asked == task::rank || problem.counter() != nullptr
               ? &searches.add<decomposition_search>(4, problem, settings)
               : nullptr;
}

/// Most of a long list goes to the `follower`, if that is set. True if the programme has counted
/// it.
inline bool list_automatically(const question& problem, const path_finder& find, incumbent& best,
                               path_follower* follower, work_meter& meter) {
    const memory_shares memory(meter.context().memory_limit());
    lawler_splitting splitting(problem, find);
    scheduler searches(best, meter.context(), 1);
    const pausable_search* programme = nullptr;
    const auto has_counted = [&] { return programme != nullptr && programme->is_finished(); };
    // The lister would walk a long chain again from each of its nodes.
    if (problem.least_length() >= automatic_plan::long_path &&
        corridor_search::suits(problem, meter)) {
        programme = add_decomposition(problem, best, memory.decomposition, searches);
        if (programme == nullptr || !searches.run(64 * problem.length * problem.size())) {
            splitting.run(best, meter);
        }
        return has_counted();
    }
    if (problem.asked == task::list && problem.length > short_list_length &&
        !has_any_path(problem, find, best.ceiling(), meter)) {
        return false;
    }
    const node_id last = common_last_node(problem);
    const question shorter = last == no_node ? question() : without_last_node(problem, last, meter);
    const question& paths = last == no_node ? problem : shorter;
    meter.context().start_stage("enumerate");
    const question layers = paths.through.empty() ? question() : layered_by_visits(paths, meter);
    const question& walks = paths.through.empty() ? paths : layers;
    const walk_bound bound(walks, meter, memory.bound);
    searches.raise_floor(bound.floor(walks));
    const lister_job job{
        paths, walks, bound, memory.on_demand + memory.cuts, {best, follower, last}};
    run_context& context = meter.context();
    const bool counts = problem.counter() != nullptr;
    if (problem.asked == task::list && !counts && context.other_processes() != nullptr &&
        !searches.is_finished()) {
        deal_prefixes(job, prefix_splitter(walks, bound, best.ceiling(), meter).split({}), context);
        return false;
    }
    const path_lister& lister = searches.add<path_lister>(2, paths, walks, bound, job.memory,
                                                          path_lister::usual_patience, job.out);
    // On a large graph, only a count on one thread can afford to wait long for the other searches.
    const std::uint64_t head_start = (1U << 16) + 2048 * std::uint64_t{problem.size()};
    const std::uint64_t patience = (1U << 24) + 16 * std::uint64_t{walks.graph.num_arcs()};
    const bool has_pieces = counts && context.has_workers();
    if (searches.run(has_pieces ? (std::min)(head_start, patience / 8)
                     : counts   ? head_start
                                : (std::min)(head_start, patience))) {
        return false;
    }
    if (counts) {
        prefix_splitter splitter(walks, bound, best.ceiling(), meter);
        if (!has_pieces || splitter.search_size() > static_cast<double>(head_start)) {
            programme = add_decomposition(problem, best, memory.decomposition, searches);
        }
        while (programme != nullptr && !programme->is_retired() &&
               programme->work_ahead() < splitter.search_size()) {
            // The guess at the lister's work is generous, so it must be far off to lose its turns.
            const bool is_far_off = programme->work_ahead() > 0 &&
                                    1e6 * programme->work_ahead() < splitter.search_size();
            searches.set_share(programme, is_far_off ? 64 : 4);
            if (searches.run(1)) {
                return has_counted();
            }
        }
        if (has_pieces && lister.has_met_path()) {
            deal_prefixes(job, splitter.split(lister.position()), context);
            return false;
        }
    }
    if (programme == nullptr) {
        programme = add_decomposition(problem, best, memory.decomposition, searches);
    }
    if (searches.run(1U << 24)) {
        return has_counted();
    }
    if (problem.asked == task::rank) {
        searches.add<restarting_search>(
            lister.has_met_path() ? 2 : 16, 1U << 22,
            [&](incumbent&, work_meter& inner) { splitting.run(best, inner); });
    } else if (!lister.has_met_path() && (programme == nullptr || programme->is_retired())) {
        splitting.run(best, meter); // Nothing is listed yet, so there is still a choice.
        return false;
    }
    searches.run();
    return has_counted();
}

/// Calls `list(part, incumbent, find)` if the method is `automatic`, and else lists the paths.
template <class List>
void list_by_method(question& problem, const method_handle& method, incumbent& best,
                    work_meter& meter, const List& list) {
    const path_finder find = with_method(find_path, method);
    if (!method.is_automatic) {
        solve_trimmed(problem, false, best, meter, [&](const question& part, incumbent& found) {
            lawler_splitting(part, find).run(found, meter);
        });
    } else if (problem.asked != task::list || problem.length > short_list_length) {
        solve_trimmed(problem, true, best, meter,
                      [&](const question& part, incumbent& found) { list(part, found, find); });
    } else if (problem.narrow(1, problem.graph.num_nodes())) {
        list(problem, best, find);
    }
}

inline void list_into(question& problem, const method_handle& method, incumbent& best,
                      path_follower* follower, work_meter& meter) {
    list_by_method(problem, method, best, meter,
                   [&](const question& part, incumbent& found, const path_finder& find) {
                       list_automatically(part, find, found, follower, meter);
                   });
}

BOOST_KPATH_DECL void list_paths(question& problem, const method_handle& method, incumbent& best,
                                 work_meter& meter) {
    list_into(problem, method, best, nullptr, meter);
}

BOOST_KPATH_DECL void stream_paths(question& problem, const method_handle& method, incumbent& best,
                                   path_follower& follower, work_meter& meter) {
    list_into(problem, method, best, &follower, meter);
}

BOOST_KPATH_DECL void count_paths(question& problem, const method_handle& method, incumbent&,
                                  work_meter& meter) {
    if (method.is_automatic) {
        problem.elements.clear(); // The follower has the numbers of this graph.
    }
    path_counter counter(problem.graph, *problem.counts);
    counter.count([&] {
        list_by_method(problem, method, counter.all, meter,
                       [&](const question& part, incumbent& found, const path_finder& find) {
                           if (list_automatically(part, find, found, &counter.follower, meter)) {
                               counter.follower.paths = 0;
                               problem.counts->commit();
                           }
                       });
    });
}

BOOST_KPATH_DECL std::vector<node_id> order_if_acyclic(question& problem, work_meter& meter) {
    if (!is_acyclic(problem, meter)) {
        return {};
    }
    const std::size_t longest = length_bound(problem, meter);
    const bool has_any_length = problem.least_length() == 1 && problem.length >= longest;
    if (!problem.narrow(1, longest)) {
        return {};
    }
    if (!problem.through.empty()) {
        problem = layered_by_visits(problem, meter);
    }
    if (has_any_length) {
        problem.length = problem.graph.num_nodes();
        problem.slack = problem.length - 1;
    }
    return find_groups(problem.graph, grouping::strong_components, meter).nodes;
}

} // namespace boost_kpath::detail

#endif
