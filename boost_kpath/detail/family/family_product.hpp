// SPDX-License-Identifier: BSL-1.0
// The one step of the tables for trees: a representative family of a union of products.
//
// A * B holds the unions of a set of A and a disjoint set of B. The pairs are made lazily by rising
// cost, so a product is never stored, and the scan ends as soon as no further set can be kept.

#ifndef BOOST_KPATH_DETAIL_FAMILY_FAMILY_PRODUCT_HPP
#define BOOST_KPATH_DETAIL_FAMILY_FAMILY_PRODUCT_HPP

#include <boost_kpath/detail/core/incumbent.hpp>
#include <boost_kpath/detail/core/memory_budget.hpp>
#include <boost_kpath/family/options.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <tuple>
#include <vector>

namespace boost_kpath::detail {

/// Sets of `width` nodes, by rising cost. The order within a set is kept, and serves as witness.
struct family_view {
    const cost_t* costs = nullptr;
    const node_id* nodes = nullptr;
    std::size_t size = 0;
    std::size_t width = 0;

    slice<const node_id> operator[](std::size_t i) const {
        return {nodes + i * width, nodes + (i + 1) * width};
    }
};

/// One family for each node of a graph, filled in the order of the nodes.
class node_families {
public:
    node_families(std::size_t width, memory_budget& budget) : width_(width), lease_(budget) {}

    std::size_t width() const { return width_; }

    /// Empty for a node that is not filled yet.
    family_view operator[](node_id v) const {
        if (v >= ends_.size()) {
            return {};
        }
        const std::size_t first = v == 0 ? 0 : ends_[v - 1];
        return {costs_.data() + first, nodes_.data() + first * width_, ends_[v] - first, width_};
    }

    void add(node_id v, const node_id* set, cost_t cost, work_meter& meter) {
        lease_.reserve(ends_, v + std::size_t{1}, meter);
        ends_.resize(v + std::size_t{1}, costs_.size());
        lease_.push_back(costs_, cost, meter);
        lease_.reserve(nodes_, nodes_.size() + width_, meter);
        nodes_.insert(nodes_.end(), set, set + width_);
        ends_[v] = costs_.size();
    }

    /// Keeps the memory.
    void clear() {
        ends_.clear();
        costs_.clear();
        nodes_.clear();
    }

private:
    std::size_t width_;
    memory_lease lease_;
    std::vector<std::size_t> ends_;
    std::vector<cost_t> costs_;
    std::vector<node_id> nodes_;
};

/// `Pruner` is `pruner`, or one of its two kinds.
template <class Pruner>
class family_product {
public:
    template <class... Arguments>
    family_product(std::size_t universe, memory_budget& budget, work_meter& meter,
                   Arguments&... pruning)
        : meter_(meter), lease_(budget), pruner_(pruning..., meter), marks_(universe) {}

    /// Adds `left * right`, at `extra` more than the two sets cost, to the next family. The right
    /// set goes in at `position` of the left one, or else at its end.
    void add(const family_view& left, const family_view& right, cost_t extra,
             std::size_t position = SIZE_MAX) {
        meter_.charge(2);
        if (left.size != 0 && right.size != 0) {
            lease_.push_back(terms_, {left, right, extra, position}, meter_);
        }
    }

    void add(const family_view& sets, cost_t extra) { add(sets, {&zero_, nullptr, 1, 0}, extra); }

    /// Makes `table[v]` represent the sets added that cost less than `ceiling` and lack `banned`.
    /// `shapes` may leave out leading nodes that all these sets share.
    void finish(node_families& table, node_id v, const std::vector<part_shape>& shapes,
                const element_id* part_of, cost_t ceiling, node_id banned = no_node) {
        pairs_.clear();
        for (std::size_t term = 0; term < terms_.size(); ++term) {
            push(term, 0, 0, ceiling);
        }
        const bool one_suffices = std::all_of(shapes.begin(), shapes.end(), [](part_shape shape) {
            return shape.p == 0 || shape.q == 0;
        });
        std::size_t shared = table.width();
        for (const part_shape& shape : shapes) {
            shared -= shape.p;
        }
        std::size_t seen = 0;
        while (!pairs_.empty()) {
            std::pop_heap(pairs_.begin(), pairs_.end());
            const pair next = pairs_.back();
            pairs_.pop_back();
            meter_.charge(16 + table.width());
            if (join(terms_[next.term], next, banned)) {
                if (table[v].size == cap_) {
                    was_capped_ = true;
                    break;
                }
                if (seen++ == 0 && !one_suffices) {
                    pruner_.start(shapes, part_of);
                }
                if (one_suffices || pruner_.keep(set_.data() + shared)) {
                    table.add(v, set_.data(), next.cost, meter_);
                }
                if (one_suffices || pruner_.is_saturated()) {
                    break;
                }
            }
            push(next.term, next.left, next.right + 1, ceiling);
            if (next.right == 0) {
                push(next.term, next.left + 1, 0, ceiling);
            }
        }
        terms_.clear();
        count(seen, table[v].size);
    }

    /// Reports the families finished since the last call.
    void finish_layer(std::size_t index, std::size_t total) {
        layer_.index = index;
        layer_.total = total;
        meter_.context().notify([&](observer& listener) { listener.finish_layer(layer_); });
        layer_ = {};
    }

    /// Calls `fill(ceiling)` until `best` is known to be optimal; nothing costs less than `floor`.
    /// The first passes keep only a few sets a family, which often finds a solution. The exact ones
    /// raise the ceiling in steps, since families are much smaller under a low one.
    template <class Fill>
    void run_passes(cost_t floor, incumbent& best, const Fill& fill) {
        const auto pass = [&](cost_t ceiling, std::size_t cap) {
            best.raise_floor(floor);
            if (floor < (std::min)(ceiling, best.ceiling())) {
                cap_ = cap;
                was_capped_ = false;
                meter_.context().start_stage(cap == SIZE_MAX ? "table" : "probe");
                fill(ceiling);
                floor = was_capped_ ? floor : ceiling;
            }
        };
        if (floor + 1 < best.ceiling()) {
            pass(floor + 1, 1);
        }
        pass(best.ceiling(), 1);
        pass(best.ceiling(), 8);
        for (cost_t steps = best.has_solution() ? 3 : 1; steps != 0; --steps) {
            pass(floor + (best.ceiling() - floor) / steps, SIZE_MAX);
        }
    }

private:
    struct product {
        family_view left;
        family_view right;
        cost_t extra;
        std::size_t position;
    };

    struct pair {
        cost_t cost;
        std::size_t term;
        std::size_t left;
        std::size_t right;

        /// Ties take from all terms in turn: varied sets end the scan sooner.
        bool operator<(const pair& other) const {
            return std::make_tuple(other.cost, other.left + other.right, other.term, other.left) <
                   std::make_tuple(cost, left + right, term, left);
        }
    };

    void push(std::size_t term, std::size_t left, std::size_t right, cost_t ceiling) {
        const product& factors = terms_[term];
        if (left < factors.left.size && right < factors.right.size) {
            const cost_t cost =
                factors.extra + factors.left.costs[left] + factors.right.costs[right];
            if (cost < ceiling) {
                lease_.push_back(pairs_, {cost, term, left, right}, meter_);
                std::push_heap(pairs_.begin(), pairs_.end());
            }
        }
    }

    bool join(const product& factors, const pair& chosen, node_id banned) {
        set_.clear();
        ++mark_;
        for (const auto& part : {factors.left[chosen.left], factors.right[chosen.right]}) {
            for (const node_id v : part) {
                if (v == banned || marks_[v] == mark_) {
                    return false;
                }
                marks_[v] = mark_;
                set_.push_back(v);
            }
        }
        if (factors.position < factors.left.width) {
            std::rotate(&set_[factors.position], &set_[factors.left.width],
                        set_.data() + set_.size());
        }
        return true;
    }

    void count(std::size_t before, std::size_t after) {
        layer_.sets_before += before;
        layer_.sets_after += after;
        layer_.largest_family = (std::max)(layer_.largest_family, after);
        if (before != 0) {
            meter_.context().notify(
                [&](observer& listener) { listener.prune_family(before, after); });
        }
    }

    static constexpr cost_t zero_ = 0;

    work_meter& meter_;
    memory_lease lease_;
    Pruner pruner_;
    std::vector<product> terms_;
    std::vector<pair> pairs_;
    std::vector<node_id> set_;
    std::vector<std::uint64_t> marks_;
    std::uint64_t mark_ = 0;
    layer_info layer_;
    std::size_t cap_ = SIZE_MAX;
    bool was_capped_ = false;
};

} // namespace boost_kpath::detail

#endif
