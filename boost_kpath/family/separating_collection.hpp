// SPDX-License-Identifier: BSL-1.0
// Separating collections: universal families in which each p-set lies in few members. They give
// Theorems 2 and 4 of Tsur's paper their time bound. See doc/reference/universal_family.md.

#ifndef BOOST_KPATH_FAMILY_SEPARATING_COLLECTION_HPP
#define BOOST_KPATH_FAMILY_SEPARATING_COLLECTION_HPP

#include <boost_kpath/family/universal_family.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <vector>

namespace boost_kpath {

/// With x = p / (c (p + q)), it aims at x^-p (1-x)^-q sets, of which (1-x)^-q cover any one A.
class separating_collection : public set_family {
public:
    separating_collection(std::size_t n, std::size_t p, std::size_t q, double c = default_c,
                          const family_options& options = {})
        : set_family(spec(n, p, q, c), options), p_(p) {}

    /// Builds nothing. The collection has at most this many sets.
    static family_info plan(std::size_t n, std::size_t p, std::size_t q, double c = default_c,
                            const family_options& options = {}) {
        return detail::planned_family(spec(n, p, q, c), options);
    }

    static double planned_size(std::size_t n, std::size_t p, std::size_t q, double c = default_c,
                               const family_options& options = {}) {
        return plan(n, p, q, c, options).size;
    }

    /// Indices of sets that contain `a`. For every B of q other elements, one of them avoids B.
    std::vector<std::uint64_t> covers(std::vector<std::size_t> a) const {
        std::sort(a.begin(), a.end());
        if (a.size() != p_ || std::adjacent_find(a.begin(), a.end()) != a.end() ||
            (p_ != 0 && a.back() >= universe_size())) {
            throw std::invalid_argument("boost_kpath: covers needs " + std::to_string(p_) +
                                        " different elements below " +
                                        std::to_string(universe_size()));
        }
        detail::run_context context{method_options()};
        detail::work_meter meter(context);
        detail::memory_budget budget(method_options().memory_limit);
        detail::memory_lease lease(budget);
        std::vector<std::uint64_t> indices;
        detail::index_list list{indices, lease, meter};
        try {
            sets().list_covers({a.begin(), a.end()}, list);
        } catch (const detail::interrupted&) {
            throw std::length_error("boost_kpath: too many sets cover this one to list them");
        }
        return indices;
    }

private:
    static detail::family_spec spec(std::size_t n, std::size_t p, std::size_t q, double c) {
        detail::check_c(c);
        return detail::separating_spec(n, {p, q, c});
    }

    std::size_t p_;
};

} // namespace boost_kpath

#endif
