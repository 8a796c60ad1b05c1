// SPDX-License-Identifier: BSL-1.0
// r-Dimensional Matching and Partial Cover against a scan of all subsets of the rows.

#include "support/problem_checks.hpp"

#include <boost_kpath/detail/problem/packing/cover_walks.hpp>
#include <boost_kpath/detail/problem/packing/matching_walks.hpp>
#include <boost_kpath/partial_cover.hpp>
#include <boost_kpath/r_dimensional_matching.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <bitset>
#include <cstdint>
#include <list>
#include <set>
#include <string>
#include <tuple>
#include <vector>

BOOST_AUTO_TEST_SUITE(matching_and_cover_test)

namespace kp = boost_kpath;
namespace core = kp::detail;
using namespace support;

using row_list = std::vector<std::vector<int>>;
using bits = std::bitset<64>;

struct instance {
    row_list rows;
    std::vector<int> weights;
    std::vector<bits> masks;
    std::size_t k = 0;
    bool is_matching = false;

    bool is_solved_by(std::size_t count, const bits& all) const {
        return is_matching ? count == k && (k == 0 || all.count() == k * rows[0].size())
                           : all.count() >= k;
    }

    /// The least weight of a solution among the rows from `first` on, after `count` others.
    best_weight lightest(const std::vector<int>& weight, std::size_t first = 0,
                         std::size_t count = 0, const bits& all = {}) const {
        best_weight best = is_solved_by(count, all) ? best_weight(0) : std::nullopt;
        for (std::size_t i = first; i < rows.size(); ++i) {
            if (is_matching ? count < k && (all & masks[i]).none()
                            : weight[i] < 0 || (all.count() < k && (masks[i] & ~all).any())) {
                if (const best_weight rest = lightest(weight, i + 1, count + 1, all | masks[i])) {
                    relax(best, weight[i] + *rest);
                }
            }
        }
        return best;
    }

    void check(const kp::selection_result& result, const std::vector<int>& weight,
               const best_weight& expected) const {
        check_status(result, expected);
        bits all;
        long long total = 0;
        for (std::size_t i = 0; i < result.indices.size(); ++i) {
            BOOST_REQUIRE(i == 0 || result.indices[i - 1] < result.indices[i]);
            all |= masks.at(result.indices[i]);
            total += weight[result.indices[i]];
        }
        BOOST_REQUIRE(expected ? is_solved_by(result.indices.size(), all) : result.indices.empty());
        BOOST_REQUIRE_EQUAL(total, expected.value_or(0));
    }
};

instance random_instance(random_source& random, bool is_matching, std::size_t max_rows,
                         std::size_t max_k) {
    instance input;
    input.is_matching = is_matching;
    input.k = random.below(max_k + 1);
    const std::size_t r = 1 + random.below(4);
    const std::size_t values =
        std::max<std::size_t>(input.k, 1) + random.below(is_matching ? 4 : 5);
    const int spread = random.one_in(2) ? 3 : 50;
    const int low = random.one_in(3) ? -spread / 3 : 0;
    for (std::size_t count = random.below(max_rows + 1); count != 0; --count) {
        std::vector<int>& row = input.rows.emplace_back(is_matching ? r : random.below(r + 2));
        bits& mask = input.masks.emplace_back();
        for (std::size_t i = 0; i < row.size(); ++i) {
            row[i] = static_cast<int>(random.below(values));
            mask.set(row[i] + (is_matching ? 16 * i : 0));
        }
        input.weights.push_back(random.between(low, spread));
    }
    return input;
}

BOOST_AUTO_TEST_CASE(matchings_agree_with_brute_force) {
    random_source random(1);
    answer_tally tally;
    for (int round = 0; round < 700; ++round) {
        const instance input = random_instance(random, true, 14, 4);
        const std::vector<int> zeros(input.rows.size());
        std::vector<int> opposite = input.weights;
        std::transform(opposite.begin(), opposite.end(), opposite.begin(), std::negate<>());
        const best_weight lightest = input.lightest(input.weights);
        const best_weight heaviest = negated(input.lightest(opposite));
        tally.add(lightest);
        for (const kp::any_method& method : every_method(input.k <= 2 && round % 4 == 0)) {
            const auto least =
                kp::min_weight_r_dimensional_matching(input.rows, input.k, input.weights, method);
            const auto most =
                kp::max_weight_r_dimensional_matching(input.rows, input.k, input.weights, method);
            input.check(kp::r_dimensional_matching(input.rows, input.k, method), zeros,
                        input.lightest(zeros));
            input.check(least, input.weights, lightest);
            input.check(most, input.weights, heaviest);
            BOOST_REQUIRE_EQUAL(least.weight, lightest.value_or(0));
            BOOST_REQUIRE_EQUAL(most.weight, heaviest.value_or(0));
        }
    }
    tally.check();
}

BOOST_AUTO_TEST_CASE(the_setting_with_the_best_bound_agrees_with_brute_force) {
    random_source random(5);
    const kp::any_method method = kp::tsur::best_bound();
    for (const bool is_matching : {true, false}) {
        answer_tally tally;
        for (int round = 0; round < 800;) {
            const instance input = random_instance(random, is_matching, 9, 7);
            // From 4 elements on, stage 1 has more than one, so there is something to rotate.
            const std::size_t elements =
                input.rows.empty() ? 0 : input.k * (is_matching ? input.rows[0].size() - 1 : 1);
            if (elements < 4 || elements > 7) {
                continue;
            }
            ++round;
            const best_weight lightest = input.lightest(input.weights);
            tally.add(lightest);
            input.check(is_matching ? kp::min_weight_r_dimensional_matching(input.rows, input.k,
                                                                            input.weights, method)
                                    : kp::min_weight_partial_cover(input.rows, input.k,
                                                                   input.weights, method),
                        input.weights, lightest);
        }
        tally.check();
    }
}

// Here the scan by weight has tuples to drop, and a greedy choice often is not the best.
BOOST_AUTO_TEST_CASE(longer_lists_of_tuples_agree_with_brute_force) {
    random_source random(4);
    const kp::any_method method = kp::automatic{};
    for (int round = 0; round < 1500; ++round) {
        const instance input = random_instance(random, true, 30, 6);
        input.check(
            kp::min_weight_r_dimensional_matching(input.rows, input.k, input.weights, method),
            input.weights, input.lightest(input.weights));
    }
}

BOOST_AUTO_TEST_CASE(covers_agree_with_brute_force) {
    random_source random(2);
    answer_tally tally;
    for (int round = 0; round < 1000; ++round) {
        const instance input = random_instance(random, false, 12, 8);
        const std::vector<int> ones(input.rows.size(), 1);
        const best_weight fewest = input.lightest(ones);
        const best_weight lightest = input.lightest(input.weights);
        tally.add(fewest);
        for (const kp::any_method& method : every_method(input.k <= 5 && round % 4 == 0)) {
            const auto least =
                kp::min_weight_partial_cover(input.rows, input.k, input.weights, method);
            input.check(kp::partial_cover(input.rows, input.k, method), ones, fewest);
            input.check(least, input.weights, lightest);
            BOOST_REQUIRE_EQUAL(least.weight, lightest.value_or(0));
        }
    }
    tally.check();
}

// Without the greedy start, and interrupted after every step to hand its rows to the walk search.
BOOST_AUTO_TEST_CASE(the_lagrangian_search_is_exact_and_keeps_the_rows_that_matter) {
    random_source random(3);
    core::run_context context{kp::method_options()};
    core::work_meter meter(context);
    int handed_over = 0;
    for (int round = 0; round < 1500; ++round) {
        instance input = random_instance(random, round % 2 == 0, round % 2 == 0 ? 40 : 16, 7);
        if (input.k == 0 || input.rows.empty() || (input.is_matching && input.rows[0].size() < 2)) {
            continue;
        }
        core::element_numbering<int> numbering;
        core::set_system rows = core::copy_rows(input.rows, input.is_matching, numbering, meter);
        rows.costs.resize(rows.size());
        std::vector<core::row_id> all;
        for (core::row_id row = 0; row < rows.size(); ++row) {
            int& weight = input.weights[row];
            weight = round % 5 == 0 ? 3 : input.is_matching ? weight : std::abs(weight);
            rows.costs[row] = weight;
            if (!rows[row].empty()) {
                all.push_back(row);
            }
        }
        const auto check = [&](auto model, const auto& walks_of) {
            core::incumbent best;
            core::lagrangian_search search(rows, all, input.k, std::move(model), context);
            std::uint64_t offered = 0;
            for (std::size_t steps = round % 3 == 0 ? random.below(12) : SIZE_MAX;
                 !search.is_finished();) {
                const std::uint64_t turn = 1 + search.work() - std::min(offered, search.work());
                offered += turn;
                search.advance(turn, best.ceiling());
                search.report_to(best);
                if (steps-- == 0 && !search.is_finished()) {
                    ++handed_over;
                    walks_of(search.candidates())
                        .solve(kp::automatic{}.handle().solve, best, context);
                    break;
                }
            }
            const kp::status status = best.has_solution() ? kp::status::found : kp::status::none;
            input.check({{status}, core::row_input<core::no_map>::select(best.nodes())},
                        input.weights, input.lightest(input.weights));
        };
        if (input.is_matching) {
            check(core::matching_model(rows, 1, input.k),
                  [&](auto open) { return core::matching_walks(rows, open, 1, input.k, meter); });
        } else {
            check(core::cover_model(rows, input.k),
                  [&](auto open) { return core::cover_walks(rows, open, input.k, meter); });
        }
    }
    BOOST_TEST(handed_over > 30);
}

struct side_counter : kp::default_visitor {
    template <class SideMap, class Sets>
    void start_partition(const kp::partition_info&, const SideMap& sides, const Sets&) {
        for (const char* element : {"a", "b", "c", "d", "e", "f", "g", "h"}) {
            left += get(sides, element) == kp::side::left ? 1 : 0;
        }
        BOOST_TEST((get(sides, "absent") == kp::side::right));
    }

    int left = 0;
};

BOOST_AUTO_TEST_CASE(rows_may_be_any_ranges_or_tuples) {
    const std::list<std::set<std::string>> sets{
        {"a", "b", "c", "d"}, {"a", "b", "e", "f"}, {"c", "d", "g"}, {"h"}};
    side_counter counter;
    const auto cover = kp::partial_cover(sets, 7, kp::tsur{}, std::ref(counter));
    BOOST_TEST(cover.indices == (std::vector<std::size_t>{1, 2}), boost::test_tools::per_element());
    BOOST_TEST(counter.left > 0);

    const std::tuple<int, long, short> triples[] = {{1, 1, 1}, {1, 2, 2}, {2, 1, 3}};
    const double weights[] = {0.05, 0.1, 0.2};
    const double* map = weights;
    BOOST_TEST(kp::min_weight_r_dimensional_matching(triples, 2, map).weight == 0.3);
}

BOOST_AUTO_TEST_CASE(bad_rows_are_named) {
    const kp::any_method method = kp::automatic{};
    BOOST_CHECK_EXCEPTION(kp::r_dimensional_matching(row_list{{1, 2}, {3, 4}, {5}}, 1, method),
                          std::invalid_argument, mentions{"tuple 2 has 1"});
    BOOST_CHECK_EXCEPTION(kp::r_dimensional_matching(row_list(1), 1, method), std::invalid_argument,
                          mentions{"tuple 0 has 0"});
    BOOST_CHECK_EXCEPTION(
        kp::min_weight_partial_cover(row_list{{1}, {2}}, 1, std::vector<int>{1}, method),
        std::invalid_argument, mentions{"1 weights were given for 2"});
    BOOST_CHECK_THROW(
        kp::min_weight_partial_cover(row_list{{1}, {2}}, 2, std::vector<int>(2, INT_MAX), method),
        std::overflow_error);
}

BOOST_AUTO_TEST_SUITE_END()
