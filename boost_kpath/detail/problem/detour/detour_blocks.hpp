// SPDX-License-Identifier: BSL-1.0
// Exact Detour, block by block, with a method as the black box.
//
// Cut a detour at every gap between layers that it never crosses downwards. The blocks lie in
// different layers, so any choice of them joins to a simple path, and a block of excess f climbs at
// most f - 1 layers (f / 2 if undirected). The search is A* over the states (first node of a block,
// excess left): the method is asked only about blocks that could be on a best detour.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_DETOUR_DETOUR_BLOCKS_HPP
#define BOOST_KPATH_DETAIL_PROBLEM_DETOUR_DETOUR_BLOCKS_HPP

#include <boost_kpath/detail/graph/subproblem.hpp>
#include <boost_kpath/detail/problem/detour/detour_bound.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <queue>
#include <tuple>
#include <vector>

namespace boost_kpath::detail {

/// The most layers that a block of this excess climbs.
inline std::size_t block_height(std::size_t excess, bool undirected) {
    return undirected ? excess / 2 : std::max<std::size_t>(excess, 1) - 1;
}

class detour_blocks {
public:
    detour_blocks(const detour_bound& bound, const solver& solve, incumbent& best,
                  work_meter& meter)
        : bound_(bound), problem_(bound.problem()), graph_(problem_.graph), solve_(solve),
          best_(best), meter_(meter), extractor_(graph_), walks_(graph_.num_nodes()) {
        grow(states_, (bound.detour() + 1) * graph_.num_nodes(), meter, no_entry);
    }

    /// Bytes for each node and each excess, here and in the bound.
    static constexpr std::size_t bytes_per_state = sizeof(two_cheapest) + sizeof(std::size_t);

    /// False if the search outgrew `memory` bytes before it had the answer.
    bool run(std::size_t memory) {
        enter(0, bound_.detour(), problem_.start_costs[0], no_entry, {});
        while (!queue_.empty() && queue_.top().key < best_.ceiling()) {
            if (queue_.size() * sizeof(task) + entries_.size() * sizeof(entry) +
                    blocks_.size() * sizeof(node_id) >
                memory) {
                return false;
            }
            const task next = queue_.top();
            queue_.pop();
            meter_.charge(32);
            const entry from = entries_[next.entry];
            if (states_[state(from.node, from.left)] != next.entry) {
                continue;
            }
            if (next.kind == step::settle) {
                extend(next.entry, {from.node}, 0, 0);
                push({next.key, step::list_blocks, next.entry});
            } else if (next.kind == step::list_blocks) {
                list_blocks(next.entry);
            } else {
                solve_block(next);
            }
        }
        return true;
    }

private:
    static constexpr std::size_t no_entry = SIZE_MAX;

    /// A way to reach a state. `blocks_[first, last)` leads to it from the state of `previous`.
    struct entry {
        node_id node;
        std::size_t left;
        cost_t cost;
        std::size_t previous;
        std::size_t first;
        std::size_t last;
    };

    enum class step { settle, list_blocks, solve_block };

    struct task {
        cost_t key;
        step kind;
        std::size_t entry;
        node_id block_end = no_node;
        std::size_t block_excess = 0;
        cost_t block_bound = 0;
        std::uint64_t serial = 0;

        /// Among equal keys the search goes depth first, but puts off large blocks.
        bool operator<(const task& other) const {
            return std::make_tuple(other.key, other.block_excess / 3, serial) <
                   std::make_tuple(key, block_excess / 3, other.serial);
        }
    };

    std::size_t state(node_id v, std::size_t left) const { return left * graph_.num_nodes() + v; }

    void push(task next) {
        if (next.key < best_.ceiling()) {
            next.serial = ++serial_;
            queue_.push(next);
        }
    }

    cost_t known_cost(node_id v, std::size_t left) const {
        const std::size_t known = states_[state(v, left)];
        return known == no_entry ? infinite_cost : entries_[known].cost;
    }

    cost_t still_to_pay(node_id v, std::size_t left) {
        meter_.charge(1 + graph_.degree(v));
        return bound_.staying_level(v, left);
    }

    void enter(node_id v, std::size_t left, cost_t cost, std::size_t previous,
               const std::vector<node_id>& block) {
        if (cost >= known_cost(v, left)) {
            return;
        }
        const cost_t key = add_costs(cost, still_to_pay(v, left));
        if (key < best_.ceiling()) {
            states_[state(v, left)] = entries_.size();
            entries_.push_back(
                {v, left, cost, previous, blocks_.size(), blocks_.size() + block.size()});
            blocks_.insert(blocks_.end(), block.begin(), block.end());
            push({key, step::settle, entries_.size() - 1});
        }
    }

    /// Calls `visit(head, cost)` for the arcs by which a block that ends at `v` can be left.
    template <class Visit>
    void for_each_exit(node_id v, const Visit& visit) {
        meter_.charge(1 + graph_.degree(v));
        for (arc_id a = graph_.first_arc(v); a != graph_.end_arc(v); ++a) {
            const node_id head = graph_.heads[a];
            if (bound_.excess(v, head) == 0 && bound_.depth(v) < bound_.depth(bound_.target())) {
                visit(head, graph_.costs[a]);
            }
        }
    }

    void extend(std::size_t index, const std::vector<node_id>& block, std::size_t excess,
                cost_t block_cost) {
        const cost_t cost = entries_[index].cost + block_cost;
        const std::size_t left = entries_[index].left - excess;
        for_each_exit(block.back(), [&](node_id head, cost_t arc_cost) {
            enter(head, left, cost + arc_cost, index, block);
        });
        if (block.back() == bound_.target() && left == 0) {
            std::vector<node_id> path(block.rbegin(), block.rend());
            for (; index != no_entry; index = entries_[index].previous) {
                for (std::size_t i = entries_[index].last; i != entries_[index].first; --i) {
                    path.push_back(blocks_[i - 1]);
                }
            }
            std::reverse(path.begin(), path.end());
            best_.offer(path, cost + problem_.end_costs[block.back()]);
        }
    }

    /// Calls `visit(v, excess, cost)` with the cheapest walks from `from`, between its layer and
    /// `top`, that may be part of a better detour.
    template <class Visit>
    void sweep(const entry& from, std::size_t max_excess, std::size_t top, const Visit& visit) {
        const std::size_t bottom = bound_.depth(from.node);
        std::vector<std::pair<node_id, two_cheapest>> frontier{{from.node, {0}}};
        std::vector<node_id> next;
        for (std::size_t steps = 0; !frontier.empty(); ++steps) {
            for (const auto& [v, walk] : frontier) {
                meter_.charge(4 + 2 * graph_.degree(v));
                const std::size_t excess = steps + bottom - bound_.depth(v);
                visit(v, excess, walk.best);
                for (arc_id a = graph_.first_arc(v); a != graph_.end_arc(v); ++a) {
                    const node_id head = graph_.heads[a];
                    const cost_t cost = walk.avoiding(head);
                    if (v == bound_.target() || head == from.node || bound_.depth(head) < bottom ||
                        bound_.depth(head) > top || excess + bound_.excess(v, head) > max_excess ||
                        add_costs(cost, bound_.by_arc(v, a, from.left - excess)) >=
                            best_.ceiling() - from.cost) {
                        continue;
                    }
                    if (walks_[head].via == no_node) {
                        next.push_back(head);
                    }
                    walks_[head].offer(cost + graph_.costs[a], v);
                }
            }
            frontier.clear();
            for (const node_id v : next) {
                frontier.emplace_back(v, std::exchange(walks_[v], {}));
            }
            next.clear();
        }
    }

    /// Only the last block may rise above the layer in which it ends.
    std::size_t top_layer(std::size_t last_layer) const {
        return last_layer < bound_.depth(bound_.target()) ? last_layer : no_node;
    }

    void list_blocks(std::size_t index) {
        const entry from = entries_[index];
        const auto reach = [&](std::size_t excess) {
            return bound_.depth(from.node) + block_height(excess, problem_.undirected);
        };
        sweep(from, from.left, top_layer(reach(from.left)),
              [&](node_id v, std::size_t excess, cost_t cost) {
                  if (excess == 0 || bound_.depth(v) > reach(excess)) {
                      return;
                  }
                  const std::size_t left = from.left - excess;
                  cost_t rest = v == bound_.target() ? still_to_pay(v, left) : infinite_cost;
                  for_each_exit(v, [&](node_id head, cost_t arc_cost) {
                      if (from.cost + cost + arc_cost < known_cost(head, left)) {
                          rest = (std::min)(rest, add_costs(arc_cost, still_to_pay(head, left)));
                      }
                  });
                  push({add_costs(from.cost + cost, rest), step::solve_block, index, v, excess,
                        cost});
              });
    }

    void solve_block(const task& block) {
        const entry from = entries_[block.entry];
        const node_id end = block.block_end;
        const std::size_t left = from.left - block.block_excess;
        cost_t useful =
            end == bound_.target() ? best_.ceiling() - problem_.end_costs[end] : -infinite_cost;
        for_each_exit(end, [&](node_id head, cost_t arc_cost) {
            const cost_t rest = still_to_pay(head, left);
            if (rest != infinite_cost) {
                useful = (std::max)(
                    useful, (std::min)(known_cost(head, left), best_.ceiling() - rest) - arc_cost);
            }
        });
        if (from.cost + block.block_bound >= useful) {
            return;
        }

        std::vector<node_id> nodes{end};
        sweep(from, block.block_excess, top_layer(bound_.depth(end)),
              [&](node_id v, std::size_t, cost_t) { nodes.push_back(v); });
        std::sort(nodes.begin(), nodes.end());
        nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
        question part = induced_problem(problem_, extractor_, nodes, meter_);
        part.length = bound_.depth(end) - bound_.depth(from.node) + block.block_excess + 1;
        part.start_costs.assign(nodes.size(), infinite_cost);
        part.end_costs = part.start_costs;
        part.start_costs[extractor_.local(from.node)] = 0;
        part.end_costs[extractor_.local(end)] = 0;
        incumbent found((std::min)(useful - from.cost, cost_limit + 1));
        incumbent local = relay_from(nodes, found);
        solve_exact_path(part, solve_, local, meter_);
        if (found.has_solution()) {
            extend(block.entry, found.nodes(), block.block_excess, found.cost());
        }
    }

    const detour_bound& bound_;
    const question& problem_;
    const digraph& graph_;
    const solver& solve_;
    incumbent& best_;
    work_meter& meter_;
    subgraph_extractor extractor_;
    std::vector<two_cheapest> walks_;
    std::vector<std::size_t> states_; ///< The best entry of each state.
    std::deque<entry> entries_;
    std::deque<node_id> blocks_;
    std::priority_queue<task, std::deque<task>> queue_;
    std::uint64_t serial_ = 0;
};

} // namespace boost_kpath::detail

#endif
