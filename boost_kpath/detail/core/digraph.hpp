// SPDX-License-Identifier: BSL-1.0
// The flat graph that every search runs on.

#ifndef BOOST_KPATH_DETAIL_CORE_DIGRAPH_HPP
#define BOOST_KPATH_DETAIL_CORE_DIGRAPH_HPP

#include <boost_kpath/config.hpp>

#include <cstddef>
#include <cstdint>
#include <limits>
#include <numeric>
#include <stdexcept>
#include <vector>

namespace boost_kpath::detail {

using node_id = std::uint32_t;
using arc_id = std::uint32_t;
inline constexpr node_id no_node = (std::numeric_limits<node_id>::max)();

/// Searches add integers only, so a total never depends on the order of its terms.
using cost_t = std::int64_t;
/// No sum along a walk exceeds this in magnitude.
inline constexpr cost_t cost_limit = cost_t{1} << 60;
/// Every solution costs less than this.
inline constexpr cost_t no_ceiling = cost_limit + 1;
/// Stays above `cost_limit`, without overflow, when any sum is added to it.
inline constexpr cost_t infinite_cost = cost_t{1} << 62;

inline cost_t add_costs(cost_t a, cost_t b) {
    return a == infinite_cost || b == infinite_cost ? infinite_cost : a + b;
}

/// A view of consecutive elements (std::span is C++20).
template <class T>
struct slice {
    T* first = nullptr;
    T* last = nullptr;

    T* begin() const { return first; }
    T* end() const { return last; }
    std::size_t size() const { return static_cast<std::size_t>(last - first); }
    bool empty() const { return first == last; }
    T& operator[](std::size_t i) const { return first[i]; }
};

/// Compressed rows without loops or parallel arcs. To build one, add the arcs of node 0, call
/// `finish_node`, and so on.
struct digraph {
    std::vector<arc_id> offsets{0};
    std::vector<node_id> heads;
    std::vector<cost_t> costs;

    node_id num_nodes() const { return static_cast<node_id>(offsets.size() - 1); }
    std::size_t num_arcs() const { return heads.size(); }
    arc_id first_arc(node_id v) const { return offsets[v]; }
    arc_id end_arc(node_id v) const { return offsets[v + 1]; }
    std::size_t degree(node_id v) const { return end_arc(v) - first_arc(v); }

    slice<const node_id> neighbours(node_id v) const {
        return {heads.data() + first_arc(v), heads.data() + end_arc(v)};
    }

    /// The arc from `tail` to `head`, or `end_arc(tail)` if there is none.
    arc_id find_arc(node_id tail, node_id head) const {
        arc_id a = first_arc(tail);
        while (a != end_arc(tail) && heads[a] != head) {
            ++a;
        }
        return a;
    }

    void add_arc(node_id head, cost_t cost = 0) {
        heads.push_back(head);
        costs.push_back(cost);
    }

    void finish_node() {
        if (heads.size() >= no_node || offsets.size() >= no_node) {
            throw std::length_error("boost_kpath: more than 4,294,967,294 vertices or arcs");
        }
        offsets.push_back(static_cast<arc_id>(heads.size()));
    }
};

} // namespace boost_kpath::detail

#endif
