// SPDX-License-Identifier: BSL-1.0
// Graph Motif: chooses among the searches, and finds the arcs of a witness.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_MOTIF_MOTIF_HPP
#define BOOST_KPATH_DETAIL_PROBLEM_MOTIF_MOTIF_HPP

#include <boost_kpath/detail/problem/motif/motif_search.hpp>
#include <boost_kpath/detail/problem/motif/motif_table.hpp>

#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>
#include <cstddef>
#include <tuple>
#include <vector>

namespace boost_kpath::detail {

/// A cheapest tree on the sorted `nodes`, with directions ignored (Kruskal's algorithm).
inline std::vector<arc_id> spanning_arcs(const digraph& graph, const std::vector<node_id>& nodes) {
    std::vector<std::tuple<cost_t, arc_id, std::size_t, std::size_t>> links;
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        for (arc_id a = graph.first_arc(nodes[i]); a != graph.end_arc(nodes[i]); ++a) {
            const auto head = std::lower_bound(nodes.begin(), nodes.end(), graph.heads[a]);
            if (head != nodes.end() && *head == graph.heads[a]) {
                links.emplace_back(graph.costs[a], a, i, head - nodes.begin());
            }
        }
    }
    std::sort(links.begin(), links.end());
    boost::disjoint_sets_with_storage<> pieces(nodes.size());
    std::vector<arc_id> arcs;
    for (const auto& [cost, arc, tail, head] : links) {
        if (pieces.find_set(tail) != pieces.find_set(head)) {
            pieces.union_set(tail, head);
            arcs.push_back(arc);
        }
    }
    return arcs;
}

/// Reports ever cheaper occurrences of the motif that cost less than `ceiling`.
inline void solve_motif(const tree_host& host, const motif_colours& colours,
                        const tree_method& method, cost_t ceiling, const tree_sink& report,
                        work_meter& meter) {
    const motif_problem problem = make_motif_problem(host, colours, meter);
    if (problem.size() == 0) {
        return;
    }
    incumbent best(ceiling, [&](const incumbent& found) {
        std::vector<node_id> nodes;
        for (const node_id v : found.nodes()) {
            nodes.push_back(problem.originals[v]);
        }
        std::sort(nodes.begin(), nodes.end());
        report(nodes, spanning_arcs(host.graph, nodes));
    });
    const auto fill_tables = [&](work_meter& table_meter) {
        motif_table(problem, method.families, table_meter).solve(best);
    };
    if (method.walks.is_automatic) {
        motif_search search(problem, best, meter);
        search_or_fill_tables(search, 2 * motif_table_work(problem), fill_tables, meter);
    } else {
        fill_tables(meter);
    }
}

} // namespace boost_kpath::detail

#endif
