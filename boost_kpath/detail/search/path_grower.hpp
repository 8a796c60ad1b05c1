// SPDX-License-Identifier: BSL-1.0
// The dive: finds long paths by local search, blind to costs. It proves nothing.

#ifndef BOOST_KPATH_DETAIL_SEARCH_PATH_GROWER_HPP
#define BOOST_KPATH_DETAIL_SEARCH_PATH_GROWER_HPP

#include <boost_kpath/detail/core/bits.hpp>
#include <boost_kpath/detail/core/buffer.hpp>
#include <boost_kpath/detail/graph/subgraph.hpp>
#include <boost_kpath/detail/search/engine.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_kpath::detail {

/// What a search for simple paths is after.
enum class aim {
    exact_length, ///< `problem.length` nodes, at the least cost.
    most_nodes    ///< Each node costs -1, and nothing else counts.
};

inline cost_t path_cost(const walk_problem& problem, aim goal, const std::vector<node_id>& path) {
    if (goal == aim::most_nodes) {
        return -static_cast<cost_t>(path.size());
    }
    cost_t cost = problem.start_costs[path.front()] + problem.end_costs[path.back()];
    for (std::size_t i = 1; i < path.size(); ++i) {
        cost += problem.graph.costs[problem.graph.find_arc(path[i - 1], path[i])];
    }
    return cost;
}

/// Starts from a shortest path from a source to a target. A sweep along the path replaces pieces
/// by detours through unused nodes that are no shorter, and extends its end; then the path is
/// turned round. Choices follow a fixed sequence of numbers, so every run is the same.
class path_grower : public engine {
public:
    path_grower(const walk_problem& problem, aim goal, run_context& context)
        : engine(context), problem_(problem), aim_(goal), is_weighted_(has_costs(problem)),
          limit_(goal == aim::exact_length ? problem.length : problem.graph.num_nodes()),
          position_(problem.graph.num_nodes(), no_node), seen_in_(problem.graph.num_nodes(), 0),
          parent_(problem.graph.num_nodes(), no_node) {}

protected:
    void search() override {
        // Blind to costs, it is unlikely to beat a path that is known.
        retired_ = aim_ == aim::exact_length && ceiling_ <= cost_limit && is_weighted_;
        while (has_time() && !retired_) {
            const std::size_t before = path_.size();
            if (path_.empty() || fruitless_ > patience_) {
                restart();
            } else {
                turn_round();
                rotate_end();
                sweep();
            }
            fruitless_ = path_.size() > before ? 0 : fruitless_ + 1;
            if (path_.size() == limit_ || (aim_ == aim::most_nodes && path_.size() > before)) {
                publish();
            }
        }
    }

private:
    struct detour {
        node_id last = no_node; ///< Its last new node.
        std::size_t rejoin = 0; ///< The position that follows it; the path's size if it ends there.
        std::ptrdiff_t gain = 0;
    };

    const digraph& graph() const {
        return backwards_ && !problem_.undirected ? reverse_ : problem_.graph;
    }
    bool can_end(node_id v) const {
        return backwards_ ? problem_.is_source(v) : problem_.is_target(v);
    }
    std::size_t draw(std::size_t bound) {
        return static_cast<std::size_t>(scramble(draws_++) % bound);
    }

    void publish() {
        scratch_ = path_;
        if (backwards_) {
            std::reverse(scratch_.begin(), scratch_.end());
        }
        record(scratch_, path_cost(problem_, aim_, scratch_));
        retired_ = path_.size() == limit_;
    }

    void number_path(std::size_t from = 0) {
        meter_.charge(1 + path_.size() - from);
        for (std::size_t i = from; i < path_.size(); ++i) {
            position_[path_[i]] = static_cast<node_id>(i);
        }
    }

    void start_exploring() {
        if (++search_ == 0) {
            std::fill(seen_in_.begin(), seen_in_.end(), 0);
            search_ = 1;
        }
    }

    /// A breadth-first search from one source after another, until it meets a target.
    void restart() {
        for (const node_id v : path_) {
            position_[v] = no_node;
        }
        path_.clear();
        backwards_ = false;
        fruitless_ = 0;
        patience_ += patience_ / 4 + 1;
        start_exploring();
        const node_id n = problem_.graph.num_nodes();
        const std::size_t first = draw(n);
        for (node_id i = 0; i < n; ++i) {
            meter_.charge(1);
            const auto source = static_cast<node_id>((first + i) % n);
            if (problem_.is_source(source) && seen_in_[source] != search_ && reach_target(source)) {
                return;
            }
        }
        finish(); // The one thing it can prove: there is no path at all.
        retired_ = true;
    }

    bool reach_target(node_id source) {
        scratch_.assign(1, source);
        seen_in_[source] = search_;
        parent_[source] = no_node;
        for (std::size_t i = 0; i < scratch_.size(); ++i) {
            const node_id v = scratch_[i];
            if (problem_.is_target(v)) {
                append_branch(v, no_node, path_);
                number_path();
                fruitless_ = 0;
                return true;
            }
            meter_.charge(2 + 2 * graph().degree(v));
            for (const node_id u : graph().neighbours(v)) {
                if (seen_in_[u] != search_) {
                    seen_in_[u] = search_;
                    parent_[u] = v;
                    scratch_.push_back(u);
                }
            }
        }
        return false;
    }

    /// Appends the nodes of the search tree from just below `top` down to `last`.
    void append_branch(node_id last, node_id top, std::vector<node_id>& out) const {
        const std::size_t begin = out.size();
        for (node_id v = last; v != top; v = parent_[v]) {
            out.push_back(v);
        }
        std::reverse(out.begin() + static_cast<std::ptrdiff_t>(begin), out.end());
    }

    void turn_round() {
        if (!problem_.undirected && reverse_.num_nodes() == 0) {
            reverse_ = reversed(problem_.graph, meter_);
        }
        backwards_ = !backwards_;
        std::reverse(path_.begin(), path_.end());
        number_path();
    }

    /// Posa's rotation: an edge from the end into the path makes the next node the end.
    void rotate_end() {
        for (int turn = 0; turn < 16 && problem_.undirected && path_.size() > 2; ++turn) {
            const slice<const node_id> next = graph().neighbours(path_.back());
            meter_.charge(4 + next.size());
            if (std::any_of(next.begin(), next.end(),
                            [&](node_id u) { return position_[u] == no_node && can_end(u); })) {
                return;
            }
            const std::size_t pivot = position_[next[draw(next.size())]];
            if (pivot < path_.size() - 2 && can_end(path_[pivot + 1])) {
                std::reverse(path_.begin() + static_cast<std::ptrdiff_t>(pivot) + 1, path_.end());
                number_path(pivot + 1);
            }
        }
    }

    void sweep() {
        auto room = static_cast<std::ptrdiff_t>(limit_) - static_cast<std::ptrdiff_t>(path_.size());
        scratch_.clear();
        for (std::size_t i = 0; i < path_.size();) {
            scratch_.push_back(path_[i]);
            const bool is_end = i + 1 == path_.size();
            // Mostly a short look, but now and then a far one.
            const std::size_t whole = graph().num_arcs() + graph().num_nodes();
            const std::size_t effort =
                is_end
                    ? 4 * whole
                    : std::min(whole, std::size_t{8} << lowest_bit(scramble(draws_++) | 1U << 20));
            const detour best = room == 0 ? detour() : explore(i, room, effort);
            if (best.last == no_node || (best.gain == 0 && draw(2) == 0)) {
                ++i;
                continue;
            }
            const std::size_t begin = scratch_.size();
            append_branch(best.last, path_[i], scratch_);
            for (std::size_t j = begin; j < scratch_.size(); ++j) {
                position_[scratch_[j]] = 0; // Used, and not ahead.
            }
            while (++i < best.rejoin) {
                position_[path_[i]] = no_node;
            }
            room -= best.gain;
        }
        path_.swap(scratch_);
        number_path();
    }

    /// A depth-first search from position `from` through unused nodes, each visited once, for the
    /// detour that gains most, but no more than `room`.
    detour explore(std::size_t from, std::ptrdiff_t room, std::size_t effort) {
        detour best;
        const auto consider = [&](node_id last, std::size_t depth, std::size_t rejoin) {
            const auto gain =
                static_cast<std::ptrdiff_t>(depth + from + 1) - static_cast<std::ptrdiff_t>(rejoin);
            if (gain <= room && gain >= best.gain && (gain > best.gain || best.last == no_node)) {
                best = {last, rejoin, gain};
            }
        };
        start_exploring();
        const std::size_t max_depth =
            static_cast<std::size_t>(room) + std::min<std::size_t>(path_.size() - 1 - from, 8);
        const std::uint64_t start = meter_.work();
        std::size_t depth = 0;
        for (node_id v = path_[from]; (meter_.work() - start) / 4 < effort && best.gain < room;) {
            meter_.charge(4 + 2 * graph().degree(v));
            node_id next = no_node;
            std::size_t next_rank = ~std::size_t{0};
            const std::uint64_t shuffle = scramble(draws_++);
            for (const node_id u : graph().neighbours(v)) {
                if (position_[u] != no_node) {
                    if (depth != 0 && position_[u] > from) {
                        consider(v, depth, position_[u]);
                    }
                } else if (seen_in_[u] != search_ && depth < max_depth) {
                    // Low degrees first: the others will be easier to take in later.
                    const std::size_t rank = graph().degree(u) * (4 + (scramble(shuffle + u) & 7U));
                    if (rank < next_rank) {
                        next = u;
                        next_rank = rank;
                    }
                }
            }
            if (next != no_node) {
                seen_in_[next] = search_;
                parent_[next] = v;
                v = next;
                if (++depth; can_end(v)) {
                    consider(v, depth, path_.size());
                }
            } else if (depth-- != 0) {
                v = parent_[v];
            } else {
                break;
            }
        }
        return best;
    }

    const walk_problem& problem_;
    aim aim_;
    bool is_weighted_;
    std::size_t limit_;
    digraph reverse_;
    bool backwards_ = false;
    std::vector<node_id> path_;
    std::vector<node_id> position_;
    buffer<std::uint32_t> seen_in_;
    std::vector<node_id> parent_;
    std::vector<node_id> scratch_;
    std::uint32_t search_ = 0;
    std::uint64_t draws_ = 0;
    std::size_t fruitless_ = 0;
    std::size_t patience_ = 8;
};

} // namespace boost_kpath::detail

#endif
