// SPDX-License-Identifier: BSL-1.0
// Universal, approximate universal and strict approximate universal families over {0, ..., n - 1}
// (Definitions 5, 7 and 9 and Lemmas 6, 8 and 10 of Tsur's paper).
//
// A family stores none of its sets. Constructors throw family_too_large, before they build
// anything, and std::invalid_argument. See doc/reference/universal_family.md.

#ifndef BOOST_KPATH_FAMILY_UNIVERSAL_FAMILY_HPP
#define BOOST_KPATH_FAMILY_UNIVERSAL_FAMILY_HPP

#include <boost_kpath/detail/core/entry_points.hpp>
#include <boost_kpath/detail/core/indexed_family.hpp>
#include <boost_kpath/family/family_set.hpp>
#include <boost_kpath/family/options.hpp>

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>

namespace boost_kpath {

/// What all families of sets addressed by index share. Copies are cheap, and threads may share one.
class set_family {
public:
    std::size_t universe_size() const { return n_; }
    std::uint64_t size() const { return built_.sets->size() * prefixes_; }
    /// Never `construction::automatic`.
    construction construction_used() const { return built_.info.construction; }
    const family_info& info() const { return built_.info; }

    /// Throws std::out_of_range.
    family_set operator[](std::uint64_t index) const {
        if (index >= size()) {
            throw std::out_of_range("boost_kpath: there is no set " + std::to_string(index) +
                                    " in a family of " + std::to_string(size()));
        }
        return {built_.sets->describe(index / prefixes_),
                n_ - static_cast<std::size_t>(index % prefixes_)};
    }

protected:
    set_family(const detail::family_spec& spec, const family_options& options)
        : n_(spec.n), built_(detail::make_family(spec, options)) {}

    static detail::family_spec approximate_spec(std::size_t n, std::size_t p, std::size_t q,
                                                double zeta, bool strict) {
        detail::check_zeta(zeta);
        return {n, p, q, detail::covered_count(p, zeta), strict, 0};
    }

    /// Replaces each set by its intersections with all prefixes of the universe but the empty one.
    void take_prefixes(std::uint64_t max_size) {
        prefixes_ = n_ == 0 ? 1 : n_;
        if (built_.sets->size() > max_size / prefixes_) {
            const double sets = static_cast<double>(built_.sets->size()) * static_cast<double>(n_);
            throw family_too_large("boost_kpath: the prefix step would give " +
                                       detail::size_text(sets) + " sets; the limit is " +
                                       std::to_string(max_size),
                                   sets);
        }
        built_.info.size = static_cast<double>(size());
        built_.info.strict = true;
    }

    const detail::indexed_family& sets() const { return *built_.sets; }

private:
    std::size_t n_;
    std::uint64_t prefixes_ = 1;
    detail::built_family built_;
};

/// For all disjoint A and B with |A| = p and |B| = q, some set contains A and avoids B.
class universal_family : public set_family {
public:
    universal_family(std::size_t n, std::size_t p, std::size_t q,
                     const family_options& options = {})
        : set_family(approximate_spec(n, p, q, 0, false), options) {}

    /// Builds nothing. The family has at most this many sets; fewer only if greedy tables help.
    static family_info plan(std::size_t n, std::size_t p, std::size_t q,
                            const family_options& options = {}) {
        return detail::planned_family(approximate_spec(n, p, q, 0, false), options);
    }

    static double planned_size(std::size_t n, std::size_t p, std::size_t q,
                               const family_options& options = {}) {
        return plan(n, p, q, options).size;
    }
};

/// Some set avoids B and misses at most floor(zeta p) elements of A.
class approximate_universal_family : public set_family {
public:
    approximate_universal_family(std::size_t n, std::size_t p, std::size_t q, double zeta,
                                 const family_options& options = {})
        : set_family(approximate_spec(n, p, q, zeta, false), options) {}

    static double planned_size(std::size_t n, std::size_t p, std::size_t q, double zeta,
                               const family_options& options = {}) {
        return plan(n, p, q, zeta, options).size;
    }

    static family_info plan(std::size_t n, std::size_t p, std::size_t q, double zeta,
                            const family_options& options = {}) {
        return detail::planned_family(approximate_spec(n, p, q, zeta, false), options);
    }
};

/// Some set avoids B and misses exactly floor(zeta p) elements of A.
class strict_approximate_universal_family : public set_family {
public:
    /// Each construction can aim at the exact number, which spares the factor n of the prefix step.
    strict_approximate_universal_family(std::size_t n, std::size_t p, std::size_t q, double zeta,
                                        const family_options& options = {})
        : set_family(approximate_spec(n, p, q, zeta, true), options) {}

    /// The prefix step of Lemma 10: n sets for each set of `approximate`.
    explicit strict_approximate_universal_family(const approximate_universal_family& approximate,
                                                 std::uint64_t max_size = family_options().max_size)
        : set_family(approximate) {
        take_prefixes(max_size);
    }

    static double planned_size(std::size_t n, std::size_t p, std::size_t q, double zeta,
                               const family_options& options = {}) {
        return plan(n, p, q, zeta, options).size;
    }

    static family_info plan(std::size_t n, std::size_t p, std::size_t q, double zeta,
                            const family_options& options = {}) {
        return detail::planned_family(approximate_spec(n, p, q, zeta, true), options);
    }
};

} // namespace boost_kpath

#ifndef BOOST_KPATH_SEPARATE_COMPILATION
#include <boost_kpath/detail/family/family.ipp>
#endif

#endif
