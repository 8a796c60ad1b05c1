// SPDX-License-Identifier: BSL-1.0
// A compact graph together with the costs of its arcs and nodes.

#ifndef BOOST_KPATH_DETAIL_WEIGHTED_GRAPH_HPP
#define BOOST_KPATH_DETAIL_WEIGHTED_GRAPH_HPP

#include <boost_kpath/detail/compact_graph.hpp>
#include <boost_kpath/detail/cost_scale.hpp>
#include <boost_kpath/weights.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

template <class Graph, class WeightMap, class IndexMap>
class weighted_graph : public compact_graph<Graph, IndexMap> {
    using base = compact_graph<Graph, IndexMap>;
    using traits = weight_traits<WeightMap>;

public:
    using weight = weight_type<WeightMap>;
    using selection = typename cost_scale<weight>::selection;

    /// A solution has at most `max_nodes` nodes and `max_arcs` arcs.
    weighted_graph(const Graph& g, const WeightMap& weights, IndexMap index_map, goal sense,
                   std::size_t max_nodes, std::size_t max_arcs, work_meter& meter)
        : base(g, std::move(index_map), meter,
               [&](const auto& a, const auto& b) {
                   return is_better(edge_weight(weights, a), edge_weight(weights, b), sense);
               }),
          scale_(list_weights(weights, meter),
                 max_nodes > this->size()
                     ? 0
                     : (traits::on_edges ? max_arcs : 0) + (traits::on_vertices ? max_nodes : 0),
                 sense, meter, copies, traits::on_vertices ? 2 : 1) {}

    cost_scale<weight>& scale() { return scale_; }
    cost_t arc_cost(arc_id arc) const { return scale_.costs()[arc]; }
    cost_t node_cost(node_id v) const {
        return traits::on_vertices ? scale_.costs()[node_position(v)] : 0;
    }

    /// The graph with costs for paths and cycles. Vertex weights are shared between the two arcs at
    /// a vertex, so that opposite arcs still cost the same; to avoid halves, everything is doubled.
    /// A path must therefore add `node_cost` at either end.
    digraph costed_arcs(work_meter& meter) const {
        digraph result;
        result.offsets = this->arcs().offsets;
        result.heads.reserve(this->arcs().num_arcs());
        result.costs.reserve(this->arcs().num_arcs());
        for (node_id v = 0; v < this->size(); ++v) {
            meter.charge(1 + result.degree(v));
            for (arc_id a = result.first_arc(v); a != result.end_arc(v); ++a) {
                const node_id head = this->arcs().heads[a];
                result.add_arc(head, traits::on_vertices
                                         ? 2 * arc_cost(a) + node_cost(v) + node_cost(head)
                                         : arc_cost(a));
            }
        }
        return result;
    }

    /// The weights that a solution with these nodes and arcs adds up.
    selection select(const std::vector<node_id>& nodes, const std::vector<arc_id>& arcs) const {
        selection used(arcs.begin(), arcs.end());
        if constexpr (traits::on_vertices) {
            for (const node_id v : nodes) {
                used.push_back(node_position(v));
            }
        }
        return used;
    }

private:
    static constexpr std::size_t copies = base::undirected ? 2 : 1;

    std::size_t node_position(node_id v) const { return this->arcs().num_arcs() + copies * v; }

    static weight edge_weight([[maybe_unused]] const WeightMap& weights,
                              [[maybe_unused]] const typename base::edge_type& e) {
        if constexpr (traits::on_edges) {
            using boost::get;
            return checked_weight<weight>(get(traits::edge_map(weights), e));
        } else {
            return weight();
        }
    }

    std::vector<weight> list_weights(const WeightMap& weights, work_meter& meter) const {
        std::vector<weight> list;
        list.reserve(node_position(traits::on_vertices ? this->size() : 0));
        for (arc_id a = 0; a < this->arcs().num_arcs(); ++a) {
            meter.charge(2);
            list.push_back(edge_weight(weights, this->edge(a)));
        }
        if constexpr (traits::on_vertices) {
            using boost::get;
            for (node_id v = 0; v < this->size(); ++v) {
                meter.charge(2);
                list.insert(
                    list.end(), copies,
                    static_cast<weight>(get(weights.vertex_map, this->numbering().vertex(v))));
            }
        }
        return list;
    }

    cost_scale<weight> scale_;
};

} // namespace boost_kpath::detail

#endif
