// SPDX-License-Identifier: BSL-1.0
// Numbers the elements of the caller's tuples or sets, in the order in which they appear.

#ifndef BOOST_KPATH_DETAIL_ADAPT_ELEMENT_NUMBERING_HPP
#define BOOST_KPATH_DETAIL_ADAPT_ELEMENT_NUMBERING_HPP

#include <boost_kpath/detail/adapt/vertex_numbering.hpp>
#include <boost_kpath/detail/core/bits.hpp>
#include <boost_kpath/detail/core/hash_table.hpp>
#include <boost_kpath/detail/core/question.hpp>

#include <cstddef>
#include <deque>
#include <map>
#include <utility>

namespace boost_kpath::detail {

/// Equal elements of different coordinates get different numbers.
template <class Element, bool ByOrder = !is_hashable<Element> && supports<less_probe, Element>>
class element_numbering {
public:
    label_id add(const Element& element, std::size_t coordinate, work_meter& meter) {
        label_id number = find(element, coordinate);
        if (number == no_label) {
            number = size();
            keys_.emplace_back(element, coordinate);
            numbers_.insert(
                size(),
                [&](label_id next) { return hash(keys_[next - 1].first, keys_[next - 1].second); },
                meter);
        }
        return number;
    }

    /// `no_label` if it was never added.
    label_id find(const Element& element, std::size_t coordinate) const {
        return numbers_.find(hash(element, coordinate), [&](label_id next) {
            return keys_[next - 1].second == coordinate && keys_[next - 1].first == element;
        }) - 1;
    }

    label_id size() const { return static_cast<label_id>(keys_.size()); }

private:
    static std::uint64_t hash(const Element& element, std::size_t coordinate) {
        return scramble(scramble(coordinate) + descriptor_hash()(element));
    }

    std::deque<std::pair<Element, std::size_t>> keys_;
    hash_table<label_id> numbers_; ///< Each plus 1.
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
