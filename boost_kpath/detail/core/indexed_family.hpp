// SPDX-License-Identifier: BSL-1.0
// What every construction is asked for, and what it gives: sets addressed by index.

#ifndef BOOST_KPATH_DETAIL_CORE_INDEXED_FAMILY_HPP
#define BOOST_KPATH_DETAIL_CORE_INDEXED_FAMILY_HPP

#include <boost_kpath/detail/core/memory_budget.hpp>
#include <boost_kpath/family/family_set.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <limits>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

namespace boost_kpath::detail {

/// For all disjoint A and B among n elements, with |A| = p and |B| = q, some set must avoid B and
/// hold at least `l` elements of A; exactly `l` if `strict`.
struct family_spec {
    std::size_t n = 0;
    std::size_t p = 0;
    std::size_t q = 0;
    std::size_t l = 0;
    bool strict = false;
    /// Above 0 for a separating collection, which has l = p and must also put each A in few sets.
    double density = 0;

    bool is_separating() const { return density > 0; }

    /// The share of all elements that a set would hold in a random family.
    double x() const {
        return is_separating() || l == 0 ? density
                                         : static_cast<double>(l) / static_cast<double>(p + q);
    }

    /// The chance that such a set holds the right number of `count` elements, if `need` are wanted.
    double cover_chance(std::size_t count, std::size_t need) const;

    double avoid_chance(std::size_t count) const {
        return std::pow(1 - x(), static_cast<double>(count));
    }

    /// The sets that Theorem 2, Lemma 6 or Lemma 8 promises, without the factor 2^o(k) log n.
    double formula_size() const;

    /// Likewise, the members of a separating collection that contain one A.
    double formula_load() const { return 1 / avoid_chance(q); }
};

/// Exact while it fits the mantissa, and infinite beyond the range of a double.
inline double binomial_estimate(std::size_t n, std::size_t k) {
    if (k > n) {
        return 0;
    }
    double value = 1;
    for (std::size_t i = 1; i <= (std::min)(k, n - k) && !std::isinf(value); ++i) {
        value = value * static_cast<double>(n - i + 1) / static_cast<double>(i);
    }
    return value;
}

inline double family_spec::cover_chance(std::size_t count, std::size_t need) const {
    double chance = 0;
    for (std::size_t held = need; held <= (strict ? (std::min)(need, count) : count); ++held) {
        chance += binomial_estimate(count, held) * std::pow(x(), static_cast<double>(held)) *
                  avoid_chance(count - held);
    }
    return chance;
}

inline double family_spec::formula_size() const {
    if (l == p && !is_separating()) {
        return binomial_estimate(p + q, p);
    }
    // count * log(share), which is 0 for a count of 0.
    const auto term = [](std::size_t count, double share) {
        return count == 0 ? 0 : static_cast<double>(count) * std::log(share);
    };
    const double held = p == 0 ? 1 : static_cast<double>(l) / static_cast<double>(p);
    return std::exp(term(l, held / x()) + term(p - l, 1 - held) - term(p + q - l, 1 - x()));
}

/// Steps to the next sorted choice among the numbers below `n`. False after the last one.
inline bool next_combination(std::vector<element_id>& choice, std::size_t n) {
    for (std::size_t i = 0; i < choice.size(); ++i) {
        if (choice[i] + std::size_t{1} < (i + 1 < choice.size() ? choice[i + 1] : n)) {
            ++choice[i];
            return true;
        }
        choice[i] = static_cast<element_id>(i);
    }
    return false;
}

inline std::vector<element_id> first_combination(std::size_t size) {
    std::vector<element_id> choice(size);
    for (std::size_t i = 0; i < size; ++i) {
        choice[i] = static_cast<element_id>(i);
    }
    return choice;
}

/// Collects indices of sets, within the limits of a run.
struct index_list {
    std::vector<std::uint64_t>& values;
    memory_lease& lease;
    work_meter& meter;

    void add(std::uint64_t index) {
        meter.charge(1);
        lease.push_back(values, index, meter);
    }

    /// `values[first, middle)` and `values[middle, end)` become all pairs of one from each, as
    /// numbers whose last digit is below `radix`.
    void combine(std::size_t first, std::size_t middle, std::uint64_t radix) {
        const std::size_t end = values.size();
        for (std::size_t high = first; high != middle; ++high) {
            for (std::size_t low = middle; low != end; ++low) {
                add(values[high] * radix + values[low]);
            }
        }
        values.erase(values.begin() + first, values.begin() + end);
    }
};

/// Immutable, so threads may share one.
class indexed_family {
public:
    virtual ~indexed_family() = default;

    virtual std::uint64_t size() const = 0;
    virtual set_description describe(std::uint64_t index) const = 0;

    /// For a separating collection: appends sets that contain the sorted set `a`, among them one
    /// that avoids any given B.
    virtual void list_covers(const std::vector<element_id>& a, index_list& covers) const = 0;
};

using family_pointer = std::shared_ptr<const indexed_family>;

/// A B that cannot have q elements beside A is served with as many as there are.
inline family_spec checked_spec(family_spec spec) {
    if (spec.n > (std::numeric_limits<element_id>::max)()) {
        throw std::length_error("boost_kpath: a universe has at most 4,294,967,295 elements");
    }
    spec.q = (std::min)(spec.q, spec.n - (std::min)(spec.n, spec.p));
    return spec;
}

/// x = p / (c k), as in Theorem 2.
inline family_spec separating_spec(std::size_t n, const part_shape& shape) {
    family_spec spec = checked_spec({n, shape.p, shape.q, shape.p, false, 0});
    // With p = 0 any density will do, and the empty set serves every pair.
    spec.density = spec.p == 0 ? 1e-9
                               : static_cast<double>(spec.p) /
                                     (shape.c * static_cast<double>(spec.p + spec.q));
    return spec;
}

inline std::string size_text(double size) {
    std::array<char, 32> text{};
    std::snprintf(text.data(), text.size(), size < 1e15 ? "%.0f" : "%.3g", size);
    return std::isfinite(size) ? text.data() : "too many";
}

struct built_family {
    family_pointer sets;
    family_info info;
};

} // namespace boost_kpath::detail

#endif
