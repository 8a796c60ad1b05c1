// SPDX-License-Identifier: BSL-1.0
// Finds cuts that a fractional solution of the path programme violates.

#ifndef BOOST_KPATH_DETAIL_SEARCH_LP_CUT_FINDER_HPP
#define BOOST_KPATH_DETAIL_SEARCH_LP_CUT_FINDER_HPP

#include <boost_kpath/detail/core/bits.hpp>
#include <boost_kpath/detail/core/buffer.hpp>
#include <boost_kpath/detail/graph/traversal.hpp>
#include <boost_kpath/detail/search/lp/path_programme.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost_kpath::detail::lp {

class cut_finder {
public:
    cut_finder(const path_programme& programme, work_meter& meter)
        : programme_(programme), meter_(meter), root_(programme.num_nodes()), mark_(root_ + 1, 0),
          covered_(root_, 0), arrival_(root_ + 1), reach_(root_ + 1), gain_(root_ + 1, 0),
          tie_(root_ + 1, -1) {
        tie_[root_] = 1;
        meter.charge(programme.edges().size() + 2 * root_);
        sparse_vectors tails;
        for (index j = 0; j < programme.edges().size(); ++j) {
            if (programme.value(j) > 1e-6) {
                const edge& e = programme.edges()[j];
                for (const node_id end : {e.tail, e.head}) {
                    tails.add(end == no_node ? root_ : end, programme.value(j));
                    tails.finish_vector();
                }
            }
        }
        halves_ = tails.terms;
        leaving_ = tails.transposed(root_ + 1);
    }

    /// Any path that is still of interest has at least `min_nodes` nodes.
    cut_list find(std::size_t min_nodes) {
        // In the order of the path, each search for the root would have to go all the way round.
        buffer<node_id> used;
        for (node_id v = 0; v < root_; ++v) {
            find_pairs(v);
            if (use_of(v) >= 2 * violation) {
                used.push_back(v);
                std::swap(used.back(), used[scramble(v) % used.size()]);
            }
        }
        for (const double least : {0.99, 0.5, 0.2, 0.0}) {
            for (const node_id v : used) {
                if (covered_[v] == 0 && use_of(v) >= least) {
                    find_bottleneck(v);
                }
            }
        }
        std::fill(covered_.begin(), covered_.end(), 0);
        for (const term& t : leaving_[root_]) {
            if (covered_[head_of(t)] == 0) {
                find_small_set(head_of(t), min_nodes - 1);
            }
        }
        return std::move(cuts_);
    }

private:
    static constexpr double violation = 2e-3;

    double use_of(node_id v) const {
        return leaving_[v].empty() ? 0 : programme_.value(programme_.column_of(v));
    }
    /// Each edge has two halves, 2e and 2e + 1, one leaving either end.
    node_id head_of(const term& half) const { return halves_[half.at ^ 1U].at; }

    /// No two nodes are joined by more than either is used.
    void find_pairs(node_id v) {
        meter_.charge(1 + 4 * leaving_[v].size());
        for (const term& t : leaving_[v]) {
            gain_[head_of(t)] += t.value;
        }
        for (const term& t : leaving_[v]) {
            const node_id u = head_of(t);
            if (u != root_ && gain_[u] > use_of(v) + violation) {
                set_.assign(1, v);
                set_.push_back(u);
                cuts_.add({set_.data(), set_.data() + set_.size()}, u);
            }
            gain_[u] = 0;
        }
    }

    /// A breadth-first search from v over halves with spare capacity, for the root or a node that
    /// is tied to it well enough to stand in for it. `no_node` if it meets none.
    node_id reach_root(node_id v) {
        const double needed = use_of(v) - violation / 4;
        reach_.clear();
        reach_.add(v);
        for (v = reach_.next(); v != no_node; v = reach_.next()) {
            meter_.charge(2 + 2 * leaving_[v].size());
            for (const term& t : leaving_[v]) {
                if (halves_[t.at].value > 1e-6 && reach_.add(head_of(t), v)) {
                    arrival_[head_of(t)] = t.at;
                    if (tie_[head_of(t)] >= needed) {
                        return head_of(t);
                    }
                }
            }
        }
        return no_node;
    }

    /// A node on the path has two disjoint ways to the root; this looks for a cut that denies them.
    void find_bottleneck(node_id v) {
        covered_[v] = 1;
        double missing = 2 * use_of(v);
        touched_.clear();
        while (missing > 2 * violation) {
            const node_id sink = reach_root(v);
            if (sink == no_node) {
                break;
            }
            double flow = missing;
            for (node_id u = sink; u != v; u = halves_[arrival_[u]].at) {
                flow = (std::min)(flow, halves_[arrival_[u]].value);
            }
            for (node_id u = sink; u != v; u = halves_[arrival_[u]].at) {
                halves_[arrival_[u]].value -= flow;
                halves_[arrival_[u] ^ 1U].value += flow;
                touched_.push_back(arrival_[u]);
            }
            missing -= flow;
        }
        for (const index half : touched_) {
            halves_[half].value = halves_[half ^ 1U].value =
                (halves_[half].value + halves_[half ^ 1U].value) / 2;
        }
        tie_[v] = use_of(v) - missing / 2;
        if (missing > 2 * violation && reach_.reached().size() > 2) {
            set_ = reach_.reached();
            keep_set(v);
        }
    }

    /// Grows a set from an end of the path, always by the node that is most tightly joined to it.
    void find_small_set(node_id seed, std::size_t max_size) {
        set_.clear();
        touched_.assign(1, seed);
        mark_[seed] = ++stamp_;
        gain_[seed] = own_gain(seed);
        double excess = 0;
        double best_excess = violation;
        std::size_t best_size = 0;
        while (!touched_.empty() && set_.size() < max_size && excess > -1) {
            meter_.charge(8 + touched_.size());
            node_id* const next =
                std::max_element(touched_.begin(), touched_.end(),
                                 [&](node_id a, node_id b) { return gain_[a] < gain_[b]; });
            const node_id v = *next;
            *next = touched_.back();
            touched_.pop_back();
            set_.push_back(v);
            excess += gain_[v];
            if (excess > best_excess + 1e-6) {
                best_excess = excess;
                best_size = set_.size();
            }
            for (const term& t : leaving_[v]) {
                const node_id u = head_of(t);
                if (u != root_ && mark_[u] != stamp_) {
                    mark_[u] = stamp_;
                    gain_[u] = own_gain(u);
                    touched_.push_back(u);
                }
                gain_[u] += t.value;
            }
        }
        if (best_size != 0) {
            set_.resize(best_size);
            keep_set(no_node);
        }
    }

    double own_gain(node_id v) const {
        double gain = -use_of(v);
        for (const term& t : leaving_[v]) {
            gain += head_of(t) == root_ ? t.value : 0;
        }
        return gain;
    }

    void keep_set(node_id anchor) {
        cuts_.add({set_.data(), set_.data() + set_.size()}, anchor);
        for (const node_id v : set_) {
            covered_[v] = 1;
        }
    }

    const path_programme& programme_;
    work_meter& meter_;
    node_id root_;
    buffer<term> halves_;    ///< The node that each leaves, and its spare capacity.
    sparse_vectors leaving_; ///< The halves that leave each node, with their values.
    buffer<index> mark_;
    index stamp_ = 0;
    buffer<unsigned char> covered_;
    buffer<index> arrival_;
    breadth_first_tree reach_;
    buffer<double> gain_;
    buffer<double> tie_; ///< Half of the flow that each node is known to send to the root.

    std::vector<node_id> set_;
    buffer<index> touched_;
    cut_list cuts_;
};

} // namespace boost_kpath::detail::lp

#endif
