// SPDX-License-Identifier: BSL-1.0
// Subsets of one size, or their complements: the base case of the constructions.

#ifndef BOOST_KPATH_DETAIL_FAMILY_SUBSET_FAMILY_HPP
#define BOOST_KPATH_DETAIL_FAMILY_SUBSET_FAMILY_HPP

#include <boost_kpath/detail/core/indexed_family.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <numeric>
#include <utility>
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

/// Cuts n elements into groups so that any `among` of them have `count` in one group. The subsets
/// within the groups are fewer than all subsets by a factor of about groups^(count - 1).
struct pigeonholes {
    pigeonholes(std::size_t n, std::size_t count, std::size_t among)
        : groups(count < 2 ? 1 : (among - 1) / (count - 1)) {
        // Elements in no group use up what the division leaves.
        const std::size_t grouped = count == 0 ? n : n - (among - 1 - groups * (count - 1));
        width = grouped / groups;
        wider = grouped % groups;
    }

    double subsets(std::size_t count) const {
        const double most = binomial_estimate(width + 1, count);
        return static_cast<double>(groups - wider) * binomial_estimate(width, count) +
               (wider == 0 ? 0 : static_cast<double>(wider) * most);
    }

    std::size_t groups;
    std::size_t width = 0;
    std::size_t wider = 0; ///< The first so many groups have one element more.
};

/// Any `among` elements hold one of the sets. With count = l and among = p, that is a subset of A.
/// Complemented, with count = among = q, it is all but B.
class subset_family final : public indexed_family {
public:
    subset_family(std::size_t n, std::size_t count, std::size_t among, bool complemented)
        : holes_(n, count, among), numbering_(holes_.width + (holes_.wider == 0 ? 0 : 1), count),
          per_group_(binomial(holes_.width, count)), n_(n), count_(count),
          complemented_(complemented) {}

    std::uint64_t size() const override {
        return holes_.wider * numbering_.size() + (holes_.groups - holes_.wider) * per_group_;
    }

    set_description describe(std::uint64_t index) const override {
        const std::uint64_t in_wider = holes_.wider * numbering_.size();
        const bool is_wider = index < in_wider;
        const std::uint64_t sets = is_wider ? numbering_.size() : per_group_;
        index -= is_wider ? 0 : in_wider;
        const std::uint64_t group = index / sets + (is_wider ? 0 : holes_.wider);
        std::vector<element_id> subset = numbering_.unrank(index % sets);
        for (element_id& element : subset) {
            element += static_cast<element_id>(group * holes_.width +
                                               std::min<std::uint64_t>(group, holes_.wider));
        }
        return {{}, std::move(subset), complemented_};
    }

    /// A separating collection has among = count, and so one group.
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
    pigeonholes holes_;
    subset_numbering numbering_;
    std::uint64_t per_group_;
    std::size_t n_;
    std::size_t count_;
    bool complemented_;
};

} // namespace boost_kpath::detail

#endif
