// SPDX-License-Identifier: BSL-1.0
// A path that can try out changes in a time that does not depend on its length.

#ifndef BOOST_KPATH_DETAIL_SEARCH_LOCAL_REWIRING_HPP
#define BOOST_KPATH_DETAIL_SEARCH_LOCAL_REWIRING_HPP

#include <boost_kpath/detail/core/buffer.hpp>
#include <boost_kpath/detail/core/digraph.hpp>
#include <boost_kpath/detail/core/run_context.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost_kpath::detail {

/// One more node, the root, closes the path to a cycle. A trial cuts that open, into a chain from a
/// fixed node to a tip, and holds the chain as a few stretches of the old order. The chain may shed
/// one loop, which it must take in again before it is kept.
class rewiring {
public:
    rewiring(node_id size, work_meter& meter)
        : root_(size), meter_(meter), position_(size + std::size_t{1}, no_node) {}

    node_id root() const { return root_; }
    /// The root comes first. During a trial, new nodes follow the old ones.
    const std::vector<node_id>& order() const { return order_; }

    void assign(const std::vector<node_id>& nodes) {
        scratch_.assign(1, root_);
        scratch_.insert(scratch_.end(), nodes.begin(), nodes.end());
        renumber(order_);
    }

    /// Starts a trial whose chain runs from position `at` once round, forwards or backwards.
    void cut(node_id at, bool forwards) {
        kept_ = static_cast<node_id>(order_.size());
        is_forwards_ = forwards;
        dropped_.clear();
        chain_.assign(1, {at, forwards ? kept_ - 1 : 0});
        loop_.clear();
        if (at != (forwards ? 0 : kept_ - 1)) {
            chain_.push_back(forwards ? stretch{0, at - 1} : stretch{kept_ - 1, at + 1});
        }
    }

    /// Where a node is: in which list, and in which stretch of it.
    struct place {
        bool is_in_loop;
        std::size_t index;
        node_id position;
    };

    static constexpr std::size_t nowhere = ~std::size_t{0};

    place find(node_id v) const {
        const node_id at = position_[v];
        meter_.charge(2 + chain_.size() / 2);
        for (const buffer<stretch>* list : {&chain_, &loop_}) {
            for (std::size_t i = 0; at != no_node && i < list->size(); ++i) {
                if ((*list)[i].holds(at)) {
                    return {list == &loop_, i, at};
                }
            }
        }
        return {false, nowhere, at};
    }

    bool has_loop() const { return !loop_.empty(); }
    node_id tip() const { return order_[chain_.back().last]; }
    node_id behind_tip() const { return before({false, chain_.size() - 1, chain_.back().last}); }

    node_id before(const place& p) const {
        const buffer<stretch>& list = p.is_in_loop ? loop_ : chain_;
        return order_[p.position != list[p.index].first
                          ? p.position - list[p.index].step()
                          : list[(p.index == 0 ? list.size() : p.index) - 1].last];
    }

    /// For a node of the chain, other than the tip.
    node_id after(const place& p) const {
        return order_[p.position != chain_[p.index].last ? p.position + chain_[p.index].step()
                                                         : chain_[p.index + 1].first];
    }

    void extend(node_id v) {
        if (position_[v] == no_node) {
            position_[v] = static_cast<node_id>(order_.size());
            order_.push_back(v);
        }
        chain_.push_back({position_[v], position_[v]});
    }

    void retract() {
        dropped_.push_back(tip());
        if (chain_.back().first == chain_.back().last) {
            chain_.pop_back();
        } else {
            chain_.back().last -= chain_.back().step();
        }
    }

    /// The tip joins this node of the chain, and the node after it becomes the tip.
    void rotate(const place& p) {
        const std::size_t from = p.index + 1;
        if (p.position != chain_[p.index].last) {
            split(chain_, {false, p.index, p.position + chain_[p.index].step()});
        }
        std::reverse(chain_.begin() + from, chain_.end());
        for (std::size_t i = from; i < chain_.size(); ++i) {
            std::swap(chain_[i].first, chain_[i].last);
        }
    }

    /// The tip joins this node, and the one before it becomes the tip. That sheds the loop, or
    /// takes it in.
    void splice(const place& p) {
        if (p.is_in_loop) {
            const std::size_t from = split(loop_, p);
            chain_.append(loop_.begin() + from, loop_.end());
            chain_.append(loop_.begin(), loop_.begin() + from);
            loop_.clear();
        } else {
            const std::size_t from = split(chain_, p);
            loop_.append(chain_.begin() + from, chain_.end());
            chain_.resize(from);
        }
    }

    void give_up() {
        for (; order_.size() > kept_; order_.pop_back()) {
            position_[order_.back()] = no_node;
        }
    }

    /// Closes the chain, which has no loop.
    void keep() {
        scratch_.clear();
        for (const stretch& part : chain_) {
            const std::size_t from = scratch_.size();
            scratch_.insert(scratch_.end(), order_.data() + (std::min)(part.first, part.last),
                            order_.data() + (std::max)(part.first, part.last) + 1);
            if (part.first > part.last) {
                std::reverse(scratch_.data() + from, scratch_.data() + scratch_.size());
            }
        }
        // A trial that starts elsewhere leaves the root its two neighbours.
        const bool is_at_root = scratch_.front() == root_;
        std::rotate(scratch_.begin(), std::find(scratch_.begin(), scratch_.end(), root_),
                    scratch_.end());
        if (is_at_root ? !is_forwards_ : scratch_[1] != order_[1]) {
            std::reverse(scratch_.begin() + 1, scratch_.end());
        }
        renumber(dropped_);
    }

private:
    /// Positions, rising or falling.
    struct stretch {
        node_id first;
        node_id last;

        bool holds(node_id at) const {
            return (std::min)(first, last) <= at && at <= (std::max)(first, last);
        }
        node_id step() const { return first <= last ? 1 : no_node; }
    };

    /// Makes the node the first of a stretch, and returns the index of that.
    static std::size_t split(buffer<stretch>& list, const place& p) {
        const stretch whole = list[p.index];
        if (p.position == whole.first) {
            return p.index;
        }
        list.push_back(whole);
        std::copy_backward(list.begin() + p.index, list.end() - 1, list.end());
        list[p.index].last = p.position - whole.step();
        list[p.index + 1].first = p.position;
        return p.index + 1;
    }

    /// Makes `scratch_` the order. All nodes that it lacks are among the `leavers`.
    void renumber(const std::vector<node_id>& leavers) {
        meter_.charge(8 + scratch_.size() / 2);
        for (const node_id v : leavers) {
            position_[v] = no_node;
        }
        order_.swap(scratch_);
        kept_ = static_cast<node_id>(order_.size());
        for (node_id i = 0; i < kept_; ++i) {
            position_[order_[i]] = i;
        }
    }

    node_id root_;
    work_meter& meter_;
    std::vector<node_id> order_;
    std::vector<node_id> position_;
    node_id kept_ = 0;
    bool is_forwards_ = true;
    buffer<stretch> chain_;
    buffer<stretch> loop_;
    std::vector<node_id> scratch_;
    std::vector<node_id> dropped_;
};

} // namespace boost_kpath::detail

#endif
