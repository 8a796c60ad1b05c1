// SPDX-License-Identifier: BSL-1.0
// Theorems 2 and 4: keep a set if an unused member of a separating collection contains it.

#ifndef BOOST_KPATH_DETAIL_FAMILY_SEPARATING_PRUNER_HPP
#define BOOST_KPATH_DETAIL_FAMILY_SEPARATING_PRUNER_HPP

#include <boost_kpath/detail/core/bits.hpp>
#include <boost_kpath/detail/core/hash_table.hpp>
#include <boost_kpath/detail/core/memory_budget.hpp>
#include <boost_kpath/detail/family/family_builder.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <mutex>
#include <tuple>
#include <vector>

namespace boost_kpath::detail {

/// Builds each separating collection of a run once, for all its threads.
class collection_cache {
public:
    explicit collection_cache(const family_options& options) : options_(options) {}

    const indexed_family& get(std::size_t universe, const part_shape& shape, work_meter& meter) {
        const std::lock_guard<std::mutex> lock(mutex_);
        family_pointer& family = families_[{universe, shape.p, shape.q, shape.c}];
        if (!family) {
            family = build_family(separating_spec(universe, shape), options_, meter).sets;
        }
        return *family;
    }

private:
    family_options options_;
    std::mutex mutex_;
    std::map<std::tuple<std::size_t, std::size_t, std::size_t, double>, family_pointer> families_;
};

/// If A is dropped, the member that contains A and avoids B also contains an earlier, kept set,
/// which therefore avoids B. With several parts a member is one set from each part's collection.
///
/// Elements are numbered as the scan meets them, and the collections are for those alone. When
/// they outgrow them, the scan goes on with unused collections on twice as many.
class separating_pruner {
public:
    /// No collection is for fewer than `least_universe` elements.
    separating_pruner(collection_cache& cache, std::size_t universe, std::size_t least_universe,
                      memory_budget& budget, work_meter& meter)
        : cache_(cache), universe_(universe), least_universe_(least_universe), lease_(budget),
          meter_(meter) {}

    void start(const std::vector<part_shape>& shapes, const element_id* part_of) {
        for (const element_id element : met_) {
            numbers_[element] = 0;
        }
        met_.clear();
        shapes_ = shapes;
        part_of_ = part_of;
        collections_.clear();
        pieces_.resize(shapes.size());
        set_size_ = 0;
        for (const part_shape& shape : shapes) {
            set_size_ += shape.p;
        }
    }

    bool keep(const element_id* set) {
        lease_.resize(numbers_, universe_, meter_);
        for (std::vector<element_id>& piece : pieces_) {
            piece.clear();
        }
        for (std::size_t i = 0; i < set_size_; ++i) {
            pieces_[part_of_ == nullptr ? 0 : part_of_[set[i]]].push_back(number(set[i]));
        }
        if (collections_.empty() || met_.size() > capacity_) {
            find_collections();
        }
        covers_.clear();
        index_list covers{covers_, lease_, meter_};
        covers.add(0);
        for (std::size_t part = 0; part < pieces_.size(); ++part) {
            std::sort(pieces_[part].begin(), pieces_[part].end());
            const std::size_t middle = covers_.size();
            collections_[part]->list_covers(pieces_[part], covers);
            covers.combine(0, middle, collections_[part]->size());
        }
        const std::size_t before = used_.size();
        for (const std::uint64_t index : covers_) {
            meter_.charge(4);
            if (used_.find(scramble(index + 1), [&](std::uint64_t e) { return e == index + 1; }) ==
                0) {
                used_.insert(index + 1, scramble, meter_);
                if (used_.bytes() > used_bytes_) {
                    lease_.take(used_.bytes() - used_bytes_);
                    used_bytes_ = used_.bytes();
                }
            }
        }
        return used_.size() != before;
    }

    /// Elements that are met later change nothing: each B is avoided by some member already.
    bool is_saturated() const { return !collections_.empty() && used_.size() == members_; }

private:
    element_id number(element_id element) {
        if (numbers_[element] == 0) {
            lease_.push_back(met_, element, meter_);
            numbers_[element] = static_cast<element_id>(met_.size());
        }
        return numbers_[element] - 1;
    }

    void find_collections() {
        // Room for an A beside every B, which `is_saturated` relies on.
        std::size_t needed = met_.size();
        for (const part_shape& shape : shapes_) {
            needed = (std::max)(needed, shape.p + (std::min)(shape.q, universe_));
        }
        capacity_ = std::max<std::size_t>(least_universe_, 1);
        while (capacity_ < needed) {
            capacity_ *= 2;
        }
        capacity_ = (std::min)(capacity_, universe_);
        used_.clear();
        collections_.clear();
        double estimate = 1;
        members_ = 1;
        std::size_t q = 0;
        for (const part_shape& shape : shapes_) {
            collections_.push_back(&cache_.get(capacity_, shape, meter_));
            estimate *= static_cast<double>(collections_.back()->size());
            members_ *= collections_.back()->size();
            q += shape.q;
        }
        if (estimate > 1e19) {
            refuse_family({capacity_, set_size_, q, set_size_, false, 0}, estimate,
                          "the product of the parts' collections must fit 64 bits");
        }
    }

    collection_cache& cache_;
    std::size_t universe_;
    std::size_t least_universe_;
    memory_lease lease_;
    work_meter& meter_;
    std::vector<part_shape> shapes_;
    const element_id* part_of_ = nullptr;
    std::vector<element_id> numbers_; ///< An element's place in `met_` plus 1, or 0.
    std::vector<element_id> met_;
    std::size_t capacity_ = 0;                       ///< The universe of the collections.
    std::vector<const indexed_family*> collections_; ///< Empty until a set needs them.
    std::uint64_t members_ = 1;
    std::size_t set_size_ = 0;
    std::vector<std::vector<element_id>> pieces_;
    std::vector<std::uint64_t> covers_;
    /// Indices plus 1. A collection may have far more members than any scan uses.
    hash_table<std::uint64_t> used_;
    std::size_t used_bytes_ = 0; ///< The most that it has taken.
};

} // namespace boost_kpath::detail

#endif
