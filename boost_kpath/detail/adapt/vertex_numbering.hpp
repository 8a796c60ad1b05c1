// SPDX-License-Identifier: BSL-1.0
// Numbers the vertices of the caller's graph from 0, with or without an index map.

#ifndef BOOST_KPATH_DETAIL_ADAPT_VERTEX_NUMBERING_HPP
#define BOOST_KPATH_DETAIL_ADAPT_VERTEX_NUMBERING_HPP

#include <boost_kpath/detail/core/digraph.hpp>
#include <boost_kpath/detail/core/run_context.hpp>
#include <boost_kpath/index_map.hpp>
#include <boost_kpath/weights.hpp>

#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <iterator>
#include <map>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <unordered_map>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

template <class T>
using std_hash_probe = decltype(std::hash<T>()(std::declval<const T&>()));
template <class T>
using hash_value_probe = decltype(hash_value(std::declval<const T&>()));
template <class T>
using array_probe = std_hash_probe<std::decay_t<decltype(*std::begin(std::declval<const T&>()))>>;
template <class T>
using less_probe = decltype(std::declval<const T&>() < std::declval<const T&>());

template <class T>
inline constexpr bool is_hashable =
    supports<std_hash_probe, T> || supports<array_probe, T> || supports<hash_value_probe, T>;

struct descriptor_hash {
    template <class T>
    std::size_t operator()(const T& value) const {
        if constexpr (supports<std_hash_probe, T>) {
            return std::hash<T>()(value);
        } else if constexpr (supports<array_probe, T>) {
            std::size_t hash = 0;
            for (const auto& coordinate : value) {
                hash = hash * 1000003 + (*this)(coordinate);
            }
            return hash;
        } else if constexpr (supports<hash_value_probe, T>) {
            return hash_value(value);
        } else {
            return 0; // The graph concepts promise only ==. This is slow, but right.
        }
    }
};

template <class Key, class Value>
using descriptor_map =
    std::conditional_t<!is_hashable<Key> && supports<less_probe, Key>, std::map<Key, Value>,
                       std::unordered_map<Key, Value, descriptor_hash>>;

/// The number of vertices that a graph lists. `num_vertices` overcounts in a filtered_graph.
template <class Graph>
std::size_t count_vertices(const Graph& g) {
    std::size_t count = 0;
    for (auto [v, end] = vertices(g); v != end; ++v) {
        ++count;
    }
    return count;
}

/// Counts vertices by iterating, and allows holes among indices: adaptors have both traps.
template <class Graph, class IndexMap = no_index_map>
class vertex_numbering {
public:
    using vertex_type = typename boost::graph_traits<Graph>::vertex_descriptor;

    /// Descriptors that are not numbers may be listed by address, which differs from run to run.
    /// An index map then fixes the order.
    static constexpr bool orders_by_index =
        !std::is_same_v<IndexMap, no_index_map> && !std::is_integral_v<vertex_type>;

    vertex_numbering(const Graph& g, IndexMap index_map, work_meter& meter)
        : index_map_(std::move(index_map)) {
        vertices_.reserve(static_cast<std::size_t>(num_vertices(g)));
        for (auto [v, end] = vertices(g); v != end; ++v) {
            meter.charge(1);
            vertices_.push_back(*v);
        }
        if (vertices_.size() >= no_node) {
            throw std::length_error("boost_kpath: more than 4,294,967,294 vertices");
        }
        if constexpr (orders_by_index) {
            std::sort(vertices_.begin(), vertices_.end(), [&](const auto& a, const auto& b) {
                meter.charge(1);
                return key(a) < key(b);
            });
        }
        if constexpr (std::is_integral_v<key_type>) {
            std::size_t largest = 0;
            is_identity_ = true;
            for (node_id number = 0; number < size(); ++number) {
                const auto index = static_cast<std::size_t>(key(vertices_[number]));
                largest = (std::max)(largest, index);
                is_identity_ = is_identity_ && index == number;
            }
            if (is_identity_) {
                return;
            }
            if (largest < 8 * vertices_.size()) {
                dense_.assign(largest + 1, no_node);
            }
        }
        for (node_id number = 0; number < size(); ++number) {
            meter.charge(dense_.empty() ? 16 : 1);
            if (!insert(key(vertices_[number]), number)) {
                throw std::invalid_argument("boost_kpath: the index map gives two vertices the "
                                            "same index; fill it, or leave it out");
            }
        }
    }

    node_id size() const { return static_cast<node_id>(vertices_.size()); }
    const vertex_type& vertex(node_id number) const { return vertices_[number]; }

    /// `no_node` if the graph does not list `v`.
    node_id find(const vertex_type& v) const {
        if constexpr (std::is_integral_v<key_type>) {
            const auto index = static_cast<std::size_t>(key(v));
            if (is_identity_) {
                return index < vertices_.size() ? static_cast<node_id>(index) : no_node;
            }
            if (!dense_.empty()) {
                return index < dense_.size() ? dense_[index] : no_node;
            }
        }
        const auto entry = sparse_.find(key(v));
        return entry == sparse_.end() ? no_node : entry->second;
    }

    /// `role` names the argument in the error.
    node_id at(const vertex_type& v, const char* role) const {
        const node_id number = find(v);
        if (number == no_node) {
            std::string name = role;
            if constexpr (std::is_integral_v<vertex_type>) {
                name += " " + std::to_string(v);
            }
            throw std::invalid_argument("boost_kpath: " + name + " is not a vertex of the graph");
        }
        return number;
    }

private:
    using key_type =
        std::conditional_t<std::is_same_v<IndexMap, no_index_map>, vertex_type, std::size_t>;

    key_type key(const vertex_type& v) const {
        if constexpr (std::is_same_v<IndexMap, no_index_map>) {
            return v;
        } else {
            using boost::get;
            return static_cast<std::size_t>(get(index_map_, v));
        }
    }

    bool insert(const key_type& index, node_id number) {
        if constexpr (std::is_integral_v<key_type>) {
            if (!dense_.empty()) {
                return std::exchange(dense_[static_cast<std::size_t>(index)], number) == no_node;
            }
        }
        return sparse_.emplace(index, std::as_const(number)).second;
    }

    IndexMap index_map_;
    std::vector<vertex_type> vertices_;
    bool is_identity_ = false; ///< Then there is nothing to look up.
    std::vector<node_id> dense_;
    descriptor_map<key_type, node_id> sparse_;
};

} // namespace boost_kpath::detail

#endif
