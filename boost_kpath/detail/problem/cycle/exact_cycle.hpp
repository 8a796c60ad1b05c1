// SPDX-License-Identifier: BSL-1.0
// Cycles of exactly k nodes: one path problem for each node, which is then deleted.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_CYCLE_EXACT_CYCLE_HPP
#define BOOST_KPATH_DETAIL_PROBLEM_CYCLE_EXACT_CYCLE_HPP

#include <boost_kpath/detail/problem/cycle/cycle_parts.hpp>

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <vector>

namespace boost_kpath::detail {

/// Divides the size of every cycle in a strongly connected graph: 2 if it is bipartite.
inline std::size_t cycle_period(const digraph& graph, work_meter& meter) {
    std::vector<node_id> level(graph.num_nodes(), no_node);
    std::vector<node_id> queue(1, 0);
    level[0] = 0;
    std::size_t period = 0;
    for (std::size_t i = 0; i < queue.size() && period != 1; ++i) {
        meter.charge(1 + 4 * graph.degree(queue[i]));
        for (const node_id u : graph.neighbours(queue[i])) {
            if (level[u] == no_node) {
                level[u] = level[queue[i]] + 1;
                queue.push_back(u);
            }
            period = std::gcd(period, std::size_t{level[queue[i]] + 1 - level[u]});
        }
    }
    return period;
}

class exact_cycle_search {
public:
    exact_cycle_search(const graph_part& part, bool undirected, std::size_t k, work_meter& meter)
        : part_(part), undirected_(undirected), k_(k), meter_(meter),
          reverse_(undirected ? digraph() : reversed(part.graph, meter)), extractor_(part.graph),
          is_deleted_(size(), 0),
          least_arc_(*std::min_element(part.graph.costs.begin(), part.graph.costs.end())) {
        for (node_id v = 0; v < size(); ++v) {
            out_degree_.push_back(static_cast<node_id>(part.graph.degree(v)));
            in_degree_.push_back(static_cast<node_id>(reverse().degree(v)));
        }
        for (ball* b : {&ahead_, &behind_}) {
            b->hops.assign(size(), no_node);
            b->excess.assign(size(), infinite_cost);
        }
    }

    void run(const walk_solver& solve, incumbent& best) {
        for (const node_id anchor : anchor_order()) {
            if (best.ceiling() <= static_cast<cost_t>(k_) * least_arc_) {
                return;
            }
            if (is_deleted_[anchor] != 0) {
                continue;
            }
            is_deleted_[anchor] = 1;
            const cost_t slack = best.ceiling() - static_cast<cost_t>(k_) * least_arc_;
            explore(reverse(), anchor, k_ / 2, slack, nullptr, behind_);
            // An undirected cycle reaches each of its nodes by its cheaper way round.
            explore(part_.graph, anchor, k_ - 1, undirected_ ? slack / 2 + 1 : slack, &behind_,
                    ahead_);
            if (ahead_.nodes.size() >= k_ - 1) {
                walk_problem problem =
                    cycles_through(part_, extractor_, anchor, ahead_.nodes, undirected_, meter_);
                problem.length = k_ - 1;
                incumbent path(best.ceiling(), [&](const incumbent& found) {
                    best.offer(close_cycle(problem, part_.origin[anchor], found.nodes()),
                               found.ceiling());
                });
                solve(problem, path, meter_.context());
            }
            peel(anchor);
        }
    }

private:
    /// The nodes near an anchor. An arc's excess is its cost above the cheapest arc's.
    struct ball {
        std::vector<node_id> nodes;
        std::vector<node_id> hops;
        std::vector<cost_t> excess;
    };

    node_id size() const { return part_.graph.num_nodes(); }
    const digraph& reverse() const { return undirected_ ? part_.graph : reverse_; }

    /// Hubs first, since deleting them shrinks the rest most.
    std::vector<node_id> anchor_order() {
        std::vector<node_id> order(size());
        std::iota(order.begin(), order.end(), 0);
        std::stable_sort(order.begin(), order.end(), [&](node_id a, node_id b) {
            meter_.charge(2);
            return out_degree_[a] + in_degree_[a] > out_degree_[b] + in_degree_[b];
        });
        return order;
    }

    /// Bellman and Ford's rounds from the anchor. Past the half-way point, it enters only nodes
    /// that `way_back` shows to be close enough to the anchor.
    void explore(const digraph& graph, node_id anchor, std::size_t max_hops, cost_t limit,
                 const ball* way_back, ball& out) {
        for (const node_id v : out.nodes) {
            out.hops[v] = no_node;
            out.excess[v] = infinite_cost;
        }
        out.nodes.clear();
        std::vector<node_id> frontier(1, anchor);
        std::vector<node_id> next;
        for (node_id hop = 1; hop <= max_hops && !frontier.empty(); ++hop) {
            const bool must_be_close = way_back != nullptr && k_ - hop <= k_ / 2;
            for (const node_id v : frontier) {
                meter_.charge(1 + 2 * graph.degree(v));
                for (arc_id a = graph.first_arc(v); a != graph.end_arc(v); ++a) {
                    const node_id u = graph.heads[a];
                    const cost_t excess =
                        (v == anchor ? 0 : out.excess[v]) + graph.costs[a] - least_arc_;
                    if (is_deleted_[u] != 0 || excess >= std::min(limit, out.excess[u]) ||
                        (must_be_close && way_back->hops[u] > k_ - hop)) {
                        continue;
                    }
                    if (out.hops[u] == no_node) {
                        out.hops[u] = hop;
                        out.nodes.push_back(u);
                    }
                    out.excess[u] = excess;
                    next.push_back(u);
                }
            }
            std::sort(next.begin(), next.end());
            frontier.assign(next.begin(), std::unique(next.begin(), next.end()));
            next.clear();
        }
    }

    /// Deletes the nodes that the loss of `anchor` leaves on no cycle for want of neighbours.
    void peel(node_id anchor) {
        const node_id needed = undirected_ ? 2 : 1;
        std::vector<node_id> pending(1, anchor);
        while (!pending.empty()) {
            const node_id v = pending.back();
            pending.pop_back();
            for (const bool forwards : {true, false}) {
                const digraph& graph = forwards ? part_.graph : reverse();
                meter_.charge(1 + graph.degree(v));
                for (const node_id u : graph.neighbours(v)) {
                    if (--(forwards ? in_degree_ : out_degree_)[u] < needed &&
                        is_deleted_[u] == 0) {
                        is_deleted_[u] = 1;
                        pending.push_back(u);
                    }
                }
            }
        }
    }

    const graph_part& part_;
    bool undirected_;
    std::size_t k_;
    work_meter& meter_;
    digraph reverse_;
    subgraph_extractor extractor_;
    std::vector<unsigned char> is_deleted_;
    cost_t least_arc_;
    std::vector<node_id> out_degree_;
    std::vector<node_id> in_degree_;
    ball ahead_;
    ball behind_;
};

/// Offers `best` ever cheaper cycles of `k` nodes, down to the cheapest.
inline void find_exact_cycle(digraph graph, bool undirected, std::size_t k,
                             const walk_solver& solve, incumbent& best, work_meter& meter) {
    if (k < shortest_cycle_size(undirected)) {
        return;
    }
    for (const graph_part& part :
         split_for_cycles(whole_part(std::move(graph)), undirected, k, meter)) {
        if (k % cycle_period(part.graph, meter) == 0 &&
            k <= cycle_size_bound(part, undirected, meter)) {
            exact_cycle_search(part, undirected, k, meter).run(solve, best);
        }
    }
}

} // namespace boost_kpath::detail

#endif
