// SPDX-License-Identifier: BSL-1.0
// Splitting: cut the universe into consecutive blocks that hold few elements of A and B each, try
// all cuts and all shares of A, and take the product of a small family for each block.

#ifndef BOOST_KPATH_DETAIL_FAMILY_SPLIT_FAMILY_HPP
#define BOOST_KPATH_DETAIL_FAMILY_SPLIT_FAMILY_HPP

#include <boost_kpath/detail/core/indexed_family.hpp>
#include <boost_kpath/detail/family/subset_family.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <tuple>
#include <vector>

namespace boost_kpath::detail {

/// Every block but the last holds `block_size` elements of A and B together.
class block_layout {
public:
    block_layout(const family_spec& spec, std::size_t block_size)
        : spec_(spec), block_size_(block_size) {}

    const family_spec& spec() const { return spec_; }
    std::size_t block_size() const { return block_size_; }
    std::size_t blocks() const {
        return std::max<std::size_t>(1, (total() + block_size_ - 1) / block_size_);
    }

    /// The least and the most elements of A that the first `count` blocks can hold.
    std::size_t least_share(std::size_t count) const {
        return held_by(count) - (std::min)(held_by(count), spec_.q);
    }
    std::size_t most_share(std::size_t count) const { return (std::min)(held_by(count), spec_.p); }

    /// Whether `block` can raise the number of elements of A so far from `before` to `after`.
    bool allows(std::size_t block, std::size_t before, std::size_t after) const {
        return after >= least_share(block + 1) && after <= most_share(block + 1) &&
               after - before <= held_by(block + 1) - held_by(block);
    }

    /// What such a block needs. It covers its part of the `l` elements, in proportion.
    family_spec block_spec(std::size_t block, std::size_t before, std::size_t after) const {
        family_spec result = spec_;
        result.p = after - before;
        result.q = held_by(block + 1) - held_by(block) - result.p;
        result.l = spec_.p == 0 ? 0 : spec_.l * after / spec_.p - spec_.l * before / spec_.p;
        return result;
    }

    /// `result[block][before]`: over all shares of the blocks from `block` on, the products of
    /// their `size_of(spec)`, joined by `join`.
    template <class Number, class SizeOf, class Join>
    std::vector<std::vector<Number>> fold_shares(const SizeOf& size_of, const Join& join) const {
        std::vector<std::vector<Number>> result(blocks() + 1, std::vector<Number>(spec_.p + 1));
        result[blocks()][spec_.p] = 1;
        for (std::size_t block = blocks(); block-- != 0;) {
            for (std::size_t before = least_share(block); before <= most_share(block); ++before) {
                for (std::size_t after = before; after <= before + block_size_; ++after) {
                    if (allows(block, before, after)) {
                        result[block][before] =
                            join(result[block][before], size_of(block_spec(block, before, after)) *
                                                            result[block + 1][after]);
                    }
                }
            }
        }
        return result;
    }

private:
    std::size_t total() const { return spec_.p + spec_.q; }
    std::size_t held_by(std::size_t count) const {
        return (std::min)(total(), count * block_size_);
    }

    family_spec spec_;
    std::size_t block_size_;
};

/// Tells the blocks of one layout apart.
using block_key = std::tuple<std::size_t, std::size_t, std::size_t>;

inline block_key key_of(const family_spec& spec) {
    return {spec.p, spec.q, spec.l};
}

/// An index names the cuts, then for each block in turn its share and one of its sets.
class split_family final : public indexed_family {
public:
    split_family(const block_layout& layout,
                 const std::function<family_pointer(const family_spec&)>& make_block)
        : layout_(layout), cuts_(layout.spec().n - 1, layout.blocks() - 1) {
        ways_ = layout.fold_shares<std::uint64_t>(
            [&](const family_spec& spec) {
                family_pointer& family = blocks_[key_of(spec)];
                family = family ? family : make_block(spec);
                return family->size();
            },
            std::plus<>());
    }

    std::uint64_t size() const override { return cuts_.size() * ways_[0][0]; }

    set_description describe(std::uint64_t index) const override {
        const std::vector<element_id> last_elements = cuts_.unrank(index / ways_[0][0]);
        index %= ways_[0][0];
        set_description set;
        element_id element = 0;
        for (std::size_t block = 0, before = 0; block < layout_.blocks(); ++block) {
            std::size_t after = before;
            for (; index >= ways(block, before, after); ++after) {
                index -= ways(block, before, after);
            }
            const std::uint64_t later = ways_[block + 1][after];
            const set_description part = family(block, before, after).describe(index / later);
            for (; element < end_of(block, last_elements); ++element) {
                if (part.contains(element)) {
                    set.colours.push_back(element);
                }
            }
            index %= later;
            before = after;
        }
        return set;
    }

    void list_covers(const std::vector<element_id>& a, index_list& covers) const override {
        std::vector<element_id> last_elements = first_combination(layout_.blocks() - 1);
        std::vector<std::size_t> shares(layout_.blocks() + 1);
        std::uint64_t cut = 0;
        do {
            covers.meter.charge(4 * shares.size());
            bool allowed = true;
            for (std::size_t block = 0; allowed && block < layout_.blocks(); ++block) {
                shares[block + 1] = static_cast<std::size_t>(
                    std::lower_bound(a.begin(), a.end(), end_of(block, last_elements)) - a.begin());
                allowed = layout_.allows(block, shares[block], shares[block + 1]);
            }
            if (allowed) {
                list_products(a, shares, cut * ways_[0][0], covers);
            }
            ++cut;
        } while (next_combination(last_elements, layout_.spec().n - 1));
    }

private:
    std::size_t end_of(std::size_t block, const std::vector<element_id>& last_elements) const {
        return block < last_elements.size() ? last_elements[block] + 1 : layout_.spec().n;
    }

    const indexed_family& family(std::size_t block, std::size_t before, std::size_t after) const {
        return *blocks_.at(key_of(layout_.block_spec(block, before, after)));
    }

    std::uint64_t ways(std::size_t block, std::size_t before, std::size_t after) const {
        return layout_.allows(block, before, after)
                   ? family(block, before, after).size() * ways_[block + 1][after]
                   : 0;
    }

    void list_products(const std::vector<element_id>& a, const std::vector<std::size_t>& shares,
                       std::uint64_t base, index_list& covers) const {
        const std::size_t first = covers.values.size();
        covers.add(base);
        for (std::size_t block = 0; block < layout_.blocks(); ++block) {
            const std::size_t before = shares[block];
            const std::size_t after = shares[block + 1];
            std::uint64_t skipped = 0;
            for (std::size_t smaller = before; smaller < after; ++smaller) {
                skipped += ways(block, before, smaller);
            }
            const std::size_t middle = covers.values.size();
            family(block, before, after)
                .list_covers({a.begin() + before, a.begin() + after}, covers);
            for (std::size_t i = middle; i < covers.values.size(); ++i) {
                covers.values[i] = skipped + covers.values[i] * ways_[block + 1][after];
            }
            covers.combine(first, middle, 1);
        }
    }

    block_layout layout_;
    subset_numbering cuts_;
    std::map<block_key, family_pointer> blocks_;
    std::vector<std::vector<std::uint64_t>> ways_;
};

} // namespace boost_kpath::detail

#endif
