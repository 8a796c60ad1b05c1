// SPDX-License-Identifier: BSL-1.0
// k-Tree: a copy of a given tree of k vertices in a graph. The copy need not be induced.
//
// The problem is NP-hard; the time is exponential in k only. Throws std::invalid_argument for a
// pattern that is no tree, the method tsur, a NaN weight or a bad option, and std::overflow_error
// if a sum of weights could overflow. See doc/reference/k_tree.md.

#ifndef BOOST_KPATH_K_TREE_HPP
#define BOOST_KPATH_K_TREE_HPP

#include <boost_kpath/detail/adapt/count_vertices.hpp>
#include <boost_kpath/detail/adapt/tree_question.hpp>
#include <boost_kpath/detail/problem/tree/tree.hpp>
#include <boost_kpath/method/automatic.hpp>
#include <boost_kpath/tree_result.hpp>
#include <boost_kpath/visitor.hpp>
#include <boost_kpath/weights.hpp>

#include <cstddef>
#include <stdexcept>
#include <utility>

namespace boost_kpath {
namespace detail {

template <class Pattern>
tree_pattern copy_pattern(const Pattern& pattern, bool host_is_directed, work_meter& meter) {
    const vertex_numbering<Pattern> numbering(pattern, {}, meter);
    tree_pattern::edge_list links;
    for (node_id a = 0; a < numbering.size(); ++a) {
        for (auto [e, end] = out_edges(numbering.vertex(a), pattern); e != end; ++e) {
            meter.charge(4);
            const node_id b = numbering.find(target(*e, pattern));
            if (a == b) {
                throw std::invalid_argument(
                    "boost_kpath: the pattern is not a tree: it has a loop");
            }
            if (b != no_node && (a < b || !is_undirected<Pattern>)) {
                links.emplace_back(a, b);
            }
        }
    }
    return {numbering.size(), links, host_is_directed && !is_undirected<Pattern>, meter};
}

/// The search that `decide_tree` and `optimise_tree` call.
template <class Pattern>
struct pattern_search {
    const Pattern& pattern;
    tree_method method;

    template <class CompactGraph>
    void operator()(const CompactGraph&, const tree_host& host, cost_t ceiling,
                    const tree_sink& report, work_meter& meter) const {
        solve_tree(host, copy_pattern(pattern, !host.undirected, meter), method, ceiling, report,
                   meter);
    }
};

template <class Graph, class Pattern, class WeightMap, class Method, class Visitor, class IndexMap>
weighted_tree_result<Graph, weight_type<WeightMap>>
best_k_tree(const Graph& g, const Pattern& pattern, const WeightMap& weights, goal sense,
            const Method& method, Visitor& visitor, IndexMap index_map) {
    return optimise_tree(g, count_vertices(pattern), weights, sense, method, visitor,
                         std::move(index_map),
                         pattern_search<Pattern>{pattern, tree_method_of(method, "k_tree")});
}

} // namespace detail

/// A copy of the tree `pattern` in `g`: `vertices[i]` is the image of the i-th vertex that
/// `vertices(pattern)` lists. Directions count if both graphs have them.
template <class Graph, class Pattern, class Method = automatic, class Visitor = default_visitor,
          class IndexMap = no_index_map>
tree_result<Graph> k_tree(const Graph& g, const Pattern& pattern, const Method& method = {},
                          Visitor visitor = {}, IndexMap index_map = {}) {
    return detail::decide_tree(
        g, detail::count_vertices(pattern), method, visitor, std::move(index_map),
        detail::pattern_search<Pattern>{pattern, detail::tree_method_of(method, "k_tree")});
}

/// The lightest copy.
template <class Graph, class Pattern, class WeightMap, class Method = automatic,
          class Visitor = default_visitor, class IndexMap = no_index_map>
weighted_tree_result<Graph, weight_type<WeightMap>>
min_weight_k_tree(const Graph& g, const Pattern& pattern, WeightMap weights,
                  const Method& method = {}, Visitor visitor = {}, IndexMap index_map = {}) {
    return detail::best_k_tree(g, pattern, weights, detail::goal::minimum, method, visitor,
                               std::move(index_map));
}

/// The heaviest copy.
template <class Graph, class Pattern, class WeightMap, class Method = automatic,
          class Visitor = default_visitor, class IndexMap = no_index_map>
weighted_tree_result<Graph, weight_type<WeightMap>>
max_weight_k_tree(const Graph& g, const Pattern& pattern, WeightMap weights,
                  const Method& method = {}, Visitor visitor = {}, IndexMap index_map = {}) {
    return detail::best_k_tree(g, pattern, weights, detail::goal::maximum, method, visitor,
                               std::move(index_map));
}

} // namespace boost_kpath

#endif
