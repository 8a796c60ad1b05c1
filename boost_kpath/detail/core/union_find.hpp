// SPDX-License-Identifier: BSL-1.0
// Disjoint sets of the numbers below a size.

#ifndef BOOST_KPATH_DETAIL_CORE_UNION_FIND_HPP
#define BOOST_KPATH_DETAIL_CORE_UNION_FIND_HPP

#include <boost/pending/disjoint_sets.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <numeric>
#include <vector>

namespace boost_kpath::detail {

/// `boost::disjoint_sets_with_storage` works on bare pointers. In Boost 1.81 their `get` is hidden,
/// and it does not compile, once compressed_sparse_row_graph.hpp has been included.
class union_find {
public:
    explicit union_find(std::size_t size) : ranks_(size), parents_(size) {
        std::iota(parents_.begin(), parents_.end(), std::size_t{0});
    }

    std::size_t find_set(std::size_t x) { return sets().find_set(x); }
    void union_set(std::size_t x, std::size_t y) { sets().union_set(x, y); }

private:
    template <class T>
    using map = boost::iterator_property_map<T*, boost::identity_property_map>;

    boost::disjoint_sets<map<unsigned char>, map<std::size_t>> sets() {
        return {map<unsigned char>(ranks_.data()), map<std::size_t>(parents_.data())};
    }

    std::vector<unsigned char> ranks_;
    std::vector<std::size_t> parents_;
};

} // namespace boost_kpath::detail

#endif
