// SPDX-License-Identifier: BSL-1.0
// What k-Tree and Graph Motif share below the typed layer: the graph, the method and the witness.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_TREE_TREE_HOST_HPP
#define BOOST_KPATH_DETAIL_PROBLEM_TREE_TREE_HOST_HPP

#include <boost_kpath/detail/family/family_product.hpp>
#include <boost_kpath/detail/graph/blocks.hpp>
#include <boost_kpath/detail/graph/subproblem.hpp>
#include <boost_kpath/detail/search/budgeted_call.hpp>
#include <boost_kpath/method/table.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

namespace boost_kpath::detail {

/// A tree costs its nodes and its arcs.
struct tree_host {
    digraph graph;
    std::vector<cost_t> node_costs;
    bool undirected = false;
};

struct tree_method {
    black_box walks;
    table families; ///< Its limits are not used.
};

/// Receives each better tree, with its arcs in the host's graph.
using tree_sink = std::function<void(const std::vector<node_id>&, const std::vector<arc_id>&)>;

/// Gives a resumable `search` and `fill_tables(meter)` turns of growing length until one of them is
/// complete. The tables need `least_work` or more, and drop out if they outgrow the memory limit.
template <class Search, class Tables>
void search_or_fill_tables(Search& search, double least_work, const Tables& fill_tables,
                           work_meter& meter) {
    meter.context().start_stage("branch and bound");
    bool tables_fit = true;
    for (std::uint64_t budget = 1U << 16; !search.run(budget); budget *= 2) {
        if (!tables_fit || 4 * static_cast<double>(budget) < least_work) {
            continue;
        }
        meter.context().start_stage("families");
        try {
            if (within_budget(4 * budget, meter, [&](run_context& inner) {
                    work_meter inner_meter(inner);
                    fill_tables(inner_meter);
                })) {
                return;
            }
        } catch (const interrupted&) {
            meter.context().poll(); // Throws again unless it was the memory limit.
            tables_fit = false;
        }
        meter.context().start_stage("branch and bound");
    }
}

} // namespace boost_kpath::detail

#endif
