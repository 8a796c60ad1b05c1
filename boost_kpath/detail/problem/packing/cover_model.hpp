// SPDX-License-Identifier: BSL-1.0
// The state of a partial cover, and its relaxation for `lagrangian_search`.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_PACKING_COVER_MODEL_HPP
#define BOOST_KPATH_DETAIL_PROBLEM_PACKING_COVER_MODEL_HPP

#include <boost_kpath/detail/core/set_system.hpp>
#include <boost_kpath/detail/problem/packing/lagrangian_search.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

class cover_model {
public:
    cover_model(const set_system& sets, std::size_t k)
        : sets_(sets), k_(k), holders_(sets.element_count) {}

    bool is_free(label_id element) const { return holders_[element] == 0; }
    bool is_useful(row_id row) const { return gain(row) != 0; }
    bool completes(row_id row) const { return covered_ + gain(row) >= k_; }

    std::size_t gain(row_id row) const {
        return static_cast<std::size_t>(
            std::count_if(sets_[row].begin(), sets_[row].end(),
                          [&](label_id element) { return is_free(element); }));
    }

    std::size_t needed() const { return k_ - (std::min)(k_, covered_); }

    void take(row_id row) {
        for (const label_id element : sets_[row]) {
            covered_ += holders_[element]++ == 0 ? 1 : 0;
        }
    }

    void release(row_id row) {
        for (const label_id element : sets_[row]) {
            covered_ -= --holders_[element] == 0 ? 1 : 0;
        }
    }

    /// A knapsack: a set offers its j cheapest free elements, for any j. No open set completes the
    /// cover alone.
    double relax(pricing_round& pricing, work_meter& meter) {
        const std::size_t need = needed();
        collect_offers(pricing, meter);
        std::vector<double> least(need + 1, no_price);
        least[0] = 0;
        std::vector<std::pair<row_id, std::size_t>> items;
        std::vector<bool> improves;
        for (std::size_t j = 1; j < offers_.size(); ++j) {
            for (const auto& [price, row] : offers_[j]) {
                meter.charge(need);
                const std::size_t first = improves.size();
                improves.resize(first + need + 1);
                items.emplace_back(row, j);
                for (std::size_t count = need; count >= j; --count) {
                    if (least[count - j] + price < least[count]) {
                        least[count] = least[count - j] + price;
                        improves[first + count] = true;
                    }
                }
            }
        }
        for (std::size_t i = items.size(), count = need; i-- != 0;) {
            if (improves[i * (need + 1) + count]) {
                sort_free_elements(items[i].first, pricing);
                for (std::size_t j = 0; j < items[i].second; ++j, --count) {
                    ++pricing.uses[free_[j].second];
                }
            }
        }
        for (std::size_t i = 0, next = 0; i < pricing.open_rows.size(); ++i, ++next) {
            meter.charge(2);
            pricing.row_bounds[i] = no_price;
            for (std::size_t j = 1; row_prices_[next] != no_price; ++j, ++next) {
                pricing.row_bounds[i] =
                    (std::min)(pricing.row_bounds[i], row_prices_[next] + least[need - j]);
            }
        }
        return least[need];
    }

private:
    void sort_free_elements(row_id row, const pricing_round& pricing) {
        free_.clear();
        for (const label_id element : sets_[row]) {
            if (is_free(element)) {
                free_.emplace_back(pricing.prices[element], element);
            }
        }
        std::sort(free_.begin(), free_.end());
    }

    void collect_offers(const pricing_round& pricing, work_meter& meter) {
        const std::size_t need = needed();
        offers_.clear();
        row_prices_.clear();
        for (const row_id row : pricing.open_rows) {
            meter.charge(4 + 6 * sets_[row].size());
            sort_free_elements(row, pricing);
            offers_.resize((std::max)(offers_.size(), free_.size() + 1));
            auto price = static_cast<double>(sets_.costs[row]);
            for (std::size_t j = 1; j <= free_.size(); ++j) {
                price += free_[j - 1].first;
                row_prices_.push_back(price);
                auto& heap = offers_[j];
                const bool is_full = (heap.size() + 1) * j > need;
                if (is_full && price < heap.front().first) {
                    std::pop_heap(heap.begin(), heap.end());
                    heap.pop_back();
                } else if (is_full) {
                    continue;
                }
                heap.emplace_back(price, row);
                std::push_heap(heap.begin(), heap.end());
            }
            row_prices_.push_back(no_price);
        }
    }

    const set_system& sets_;
    std::size_t k_;
    std::size_t covered_ = 0;
    std::vector<row_id> holders_; ///< For each element, the number of sets taken that hold it.
    std::vector<std::pair<double, label_id>> free_;
    /// For each j, the cheapest offers of j elements, as many as could be used.
    std::vector<std::vector<std::pair<double, row_id>>> offers_;
    std::vector<double> row_prices_; ///< The offers of each open row, then `no_price`.
};

} // namespace boost_kpath::detail

#endif
