// SPDX-License-Identifier: BSL-1.0
// Depth-first search for graphs that are mostly long chains. It crosses a chain in one step and
// needs no table, so a path of 100,000 vertices costs no more than a short one.

#ifndef BOOST_KPATH_DETAIL_SEARCH_CORRIDOR_SEARCH_HPP
#define BOOST_KPATH_DETAIL_SEARCH_CORRIDOR_SEARCH_HPP

#include <boost_kpath/detail/core/buffer.hpp>
#include <boost_kpath/detail/core/question.hpp>
#include <boost_kpath/detail/graph/chains.hpp>
#include <boost_kpath/detail/search/pausable_search.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_kpath::detail {

class corridor_search : public pausable_search {
public:
    corridor_search(const question& problem, run_context& context)
        : pausable_search(context), problem_(problem), is_fork_(find_forks(problem, meter_)),
          lane_of_(problem.graph.num_arcs()), used_(problem.graph.num_nodes(), 0) {
        const node_id n = problem.graph.num_nodes();
        // The second pass makes one node of each ring a fork.
        for (const bool rings : {false, true}) {
            for (node_id v = 0; v < n; ++v) {
                if (used_[v] == 0 && (rings || is_fork_[v] != 0)) {
                    add_lanes(v);
                }
            }
        }
        std::fill(used_.begin(), used_.end(), 0);
        for (const cost_t cost : problem.graph.costs) {
            least_arc_ = (std::min)(least_arc_, cost);
        }
        least_arc_ = problem.graph.costs.empty() ? 0 : least_arc_;
        least_end_ = *std::min_element(problem.end_costs.begin(), problem.end_costs.end());
    }

    static bool suits(const question& problem, work_meter& meter) {
        const buffer<unsigned char> is_fork = find_forks(problem, meter);
        return 8 * static_cast<std::size_t>(std::count(is_fork.begin(), is_fork.end(), 1)) <
               is_fork.size();
    }

protected:
    void search() override {
        while (has_time() && (!frames_.empty() || next_start_ < starts())) {
            meter_.charge(4);
            if (frames_.empty()) {
                start(next_start_++);
            } else if (frames_.back().next == problem_.graph.end_arc(frames_.back().fork)) {
                leave();
            } else {
                const frame top = frames_.back();
                const lane& road = lanes_[lane_of_[frames_.back().next++]];
                drive(road, road.begin, road.open_end, top.cost, top.remaining);
            }
        }
        // Writing out every improvement would take quadratic time.
        if (best_cost_ < ceiling_) {
            std::vector<node_id> path(1, best_start_);
            for (const stretch& part : best_) {
                path.insert(path.end(), nodes_.begin() + part.begin, nodes_.begin() + part.end);
            }
            meter_.charge(path.size());
            record(path, best_cost_);
        }
        if (frames_.empty() && next_start_ == starts()) {
            finish();
        }
    }

private:
    /// The nodes after one arc out of a fork, up to and with the next fork.
    struct lane {
        arc_id begin;
        arc_id end;
        arc_id open_end; ///< The current path may enter the lane and go up to here.
        arc_id back;     ///< The first arc of the opposite lane; unused in a directed graph.
    };

    struct stretch {
        arc_id begin;
        arc_id end;
    };

    struct frame {
        node_id fork;
        arc_id next;
        std::size_t remaining;
        cost_t cost;
        stretch arrival; ///< Empty if the path starts at the fork.
    };

    void add_lanes(node_id fork) {
        const digraph& graph = problem_.graph;
        is_fork_[fork] = used_[fork] = 1;
        for (arc_id first = graph.first_arc(fork); first != graph.end_arc(fork); ++first) {
            const auto begin = static_cast<arc_id>(nodes_.size());
            lane_of_[first] = static_cast<arc_id>(lanes_.size());
            node_id tail = fork;
            for (arc_id a = first;;) {
                meter_.charge(4);
                const node_id v = graph.heads[a];
                nodes_.push_back(v);
                lane_at_.push_back(lane_of_[first]);
                sums_.push_back(sums_.back() + static_cast<std::uint64_t>(graph.costs[a]));
                if (is_fork_[v] != 0) {
                    break;
                }
                used_[v] = 1;
                a = graph.first_arc(v);
                a += problem_.undirected && graph.heads[a] == tail ? 1 : 0;
                tail = v;
            }
            const auto end = static_cast<arc_id>(nodes_.size());
            meter_.charge(graph.degree(nodes_.back()) / 4);
            lanes_.push_back({begin, end, end, graph.find_arc(nodes_.back(), tail)});
        }
    }

    /// Each node, for the forks; then each place in a lane, for the others.
    std::size_t starts() const { return is_fork_.size() + nodes_.size(); }

    void start(std::size_t index) {
        const bool at_fork = index < is_fork_.size();
        const auto place = static_cast<arc_id>(index - is_fork_.size());
        start_ = at_fork ? static_cast<node_id>(index) : nodes_[place];
        const cost_t cost = problem_.start_costs[start_];
        if ((is_fork_[start_] != 0) != at_fork || cost == infinite_cost) {
            return;
        }
        if (problem_.length == 1) {
            arrive(start_, cost, {0, 0});
        } else if (at_fork) {
            enter(start_, cost, problem_.length - 1, {0, 0});
        } else {
            const lane& road = lanes_[lane_at_[place]];
            drive(road, place + 1, road.end, cost, problem_.length - 1);
        }
    }

    /// The sums wrap around, but their differences are right.
    cost_t cost_of(stretch part) const {
        return static_cast<cost_t>(sums_[part.end] - sums_[part.begin]);
    }

    void drive(const lane& road, arc_id from, arc_id open_end, cost_t cost, std::size_t remaining) {
        const node_id fork = nodes_[road.end - 1];
        open_end = (std::min)(open_end, road.end - used_[fork]);
        if (from + remaining <= open_end) {
            const stretch part{from, static_cast<arc_id>(from + remaining)};
            arrive(nodes_[part.end - 1], cost + cost_of(part), part);
        } else if (open_end == road.end) {
            const stretch part{from, road.end};
            enter(fork, cost + cost_of(part), remaining - (part.end - from), part);
        }
    }

    void arrive(node_id last, cost_t cost, stretch part) {
        if (cost + problem_.end_costs[last] < (std::min)(best_cost_, ceiling_)) {
            best_cost_ = cost + problem_.end_costs[last];
            best_start_ = start_;
            best_.clear();
            meter_.charge(frames_.size());
            for (const frame& f : frames_) {
                best_.push_back(f.arrival);
            }
            best_.push_back(part);
        }
    }

    void enter(node_id fork, cost_t cost, std::size_t remaining, stretch arrival) {
        if (cost + static_cast<cost_t>(remaining) * least_arc_ + least_end_ <
            (std::min)(best_cost_, ceiling_)) {
            frames_.push_back({fork, problem_.graph.first_arc(fork), remaining, cost, arrival});
            mark(frames_.back(), true);
        }
    }

    void leave() {
        mark(frames_.back(), false);
        frames_.pop_back();
    }

    /// A path that starts inside a lane may later enter it and end short of its own start.
    void mark(const frame& f, bool taken) {
        used_[f.fork] = taken ? 1 : 0;
        if (f.arrival.begin != f.arrival.end) {
            lane& road = lanes_[lane_at_[f.arrival.begin]];
            road.open_end = taken ? (std::max)(f.arrival.begin, road.begin + 1) - 1 : road.end;
            if (problem_.undirected) {
                lane& opposite = lanes_[lane_of_[road.back]];
                opposite.open_end = taken ? opposite.begin : opposite.end;
            }
        }
    }

    const question& problem_;
    buffer<unsigned char> is_fork_;
    buffer<arc_id> lane_of_; ///< For each arc out of a fork.
    buffer<unsigned char> used_;
    buffer<lane> lanes_;
    std::vector<node_id> nodes_; ///< Of all lanes, one after the other.
    buffer<arc_id> lane_at_;
    buffer<std::uint64_t> sums_ = buffer<std::uint64_t>(1);
    cost_t least_arc_ = infinite_cost;
    cost_t least_end_ = 0;
    std::size_t next_start_ = 0;
    node_id start_ = 0;
    buffer<frame> frames_;
    cost_t best_cost_ = cost_limit + 1;
    node_id best_start_ = 0;
    buffer<stretch> best_;
};

} // namespace boost_kpath::detail

#endif
