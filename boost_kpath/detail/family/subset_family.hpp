// SPDX-License-Identifier: BSL-1.0
// All subsets of one size, or their complements: the base case of the constructions.

#ifndef BOOST_KPATH_DETAIL_FAMILY_SUBSET_FAMILY_HPP
#define BOOST_KPATH_DETAIL_FAMILY_SUBSET_FAMILY_HPP

#include <boost_kpath/detail/core/indexed_family.hpp>

#include <cstddef>
#include <cstdint>
#include <limits>
#include <numeric>
#include <vector>

namespace boost_kpath::detail {

/// The largest integer stands for any value that does not fit.
inline std::uint64_t binomial(std::uint64_t n, std::uint64_t k) {
    constexpr std::uint64_t most = (std::numeric_limits<std::uint64_t>::max)();
    if (k > n) {
        return 0;
    }
    std::uint64_t value = 1;
    for (std::uint64_t i = 1; i <= (std::min)(k, n - k); ++i) {
        const std::uint64_t common = std::gcd(value, i);
        const std::uint64_t factor = (n - i + 1) / (i / common);
        if (value / common > most / factor) {
            return most;
        }
        value = value / common * factor;
    }
    return value;
}

/// The subsets of {0, ..., n - 1} with `count` elements, in the order of `next_combination`.
class subset_numbering {
public:
    subset_numbering(std::size_t n, std::size_t count) : n_(n), count_(count) {
        if (n <= 1024 && count <= 32) {
            table_.resize((n + 1) * (count + 1));
            for (std::size_t top = 0; top <= n; ++top) {
                table_[top * (count + 1)] = 1;
                for (std::size_t i = 1; i <= count && top != 0; ++i) {
                    const std::uint64_t with = choose(top - 1, i - 1);
                    table_[top * (count + 1) + i] = with + (std::min)(choose(top - 1, i), ~with);
                }
            }
        }
    }

    std::uint64_t size() const { return choose(n_, count_); }

    std::uint64_t rank(const std::vector<element_id>& subset) const {
        std::uint64_t index = 0;
        for (std::size_t i = 0; i < count_; ++i) {
            index += choose(subset[i], i + 1);
        }
        return index;
    }

    std::vector<element_id> unrank(std::uint64_t index) const {
        std::vector<element_id> subset(count_);
        std::size_t end = n_;
        for (std::size_t i = count_; i != 0; --i) {
            std::size_t low = i - 1;
            while (end - low > 1) {
                const std::size_t middle = low + (end - low) / 2;
                (choose(middle, i) <= index ? low : end) = middle;
            }
            subset[i - 1] = static_cast<element_id>(low);
            index -= choose(low, i);
            end = low;
        }
        return subset;
    }

private:
    std::uint64_t choose(std::size_t top, std::size_t i) const {
        return table_.empty() ? binomial(top, i) : table_[top * (count_ + 1) + i];
    }

    std::size_t n_;
    std::size_t count_;
    std::vector<std::uint64_t> table_;
};

/// With count = l, a subset of A is among the sets. Complemented, with count = q, so is all but B.
class subset_family final : public indexed_family {
public:
    subset_family(std::size_t n, std::size_t count, bool complemented)
        : numbering_(n, count), n_(n), count_(count), complemented_(complemented) {}

    std::uint64_t size() const override { return numbering_.size(); }

    set_description describe(std::uint64_t index) const override {
        return {{}, numbering_.unrank(index), complemented_};
    }

    void list_covers(const std::vector<element_id>& a, index_list& covers) const override {
        if (!complemented_) {
            covers.add(numbering_.rank(a));
            return;
        }
        std::vector<element_id> places = first_combination(count_);
        std::vector<element_id> missing(count_);
        do {
            element_id skipped = 0;
            for (std::size_t i = 0; i < count_; ++i) {
                while (skipped < a.size() && a[skipped] <= places[i] + skipped) {
                    ++skipped;
                }
                missing[i] = places[i] + skipped;
            }
            covers.meter.charge(a.size() + count_);
            covers.add(numbering_.rank(missing));
        } while (next_combination(places, n_ - a.size()));
    }

private:
    subset_numbering numbering_;
    std::size_t n_;
    std::size_t count_;
    bool complemented_;
};

} // namespace boost_kpath::detail

#endif
