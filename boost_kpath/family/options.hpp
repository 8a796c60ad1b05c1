// SPDX-License-Identifier: BSL-1.0
// The choices that the families offer, and the error for one that is too large.

#ifndef BOOST_KPATH_FAMILY_OPTIONS_HPP
#define BOOST_KPATH_FAMILY_OPTIONS_HPP

#include <boost_kpath/config.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <string>

namespace boost_kpath {

/// How a representative family is found.
enum class pruning {
    hitting_sets,         ///< The smallest families, without the paper's bound on the time.
    separating_collection ///< Theorems 2 and 4.
};

/// 1 + 1/sqrt(5): the constant c that minimises the time of a table without partitions.
inline constexpr double default_c = 1.4472135954999579;

/// How a universal family or a separating collection is made.
enum class construction {
    automatic,    ///< The smallest of the others.
    subsets,      ///< Sets of one size, or their complements.
    greedy,       ///< Conditional expectations over all pairs (A, B), on a small universe.
    hashing,      ///< A family on few colours, pulled back through several colourings.
    splitting,    ///< Products of small families over consecutive blocks.
    colour_unions ///< Unions of a few colours, under few colourings.
};

struct family_options {
    /// A quarter of the run's memory limit or, outside a run, of the default one.
    static constexpr std::size_t follow_run = (std::numeric_limits<std::size_t>::max)();

    boost_kpath::construction construction = boost_kpath::construction::automatic;
    /// A family with more sets is refused.
    std::uint64_t max_size = std::uint64_t{1} << 62;
    /// Bytes for building one greedy table, the only thing that a family stores.
    std::size_t memory_limit = follow_run;
    /// For splitting: how many elements of A and B a block holds. 0 takes the best number.
    std::size_t block_size = 0;
};

enum class family_role {
    partitions, ///< A universal family, exact or approximate: each set is an L.
    pruning     ///< A separating collection.
};

/// A family that has been built or planned. For all disjoint A and B among n elements, with
/// |A| = p and |B| = q, one of its sets avoids B and holds l elements of A, or more if not strict.
struct family_info {
    family_role role = family_role::partitions;
    std::size_t n = 0;
    std::size_t p = 0;
    std::size_t q = 0;
    std::size_t l = 0;
    bool strict = false;
    /// The outermost one.
    boost_kpath::construction construction = boost_kpath::construction::automatic;
    /// The elements that are left after all hashing; n without any.
    std::size_t colours = 0;
    /// The elements of A and B in a block if the colours are split, and otherwise 0.
    std::size_t block_size = 0;
    /// For building the largest greedy table; 0 without one.
    double table_bytes = 0;
    /// The number of sets. For a plan with greedy tables, an upper bound.
    double size = 0;
    /// What Theorem 2, Lemma 6 or Lemma 8 gives, without its factor 2^o(k) log n.
    double formula_size = 0;
};

class family_too_large : public std::length_error {
public:
    family_too_large(const std::string& message, double size)
        : std::length_error(message), size_(size) {}

    /// The number of sets that the family would have. Infinite if a double cannot hold it.
    double size() const { return size_; }

private:
    double size_;
};

namespace detail {

using element_id = std::uint32_t;

inline void check_c(double c, const char* name = "c") {
    if (!(c >= 1) || std::isinf(c)) {
        throw std::invalid_argument(std::string("boost_kpath: ") + name +
                                    " must be finite and at least 1");
    }
}

inline void check_zeta(double zeta) {
    if (!(zeta >= 0 && zeta < 1)) {
        throw std::invalid_argument("boost_kpath: zeta must be at least 0 and below 1");
    }
}

/// p - floor(zeta p). The margin makes 0.29 * 100 count as 29, as its author meant.
inline std::size_t covered_count(std::size_t p, double zeta) {
    return p - static_cast<std::size_t>(zeta * static_cast<double>(p) + 1e-9);
}

/// One part of the universe: every set has `p` elements in it, and an obstacle B at most `q`.
struct part_shape {
    std::size_t p = 0;
    std::size_t q = 0;
    double c = default_c;
};

} // namespace detail
} // namespace boost_kpath

#endif
