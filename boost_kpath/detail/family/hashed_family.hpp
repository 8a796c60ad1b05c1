// SPDX-License-Identifier: BSL-1.0
// A family on colours, pulled back to a large universe through several colourings.

#ifndef BOOST_KPATH_DETAIL_FAMILY_HASHED_FAMILY_HPP
#define BOOST_KPATH_DETAIL_FAMILY_HASHED_FAMILY_HPP

#include <boost_kpath/detail/core/indexed_family.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

/// The points that hashing needs if elements have `digits` digits: each pair that must not share a
/// colour spoils fewer than `digits` of them.
inline double points_for_hashing(const family_spec& spec, std::size_t digits) {
    const auto p = static_cast<double>(spec.p);
    // A set that holds all colours of A holds A, however few colours these are.
    const bool a_may_collide = spec.l == spec.p && !spec.is_separating();
    const double pairs = p * static_cast<double>(spec.q) + (a_may_collide ? 0 : p * (p - 1) / 2);
    return pairs * static_cast<double>(digits - 1) + 1;
}

/// The points that colour unions need. Over all points, elements of A share their colour with
/// another of A or B at most p (p + q - 1) (digits - 1) times. So at one of these points at most
/// p - `alone` of them do, and the union of any l other colours of A serves the pair.
inline double points_for_colour_unions(const family_spec& spec, std::size_t digits,
                                       std::size_t alone) {
    const auto p = static_cast<double>(spec.p);
    const double clashes =
        p * (p + static_cast<double>(spec.q) - 1) * static_cast<double>(digits - 1);
    return std::floor(clashes / static_cast<double>(spec.p - alone + 1)) + 1;
}

/// Fewer points do if the family has every union of l colours, and there are p + q colours or more.
/// Two elements of A that have a colour to themselves then count as well, and an empty colour fills
/// the union up. A point fails only if p - l + 1 elements of A meet B or two others, which takes a
/// collision for each; or if l is odd and none is alone, which takes half a collision for each.
inline double points_for_padded_unions(const family_spec& spec, std::size_t digits) {
    const auto p = static_cast<double>(spec.p);
    const auto lost = static_cast<double>(spec.p - spec.l + 1);
    const double with_b = p * static_cast<double>(spec.q) / lost;
    const double within_a = (std::max)(p * (p - 1) / 2 / lost, spec.l % 2 == 0 ? 0 : p - 1);
    // The margin keeps rounding from losing a point.
    return std::floor((with_b + within_a) * static_cast<double>(digits - 1) + 1e-6) + 1;
}

class hashed_family final : public indexed_family {
public:
    /// `on_colours` is a family on `prime` elements, and `points` is at most `prime` + 1.
    hashed_family(std::size_t n, element_id prime, element_id points, family_pointer on_colours)
        : prime_(prime), points_(points), on_colours_(std::move(on_colours)),
          sets_per_point_(on_colours_->size()) {
        while ((n - 1) / leading_place_ >= prime) {
            leading_place_ *= prime;
        }
    }

    std::uint64_t size() const override { return points_ * sets_per_point_; }

    set_description describe(std::uint64_t index) const override {
        set_description set = on_colours_->describe(index % sets_per_point_);
        set.colourings.push_back(
            {prime_, static_cast<element_id>(index / sets_per_point_), leading_place_});
        return set;
    }

    void list_covers(const std::vector<element_id>& a, index_list& covers) const override {
        std::vector<element_id> colours(a.size());
        for (element_id point = 0; point < points_; ++point) {
            covers.meter.charge(8 * a.size());
            std::transform(a.begin(), a.end(), colours.begin(),
                           colouring{prime_, point, leading_place_});
            std::sort(colours.begin(), colours.end());
            if (std::adjacent_find(colours.begin(), colours.end()) != colours.end()) {
                continue;
            }
            const std::size_t first = covers.values.size();
            on_colours_->list_covers(colours, covers);
            for (std::size_t i = first; i < covers.values.size(); ++i) {
                covers.values[i] += point * sets_per_point_;
            }
        }
    }

private:
    element_id prime_;
    element_id points_;
    element_id leading_place_ = 1;
    family_pointer on_colours_;
    std::uint64_t sets_per_point_;
};

} // namespace boost_kpath::detail

#endif
