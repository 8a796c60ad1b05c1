// SPDX-License-Identifier: BSL-1.0
// A request for paths or cycles, as the caller made it, and the search for one that meets it.

#ifndef BOOST_KPATH_DETAIL_ADAPT_PATH_REQUEST_HPP
#define BOOST_KPATH_DETAIL_ADAPT_PATH_REQUEST_HPP

#include <boost_kpath/conditions.hpp>
#include <boost_kpath/detail/adapt/graph_question.hpp>
#include <boost_kpath/detail/adapt/quick_path.hpp>
#include <boost_kpath/vertex_set.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <stdexcept>
#include <tuple>
#include <type_traits>
#include <vector>

namespace boost_kpath {
struct automatic;
}

namespace boost_kpath::detail {

/// `Lengths` is a number of vertices, or `conditions`.
template <shape Form, class Graph, class Lengths>
class path_request {
public:
    using lengths_type = Lengths;
    static constexpr shape form = Form;

    path_request(const Graph& g, const vertex_set<Graph>& sources, const vertex_set<Graph>& targets,
                 const Lengths& k)
        : g_(g), sources_(sources), targets_(targets), k_(k) {}

    const Graph& graph() const { return g_; }
    /// A range has no empty path, unless this is called.
    path_request& with_empty_path() {
        allows_empty_ = true;
        return *this;
    }

    bool is_answered_by_empty_path() const {
        return Form == shape::path && allows_empty_ && size().least == 0 && has_free_ends();
    }
    bool has_free_ends() const { return sources_.is_any() && targets_.is_any(); }

    extent size() const {
        if constexpr (is_conditions<Lengths>) {
            return k_.extent();
        } else {
            return {static_cast<std::size_t>(k_), static_cast<std::size_t>(k_)};
        }
    }

    /// The weights that the conditions carry, for a function that takes none.
    auto own_weights() const {
        if constexpr (is_conditions<Lengths>) {
            if (size().limits.is_set() && !is_weight_map<std::decay_t<decltype(k_.weights())>>) {
                throw std::invalid_argument("boost_kpath: this function takes no weights, so a "
                                            "limit on the weight needs .weighed_by(weights)");
            }
            return k_.weights();
        } else {
            return no_map();
        }
    }

    /// Without a goal, a lone lower limit is best turned into a ceiling.
    goal sense_of_limits() const {
        return std::isinf(size().limits.most) && !std::isinf(size().limits.least) ? goal::maximum
                                                                                  : goal::minimum;
    }

    static constexpr bool carries_weights() {
        if constexpr (is_conditions<Lengths>) {
            return !std::is_same_v<decltype(std::declval<Lengths>().weights()), const no_map&>;
        } else {
            return false;
        }
    }

    /// Adds the ends and the vertices to visit. The empty path has no ends, so it is an answer only
    /// if both are free; it is offered here.
    template <class CompactGraph>
    void pose(const CompactGraph& graph, question& problem, incumbent& best) const {
        graph.restrict_ends(problem.start_costs, sources_, "source");
        graph.restrict_ends(problem.end_costs, targets_, "target");
        if constexpr (is_conditions<Lengths>) {
            std::vector<char> is_listed(graph.size());
            const auto add = [&](const vertex_type& v) {
                const node_id number = graph.numbering().at(v, "vertex to visit");
                if (std::exchange(is_listed[number], 1) == 0) {
                    problem.through.push_back(number);
                }
            };
            std::apply([&](const auto&... visits) { (for_each_vertex(visits, add), ...); },
                       k_.visits());
        }
        if (is_answered_by_empty_path()) {
            best.offer({}, 0);
            problem.narrow(0, 0);
        }
    }

    static void solve(path_entry paths, question& problem, const method_handle& method,
                      incumbent& best, work_meter& meter) {
        if constexpr (is_conditions<Lengths>) { // A limit on the weight may call for a listing.
            paths = problem.wants_many() ? list_paths : paths;
        }
        if constexpr (Form == shape::cycle) {
            find_cycle(problem, paths, method, best, meter);
        } else {
            paths(problem, method, best, meter);
        }
    }

private:
    using vertex_type = typename boost::graph_traits<Graph>::vertex_descriptor;

    template <class Vertices, class Visit>
    static void for_each_vertex(const Vertices& vertices, const Visit& visit) {
        if constexpr (std::is_convertible_v<Vertices, vertex_type>) {
            visit(static_cast<vertex_type>(vertices));
        } else {
            for (const auto& v : vertices) {
                visit(static_cast<vertex_type>(v));
            }
        }
    }

    const Graph& g_;
    vertex_set<Graph> sources_;
    vertex_set<Graph> targets_;
    const Lengths& k_;
    bool allows_empty_ = !is_conditions<Lengths>;
};

template <class Graph, class Lengths>
path_request<shape::path, Graph, Lengths> paths_in(const Graph& g, const vertex_set<Graph>& sources,
                                                   const vertex_set<Graph>& targets,
                                                   const Lengths& k) {
    return {g, sources, targets, k};
}

template <class Graph, class Lengths>
path_request<shape::cycle, Graph, Lengths> cycles_in(const Graph& g, const Lengths& k) {
    return {g, any_vertex, any_vertex, k};
}

template <class Request, class WeightMap, class Method, class Visitor, class IndexMap>
constexpr mistake mistake_in() {
    static_assert(
        std::is_void_v<WeightMap> || !Request::carries_weights(),
        "boost_kpath: limits refer to the weights that this function takes; leave out weighed_by");
    return first_mistake < std::is_void_v<WeightMap> || is_weight_map<WeightMap>, Method, Visitor,
           IndexMap, typename Request::lengths_type > ;
}

/// Unlike a call of `handle()`, this does not compile every search of `automatic`.
template <class Method>
bool is_automatic([[maybe_unused]] const Method& method) {
    if constexpr (std::is_base_of_v<automatic, Method>) {
        return true;
    } else {
        return method.handle().is_automatic;
    }
}

/// `check(input)` may refuse the weights.
template <class Result, class Request, class WeightMap, class Method, class Visitor, class IndexMap,
          class Check>
Result answer_request(const Request& request, const WeightMap& weights, goal sense,
                      const Method& method, Visitor& visitor, IndexMap& index_map,
                      const Check& check) {
    const auto solve = [&](auto& input, question& problem, const Method&, incumbent& best,
                           work_meter& meter) {
        check(input);
        request.pose(input.graph(), problem, best);
        // An exact length needs no reduction, and a program that asks only that compiles none.
        if constexpr (Request::form == shape::cycle ||
                      is_conditions<typename Request::lengths_type>) {
            request.solve(find_path, problem, method.handle(), best, meter);
        } else if (!problem.narrow(1, problem.graph.num_nodes())) {
            return;
        } else if constexpr (std::is_same_v<Method, automatic> && !is_weight_map<WeightMap>) {
            decide_automatically(problem, best, meter.context());
        } else {
            method.handle().solve(problem, best, meter.context());
        }
    };
    const auto try_first = [&]([[maybe_unused]] auto& run, [[maybe_unused]] Result& result) {
        using lengths = typename Request::lengths_type;
        using graph_type = std::decay_t<decltype(request.graph())>;
        if constexpr (Request::form == shape::path && !is_weight_map<WeightMap> &&
                      !vertex_numbering<graph_type, IndexMap>::orders_by_index &&
                      (!is_conditions<lengths> || std::is_same_v<lengths, conditions<>>)) {
            const std::size_t k =
                (std::min)(std::max<std::size_t>(request.size().least, 1), request.size().most);
            if (k != 0 && request.has_free_ends() && !request.is_answered_by_empty_path() &&
                is_automatic(method)) {
                run.context().start_stage("dive");
                return find_path_quickly(request.graph(), k, result, run.meter());
            }
        }
        return false;
    };
    return answer_about<Result>(
        request.graph(), Request::form, weights, sense, method, visitor, index_map,
        [&](const auto&, work_meter&) { return request.size(); }, solve, try_first);
}

struct any_weights {
    template <class Input>
    void operator()(const Input&) const {}
};

struct no_negative_weights {
    template <class Input>
    void operator()(Input& input) const {
        if (input.scale().has_negative_weight()) {
            throw std::invalid_argument(
                "boost_kpath: a weight is negative; the lightest path or cycle "
                "of at least k vertices needs weights of 0 or more");
        }
    }
};

template <shape Form, class Graph, class Lengths, class WeightMap, class Method, class Visitor,
          class IndexMap, class Check = any_weights>
weighted_path_result<Graph, weight_type<WeightMap>>
optimise(const path_request<Form, Graph, Lengths>& request, const WeightMap& weights, goal sense,
         const Method& method, Visitor& visitor, IndexMap& index_map, const Check& check = {}) {
    using result_type = weighted_path_result<Graph, weight_type<WeightMap>>;
    constexpr mistake first =
        mistake_in<path_request<Form, Graph, Lengths>, WeightMap, Method, Visitor, IndexMap>();
    if constexpr (first != mistake::none) {
        return complain<result_type, first>();
    } else {
        return answer_request<result_type>(request, weights, sense, method, visitor, index_map,
                                           check);
    }
}

template <shape Form, class Graph, class Lengths, class Method, class Visitor, class IndexMap>
path_result<Graph> decide(const path_request<Form, Graph, Lengths>& request, const Method& method,
                          Visitor& visitor, IndexMap& index_map) {
    constexpr mistake first =
        mistake_in<path_request<Form, Graph, Lengths>, void, Method, Visitor, IndexMap>();
    if constexpr (first != mistake::none) {
        return complain<path_result<Graph>, first>();
    } else {
        return answer_request<path_result<Graph>>(request, request.own_weights(),
                                                  request.sense_of_limits(), method, visitor,
                                                  index_map, any_weights());
    }
}

} // namespace boost_kpath::detail

#endif
