// SPDX-License-Identifier: BSL-1.0
// One set of a universal family or a separating collection, described without listing it.

#ifndef BOOST_KPATH_FAMILY_FAMILY_SET_HPP
#define BOOST_KPATH_FAMILY_FAMILY_SET_HPP

#include <boost_kpath/family/options.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_kpath {
namespace detail {

/// Reads an element's digits in base `prime` as the coefficients of a polynomial, and evaluates it
/// at `point`. Two elements with d digits get the same colour at d - 1 points at most.
struct colouring {
    element_id prime = 2;
    /// At most `prime`, which stands for the point at infinity: its value is the leading digit.
    element_id point = 0;
    element_id leading_place = 1; ///< prime^(d - 1).

    element_id operator()(element_id element) const {
        if (point == prime) {
            return element / leading_place;
        }
        std::uint64_t value = 0;
        for (std::uint64_t power = 1; element != 0; element /= prime) {
            value += power * (element % prime);
            power = power * point % prime;
        }
        return static_cast<element_id>(value % prime);
    }

    bool operator==(const colouring& other) const {
        return prime == other.prime && point == other.point && leading_place == other.leading_place;
    }
};

/// The elements whose colour is listed or, if `complemented`, is not.
struct set_description {
    std::vector<colouring> colourings; ///< Applied from last to first.
    std::vector<element_id> colours;   ///< Sorted.
    bool complemented = false;

    element_id colour_of(element_id element) const {
        for (auto colour = colourings.rbegin(); colour != colourings.rend(); ++colour) {
            element = (*colour)(element);
        }
        return element;
    }

    bool has_colour(element_id colour) const {
        return std::binary_search(colours.begin(), colours.end(), colour) != complemented;
    }

    bool contains(element_id element) const { return has_colour(colour_of(element)); }
};

} // namespace detail

/// A subset of {0, ..., n - 1}. Its memory does not grow with n, and it outlives its family.
class family_set {
public:
    /// The elements of `description` that are below `end`.
    family_set(detail::set_description description, std::size_t end)
        : description_(std::move(description)), end_(end) {}

    bool contains(std::size_t element) const {
        return element < end_ && description_.contains(static_cast<detail::element_id>(element));
    }

    /// In rising order. Takes time linear in n.
    std::vector<std::size_t> elements() const {
        std::vector<std::size_t> list;
        for (std::size_t element = 0; element < end_; ++element) {
            if (contains(element)) {
                list.push_back(element);
            }
        }
        return list;
    }

private:
    detail::set_description description_;
    std::size_t end_;
};

} // namespace boost_kpath

#endif
