// SPDX-License-Identifier: BSL-1.0
// Graph Motif: a connected set of vertices whose colours are exactly a given multiset.
//
// The problem is NP-hard; the time is exponential in the size of the motif only. Throws
// std::invalid_argument for the method tsur, a NaN weight or a bad option, and std::overflow_error
// if a sum of weights could overflow. See doc/reference/graph_motif.md.

#ifndef BOOST_KPATH_GRAPH_MOTIF_HPP
#define BOOST_KPATH_GRAPH_MOTIF_HPP

#include <boost_kpath/detail/adapt/tree_question.hpp>
#include <boost_kpath/detail/problem/motif/motif.hpp>
#include <boost_kpath/method/automatic.hpp>
#include <boost_kpath/tree_result.hpp>
#include <boost_kpath/visitor.hpp>
#include <boost_kpath/weights.hpp>

#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <iterator>
#include <utility>
#include <vector>

namespace boost_kpath {
namespace detail {

/// The search that `decide_tree` and `optimise_tree` call.
template <class ColourMap>
class colour_search {
public:
    template <class Motif>
    colour_search(ColourMap colour_map, const Motif& motif, tree_method method)
        : colour_map_(std::move(colour_map)), method_(std::move(method)) {
        for (const auto& colour : motif) {
            const auto number = static_cast<colour_id>(numbers_.size());
            const auto entry = numbers_.try_emplace(map_value_t<ColourMap>(colour), number).first;
            quotas_.resize(numbers_.size());
            ++quotas_[entry->second];
            ++k_;
        }
    }

    std::size_t k() const { return k_; }

    template <class CompactGraph>
    void operator()(const CompactGraph& graph, const tree_host& host, cost_t ceiling,
                    const tree_sink& report, work_meter& meter) const {
        motif_colours colours{{}, quotas_};
        for (node_id v = 0; v < graph.size(); ++v) {
            meter.charge(16);
            using boost::get;
            const auto entry = numbers_.find(get(colour_map_, graph.numbering().vertex(v)));
            colours.of_node.push_back(entry == numbers_.end() ? no_node : entry->second);
        }
        solve_motif(host, colours, method_, ceiling, report, meter);
    }

private:
    ColourMap colour_map_;
    tree_method method_;
    descriptor_map<map_value_t<ColourMap>, colour_id> numbers_;
    std::vector<std::size_t> quotas_;
    std::size_t k_ = 0;
};

} // namespace detail

/// Vertices that are connected among themselves, whatever the directions of the edges, and have
/// each colour as often as `motif` lists it. `edges` is a spanning tree of them.
template <class Graph, class ColourMap, class Motif = std::vector<detail::map_value_t<ColourMap>>,
          class Method = automatic, class Visitor = default_visitor, class IndexMap = no_index_map>
tree_result<Graph> graph_motif(const Graph& g, ColourMap colours, const Motif& motif,
                               const Method& method = {}, Visitor visitor = {},
                               IndexMap index_map = {}) {
    const detail::colour_search search(std::move(colours), motif,
                                       detail::tree_method_of(method, "graph_motif"));
    return detail::decide_tree(g, search.k(), method, visitor, std::move(index_map), search);
}

/// The lightest such set. Edge weights count along its lightest spanning tree.
template <class Graph, class ColourMap, class Motif = std::vector<detail::map_value_t<ColourMap>>,
          class WeightMap, class Method = automatic, class Visitor = default_visitor,
          class IndexMap = no_index_map>
weighted_tree_result<Graph, weight_type<WeightMap>>
min_weight_graph_motif(const Graph& g, ColourMap colours, const Motif& motif, WeightMap weights,
                       const Method& method = {}, Visitor visitor = {}, IndexMap index_map = {}) {
    const detail::colour_search search(std::move(colours), motif,
                                       detail::tree_method_of(method, "graph_motif"));
    return detail::optimise_tree(g, search.k(), weights, detail::goal::minimum, method, visitor,
                                 std::move(index_map), search);
}

/// The heaviest such set. Edge weights count along its heaviest spanning tree.
template <class Graph, class ColourMap, class Motif = std::vector<detail::map_value_t<ColourMap>>,
          class WeightMap, class Method = automatic, class Visitor = default_visitor,
          class IndexMap = no_index_map>
weighted_tree_result<Graph, weight_type<WeightMap>>
max_weight_graph_motif(const Graph& g, ColourMap colours, const Motif& motif, WeightMap weights,
                       const Method& method = {}, Visitor visitor = {}, IndexMap index_map = {}) {
    const detail::colour_search search(std::move(colours), motif,
                                       detail::tree_method_of(method, "graph_motif"));
    return detail::optimise_tree(g, search.k(), weights, detail::goal::maximum, method, visitor,
                                 std::move(index_map), search);
}

} // namespace boost_kpath

#endif
