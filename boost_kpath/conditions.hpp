// SPDX-License-Identifier: BSL-1.0
// Describes the wanted paths or cycles. Wherever a function takes k, it also takes one of these.
// See doc/reference/conditions.md.

#ifndef BOOST_KPATH_CONDITIONS_HPP
#define BOOST_KPATH_CONDITIONS_HPP

#include <boost_kpath/weights.hpp>

#include <cmath>
#include <cstddef>
#include <initializer_list>
#include <limits>
#include <stdexcept>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_kpath {

namespace detail {

/// On the total weight, ends included.
struct weight_limits {
    long double least = -std::numeric_limits<long double>::infinity();
    long double most = std::numeric_limits<long double>::infinity();

    bool is_set() const {
        return !(std::isinf(least) && least < 0 && std::isinf(most) && most > 0);
    }
};

/// The conditions that do not depend on the caller's types.
struct extent {
    std::size_t least = 1; ///< Vertices.
    std::size_t most = (std::numeric_limits<std::size_t>::max)();
    weight_limits limits = {};
    std::size_t distance = 0; ///< Between the paths of a ranking.
};

} // namespace detail

/// Each member returns a copy with one more condition.
template <class WeightMap = detail::no_map, class... Visits>
class conditions {
public:
    constexpr explicit conditions(const detail::extent& extent, WeightMap weights = {},
                                  std::tuple<Visits...> visits = {})
        : extent_(extent), weights_(std::move(weights)), visits_(std::move(visits)) {}

    /// It must visit this vertex, or all of this range of vertices, in any order.
    template <class Vertices>
    [[nodiscard]] conditions<WeightMap, Visits..., Vertices> through(Vertices vertices) const {
        return conditions<WeightMap, Visits..., Vertices>(
            extent_, weights_, std::tuple_cat(visits_, std::tuple<Vertices>(std::move(vertices))));
    }

    template <class Vertex>
    [[nodiscard]] conditions<WeightMap, Visits..., std::vector<Vertex>>
    through(std::initializer_list<Vertex> vertices) const {
        return through(std::vector<Vertex>(vertices));
    }

    /// Its total weight must be `limit` or less.
    [[nodiscard]] conditions weight_at_most(long double limit) const {
        conditions result = *this;
        result.extent_.limits.most = std::fmin(extent_.limits.most, checked(limit));
        return result;
    }

    /// Its total weight must be `limit` or more.
    [[nodiscard]] conditions weight_at_least(long double limit) const {
        conditions result = *this;
        result.extent_.limits.least = std::fmax(extent_.limits.least, checked(limit));
        return result;
    }

    /// The weights that those limits refer to, for a function that takes none itself.
    template <class Weights>
    [[nodiscard]] conditions<Weights, Visits...> weighed_by(Weights weights) const {
        return conditions<Weights, Visits...>(extent_, std::move(weights), visits_);
    }

    /// In a ranking, each is the best that has at least so many vertices outside each earlier one.
    [[nodiscard]] conditions differing_in(std::size_t vertices) const {
        conditions result = *this;
        result.extent_.distance = vertices;
        return result;
    }

    constexpr const detail::extent& extent() const { return extent_; }
    constexpr const WeightMap& weights() const { return weights_; }
    constexpr const std::tuple<Visits...>& visits() const { return visits_; }

private:
    static long double checked(long double limit) {
        if (std::isnan(limit)) {
            throw std::invalid_argument("boost_kpath: a limit on the weight is NaN");
        }
        return limit;
    }

    detail::extent extent_;
    WeightMap weights_;
    std::tuple<Visits...> visits_;
};

/// A path has at least 1 vertex, and a cycle 3, or 2 if it is directed.
inline constexpr conditions<> any_length{detail::extent()};

/// From `least` to `most` vertices. Throws std::invalid_argument if `least` is above `most`.
constexpr conditions<> between(std::size_t least, std::size_t most) {
    if (least > most) {
        throw std::invalid_argument("boost_kpath: the range from " + std::to_string(least) +
                                    " to " + std::to_string(most) + " vertices is empty");
    }
    return conditions<>({least, most});
}

constexpr conditions<> exactly(std::size_t k) {
    return between(k, k);
}
constexpr conditions<> at_most(std::size_t k) {
    return between(0, k);
}
constexpr conditions<> at_least(std::size_t k) {
    return between(k, any_length.extent().most);
}

} // namespace boost_kpath

#endif
