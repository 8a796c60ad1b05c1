// SPDX-License-Identifier: BSL-1.0
// Keeps a set A only if some obstacle B avoids A and meets every set kept so far.
//
// The kept sets and their obstacles form a skew Bollobas system, so at most the product of
// binom(p + q, p) over the parts are kept, as long as no search is cut short.

#ifndef BOOST_KPATH_DETAIL_FAMILY_HITTING_SET_PRUNER_HPP
#define BOOST_KPATH_DETAIL_FAMILY_HITTING_SET_PRUNER_HPP

#include <boost_kpath/detail/core/memory_budget.hpp>
#include <boost_kpath/detail/family/hitting_set_search.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

namespace boost_kpath::detail {

class hitting_set_pruner {
public:
    hitting_set_pruner(std::size_t universe, memory_budget& budget, work_meter& meter)
        : universe_(universe), lease_(budget), meter_(meter), search_(budget, meter) {}

    /// The searches of a scan take at most `steps_per_set` for each set offered so far. A set
    /// that they cannot settle within that is kept.
    void start(const std::vector<part_shape>& shapes, const element_id* part_of,
               double steps_per_set = std::numeric_limits<double>::infinity()) {
        steps_per_set_ = steps_per_set;
        credit_ = 0;
        lease_.resize(position_, universe_, meter_);
        for (const element_id element : elements_) {
            position_[element] = 0;
        }
        elements_.clear();
        part_of_bit_.clear();
        shapes_ = shapes;
        part_of_ = part_of;
        set_size_ = 0;
        for (const part_shape& shape : shapes) {
            set_size_ += shape.p;
        }
        words_ = 1;
        kept_.clear();
        cores_.clear();
        parts_.clear();
        lease_.resize(parts_, shapes.size(), meter_);
        saturated_ = false;
        refutations_ = 0;
        next_check_ = 16;
    }

    bool keep(const element_id* set) {
        credit_ += steps_per_set_;
        if (saturated_ || (!kept_.empty() && credit_ > 0 && is_represented(set))) {
            return false;
        }
        add(set);
        return true;
    }

    bool is_saturated() const { return saturated_; }

private:
    using word = hitting_set_search::word;

    static constexpr std::size_t word_bits = hitting_set_search::word_bits;

    static void set_bit(word* row, std::size_t position) {
        row[position / word_bits] |= hitting_set_search::bit(position);
    }

    hitting_set_search::instance instance() const {
        return {words_,        kept_.data(),        kept_.size() / words_,
                parts_.data(), part_of_bit_.data(), &shapes_};
    }

    bool is_represented(const element_id* set) {
        candidate_.assign(words_, 0);
        for (std::size_t i = 0; i < set_size_; ++i) {
            if (position_[set[i]] != 0) {
                set_bit(candidate_.data(), position_[set[i]] - 1);
            }
        }
        meter_.charge(set_size_ + cores_.size() / 2);
        credit_ -= static_cast<double>(cores_.size());
        for (std::size_t core = 0; core < cores_.size(); core += words_) {
            word outside = 0;
            for (std::size_t w = 0; w < words_; ++w) {
                outside |= cores_[core + w] & ~candidate_[w];
            }
            if (outside == 0) {
                return true;
            }
        }
        if (search_.run(instance(), candidate_.data(), credit_)) {
            return false;
        }
        learn_core();
        // Now and then, see whether any obstacle at all is left.
        if (++refutations_ == next_check_ && !saturated_) {
            next_check_ *= 4;
            candidate_.assign(words_, 0);
            saturated_ = !search_.run(instance(), candidate_.data(), credit_);
        }
        return true;
    }

    /// Every obstacle that meets all kept sets also meets the core, now and later. So a set that
    /// contains a core needs no search, and an empty core ends the scan.
    void learn_core() {
        const word* core = search_.reason();
        saturated_ = std::all_of(core, core + words_, [](word bits) { return bits == 0; });
        // Scanning the cores must stay cheaper than a search.
        if (cores_.size() < 4 * kept_.size() + 64) {
            lease_.reserve(cores_, cores_.size() + words_, meter_);
            cores_.insert(cores_.end(), core, core + words_);
        }
    }

    /// Only elements of kept sets get a bit, so rows stay short in a large universe.
    void add(const element_id* set) {
        meter_.charge(4 + set_size_);
        for (std::size_t i = 0; i < set_size_; ++i) {
            if (position_[set[i]] == 0) {
                number(set[i]);
            }
        }
        lease_.resize(kept_, kept_.size() + words_, meter_);
        for (std::size_t i = 0; i < set_size_; ++i) {
            set_bit(&kept_[kept_.size() - words_], position_[set[i]] - 1);
        }
    }

    void number(element_id element) {
        if (elements_.size() == words_ * word_bits) {
            const std::size_t words = words_ + 1 + words_ / 4;
            for (std::vector<word>* rows : {&kept_, &cores_, &parts_}) {
                widen(*rows, words);
            }
            words_ = words;
        }
        const element_id part = part_of_ == nullptr ? 0 : part_of_[element];
        set_bit(&parts_[part * words_], elements_.size());
        lease_.push_back(part_of_bit_, part, meter_);
        lease_.push_back(elements_, element, meter_);
        position_[element] = static_cast<element_id>(elements_.size());
    }

    void widen(std::vector<word>& rows, std::size_t words) {
        const std::size_t count = rows.size() / words_;
        lease_.resize(rows, count * words, meter_);
        for (std::size_t row = count; row-- != 0;) {
            meter_.charge(words);
            for (std::size_t w = words; w-- != 0;) {
                rows[row * words + w] = w < words_ ? rows[row * words_ + w] : 0;
            }
        }
    }

    std::size_t universe_;
    memory_lease lease_;
    work_meter& meter_;
    hitting_set_search search_;
    std::vector<part_shape> shapes_;
    const element_id* part_of_ = nullptr;
    std::size_t set_size_ = 0;
    std::vector<element_id> position_; ///< An element's bit plus 1, or 0.
    std::vector<element_id> elements_; ///< By bit.
    std::vector<element_id> part_of_bit_;
    std::size_t words_ = 1;
    std::vector<word> kept_;
    std::vector<word> cores_;
    std::vector<word> parts_;
    std::vector<word> candidate_;
    std::size_t refutations_ = 0;
    std::size_t next_check_ = 0;
    double steps_per_set_ = 0;
    /// Not the meter's work, which depends on the room that earlier scans have left.
    double credit_ = 0;
    bool saturated_ = false;
};

} // namespace boost_kpath::detail

#endif
