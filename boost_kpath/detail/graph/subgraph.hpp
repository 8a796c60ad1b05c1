// SPDX-License-Identifier: BSL-1.0
// Graphs made from a digraph: its reverse, and the parts that sets of nodes induce.

#ifndef BOOST_KPATH_DETAIL_GRAPH_SUBGRAPH_HPP
#define BOOST_KPATH_DETAIL_GRAPH_SUBGRAPH_HPP

#include <boost_kpath/detail/core/digraph.hpp>
#include <boost_kpath/detail/core/run_context.hpp>

#include <numeric>
#include <vector>

namespace boost_kpath::detail {

/// Each row of the result is sorted by head.
inline digraph reversed(const digraph& graph, work_meter& meter) {
    digraph result;
    result.offsets.assign(graph.offsets.size(), 0);
    for (node_id v = 0; v < graph.num_nodes(); ++v) {
        meter.charge(1 + graph.degree(v));
        for (const node_id head : graph.neighbours(v)) {
            ++result.offsets[head + 1];
        }
    }
    std::partial_sum(result.offsets.begin(), result.offsets.end(), result.offsets.begin());
    grow(result.heads, graph.num_arcs(), meter);
    grow(result.costs, graph.num_arcs(), meter);
    std::vector<arc_id> next = result.offsets;
    for (node_id v = 0; v < graph.num_nodes(); ++v) {
        meter.charge(1 + graph.degree(v));
        for (arc_id a = graph.first_arc(v); a != graph.end_arc(v); ++a) {
            const arc_id slot = next[graph.heads[a]]++;
            result.heads[slot] = v;
            result.costs[slot] = graph.costs[a];
        }
    }
    return result;
}

/// The same nodes, with the arcs for which `is_kept(tail, head, cost)`.
template <class IsKept>
digraph filtered(const digraph& graph, work_meter& meter, const IsKept& is_kept) {
    digraph result;
    result.heads.reserve(graph.num_arcs());
    result.costs.reserve(graph.num_arcs());
    for (node_id v = 0; v < graph.num_nodes(); ++v) {
        meter.charge(1 + 2 * graph.degree(v));
        for (arc_id a = graph.first_arc(v); a != graph.end_arc(v); ++a) {
            if (is_kept(v, graph.heads[a], graph.costs[a])) {
                result.add_arc(graph.heads[a], graph.costs[a]);
            }
        }
        result.finish_node();
    }
    return result;
}

/// Cuts many subgraphs out of one graph, each in time that depends on its own size only.
class subgraph_extractor {
public:
    explicit subgraph_extractor(const digraph& graph)
        : graph_(graph), local_(graph.num_nodes(), no_node) {}

    /// Node i of the result is `nodes[i]`.
    digraph induce(const std::vector<node_id>& nodes, work_meter& meter) {
        for (const node_id v : nodes_) {
            local_[v] = no_node;
        }
        nodes_ = nodes;
        for (node_id i = 0; i < nodes.size(); ++i) {
            local_[nodes[i]] = i;
        }
        std::size_t most_arcs = 0;
        for (const node_id v : nodes) {
            most_arcs += graph_.degree(v);
        }
        // Growing by doubling would copy huge arrays between two polls.
        digraph result;
        result.heads.reserve(most_arcs);
        result.costs.reserve(most_arcs);
        for (const node_id v : nodes) {
            meter.charge(1 + graph_.degree(v));
            for (arc_id a = graph_.first_arc(v); a != graph_.end_arc(v); ++a) {
                if (local_[graph_.heads[a]] != no_node) {
                    result.add_arc(local_[graph_.heads[a]], graph_.costs[a]);
                }
            }
            result.finish_node();
        }
        return result;
    }

    /// The number of `v` in the latest subgraph, or `no_node`.
    node_id local(node_id v) const { return local_[v]; }

private:
    const digraph& graph_;
    std::vector<node_id> local_;
    std::vector<node_id> nodes_;
};

} // namespace boost_kpath::detail

#endif
