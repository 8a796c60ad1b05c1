// SPDX-License-Identifier: BSL-1.0
// Decides whether a few elements, taken from outside a given set, can meet every set of a list.

#ifndef BOOST_KPATH_DETAIL_FAMILY_HITTING_SET_SEARCH_HPP
#define BOOST_KPATH_DETAIL_FAMILY_HITTING_SET_SEARCH_HPP

#include <boost_kpath/detail/core/bits.hpp>
#include <boost_kpath/detail/core/memory_budget.hpp>
#include <boost_kpath/family/options.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

namespace boost_kpath::detail {

/// Sets are rows of bits. Branches on a smallest set that is not met yet, and gives up when more
/// of those are pairwise disjoint than elements may be taken. It keeps its own stack.
class hitting_set_search {
public:
    using word = std::uint64_t;
    static constexpr std::size_t word_bits = 64;

    /// All rows have `words` words.
    struct instance {
        std::size_t words;
        const word* sets;
        std::size_t set_count;
        const word* parts; ///< A row for each part.
        const element_id* part_of_bit;
        const std::vector<part_shape>* shapes; ///< At most q elements come from a part.
    };

    hitting_set_search(memory_budget& budget, work_meter& meter) : lease_(budget), meter_(meter) {}

    /// Whether there may be a hitting set without the `forbidden` elements. If not, `reason()`
    /// holds those of them that the proof relied on. Each node takes the words of its unmet sets
    /// from `credit`, and the answer is yes when that runs out.
    bool run(const instance& input, const word* forbidden, double& credit) {
        in_ = input;
        credit -= static_cast<double>(in_.set_count * in_.words);
        outcome result = begin(forbidden);
        while (result != outcome::found && !frames_.empty()) {
            credit -= static_cast<double>((frames_.back().end_set - frames_.back().first_set) *
                                          in_.words);
            result = credit < 0 ? outcome::found : try_next_element();
        }
        for (std::size_t w = 0; w < in_.words; ++w) {
            reason_[w] &= forbidden[w];
        }
        return result == outcome::found;
    }

    const word* reason() const { return reason_.data(); }

    static word bit(std::size_t position) { return word{1} << position % word_bits; }

private:
    enum class outcome { found, impossible, undecided };

    /// Its unmet sets are `unmet_[first_set, end_set)`. Its choices end at the top of `choices_`.
    struct frame {
        std::size_t first_set;
        std::size_t end_set;
        std::size_t first_choice;
        element_id taken; ///< The element that the frame above it builds on.
        bool has_taken;
    };

    struct choice {
        element_id position;
        std::uint32_t sets_met;
    };

    const word* row(std::uint32_t set) const { return in_.sets + set * in_.words; }
    word* allowed(std::size_t depth) { return allowed_.data() + depth * in_.words; }

    void forbid_part(word* mask, std::size_t part) const {
        for (std::size_t w = 0; w < in_.words; ++w) {
            mask[w] &= ~in_.parts[part * in_.words + w];
        }
    }

    outcome begin(const word* forbidden) {
        frames_.clear();
        choices_.clear();
        reason_.assign(in_.words, 0);
        scratch_.resize(in_.words);
        budgets_.clear();
        make_room(0, in_.set_count);
        for (std::size_t w = 0; w < in_.words; ++w) {
            allowed(0)[w] = ~forbidden[w];
        }
        for (const part_shape& shape : *in_.shapes) {
            if (shape.q == 0) {
                forbid_part(allowed(0), budgets_.size());
            }
            budgets_.push_back((std::min)(shape.q, in_.set_count));
        }
        for (std::uint32_t set = 0; set < in_.set_count; ++set) {
            unmet_[set] = set;
        }
        return visit(0, in_.set_count);
    }

    void make_room(std::size_t depth, std::size_t sets) {
        if (allowed_.size() < (depth + 1) * in_.words) {
            lease_.resize(allowed_, (depth + 1) * in_.words, meter_);
        }
        if (unmet_.size() < sets) {
            lease_.resize(unmet_, sets, meter_);
            lease_.resize(sizes_, sets, meter_);
        }
    }

    outcome try_next_element() {
        const std::size_t depth = frames_.size() - 1;
        frame& top = frames_.back();
        if (top.has_taken) {
            // No solution has this element, so its siblings need not try it.
            allowed(depth)[top.taken / word_bits] &= ~bit(top.taken);
            ++budgets_[in_.part_of_bit[top.taken]];
        }
        if (choices_.size() == top.first_choice) {
            frames_.pop_back();
            return outcome::impossible;
        }
        top.taken = choices_.back().position;
        top.has_taken = true;
        choices_.pop_back();

        make_room(depth + 1, 2 * top.end_set - top.first_set);
        std::copy_n(allowed(depth), in_.words, allowed(depth + 1));
        if (--budgets_[in_.part_of_bit[top.taken]] == 0) {
            forbid_part(allowed(depth + 1), in_.part_of_bit[top.taken]);
        }
        const word* column = in_.sets + top.taken / word_bits;
        const word taken = bit(top.taken);
        std::size_t end = top.end_set;
        for (std::size_t i = top.first_set; i != top.end_set; ++i) {
            unmet_[end] = unmet_[i];
            end += (column[unmet_[i] * in_.words] & taken) == 0 ? 1 : 0;
        }
        meter_.charge((top.end_set - top.first_set) / 2);
        return visit(top.end_set, end);
    }

    /// Settles the node whose unmet sets are `unmet_[first, end)`, or opens a frame for it.
    outcome visit(std::size_t first, std::size_t end) {
        if (first == end) {
            return outcome::found;
        }
        const word* open = allowed(frames_.size());
        std::size_t total = 0;
        std::size_t least = (std::numeric_limits<std::size_t>::max)();
        for (const std::size_t budget : budgets_) {
            total += budget;
            least = budget != 0 ? (std::min)(least, budget) : least;
        }
        meter_.charge(4 + budgets_.size());
        if (total == 0) {
            return outcome::impossible;
        }
        if (total == 1) {
            return common_element(first, end, open);
        }
        const std::size_t smallest = measure(first, end, open);
        blame(unmet_[smallest]);
        if (sizes_[smallest] == 0) {
            return outcome::impossible;
        }
        if (end - first <= least) {
            return outcome::found;
        }
        if (sizes_[smallest] > 1 && packs_more_than(total, first, end, sizes_[smallest], open)) {
            return outcome::impossible;
        }
        open_frame(first, end, unmet_[smallest], open);
        return outcome::undecided;
    }

    void blame(std::uint32_t set) {
        for (std::size_t w = 0; w < in_.words; ++w) {
            reason_[w] |= row(set)[w];
        }
    }

    outcome common_element(std::size_t first, std::size_t end, const word* open) {
        std::fill(scratch_.begin(), scratch_.end(), ~word{0});
        for (std::size_t i = first; i != end; ++i) {
            word any = 0;
            for (std::size_t w = 0; w < in_.words; ++w) {
                scratch_[w] &= row(unmet_[i])[w];
                any |= scratch_[w] & open[w];
            }
            if (any == 0) {
                meter_.charge((i - first) * in_.words);
                for (std::size_t w = 0; w < in_.words; ++w) {
                    reason_[w] |= scratch_[w];
                }
                return outcome::impossible;
            }
        }
        meter_.charge((end - first) * in_.words);
        return outcome::found;
    }

    /// Counts the open elements of each set. Returns the place of a smallest one.
    std::size_t measure(std::size_t first, std::size_t end, const word* open) {
        const std::size_t words = in_.words;
        std::size_t smallest = first;
        std::uint32_t least = (std::numeric_limits<std::uint32_t>::max)();
        for (std::size_t i = first; i != end && least != 0; ++i) {
            const word* set = row(unmet_[i]);
            std::uint32_t size = 0;
            for (std::size_t w = 0; w < words; ++w) {
                size += count_bits(set[w] & open[w]);
            }
            sizes_[i] = size;
            if (size < least) {
                least = size;
                smallest = i;
            }
        }
        meter_.charge((end - first) * words);
        return smallest;
    }

    /// Packs greedily: first the sets of the `least` size, then the next size, then the rest.
    bool packs_more_than(std::size_t total, std::size_t first, std::size_t end, std::uint32_t least,
                         const word* open) {
        if (end - first <= total) {
            return false;
        }
        const std::size_t words = in_.words;
        meter_.charge((end - first) * words);
        std::fill(scratch_.begin(), scratch_.end(), 0);
        std::size_t packed = 0;
        for (std::uint32_t round = 0; round < 3; ++round) {
            for (std::size_t i = first; i != end; ++i) {
                if (std::min<std::uint32_t>(sizes_[i] - least, 2) != round) {
                    continue;
                }
                const word* set = row(unmet_[i]);
                word shared = 0;
                for (std::size_t w = 0; w < words; ++w) {
                    shared |= set[w] & scratch_[w] & open[w];
                }
                if (shared != 0) {
                    continue;
                }
                for (std::size_t w = 0; w < words; ++w) {
                    scratch_[w] |= set[w];
                }
                if (++packed > total) {
                    for (std::size_t w = 0; w < words; ++w) {
                        reason_[w] |= scratch_[w];
                    }
                    return true;
                }
            }
        }
        return false;
    }

    /// The element that meets the most sets is tried first.
    void open_frame(std::size_t first, std::size_t end, std::uint32_t set, const word* open) {
        const std::size_t first_choice = choices_.size();
        for (std::size_t w = 0; w < in_.words; ++w) {
            for (word rest = row(set)[w] & open[w]; rest != 0; rest &= rest - 1) {
                const word lowest = rest & ~(rest - 1);
                std::uint32_t met = 0;
                for (std::size_t i = first; i != end; ++i) {
                    met += (row(unmet_[i])[w] & lowest) != 0 ? 1 : 0;
                }
                meter_.charge(1 + (end - first) / 2);
                const auto position = static_cast<element_id>(w * word_bits + lowest_bit(rest));
                lease_.push_back(choices_, {position, met}, meter_);
            }
        }
        std::sort(choices_.begin() + first_choice, choices_.end(), [](choice a, choice b) {
            return a.sets_met != b.sets_met ? a.sets_met < b.sets_met : a.position > b.position;
        });
        lease_.push_back(frames_, {first, end, first_choice, 0, false}, meter_);
    }

    memory_lease lease_;
    work_meter& meter_;
    instance in_{};
    std::vector<std::size_t> budgets_;
    std::vector<frame> frames_;
    std::vector<choice> choices_;
    std::vector<std::uint32_t> unmet_;
    std::vector<std::uint32_t> sizes_; ///< Beside `unmet_`.
    std::vector<word> allowed_;        ///< A row for each depth.
    std::vector<word> reason_;
    std::vector<word> scratch_;
};

} // namespace boost_kpath::detail

#endif
