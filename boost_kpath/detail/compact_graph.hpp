// SPDX-License-Identifier: BSL-1.0
// The copy of the caller's graph in flat arrays, which remembers the original descriptors.

#ifndef BOOST_KPATH_DETAIL_COMPACT_GRAPH_HPP
#define BOOST_KPATH_DETAIL_COMPACT_GRAPH_HPP

#include <boost_kpath/detail/digraph.hpp>
#include <boost_kpath/detail/run_context.hpp>
#include <boost_kpath/detail/vertex_numbering.hpp>
#include <boost_kpath/result.hpp>
#include <boost_kpath/vertex_set.hpp>

#include <boost/concept/assert.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/graph/graph_traits.hpp>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

template <class Graph>
inline constexpr bool is_undirected =
    std::is_convertible_v<typename boost::graph_traits<Graph>::directed_category,
                          boost::undirected_tag>;

/// Of parallel edges, keeps the one that is listed first.
struct keep_first_edge {
    template <class Edge>
    bool operator()(const Edge&, const Edge&) const {
        return false;
    }
};

/// Drops loops, and keeps one edge of each parallel bundle. An undirected edge gives two arcs.
template <class Graph, class IndexMap = no_index_map>
class compact_graph {
    // The full concept checks assign iterators, which a filtered_graph with a lambda cannot do.
    BOOST_CONCEPT_ASSERT((boost::GraphConcept<Graph>));
    using traversal = typename boost::graph_traits<Graph>::traversal_category;
    static_assert(std::is_convertible_v<traversal, boost::incidence_graph_tag>,
                  "boost_kpath: the graph must model IncidenceGraph");
    static_assert(std::is_convertible_v<traversal, boost::vertex_list_graph_tag>,
                  "boost_kpath: the graph must model VertexListGraph");

public:
    using vertex_type = typename boost::graph_traits<Graph>::vertex_descriptor;
    using edge_type = typename boost::graph_traits<Graph>::edge_descriptor;
    static constexpr bool undirected = is_undirected<Graph>;

    /// `replaces(a, b)` says whether edge a is to be used instead of the parallel edge b.
    template <class Replaces = keep_first_edge>
    compact_graph(const Graph& g, IndexMap index_map, work_meter& meter, Replaces replaces = {})
        : numbering_(g, std::move(index_map), meter) {
        // Growing by doubling would copy huge arrays between two polls.
        std::size_t listed = 0;
        for (node_id v = 0; v < size(); ++v) {
            // out_degree does not compile for a filtered_graph with a lambda.
            const auto [first, last] = out_edges(numbering_.vertex(v), g);
            const auto degree = static_cast<std::size_t>(std::distance(first, last));
            meter.charge(1 + degree / 4);
            listed += degree;
        }
        arcs_.heads.reserve(listed);
        arcs_.costs.reserve(listed);
        edges_.reserve(listed);

        std::vector<arc_id> latest_arc(size(), no_node);
        for (node_id v = 0; v < size(); ++v) {
            const arc_id row = arcs_.first_arc(v);
            for (auto [e, end] = out_edges(numbering_.vertex(v), g); e != end; ++e) {
                meter.charge(4);
                const node_id head = numbering_.find(target(*e, g));
                if (head == v || head == no_node) {
                    continue;
                }
                arc_id& arc = latest_arc[head];
                if (arc == no_node || arc < row) {
                    arc = static_cast<arc_id>(edges_.size());
                    arcs_.add_arc(head);
                    edges_.push_back(*e);
                } else if (replaces(*e, edges_[arc])) {
                    edges_[arc] = *e;
                }
            }
            arcs_.finish_node();
            if constexpr (vertex_numbering<Graph, IndexMap>::orders_by_index) {
                sort_row(v, latest_arc);
            }
        }
    }

    node_id size() const { return numbering_.size(); }
    const vertex_numbering<Graph, IndexMap>& numbering() const { return numbering_; }
    /// All its costs are 0.
    const digraph& arcs() const { return arcs_; }
    const edge_type& edge(arc_id arc) const { return edges_[arc]; }

    /// A copy of `arcs()` that can be interrupted.
    digraph copy_arcs(work_meter& meter) const {
        digraph copy;
        copy.offsets = arcs_.offsets;
        copy.heads = arcs_.heads;
        grow(copy.costs, arcs_.num_arcs(), meter);
        return copy;
    }

    /// 0 for the nodes in `allowed` and `infinite_cost` for the others.
    std::vector<cost_t> end_costs(const vertex_set<Graph>& allowed, const char* role) const {
        std::vector<cost_t> costs(size(), allowed.is_any() ? 0 : infinite_cost);
        for (const vertex_type& v : allowed.vertices()) {
            costs[numbering_.at(v, role)] = 0;
        }
        return costs;
    }

    /// The arcs along `nodes`, and if `closed` the one back to the first node.
    std::vector<arc_id> arcs_along(const std::vector<node_id>& nodes, bool closed) const {
        std::vector<arc_id> along;
        for (std::size_t i = 0; i + (closed ? 0 : 1) < nodes.size(); ++i) {
            along.push_back(arcs_.find_arc(nodes[i], nodes[(i + 1) % nodes.size()]));
        }
        return along;
    }

    /// Writes a path, or if `closed` a cycle, in the caller's descriptors.
    void translate(const std::vector<node_id>& nodes, bool closed,
                   path_result<Graph>& result) const {
        result.vertices.clear();
        result.edges.clear();
        for (const node_id v : nodes) {
            result.vertices.push_back(numbering_.vertex(v));
        }
        for (const arc_id arc : arcs_along(nodes, closed)) {
            result.edges.push_back(edges_[arc]);
        }
    }

private:
    void sort_row(node_id v, const std::vector<arc_id>& latest_arc) {
        const arc_id row = arcs_.first_arc(v);
        const std::vector<edge_type> unsorted(edges_.begin() + row, edges_.end());
        std::sort(arcs_.heads.begin() + row, arcs_.heads.end());
        for (arc_id arc = row; arc != arcs_.end_arc(v); ++arc) {
            edges_[arc] = unsorted[latest_arc[arcs_.heads[arc]] - row];
        }
    }

    vertex_numbering<Graph, IndexMap> numbering_;
    digraph arcs_;
    std::vector<edge_type> edges_;
};

/// Lets the visitor of `run` read partitions by vertex. `graph` must outlive the search.
template <class Run, class Graph, class IndexMap>
void number_vertices(Run& run, const compact_graph<Graph, IndexMap>& graph) {
    run.number_keys([&graph](const auto& v) -> std::size_t { return graph.numbering().find(v); });
}

} // namespace boost_kpath::detail

#endif
