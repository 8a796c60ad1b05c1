// SPDX-License-Identifier: BSL-1.0
// The rows or columns of a sparse matrix.

#ifndef BOOST_KPATH_DETAIL_SEARCH_LP_SPARSE_VECTORS_HPP
#define BOOST_KPATH_DETAIL_SEARCH_LP_SPARSE_VECTORS_HPP

#include <boost_kpath/detail/core/buffer.hpp>
#include <boost_kpath/detail/core/digraph.hpp>

#include <cstdint>
#include <numeric>

namespace boost_kpath::detail::lp {

using index = std::uint32_t;
inline constexpr index no_index = no_node;

struct term {
    index at;
    double value;
};

/// Sparse vectors, one after the other.
struct sparse_vectors {
    buffer<term> terms;
    buffer<index> offsets = buffer<index>(1);

    index size() const { return static_cast<index>(offsets.size() - 1); }
    slice<const term> operator[](index i) const {
        return {terms.data() + offsets[i], terms.data() + offsets[i + 1]};
    }
    void add(index at, double value) { terms.push_back({at, value}); }
    void add_vector(slice<const term> vector) {
        terms.append(vector.begin(), vector.end());
        finish_vector();
    }
    void finish_vector() { offsets.push_back(static_cast<index>(terms.size())); }
    void clear() {
        terms.clear();
        offsets.resize(1);
    }

    sparse_vectors transposed(index dimension) const {
        sparse_vectors result;
        result.offsets.assign(dimension + 1, 0);
        for (const term& t : terms) {
            ++result.offsets[t.at + 1];
        }
        std::partial_sum(result.offsets.begin(), result.offsets.end(), result.offsets.begin());
        result.terms.resize(terms.size());
        buffer<index> next = result.offsets;
        for (index i = 0; i < size(); ++i) {
            for (const term& t : (*this)[i]) {
                result.terms[next[t.at]++] = {i, t.value};
            }
        }
        return result;
    }
};

/// Values below this are rounding noise.
inline constexpr double negligible = 1e-12;

} // namespace boost_kpath::detail::lp

#endif
