// SPDX-License-Identifier: BSL-1.0
// The subcommands on graphs: each calls one library function and keeps what it returns.

#include "../input/error.hpp"
#include "flat_graph.hpp"
#include "search.hpp"

#include <boost_kpath/exact_detour.hpp>
#include <boost_kpath/for_each_k_path.hpp>
#include <boost_kpath/graph_motif.hpp>
#include <boost_kpath/k_cycle.hpp>
#include <boost_kpath/k_path.hpp>
#include <boost_kpath/k_tree.hpp>
#include <boost_kpath/long_cycle.hpp>
#include <boost_kpath/long_st_path.hpp>
#include <boost_kpath/longest_path.hpp>
#include <boost_kpath/ranked_paths.hpp>

#include <cmath>

namespace kpath {
namespace {

template <class Direction>
class graph_search {
    using graph_type = flat_graph<Direction>;
    using end_set = kp::vertex_set<graph_type>;

public:
    graph_search(const job& task, const kp::any_method& method)
        : task_(task), k_(task.asked.k), method_(method), visitor_(task.progress),
          g_(task.given.graph), from_(ends(task.given.sources)),
          to_(ends(task.given.targets)), weights_{{&task.given.edge_weights},
                                                  {&task.given.vertex_weights}},
          any_(task.asked.goal == objective::any),
          cheapest_(task.asked.goal != objective::heaviest) {
        if (!task.given.edge_weights.empty() && (task.asked.all || (any_ && !task.asked.top)))
            g_.order_out_edges([&](const flat_edge& a, const flat_edge& b) {
                return get(weights_.edge_map, cheapest_ ? a : b) <
                       get(weights_.edge_map, cheapest_ ? b : a);
            });
    }

    answer run() const {
        const stopwatch watch;
        answer found = dispatch();
        found.seconds = watch.seconds();
        return found;
    }

private:
    static end_set ends(const std::vector<std::uint32_t>& listed) {
        return listed.empty() ? end_set(kp::any_vertex) : end_set(listed);
    }

    answer dispatch() const {
        const request& asked = task_.asked;
        switch (asked.what) {
        case command::cycle:
            return asked.at_least ? long_cycle() : cycle();
        case command::longest:
            return longest();
        case command::detour:
            return detour();
        case command::tree:
            return tree();
        case command::motif:
            return motif();
        default:
            if (asked.top && task_.given.weighted)
                return ranked_paths();
            if (asked.top || asked.all)
                return streamed_paths();
            return asked.at_least ? long_path() : path();
        }
    }

    answer path() const {
        if (any_)
            return single(kp::k_st_path(g_, from_, to_, k_, method_, visitor_));
        return single(
            cheapest_ ? kp::min_weight_k_st_path(g_, from_, to_, k_, weights_, method_, visitor_)
                      : kp::max_weight_k_st_path(g_, from_, to_, k_, weights_, method_, visitor_));
    }

    answer long_path() const {
        if (any_)
            return single(kp::long_st_path(g_, from_, to_, k_, method_, visitor_));
        return single(kp::min_weight_long_st_path(g_, from_, to_, k_, weights_, method_, visitor_));
    }

    answer ranked_paths() const {
        const std::size_t count = *task_.asked.top;
        const auto ranked =
            cheapest_
                ? kp::cheapest_k_st_paths(g_, from_, to_, k_, count, weights_, method_, visitor_)
                : kp::heaviest_k_st_paths(g_, from_, to_, k_, count, weights_, method_, visitor_);
        answer found;
        found.status = ranked.status;
        for (const auto& result : ranked.paths)
            found.solutions.push_back(to_solution(result));
        return found;
    }

    /// All paths; or, where there are no weights to rank by, the first --top of them.
    answer streamed_paths() const {
        answer found;
        const auto pass_on = [&](const kp::path_result<graph_type>& result) {
            const solution path = to_solution(result);
            if (found.solutions.empty())
                found.solutions.push_back(path);
            task_.progress.paths = ++found.streamed;
            return task_.on_path(path) && found.streamed != task_.asked.top;
        };
        found.status =
            kp::for_each_k_st_path(g_, from_, to_, k_, pass_on, method_, visitor_).status;

        return found;
    }

    answer cycle() const {
        if (any_)
            return single(kp::k_cycle(g_, k_, method_, visitor_));
        return single(cheapest_ ? kp::min_weight_k_cycle(g_, k_, weights_, method_, visitor_)
                                : kp::max_weight_k_cycle(g_, k_, weights_, method_, visitor_));
    }

    answer long_cycle() const {
        if (any_)
            return single(kp::long_cycle(g_, k_, method_, visitor_));
        return single(kp::min_weight_long_cycle(g_, k_, weights_, method_, visitor_));
    }

    answer longest() const {
        return single(task_.asked.cycle ? kp::longest_cycle(g_, method_, visitor_)
                                        : kp::longest_st_path(g_, from_, to_, method_, visitor_));
    }

    answer detour() const {
        const std::uint32_t s = task_.given.sources.front();
        const std::uint32_t t = task_.given.targets.front();
        if (any_)
            return single(kp::exact_detour(g_, s, t, k_, method_, visitor_));
        return single(cheapest_
                          ? kp::min_weight_exact_detour(g_, s, t, k_, weights_, method_, visitor_)
                          : kp::max_weight_exact_detour(g_, s, t, k_, weights_, method_, visitor_));
    }

    answer tree() const {
        const graph_type pattern(task_.given.pattern);
        if (any_)
            return single(kp::k_tree(g_, pattern, method_, visitor_));
        return single(cheapest_ ? kp::min_weight_k_tree(g_, pattern, weights_, method_, visitor_)
                                : kp::max_weight_k_tree(g_, pattern, weights_, method_, visitor_));
    }

    answer motif() const {
        if constexpr (std::is_same_v<Direction, boost::directed_tag>) {
            throw std::logic_error("a motif is sought in the undirected graph");
        } else {
            const std::uint32_t* colours = task_.given.colours.data();
            const std::vector<std::uint32_t>& wanted = task_.given.motif;
            if (any_)
                return single(kp::graph_motif(g_, colours, wanted, method_, visitor_));
            return single(
                cheapest_
                    ? kp::min_weight_graph_motif(g_, colours, wanted, weights_, method_, visitor_)
                    : kp::max_weight_graph_motif(g_, colours, wanted, weights_, method_, visitor_));
        }
    }

    template <class Result>
    answer single(const Result& result) const {
        answer found;
        found.status = result.status;
        if (result || !result.vertices.empty())
            found.solutions.push_back(to_solution(result));
        if constexpr (has_upper_bound<Result>)
            found.upper_bound = result.upper_bound;
        return found;
    }

    template <class Result>
    solution to_solution(const Result& result) const {
        solution found;
        found.items = result.vertices;
        for (const flat_edge& edge : result.edges)
            found.edges.push_back(edge.listed);
        if constexpr (has_weight<Result>)
            found.weight = result.weight;
        else if (task_.given.weighted)
            found.weight = weigh(found);
        return found;
    }

    double weigh(const solution& found) const {
        long double sum = 0;
        for (const std::uint32_t edge : found.edges)
            sum += weights_.edge_map.at(edge);
        for (const std::uint32_t vertex : found.items)
            sum += weights_.vertex_map.at(vertex);
        if (!std::isfinite(static_cast<double>(sum)))
            throw error("the sum of the weights overflows");
        return static_cast<double>(sum);
    }

    const job& task_;
    std::size_t k_;
    const kp::any_method& method_;
    progress_visitor visitor_;
    graph_type g_;
    end_set from_;
    end_set to_;
    kp::weight_maps<flat_weight_map<flat_edge>, flat_weight_map<std::uint32_t>> weights_;
    bool any_;
    bool cheapest_;
};

} // namespace

answer solve_on_graph(const job& task, const kp::any_method& method) {
    const command what = task.asked.what;
    const bool ignores_directions =
        what == command::motif || (what == command::tree && !*task.given.pattern.directed);
    if (task.given.directed && !ignores_directions)
        return graph_search<boost::directed_tag>(task, method).run();
    return graph_search<boost::undirected_tag>(task, method).run();
}

} // namespace kpath
