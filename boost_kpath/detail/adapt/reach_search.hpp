// SPDX-License-Identifier: BSL-1.0
// Finds the part of the caller's graph that short paths between given ends can use, by
// breadth-first search from both ends. Unlike those of graph/traversal.hpp, it needs no copy of the
// graph.

#ifndef BOOST_KPATH_DETAIL_ADAPT_REACH_SEARCH_HPP
#define BOOST_KPATH_DETAIL_ADAPT_REACH_SEARCH_HPP

#include <boost_kpath/detail/adapt/compact_graph.hpp>
#include <boost_kpath/vertex_set.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

template <class Graph>
using in_edges_probe =
    decltype(in_edges(std::declval<typename boost::graph_traits<Graph>::vertex_descriptor>(),
                      std::declval<const Graph&>()));

/// A vertex is within reach if its distances from the sources and to the targets add up to no more
/// than the limit. Each side grows level by level, through the vertices that the other side cannot
/// yet rule out. So those within reach get their true distances, and others get none or too much.
template <class Graph, class IndexMap>
class reach_search {
public:
    using vertex_type = typename boost::graph_traits<Graph>::vertex_descriptor;

    /// A path has at most `limit` edges. If `wants_shortest`, only the shortest paths matter.
    reach_search(const Graph& g, graph_part<Graph, IndexMap>& part, node_id limit,
                 bool wants_shortest, work_meter& meter)
        : g_(g), part_(part), met_(part.numbering), meter_(meter), limit_(limit),
          wants_shortest_(wants_shortest), size_(static_cast<std::size_t>(num_vertices(g))) {}

    /// Keeps `v` even if it is out of reach.
    node_id name(const vertex_type& v) {
        const node_id number = met_.find(v);
        return number == no_node ? meet(v) : number;
    }

    /// False if there is nowhere to start, or a vertex that was named is not in the graph.
    bool start(const vertex_set<Graph>& sources, const vertex_set<Graph>& targets) {
        for (const int side : {ahead, behind}) {
            const vertex_set<Graph>& ends = side == ahead ? sources : targets;
            sides_[side].unmet = ends.is_any() ? 0 : 1;
            sides_[side].can_grow = !ends.is_any() && (side == ahead || can_look_behind);
            for (const vertex_type& v : ends.vertices()) {
                meter_.charge(16);
                label(side, name(v), 0);
            }
        }
        named_ = met_.size();
        return (sides_[ahead].can_grow || sides_[behind].can_grow) && met_.are_listed(g_, meter_);
    }

    /// A path within the limit has at least so many edges after `v`.
    node_id edges_after(const vertex_type& v) const { return least(behind, met_.find(v)); }

    /// Makes the part, unless that would be most of the graph. Each time that the work has doubled
    /// it calls `try_first(*this)`, and if that is true, so is the result.
    template <class TryFirst>
    bool run(const TryFirst& try_first) {
        bool is_over = false;
        while (!try_first(*this)) {
            if (is_over) {
                make_part();
                return false;
            }
            for (const std::uint64_t next_try = 2 * meter_.work();
                 !is_over && meter_.work() <= next_try;) {
                is_over = !grow();
            }
        }
        return true;
    }

private:
    void make_part() {
        if (has_given_up()) {
            return;
        }
        std::vector<node_id> kept;
        for (node_id v = 0; v < met_.size(); ++v) {
            if (v < named_ || std::uint64_t{least(ahead, v)} + least(behind, v) <= limit_) {
                kept.push_back(v);
            }
        }
        met_.keep(kept, meter_);
        for (const node_id v : kept) {
            part_.distances.add({{least(ahead, v), least(behind, v)}});
        }
        part_.limit = limit_;
    }

    static constexpr int ahead = 0;
    static constexpr int behind = 1;
    static constexpr bool can_look_behind =
        is_undirected<Graph> ||
        (std::is_convertible_v<typename boost::graph_traits<Graph>::traversal_category,
                               boost::bidirectional_graph_tag> &&
         supports<in_edges_probe, Graph>);

    struct search_side {
        buffer<node_id> frontier;
        node_id unmet = 0; ///< No vertex within reach that it has not met is closer than this.
        bool can_grow = false;
    };

    /// Then copying all of the graph, in its own order, is about as quick.
    bool has_given_up() const { return met_.size() > most_to_meet_; }

    node_id least(int side, node_id v) const {
        return (std::min)(distances_[v].edges[side], sides_[side].unmet);
    }

    BOOST_NOINLINE node_id meet(const vertex_type& v) {
        distances_.add({{no_node, no_node}});
        note_lookups(2);
        return met_.add(v);
    }

    /// Clearing an array for all vertices is worth it once hashing has cost as much.
    void note_lookups(std::size_t count) {
        if ((lookups_ += count) > size_ / 256) {
            met_.use_array(size_);
        }
        meter_.charge(8 + 2 * count);
    }

    void label(int side, node_id v, node_id distance) {
        node_id(&edges)[2] = distances_[v].edges;
        if (edges[side] == no_node) {
            edges[side] = distance;
            sides_[side].frontier.push_back(v);
            if (wants_shortest_ && edges[1 - side] < limit_ - (std::min)(distance, limit_)) {
                limit_ = distance + edges[1 - side];
            }
        }
    }

    /// Adds a level to the side with the smaller frontier. False if the search is over.
    bool grow() {
        const bool goes_back = sides_[behind].can_grow &&
                               (!sides_[ahead].can_grow ||
                                sides_[behind].frontier.size() < sides_[ahead].frontier.size());
        const int side = goes_back ? behind : ahead;
        search_side& own = sides_[side];
        if (!own.can_grow || has_given_up()) {
            return false;
        }
        // While much of the limit is left, so many vertices promise as many times more.
        const std::size_t used = std::size_t{sides_[ahead].unmet} + sides_[behind].unmet;
        most_to_meet_ = size_ / 2 / std::clamp<std::size_t>(limit_ / used, 1, 16);
        level_.swap(own.frontier);
        own.frontier.clear();
        for (std::size_t i = 0; i < level_.size() && own.unmet <= limit_ && !has_given_up(); ++i) {
            if (least(1 - side, level_[i]) <= limit_ - own.unmet + 1) {
                expand(side, vertex_type(met_.vertex(level_[i])));
            }
        }
        own.can_grow = !own.frontier.empty();
        own.unmet = own.can_grow ? own.unmet + 1 : limit_ + 1;
        return true;
    }

    void expand(int side, const vertex_type& v) {
        const node_id distance = sides_[side].unmet;
        const node_id room = limit_ - distance;
        const node_id unmet = sides_[1 - side].unmet;
        const auto scan = [&](auto edges, const auto& other_end) {
            std::size_t count = 0;
            for (; edges.first != edges.second; ++edges.first, ++count) {
                const vertex_type u = other_end(*edges.first);
                const node_id number = met_.find(u);
                const node_id(&known)[2] = distances_[number].edges;
                // One branch, which is seldom taken, in place of several that are hard to guess.
                if (((std::min)(known[1 - side], unmet) | (known[side] == no_node ? 0 : no_node)) <=
                    room) {
                    label(side, number == no_node ? meet(u) : number, distance);
                }
            }
            note_lookups(count);
        };
        if constexpr (can_look_behind && !is_undirected<Graph>) {
            if (side == behind) {
                return scan(in_edges(v, g_), [&](const auto& e) { return source(e, g_); });
            }
        }
        scan(out_edges(v, g_), [&](const auto& e) { return target(e, g_); });
    }

    const Graph& g_;
    graph_part<Graph, IndexMap>& part_;
    vertex_numbering<Graph, IndexMap>& met_;
    work_meter& meter_;
    node_id limit_;
    bool wants_shortest_;
    std::size_t size_;
    std::size_t most_to_meet_ = size_ / 2;
    std::size_t lookups_ = 0;
    node_id named_ = 0;
    distance_list distances_;
    search_side sides_[2];
    buffer<node_id> level_;
};

} // namespace boost_kpath::detail

#endif
