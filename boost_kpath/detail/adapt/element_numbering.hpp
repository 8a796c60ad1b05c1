// SPDX-License-Identifier: BSL-1.0
// Numbers the elements of the caller's tuples or sets, in the order in which they appear.

#ifndef BOOST_KPATH_DETAIL_ADAPT_ELEMENT_NUMBERING_HPP
#define BOOST_KPATH_DETAIL_ADAPT_ELEMENT_NUMBERING_HPP

#include <boost_kpath/detail/adapt/vertex_numbering.hpp>
#include <boost_kpath/detail/core/bits.hpp>
#include <boost_kpath/detail/core/walk_problem.hpp>

#include <cstddef>
#include <deque>
#include <map>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

/// Equal elements of different coordinates get different numbers. The table is flat because
/// std::unordered_map takes most of a second to grow or free millions of entries, and cannot be
/// stopped meanwhile.
template <class Element, bool ByOrder = !is_hashable<Element> && supports<less_probe, Element>>
class element_numbering {
public:
    label_id add(const Element& element, std::size_t coordinate, work_meter& meter) {
        if (2 * keys_.size() >= slots_.size()) {
            const std::size_t capacity = 4 * slots_.size();
            slots_.clear();
            grow(slots_, capacity, meter, no_label);
            for (label_id number = 0; number < size(); ++number) {
                meter.charge(16);
                slots_[slot_of(keys_[number].first, keys_[number].second)] = number;
            }
        }
        label_id& number = slots_[slot_of(element, coordinate)];
        if (number == no_label) {
            number = size();
            keys_.emplace_back(element, coordinate);
        }
        return number;
    }

    /// `no_label` if it was never added.
    label_id find(const Element& element, std::size_t coordinate) const {
        return slots_[slot_of(element, coordinate)];
    }

    label_id size() const { return static_cast<label_id>(keys_.size()); }

private:
    std::size_t slot_of(const Element& element, std::size_t coordinate) const {
        const std::size_t mask = slots_.size() - 1;
        std::size_t slot = scramble(scramble(coordinate) + descriptor_hash()(element)) & mask;
        while (slots_[slot] != no_label && !(keys_[slots_[slot]].second == coordinate &&
                                             keys_[slots_[slot]].first == element)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    std::deque<std::pair<Element, std::size_t>> keys_;
    std::vector<label_id> slots_ = std::vector<label_id>(16, no_label);
};

/// For elements that have an order but no hash.
template <class Element>
class element_numbering<Element, true> {
public:
    label_id add(const Element& element, std::size_t coordinate, work_meter&) {
        return numbers_.try_emplace({element, coordinate}, size()).first->second;
    }

    label_id find(const Element& element, std::size_t coordinate) const {
        const auto entry = numbers_.find({element, coordinate});
        return entry == numbers_.end() ? no_label : entry->second;
    }

    label_id size() const { return static_cast<label_id>(numbers_.size()); }

private:
    std::map<std::pair<Element, std::size_t>, label_id> numbers_;
};

} // namespace boost_kpath::detail

#endif
