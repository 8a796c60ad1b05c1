// SPDX-License-Identifier: BSL-1.0
// Long Cycle: a long path from the successors of a pivot to its predecessors, pivot after pivot.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_CYCLE_LONG_CYCLE_SEARCH_HPP
#define BOOST_KPATH_DETAIL_PROBLEM_CYCLE_LONG_CYCLE_SEARCH_HPP

#include <boost_kpath/detail/problem/long_path/long_path.hpp>
#include <boost_kpath/detail/search/budgeted_call.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <tuple>
#include <vector>

namespace boost_kpath::detail {

class long_cycle_search {
public:
    /// `whole.length` is the least number of nodes; its end costs are ignored.
    long_cycle_search(const walk_problem& whole, const black_box& method, incumbent& best,
                      work_meter& meter)
        : whole_(whole), k_(std::max<std::size_t>(whole.length, whole.undirected ? 3 : 2)),
          method_(method), best_(best), meter_(meter), extractor_(whole.graph) {}

    void run() {
        if (method_.is_automatic) {
            look_near_one_node();
        }
        std::vector<node_id> nodes(best_.ceiling() > 0 ? whole_.graph.num_nodes() : 0);
        std::iota(nodes.begin(), nodes.end(), 0);
        search(std::move(nodes));
    }

private:
    /// In a large graph, a small part often holds an answer, or gives a ceiling that keeps all
    /// later searches local.
    void look_near_one_node() {
        const digraph& graph = whole_.graph;
        const node_id n = graph.num_nodes();
        if (k_ > n / 1024 || graph.num_arcs() == 0) {
            return;
        }
        const auto cheapest = std::min_element(graph.costs.begin(), graph.costs.end());
        std::vector<cost_t> seeds(n, infinite_cost);
        seeds[graph.heads[cheapest - graph.costs.begin()]] = 0;
        for (std::size_t size = 64 * k_; size <= n / 8 && !best_.has_walk(); size *= 4) {
            std::size_t count = 0;
            const hop_layers ball = breadth_first(
                graph, seeds, no_node, [&](node_id) { return ++count <= size; }, meter_);
            within_budget(16 * (n + graph.num_arcs()), meter_, [&](run_context& context) {
                work_meter meter(context);
                long_cycle_search(whole_, method_, best_, meter).search(ball.order);
            });
        }
    }

    void search(std::vector<node_id> nodes) {
        split(nodes);
        while (!parts_.empty() && best_.ceiling() > 0) {
            nodes = std::move(parts_.back());
            parts_.pop_back();
            remove_pivots(nodes);
            if (best_.ceiling() > 0) {
                split(nodes);
            }
        }
    }

    /// The groups of `nodes` that are large enough.
    void add_groups(const node_groups& groups, const std::vector<node_id>& nodes,
                    std::vector<std::vector<node_id>>& list) const {
        for (node_id g = 0; g < groups.size(); ++g) {
            meter_.charge(groups[g].size());
            if (groups[g].size() >= k_) {
                std::vector<node_id>& part = list.emplace_back();
                for (const node_id v : groups[g]) {
                    part.push_back(nodes[v]);
                }
            }
        }
    }

    /// A cycle lies in one strong component, and in one block of that.
    void split(const std::vector<node_id>& nodes) {
        const node_groups groups =
            cyclic_parts(extractor_.induce(nodes, meter_), whole_.undirected, meter_);
        std::vector<std::vector<node_id>> components;
        add_groups(groups, nodes, whole_.undirected ? parts_ : components);
        for (const std::vector<node_id>& component : components) {
            const digraph both = underlying(extractor_.induce(component, meter_), meter_);
            add_groups(find_groups(both, grouping::blocks, meter_), component, parts_);
        }
    }

    /// The next pivot is last. Cheap ones give a low ceiling early; hubs leave the least behind.
    std::vector<node_id> order_pivots(const digraph& graph) const {
        std::vector<std::tuple<cost_t, std::int64_t, node_id>> keys;
        keys.reserve(graph.num_nodes());
        for (node_id v = 0; v < graph.num_nodes(); ++v) {
            const auto costs = graph.costs.begin();
            meter_.charge(2 + graph.degree(v));
            keys.emplace_back(
                *std::min_element(costs + graph.first_arc(v), costs + graph.end_arc(v)),
                -static_cast<std::int64_t>(graph.degree(v)), v);
        }
        std::sort(keys.begin(), keys.end(), [&](const auto& a, const auto& b) {
            meter_.charge(2);
            return b < a;
        });
        std::vector<node_id> order(keys.size());
        std::transform(keys.begin(), keys.end(), order.begin(),
                       [](const auto& key) { return std::get<2>(key); });
        return order;
    }

    /// Settles the cycles through some of `nodes` and removes those, until that has cost about as
    /// much as splitting the rest again will.
    void remove_pivots(std::vector<node_id>& nodes) {
        const std::uint64_t before = meter_.work();
        const walk_problem part = induced_problem(whole_, extractor_, nodes, meter_);
        const digraph& graph = part.graph;
        std::vector<node_id> pivots = order_pivots(graph);
        std::vector<char> is_removed(nodes.size());
        dijkstra_tree tree(graph);
        subgraph_extractor balls(graph);
        const std::uint64_t limit = meter_.work() + (meter_.work() - before);
        do {
            const node_id pivot = pivots.back();
            pivots.pop_back();
            is_removed[pivot] = 1;
            // An undirected cycle reaches each of its nodes within half of its cost.
            tree.grow_from(
                pivot, part.undirected ? (best_.ceiling() + 1) / 2 : best_.ceiling(),
                [&](node_id v) { return is_removed[v] == 0; }, meter_);
            if (tree.reached().size() >= k_) {
                incumbent found = relay(best_, nodes);
                solve_through(part, tree.reached(), balls, found);
            }
        } while (pivots.size() >= k_ && meter_.work() < limit && best_.ceiling() > 0);
        for (node_id& v : pivots) {
            v = nodes[v];
        }
        nodes = std::move(pivots);
    }

    /// The pivot is the first node of `ball`.
    void solve_through(const walk_problem& part, const std::vector<node_id>& ball,
                       subgraph_extractor& balls, incumbent& best) const {
        const digraph& graph = part.graph;
        const node_id pivot = ball.front();
        const std::vector<node_id> others(ball.begin() + 1, ball.end());
        walk_problem paths = induced_problem(part, balls, others, meter_);
        paths.length = k_ - 1;
        paths.start_costs.assign(others.size(), infinite_cost);
        for (arc_id a = graph.first_arc(pivot); a != graph.end_arc(pivot); ++a) {
            if (balls.local(graph.heads[a]) != no_node) {
                paths.start_costs[balls.local(graph.heads[a])] = graph.costs[a];
            }
        }
        for (std::size_t i = 0; i < others.size(); ++i) {
            meter_.charge(1 + graph.degree(others[i]));
            const arc_id back = graph.find_arc(others[i], pivot);
            paths.end_costs[i] =
                back == graph.end_arc(others[i]) ? infinite_cost : graph.costs[back];
        }
        incumbent found = relay(best, others, pivot);
        solve_long_path(paths, method_, found, meter_);
    }

    const walk_problem& whole_;
    std::size_t k_;
    const black_box& method_;
    incumbent& best_;
    work_meter& meter_;
    subgraph_extractor extractor_;
    std::vector<std::vector<node_id>> parts_;
};

} // namespace boost_kpath::detail

#endif
