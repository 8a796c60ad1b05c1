// SPDX-License-Identifier: BSL-1.0
// Weights on vertices. Wherever a function takes an edge weight map, it also takes one of these.

#ifndef BOOST_KPATH_WEIGHTS_HPP
#define BOOST_KPATH_WEIGHTS_HPP

#include <boost_kpath/config.hpp>

#include <boost/property_map/property_map.hpp>

#include <type_traits>
#include <utility>

namespace boost_kpath {
namespace detail {

/// Stands for weights that are absent.
struct no_map {};

template <template <class> class Probe, class T, class = void>
inline constexpr bool supports = false;
template <template <class> class Probe, class T>
inline constexpr bool supports<Probe, T, std::void_t<Probe<T>>> = true;

template <class Map>
using map_value_t = std::decay_t<typename boost::property_traits<Map>::value_type>;

} // namespace detail

template <class EdgeWeightMap, class VertexWeightMap>
struct weight_maps {
    EdgeWeightMap edge_map;
    VertexWeightMap vertex_map;
};

/// A solution weighs the sum of its vertices.
template <class VertexWeightMap>
weight_maps<detail::no_map, VertexWeightMap> vertex_weights(VertexWeightMap vertex_map) {
    return {{}, std::move(vertex_map)};
}

/// A solution weighs the sum of its edges and its vertices, in the common type of the two maps.
template <class EdgeWeightMap, class VertexWeightMap>
weight_maps<EdgeWeightMap, VertexWeightMap> edge_and_vertex_weights(EdgeWeightMap edge_map,
                                                                    VertexWeightMap vertex_map) {
    return {std::move(edge_map), std::move(vertex_map)};
}

namespace detail {

/// For `no_map`, and for what is no map at all: that gets its error from `complain`.
template <class EdgeMap, class = void>
struct weight_traits {
    using type = int;
    static constexpr bool on_edges = false;
    static constexpr bool on_vertices = false;
};

template <class EdgeMap>
struct weight_traits<EdgeMap, std::void_t<map_value_t<EdgeMap>>> {
    using type = map_value_t<EdgeMap>;
    static constexpr bool on_edges = true;
    static constexpr bool on_vertices = false;
    static const EdgeMap& edge_map(const EdgeMap& map) { return map; }
};

template <class VertexMap>
struct weight_traits<weight_maps<no_map, VertexMap>> {
    using type = map_value_t<VertexMap>;
    static constexpr bool on_edges = false;
    static constexpr bool on_vertices = true;
};

template <class EdgeMap, class VertexMap>
struct weight_traits<weight_maps<EdgeMap, VertexMap>> {
    using type = std::common_type_t<map_value_t<EdgeMap>, map_value_t<VertexMap>>;
    static_assert(std::is_signed_v<type> || (std::is_unsigned_v<map_value_t<EdgeMap>> &&
                                             std::is_unsigned_v<map_value_t<VertexMap>>),
                  "boost_kpath: signed weights cannot be added to these unsigned weights");
    static constexpr bool on_edges = true;
    static constexpr bool on_vertices = true;
    static const EdgeMap& edge_map(const weight_maps<EdgeMap, VertexMap>& maps) {
        return maps.edge_map;
    }
};

template <class WeightMap>
inline constexpr bool is_weight_map =
    weight_traits<WeightMap>::on_edges || weight_traits<WeightMap>::on_vertices;

} // namespace detail

/// The type of a solution's weight.
template <class WeightMap>
using weight_type = typename detail::weight_traits<WeightMap>::type;

} // namespace boost_kpath

#endif
