// SPDX-License-Identifier: BSL-1.0
// A compact graph together with the costs of its arcs and nodes.

#ifndef BOOST_KPATH_DETAIL_ADAPT_WEIGHTED_GRAPH_HPP
#define BOOST_KPATH_DETAIL_ADAPT_WEIGHTED_GRAPH_HPP

#include <boost_kpath/detail/adapt/compact_graph.hpp>
#include <boost_kpath/detail/adapt/cost_scale.hpp>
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
        : weighted_graph(g, std::move(index_map), max_nodes, max_arcs, meter,
                         weight_list{weights, sense, {}}) {}

    cost_scale<weight>& scale() { return scale_; }
    cost_t arc_cost(arc_id arc) const { return scale_.cost(arc); }
    cost_t node_cost(node_id v) const {
        return traits::on_vertices ? scale_.cost(node_position(v)) : 0;
    }

    /// The graph with costs for paths and cycles. Vertex weights are shared between the two arcs at
    /// a vertex, so that opposite arcs still cost the same; to avoid halves, everything is doubled.
    /// A path must therefore add `node_cost` at either end.
    digraph costed_arcs(work_meter& meter) const {
        digraph result{this->arcs().offsets, copy_of(this->arcs().heads, meter),
                       scale_.list_costs(this->arcs().num_arcs())};
        for (node_id v = 0; traits::on_vertices && v < this->size(); ++v) {
            meter.charge(1 + result.degree(v));
            for (arc_id a = result.first_arc(v); a != result.end_arc(v); ++a) {
                result.costs[a] = 2 * result.costs[a] + node_cost(v) + node_cost(result.heads[a]);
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

    /// Reads the weights while the graph is copied, and keeps the best of parallel edges.
    struct weight_list {
        const WeightMap& map;
        goal sense;
        std::vector<weight> values;

        weight of([[maybe_unused]] const typename base::edge_type& e) const {
            if constexpr (traits::on_edges) {
                using boost::get;
                return checked_weight<weight>(get(traits::edge_map(map), e));
            } else {
                return weight();
            }
        }

        void reserve(std::size_t arcs) { values.reserve(arcs); }
        void add(const typename base::edge_type& e) { values.push_back(of(e)); }
        bool replace(arc_id arc, const typename base::edge_type& e) {
            const weight other = of(e);
            if (!is_better<weight>(other, values[arc], sense)) {
                return false;
            }
            values[arc] = other;
            return true;
        }
    };

    weighted_graph(const Graph& g, IndexMap index_map, std::size_t max_nodes, std::size_t max_arcs,
                   work_meter& meter, weight_list list)
        : base(g, std::move(index_map), meter, list),
          scale_(with_vertex_weights(list, meter),
                 max_nodes > this->size()
                     ? 0
                     : (traits::on_edges ? max_arcs : 0) + (traits::on_vertices ? max_nodes : 0),
                 list.sense, meter, copies, traits::on_vertices ? 2 : 1) {}

    std::vector<weight> with_vertex_weights(weight_list& list,
                                            [[maybe_unused]] work_meter& meter) const {
        if constexpr (traits::on_vertices) {
            using boost::get;
            for (node_id v = 0; v < this->size(); ++v) {
                meter.charge(2);
                list.values.insert(
                    list.values.end(), copies,
                    static_cast<weight>(get(list.map.vertex_map, this->numbering().vertex(v))));
            }
        }
        return std::move(list.values);
    }

    cost_scale<weight> scale_;
};

} // namespace boost_kpath::detail

#endif
