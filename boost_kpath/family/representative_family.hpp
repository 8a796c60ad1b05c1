// SPDX-License-Identifier: BSL-1.0
// Representative families (Definitions 1 and 3, Theorems 2 and 4 of Tsur's paper).
//
// A subfamily q-represents a family if every set B of at most q elements that is disjoint from
// some member is also disjoint from a kept member. Each function returns the positions of the kept
// sets. Throws std::invalid_argument if the sets differ in size, and std::length_error at a limit.
// See doc/reference/representative_family.md.

#ifndef BOOST_KPATH_FAMILY_REPRESENTATIVE_FAMILY_HPP
#define BOOST_KPATH_FAMILY_REPRESENTATIVE_FAMILY_HPP

#include <boost_kpath/detail/adapt/vertex_numbering.hpp>
#include <boost_kpath/detail/core/entry_points.hpp>
#include <boost_kpath/family/options.hpp>

#include <boost/property_map/property_map.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <iterator>
#include <numeric>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

namespace boost_kpath {

struct representative_options {
    pruning policy = pruning::hitting_sets;
    /// For separating collections: one constant for each part, or one for all.
    std::vector<double> c = {default_c};
    /// How separating collections are made.
    family_options collections = {};
    /// Bytes, on top of a copy of the sets.
    std::size_t memory_limit = method_options().memory_limit;
};

namespace detail {

struct single_part {
    template <class Element>
    friend std::size_t get(single_part, const Element&) {
        return 0;
    }
};

/// The caller's sets, with elements numbered from 0.
class numbered_sets {
public:
    template <class Sets, class PartMap>
    numbered_sets(const Sets& sets, PartMap part_map, std::size_t parts) : sizes_(parts) {
        using element_type =
            typename std::iterator_traits<decltype(std::begin(*std::begin(sets)))>::value_type;
        descriptor_map<element_type, element_id> numbers;
        for (const auto& set : sets) {
            const std::size_t first = elements_.size();
            for (const auto& element : set) {
                const auto [entry, is_new] =
                    numbers.try_emplace(element, static_cast<element_id>(part_of_.size()));
                if (is_new) {
                    using boost::get;
                    add_element(static_cast<std::size_t>(get(part_map, element)));
                }
                elements_.push_back(entry->second);
            }
            finish_set(first);
        }
    }

    /// 0, 1, ... for every set.
    std::vector<std::size_t> positions() const {
        std::vector<std::size_t> all(count_);
        std::iota(all.begin(), all.end(), std::size_t{0});
        return all;
    }

    template <class Weights>
    std::vector<std::size_t> positions_by_weight(const Weights& weights) const {
        const std::vector list(std::begin(weights), std::end(weights));
        if (list.size() != count_) {
            throw std::invalid_argument("boost_kpath: there are " + std::to_string(count_) +
                                        " sets but " + std::to_string(list.size()) + " weights");
        }
        if constexpr (std::is_floating_point_v<typename decltype(list)::value_type>) {
            if (std::any_of(list.begin(), list.end(), [](auto w) { return std::isnan(w); })) {
                throw std::invalid_argument("boost_kpath: a weight is NaN");
            }
        }
        std::vector<std::size_t> order = positions();
        std::stable_sort(order.begin(), order.end(),
                         [&](std::size_t a, std::size_t b) { return list[a] < list[b]; });
        return order;
    }

    std::vector<std::size_t> prune(const std::vector<std::size_t>& order,
                                   const std::vector<std::size_t>& q,
                                   const representative_options& options) const {
        return select_representatives(elements_, order, part_of_, shapes(q, options.c),
                                      options.policy, options.collections, options.memory_limit);
    }

private:
    void add_element(std::size_t part) {
        if (part >= sizes_.size()) {
            throw std::invalid_argument(
                "boost_kpath: set " + std::to_string(count_) + " has an element of part " +
                std::to_string(part) + ", but q names " + std::to_string(sizes_.size()) + " parts");
        }
        part_of_.push_back(static_cast<element_id>(part));
    }

    void finish_set(std::size_t first) {
        const auto begin = elements_.begin() + first;
        std::sort(begin, elements_.end());
        if (std::adjacent_find(begin, elements_.end()) != elements_.end()) {
            throw std::invalid_argument("boost_kpath: set " + std::to_string(count_) +
                                        " repeats an element");
        }
        std::vector<std::size_t> sizes(sizes_.size());
        std::for_each(begin, elements_.end(), [&](element_id e) { ++sizes[part_of_[e]]; });
        if (count_ != 0 && sizes != sizes_) {
            throw std::invalid_argument("boost_kpath: set " + std::to_string(count_) +
                                        " differs from set 0 in size" +
                                        (sizes.size() > 1 ? " within some part" : ""));
        }
        sizes_ = sizes;
        ++count_;
    }

    std::vector<part_shape> shapes(const std::vector<std::size_t>& q,
                                   const std::vector<double>& c) const {
        if (c.size() != 1 && c.size() != q.size()) {
            throw std::invalid_argument("boost_kpath: give one constant c, or one for each part");
        }
        std::vector<part_shape> result;
        for (std::size_t part = 0; part < q.size(); ++part) {
            result.push_back({sizes_[part], q[part], c[c.size() == 1 ? 0 : part]});
            check_c(result.back().c);
        }
        return result;
    }

    std::size_t count_ = 0;
    std::vector<std::size_t> sizes_; ///< Of every set, within each part.
    std::vector<element_id> elements_;
    std::vector<element_id> part_of_;
};

} // namespace detail

/// A subfamily that (q[0], q[1], ...)-represents `sets`: B has at most q[i] elements in part i.
/// `part_map` is a readable property map from an element to its part.
template <class Sets, class PartMap>
std::vector<std::size_t>
generalized_representative_family(const Sets& sets, PartMap part_map,
                                  const std::vector<std::size_t>& q,
                                  const representative_options& options = {}) {
    const detail::numbered_sets numbered(sets, part_map, q.size());
    return numbered.prune(numbered.positions(), q, options);
}

/// Likewise, and the kept set that avoids B is as light as any that does. `weights` is a range with
/// one value for each set.
template <class Sets, class Weights, class PartMap>
std::vector<std::size_t>
min_weight_generalized_representative_family(const Sets& sets, const Weights& weights,
                                             PartMap part_map, const std::vector<std::size_t>& q,
                                             const representative_options& options = {}) {
    const detail::numbered_sets numbered(sets, part_map, q.size());
    return numbered.prune(numbered.positions_by_weight(weights), q, options);
}

/// A subfamily that q-represents `sets`, a range of ranges of one size.
template <class Sets>
std::vector<std::size_t> representative_family(const Sets& sets, std::size_t q,
                                               const representative_options& options = {}) {
    return boost_kpath::generalized_representative_family(sets, detail::single_part(), {q},
                                                          options);
}

/// Likewise, and the kept set that avoids B is as light as any that does.
template <class Sets, class Weights>
std::vector<std::size_t>
min_weight_representative_family(const Sets& sets, const Weights& weights, std::size_t q,
                                 const representative_options& options = {}) {
    return boost_kpath::min_weight_generalized_representative_family(
        sets, weights, detail::single_part(), {q}, options);
}

} // namespace boost_kpath

#ifndef BOOST_KPATH_SEPARATE_COMPILATION
#include <boost_kpath/detail/family/family.ipp>
#endif

#endif
