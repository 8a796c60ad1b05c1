// SPDX-License-Identifier: BSL-1.0
// The cycles of one part: a path problem for each node in turn, which is then deleted.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_CYCLE_ANCHOR_SWEEP_HPP
#define BOOST_KPATH_DETAIL_PROBLEM_CYCLE_ANCHOR_SWEEP_HPP

#include <boost_kpath/detail/core/method_handle.hpp>
#include <boost_kpath/detail/problem/cycle/cycle_parts.hpp>

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <vector>

namespace boost_kpath::detail {

class anchor_sweep {
public:
    anchor_sweep(const question& part, work_meter& meter)
        : part_(part), undirected_(part.undirected), k_(part.length), meter_(meter),
          reverse_(undirected_ ? digraph() : reversed(part.graph, meter)), extractor_(part.graph),
          is_deleted_(size(), 0), least_arc_(cost_range(part.graph.costs).least),
          is_open_ended_(part.slack != 0 && k_ == size() && least_arc_ >= 0),
          tree_(is_open_ended_ ? size() : 0) {
        for (node_id v = 0; v < size(); ++v) {
            out_degree_.push_back(static_cast<node_id>(part.graph.degree(v)));
            in_degree_.push_back(static_cast<node_id>(reverse().degree(v)));
        }
        for (ball* b : {&ahead_, &behind_}) {
            b->hops.assign(size(), no_node);
            b->excess.assign(size(), infinite_cost);
        }
    }

    /// With nodes to visit, one anchor has all solutions. Else the hubs go first, since deleting
    /// them shrinks the rest most; but if only the ceiling keeps a search local, the cheap nodes
    /// do.
    std::vector<node_id> anchors() const {
        if (!part_.through.empty()) {
            return {part_.through.front()};
        }
        const std::vector<cost_t> exits =
            is_open_ended_ ? cheapest_exits(part_.graph, meter_) : std::vector<cost_t>(size());
        std::vector<node_id> order(size());
        std::iota(order.begin(), order.end(), 0);
        std::stable_sort(order.begin(), order.end(), [&](node_id a, node_id b) {
            meter_.charge(2);
            return exits[a] != exits[b]
                       ? exits[a] < exits[b]
                       : out_degree_[a] + in_degree_[a] > out_degree_[b] + in_degree_[b];
        });
        return order;
    }

    /// Offers the cycles through `anchor`, in the caller's numbers. The others cost `elsewhere` or
    /// more.
    void settle(node_id anchor, const path_finder& find, incumbent& best, cost_t elsewhere) {
        if (std::exchange(is_deleted_[anchor], 1) != 0) {
            return;
        }
        if (const std::vector<node_id> others = within_reach(anchor, best.ceiling());
            others.size() + 1 >= part_.least_length()) {
            question paths = cycles_through(anchor, others);
            incumbent found = relay_from(paths.elements, best, part_.element(anchor));
            found.share_floor(best, elsewhere);
            if (!lacks_a_node_to_visit(paths)) {
                meter_.charge(256 + paths.graph.num_arcs());
                find(paths, found, meter_);
            }
        }
        peel(anchor);
    }

    /// The question about the nodes that are not deleted.
    question rest() { return induced_problem(part_, extractor_, alive(), meter_); }

private:
    /// The nodes near an anchor. An arc's excess is its cost above the cheapest arc's.
    struct ball {
        std::vector<node_id> nodes;
        std::vector<node_id> hops;
        std::vector<cost_t> excess;
    };

    node_id size() const { return part_.graph.num_nodes(); }
    const digraph& reverse() const { return undirected_ ? part_.graph : reverse_; }

    std::vector<node_id> alive() const {
        std::vector<node_id> nodes;
        nodes.reserve(size());
        for (node_id v = 0; v < size(); ++v) {
            if (is_deleted_[v] == 0) {
                nodes.push_back(v);
            }
        }
        return nodes;
    }

    /// An undirected cycle reaches each of its nodes by its cheaper way round.
    std::vector<node_id> within_reach(node_id anchor, cost_t ceiling) {
        if (is_open_ended_) {
            tree_.clear(undirected_ ? (ceiling + 1) / 2 : ceiling);
            tree_.relax(anchor, 0);
            tree_.grow(
                part_.graph, [&](node_id v) { return is_deleted_[v] == 0; }, meter_);
            return {tree_.reached().begin() + (tree_.has(anchor) ? 1 : 0), tree_.reached().end()};
        }
        if (part_.slack != 0 && 2 * k_ >= size() &&
            least_arc_ < 0) { // Next to nothing is out of reach.
            return alive();
        }
        const cost_t room =
            ceiling - least_arc_ * static_cast<cost_t>(least_arc_ < 0 ? k_ : part_.least_length());
        explore(reverse(), anchor, k_ / 2, room, nullptr, behind_);
        explore(part_.graph, anchor, k_ - 1, undirected_ ? room / 2 + 1 : room, &behind_, ahead_);
        return ahead_.nodes;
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
                    if (is_deleted_[u] != 0 || excess >= (std::min)(limit, out.excess[u]) ||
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

    /// The cycles through `anchor` whose other nodes are among `others`, as paths without it.
    question cycles_through(node_id anchor, const std::vector<node_id>& others) {
        const digraph& graph = part_.graph;
        question paths = induced_problem(part_, extractor_, others, meter_);
        --paths.length;
        if (!paths.through.empty()) {
            paths.through.erase(paths.through.begin());
        }
        paths.start_costs.assign(others.size(), infinite_cost);
        for (arc_id a = graph.first_arc(anchor); a != graph.end_arc(anchor); ++a) {
            if (extractor_.local(graph.heads[a]) != no_node) {
                paths.start_costs[extractor_.local(graph.heads[a])] = graph.costs[a];
            }
        }
        for (std::size_t i = 0; i < others.size(); ++i) {
            meter_.charge(1 + graph.degree(others[i]));
            const arc_id back = graph.find_arc(others[i], anchor);
            paths.end_costs[i] =
                back == graph.end_arc(others[i]) ? infinite_cost : graph.costs[back];
        }
        return paths;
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

    const question& part_;
    bool undirected_;
    std::size_t k_; ///< The most nodes on a cycle.
    work_meter& meter_;
    digraph reverse_;
    subgraph_extractor extractor_;
    std::vector<unsigned char> is_deleted_;
    cost_t least_arc_;
    bool is_open_ended_; ///< No cycle is too long, and no cost is negative.
    dijkstra_tree tree_;
    std::vector<node_id> out_degree_;
    std::vector<node_id> in_degree_;
    ball ahead_;
    ball behind_;
};

} // namespace boost_kpath::detail

#endif
