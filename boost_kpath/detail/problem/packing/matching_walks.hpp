// SPDX-License-Identifier: BSL-1.0
// r-Dimensional Matching as a walk problem.
//
// The tuples are grouped by one coordinate. A walk goes through the groups in order and spells out
// the other r - 1 entries of at most one tuple from each, so that coordinate needs no labels.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_PACKING_MATCHING_WALKS_HPP
#define BOOST_KPATH_DETAIL_PROBLEM_PACKING_MATCHING_WALKS_HPP

#include <boost_kpath/detail/core/bits.hpp>
#include <boost_kpath/detail/core/union_find.hpp>
#include <boost_kpath/detail/problem/packing/lagrangian_search.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <tuple>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

/// The state of a partial matching, and its relaxation for `lagrangian_search`.
class matching_model {
public:
    matching_model(const set_system& tuples, std::size_t axis, std::size_t k)
        : tuples_(tuples), axis_(axis), needed_(k), used_(tuples.element_count),
          cheapest_(tuples.element_count, no_node) {}

    bool is_free(label_id element) const { return used_[element] == 0; }
    bool completes(row_id) const { return needed_ == 1; }
    bool is_useful(row_id row) const {
        return std::all_of(tuples_[row].begin(), tuples_[row].end(),
                           [&](label_id element) { return is_free(element); });
    }

    void take(row_id row) {
        mark(row, 1);
        --needed_;
    }

    void release(row_id row) {
        mark(row, 0);
        ++needed_;
    }

    /// Takes the cheapest tuple from each of the cheapest groups.
    double relax(pricing_round& pricing, work_meter& meter) {
        std::vector<double>& priced = pricing.row_bounds;
        std::vector<node_id> groups;
        for (node_id i = 0; i < pricing.open_rows.size(); ++i) {
            const slice<const label_id> tuple = tuples_[pricing.open_rows[i]];
            meter.charge(2 + tuple.size());
            priced[i] = static_cast<double>(tuples_.costs[pricing.open_rows[i]]);
            for (const label_id element : tuple) {
                priced[i] += pricing.prices[element];
            }
            node_id& group = cheapest_[tuple[axis_]];
            if (group == no_node) {
                group = static_cast<node_id>(groups.size());
                groups.push_back(i);
            } else if (priced[i] < priced[groups[group]]) {
                groups[group] = i;
            }
        }
        std::vector<std::pair<double, node_id>> minima;
        minima.reserve(groups.size());
        for (const node_id i : groups) {
            minima.emplace_back(priced[i], i);
        }
        double total = no_price;
        if (minima.size() >= needed_) {
            total = take_cheapest(minima, pricing);
            const double dearest = minima[needed_ - 1].first;
            meter.charge(pricing.open_rows.size() + 4 * groups.size());
            std::vector<double> displaced(groups.size());
            for (std::size_t group = 0; group < groups.size(); ++group) {
                displaced[group] = (std::min)(priced[groups[group]], dearest);
            }
            for (std::size_t i = 0; i < pricing.open_rows.size(); ++i) {
                priced[i] += total - displaced[cheapest_[tuples_[pricing.open_rows[i]][axis_]]];
            }
        }
        for (const node_id i : groups) {
            cheapest_[tuples_[pricing.open_rows[i]][axis_]] = no_node;
        }
        return total;
    }

private:
    void mark(row_id row, char value) {
        for (const label_id element : tuples_[row]) {
            used_[element] = value;
        }
    }

    double take_cheapest(std::vector<std::pair<double, node_id>>& minima,
                         pricing_round& pricing) const {
        std::nth_element(minima.begin(), minima.begin() + (needed_ - 1), minima.end());
        double total = 0;
        for (std::size_t j = 0; j < needed_; ++j) {
            total += minima[j].first;
            for (const label_id element : tuples_[pricing.open_rows[minima[j].second]]) {
                ++pricing.uses[element];
            }
        }
        return total;
    }

    const set_system& tuples_;
    std::size_t axis_;
    std::size_t needed_;
    std::vector<char> used_;
    std::vector<node_id> cheapest_; ///< During `relax`, the number of each element's group.
};

/// The walks of `k` tuples out of `rows`, which have two or more entries.
inline row_walks matching_walks(const set_system& tuples, std::vector<row_id> rows,
                                std::size_t axis, std::size_t k, work_meter& meter) {
    // Groups that can clash follow each other, so that a search may forget the earlier ones.
    union_find clashes(tuples.element_count);
    for (const row_id row : rows) {
        meter.charge(8 * tuples[row].size());
        for (const label_id element : tuples[row]) {
            clashes.union_set(element, tuples[row][axis]);
        }
    }
    const auto group_of = [&](row_id row) { return tuples[row][axis]; };
    std::sort(rows.begin(), rows.end(), [&](row_id a, row_id b) {
        meter.charge(8);
        return std::make_tuple(clashes.find_set(group_of(a)), group_of(a), a) <
               std::make_tuple(clashes.find_set(group_of(b)), group_of(b), b);
    });
    const std::size_t tail = tuples[0].size() - 1;
    row_walks walks;
    digraph& graph = walks.problem.graph;
    walks.problem.length = tail * k;
    for (auto first = rows.begin(), last = first; first != rows.end(); first = last) {
        last = std::find_if(first, rows.end(),
                            [&](row_id row) { return group_of(row) != group_of(*first); });
        node_id next_group = graph.num_nodes() + 1;
        for (auto row = first; row != last; ++row) {
            graph.add_arc(next_group, tuples.costs[*row]);
            next_group += static_cast<node_id>(tail);
        }
        if (last != rows.end()) {
            graph.add_arc(next_group);
        }
        walks.finish_junction();
        for (auto row = first; row != last; ++row) {
            meter.charge(8 * tail);
            for (std::size_t i = 0; i < tail; ++i) {
                if (i + 1 < tail) {
                    graph.add_arc(graph.num_nodes() + 1);
                } else if (last != rows.end()) {
                    graph.add_arc(next_group);
                }
                walks.finish_node(*row, tuples[*row][i < axis ? i : i + 1],
                                  i == 0 ? tuples.costs[*row] : infinite_cost,
                                  i + 1 == tail ? 0 : infinite_cost);
            }
        }
    }
    walks.compact_labels(tuples.element_count, meter);
    return walks;
}

/// The coordinate with the fewest different entries, and their number.
inline std::pair<std::size_t, std::size_t>
narrowest_coordinate(const set_system& tuples, const std::vector<row_id>& rows, work_meter& meter) {
    std::vector<std::size_t> counts(tuples[0].size());
    std::vector<char> seen(tuples.element_count);
    for (const row_id row : rows) {
        meter.charge(counts.size());
        for (std::size_t i = 0; i < counts.size(); ++i) {
            counts[i] += std::exchange(seen[tuples[row][i]], 1) == 0 ? 1 : 0;
        }
    }
    const auto least = std::min_element(counts.begin(), counts.end());
    return {static_cast<std::size_t>(least - counts.begin()), *least};
}

/// Local search for `k` disjoint tuples: one that clashes with a single chosen tuple may take its
/// place. Returns the largest matching that it reached.
inline std::vector<row_id> grow_matching(const set_system& tuples, const std::vector<row_id>& rows,
                                         std::size_t k, work_meter& meter) {
    std::vector<row_id> holders(tuples.element_count, no_node);
    const auto hand_to = [&](row_id row, row_id holder) {
        for (const label_id element : tuples[row]) {
            holders[element] = holder;
        }
    };
    std::size_t size = 0;
    for (std::uint64_t step = 0, last_gain = 0; size < k && step - last_gain < 64 * rows.size();
         ++step) {
        const row_id row = rows[scramble(step) % rows.size()];
        meter.charge(4 + tuples[row].size());
        row_id rival = no_node;
        if (std::all_of(tuples[row].begin(), tuples[row].end(), [&](label_id element) {
                rival = rival == no_node ? holders[element] : rival;
                return holders[element] == no_node || holders[element] == rival;
            })) {
            if (rival != no_node) {
                hand_to(rival, no_node);
            } else {
                ++size;
                last_gain = step;
            }
            hand_to(row, row);
        }
    }
    std::vector<row_id> chosen;
    std::copy_if(rows.begin(), rows.end(), std::back_inserter(chosen),
                 [&](row_id row) { return holders[tuples[row][0]] == row; });
    return chosen;
}

} // namespace boost_kpath::detail

#endif
