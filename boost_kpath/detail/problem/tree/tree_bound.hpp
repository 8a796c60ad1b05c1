// SPDX-License-Identifier: BSL-1.0
// Lower bounds for k-Tree, from maps that keep only the neighbours of each pattern node apart.
// They are exact if the graph has no short cycles.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_TREE_TREE_BOUND_HPP
#define BOOST_KPATH_DETAIL_PROBLEM_TREE_TREE_BOUND_HPP

#include <boost_kpath/detail/core/question.hpp>
#include <boost_kpath/detail/graph/length_bound.hpp>
#include <boost_kpath/detail/problem/tree/tree_pattern.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <tuple>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

/// The host's arcs as a pattern follows them.
class pattern_host {
public:
    pattern_host(const question& host, const tree_pattern& pattern, work_meter& meter)
        : host_(host), pattern_(pattern) {
        if (!host.undirected) {
            both_ = underlying(host.graph, meter);
        }
        if (pattern.is_directed()) {
            backward_ = reversed(host.graph, meter);
        }
    }

    const tree_pattern& pattern() const { return pattern_; }
    node_id size() const { return host_.graph.num_nodes(); }
    const std::vector<cost_t>& node_costs() const { return host_.start_costs; }
    const digraph& undirected() const { return host_.undirected ? host_.graph : both_; }

    /// From an image of the parent of `a` to the possible images of `a`.
    const digraph& arcs_to(node_id a) const {
        return !pattern_.is_directed() ? undirected()
               : pattern_[a].points_up ? backward_
                                       : host_.graph;
    }

private:
    const question& host_;
    const tree_pattern& pattern_;
    digraph both_;
    digraph backward_;
};

class tree_bound {
public:
    /// Until `tighten` is called, it knows only degrees and the least costs.
    tree_bound(const pattern_host& host, work_meter& meter)
        : host_(host), pattern_(host.pattern()), meter_(meter) {
        const std::vector<cost_t>& costs = host.undirected().costs;
        least_arc_ = costs.empty() ? 0 : *std::min_element(costs.begin(), costs.end());
        least_node_ = *std::min_element(host.node_costs().begin(), host.node_costs().end());
    }

    const pattern_host& host() const { return host_; }
    std::size_t bytes() const { return table_.size() * sizeof(entry); }

    /// Does nothing if the table would need more than `memory` bytes.
    void tighten(std::size_t memory) {
        if (pattern_.shapes().size() > memory / sizeof(entry) / host_.size()) {
            return;
        }
        grow(table_, pattern_.shapes().size() * host_.size(), meter_);
        for (const node_id a : pattern_.shapes()) {
            for (node_id v = 0; v < host_.size(); ++v) {
                meter_.charge(4);
                if (host_.undirected().degree(v) >= pattern_[a].degree) {
                    table_[std::size_t{pattern_[a].shape} * host_.size() + v] = evaluate(a, v);
                }
            }
        }
    }

    /// No copy costs less.
    cost_t floor() const {
        cost_t least = infinite_cost;
        for (node_id v = 0; v < host_.size(); ++v) {
            least = (std::min)(least, subtree(0, v, no_node));
        }
        return least;
    }

    /// The least cost of the subtree of `a`, with `a` at `v` and its parent at `from`.
    cost_t subtree(node_id a, node_id v, node_id from) const {
        if (table_.empty()) {
            return host_.undirected().degree(v) < pattern_[a].degree
                       ? infinite_cost
                       : host_.node_costs()[v] +
                             (pattern_[a].size - 1) * (least_arc_ + least_node_);
        }
        const entry& known = table_[std::size_t{pattern_[a].shape} * host_.size() + v];
        for (std::size_t i = 0; i < watched; ++i) {
            if (known.neighbours[i] == from) {
                return known.without[i];
            }
        }
        return known.best;
    }

    /// Calls `visit(u, cost of the arc, bound on arc and subtree)` for the images u that `a` can
    /// have with its parent at `v`.
    template <class Visit>
    void for_each_image(node_id a, node_id v, const Visit& visit) const {
        const digraph& arcs = host_.arcs_to(a);
        for (arc_id arc = arcs.first_arc(v); arc != arcs.end_arc(v); ++arc) {
            const cost_t below = subtree(a, arcs.heads[arc], v);
            if (below != infinite_cost) {
                visit(arcs.heads[arc], arcs.costs[arc], arcs.costs[arc] + below);
            }
        }
    }

private:
    static constexpr std::size_t watched = 3;
    static constexpr std::size_t max_states = 64;

    /// `without[i]` applies if the parent takes `neighbours[i]`: those that are missed the most.
    struct entry {
        cost_t best = infinite_cost;
        std::array<cost_t, watched> without{infinite_cost, infinite_cost, infinite_cost};
        std::array<node_id, watched> neighbours{no_node, no_node, no_node};
    };

    struct offer {
        node_id neighbour;
        std::size_t group;
        cost_t cost;
    };

    /// Children are given different neighbours bundle by bundle, which keeps the work small.
    entry evaluate(node_id a, node_id v) {
        cost_t total = host_.node_costs()[v];
        penalties_.clear();
        bundle_.clear();
        std::size_t states = 1;
        for (tree_pattern::group group : pattern_[a].groups) {
            for (std::size_t left = group.count; left != 0; left -= group.count) {
                group.count = (std::min)(left, max_states - 1);
                if (states * (group.count + 1) > max_states) {
                    total = add_costs(total, assign_bundle(v, std::exchange(states, 1)));
                }
                bundle_.push_back(group);
                states *= group.count + 1;
            }
        }
        entry result;
        result.best = add_costs(total, assign_bundle(v, states));
        result.without.fill(result.best);
        std::sort(penalties_.rbegin(), penalties_.rend());
        for (std::size_t i = 0; i < (std::min)(watched, penalties_.size()); ++i) {
            result.neighbours[i] = penalties_[i].second;
            result.without[i] = add_costs(result.best, penalties_[i].first);
        }
        return result;
    }

    /// Each group needs only its cheapest offers: one more than the bundle has children.
    void collect_offers(node_id v) {
        std::size_t wanted = 1;
        for (const tree_pattern::group& group : bundle_) {
            wanted += group.count;
        }
        offers_.clear();
        for (std::size_t g = 0; g < bundle_.size(); ++g) {
            const std::size_t first = offers_.size();
            meter_.charge(4 * host_.undirected().degree(v));
            for_each_image(bundle_[g].first, v, [&](node_id u, cost_t, cost_t cost) {
                offers_.push_back({u, g, cost});
            });
            if (offers_.size() > first + wanted) {
                std::nth_element(offers_.begin() + first, offers_.begin() + first + wanted,
                                 offers_.end(), [](const offer& a, const offer& b) {
                                     return std::tie(a.cost, a.neighbour) <
                                            std::tie(b.cost, b.neighbour);
                                 });
                offers_.resize(first + wanted);
            }
        }
        std::sort(offers_.begin(), offers_.end(),
                  [](const offer& a, const offer& b) { return a.neighbour < b.neighbour; });
    }

    /// Appends a row to `rows` for each neighbour: the least cost of placing so many children of
    /// each group, a mixed-radix number, on that neighbour and those before it.
    template <class Offers>
    void accumulate(Offers first, Offers last, std::size_t states, std::vector<cost_t>& rows) {
        rows.assign(states, infinite_cost);
        rows[0] = 0;
        for (node_id neighbour = no_node; first != last; ++first) {
            meter_.charge(2 * states);
            if (neighbour != first->neighbour) {
                neighbour = first->neighbour;
                rows.resize(rows.size() + states);
                std::copy_n(rows.end() - 2 * states, states, rows.end() - states);
            }
            cost_t* row = &rows[rows.size() - states];
            const cost_t* before = row - states;
            std::size_t stride = 1;
            for (std::size_t g = 0; g < first->group; ++g) {
                stride *= bundle_[g].count + 1;
            }
            const std::size_t period = stride * (bundle_[first->group].count + 1);
            for (std::size_t base = 0; base < states; base += period) {
                for (std::size_t x = base + stride; x < base + period; ++x) {
                    row[x] = (std::min)(row[x], add_costs(before[x - stride], first->cost));
                }
            }
        }
    }

    /// The cheapest way to give the children of the bundle different neighbours of `v`. Notes how
    /// much more it costs without each neighbour.
    cost_t assign_bundle(node_id v, std::size_t states) {
        collect_offers(v);
        accumulate(offers_.begin(), offers_.end(), states, forward_);
        accumulate(offers_.rbegin(), offers_.rend(), states, backward_);
        const cost_t best = forward_.back();
        for (std::size_t i = 0, row = 0; i < offers_.size() && best != infinite_cost; ++i) {
            if (i != 0 && offers_[i].neighbour == offers_[i - 1].neighbour) {
                continue;
            }
            const std::size_t after = backward_.size() - (row + 1) * states - 1;
            cost_t without = infinite_cost;
            for (std::size_t x = 0; x < states; ++x) {
                without = (std::min)(without,
                                     add_costs(forward_[row * states + x], backward_[after - x]));
            }
            if (without > best) {
                penalties_.emplace_back(add_costs(without, -best), offers_[i].neighbour);
            }
            ++row;
        }
        bundle_.clear();
        return best;
    }

    const pattern_host& host_;
    const tree_pattern& pattern_;
    work_meter& meter_;
    cost_t least_arc_ = 0;
    cost_t least_node_ = 0;
    std::vector<entry> table_;
    std::vector<tree_pattern::group> bundle_;
    std::vector<offer> offers_;
    std::vector<cost_t> forward_;
    std::vector<cost_t> backward_;
    std::vector<std::pair<cost_t, node_id>> penalties_;
};

/// The fewest nodes whose removal leaves no piece of more than `piece` nodes.
inline std::size_t cuts_needed(const tree_pattern& pattern, std::size_t piece) {
    std::vector<std::size_t> attached(pattern.size(), 1);
    std::size_t cuts = 0;
    for (node_id a = pattern.size(); a-- != 0;) {
        if (attached[a] > piece) {
            ++cuts;
        } else if (a != 0) {
            attached[pattern[a].parent] += attached[a];
        }
    }
    return cuts;
}

/// True if a few nodes of high degree cut the graph into smaller pieces than so many can leave of
/// the pattern.
inline bool falls_apart_sooner(const digraph& graph, const tree_pattern& pattern,
                               work_meter& meter) {
    bool sooner = false;
    put_back_by_degree(graph, meter,
                       [&](node_id removed, node_id largest, const std::vector<node_id>&) {
                           if (!sooner && largest < pattern.size() &&
                               removed < std::min<node_id>(pattern.size(), 64)) {
                               meter.charge(pattern.size());
                               sooner = cuts_needed(pattern, largest) > removed;
                           }
                       });
    return sooner;
}

} // namespace boost_kpath::detail

#endif
