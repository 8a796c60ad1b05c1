// SPDX-License-Identifier: BSL-1.0
// Universal families and separating collections against their definitions, for every construction.

#include "support/random_graph.hpp"

#include <boost_kpath/detail/family/family_builder.hpp>
#include <boost_kpath/family/separating_collection.hpp>
#include <boost_kpath/family/universal_family.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <array>
#include <bitset>
#include <cmath>
#include <cstdint>
#include <memory>
#include <set>
#include <string>
#include <vector>

BOOST_AUTO_TEST_SUITE(universal_family_test)

namespace kp = boost_kpath;
using kp::construction;
using mask = std::uint32_t;

const std::vector<construction> constructions = {
    construction::automatic, construction::subsets,   construction::greedy,
    construction::hashing,   construction::splitting, construction::colour_unions};

std::size_t count(mask set) {
    return std::bitset<32>(set).count();
}

std::vector<mask> subsets(std::size_t n, std::size_t size) {
    std::vector<mask> all;
    std::vector<kp::detail::element_id> chosen = kp::detail::first_combination(size);
    do {
        mask& set = all.emplace_back();
        for (const kp::detail::element_id element : chosen) {
            set |= mask{1} << element;
        }
    } while (kp::detail::next_combination(chosen, n));
    return all;
}

mask to_mask(const kp::family_set& set) {
    mask bits = 0;
    for (const std::size_t element : set.elements()) {
        bits |= mask{1} << element;
    }
    return bits;
}

std::vector<mask> distinct_sets(const kp::set_family& family) {
    std::set<mask> sets;
    for (std::uint64_t i = 0; i < family.size(); ++i) {
        sets.insert(to_mask(family[i]));
    }
    return {sets.begin(), sets.end()};
}

/// The definitions: some set avoids B and misses from `least` to `most` elements of A.
bool serves_all_pairs(const std::vector<mask>& family, std::size_t n, std::size_t p, std::size_t q,
                      std::size_t least, std::size_t most) {
    const std::vector<mask> obstacles = subsets(n, q);
    for (const mask a : subsets(n, p)) {
        std::vector<mask> fitting;
        std::copy_if(family.begin(), family.end(), std::back_inserter(fitting),
                     [&](mask set) { return count(a & ~set) >= least && count(a & ~set) <= most; });
        for (const mask b : obstacles) {
            if ((a & b) == 0 && std::none_of(fitting.begin(), fitting.end(),
                                             [&](mask set) { return (set & b) == 0; })) {
                return false;
            }
        }
    }
    return true;
}

/// Calls `check(n, p, q, options)` for every construction on many small sizes.
template <class Check>
void for_small_sizes(const Check& check) {
    for (const construction kind : constructions) {
        for (const std::size_t n : {0, 1, 2, 5, 8, 11}) {
            for (std::size_t p = 0; p <= std::min<std::size_t>(n, 4); ++p) {
                for (std::size_t q = 0; p + q <= std::min<std::size_t>(n, 5); ++q) {
                    BOOST_TEST_CONTEXT("construction " << static_cast<int>(kind) << ", n " << n
                                                       << ", p " << p << ", q " << q) {
                        check(n, p, q, kp::family_options{kind});
                    }
                }
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(universal_families_meet_the_definition) {
    for_small_sizes(
        [](std::size_t n, std::size_t p, std::size_t q, const kp::family_options& options) {
            const kp::universal_family family(n, p, q, options);
            BOOST_TEST(serves_all_pairs(distinct_sets(family), n, p, q, 0, 0));
            BOOST_TEST(static_cast<double>(family.size()) <=
                       kp::universal_family::planned_size(n, p, q, options));
            BOOST_TEST((options.construction == construction::automatic || n == 0 ||
                        family.construction_used() == options.construction));
        });
}

BOOST_AUTO_TEST_CASE(approximate_and_strict_families_meet_the_definitions) {
    for_small_sizes(
        [](std::size_t n, std::size_t p, std::size_t q, const kp::family_options& options) {
            for (const double zeta : {0.34, 0.712}) {
                const auto missed = static_cast<std::size_t>(zeta * static_cast<double>(p));
                const kp::approximate_universal_family loose(n, p, q, zeta, options);
                const kp::strict_approximate_universal_family strict(n, p, q, zeta, options);
                BOOST_TEST(serves_all_pairs(distinct_sets(loose), n, p, q, 0, missed));
                BOOST_TEST(serves_all_pairs(distinct_sets(strict), n, p, q, missed, missed));
                BOOST_TEST(
                    static_cast<double>(strict.size()) <=
                    kp::strict_approximate_universal_family::planned_size(n, p, q, zeta, options));
            }
        });
}

BOOST_AUTO_TEST_CASE(groups_of_any_width_hold_enough_of_a) {
    for (std::size_t n = 7; n <= 11; ++n) {
        for (std::size_t p = 1; p <= 7; ++p) {
            for (std::size_t missed = 0; missed < p; ++missed) {
                const double zeta = static_cast<double>(missed) / static_cast<double>(p);
                using strict = kp::strict_approximate_universal_family;
                const strict family(n, p, 0, zeta, {construction::subsets});
                const std::vector<mask> sets = distinct_sets(family);
                BOOST_TEST(serves_all_pairs(sets, n, p, 0, missed, missed));
                BOOST_TEST(sets.size() ==
                           strict::planned_size(n, p, 0, zeta, {construction::subsets}));
            }
        }
    }
    // Four groups, of 16, 16, 16 and 15.
    BOOST_TEST(kp::strict_approximate_universal_family(63, 5, 5, 0.712).size() == 465U);
}

BOOST_AUTO_TEST_CASE(two_elements_share_a_colour_at_fewer_points_than_they_have_digits) {
    for (const kp::detail::element_id prime : {2U, 3U, 5U}) {
        const auto one_colour = std::make_shared<kp::detail::subset_family>(prime, 1, 1, false);
        for (std::size_t digits = 1, n = prime; digits <= 3; ++digits, n *= prime) {
            const kp::detail::hashed_family family(n, prime, prime + 1, one_colour);
            std::vector<std::size_t> shared(n * n);
            for (std::uint64_t i = 0; i < family.size(); ++i) {
                const auto elements = kp::family_set(family.describe(i), n).elements();
                BOOST_REQUIRE_EQUAL(elements.size(), n / prime);
                for (const std::size_t a : elements) {
                    for (const std::size_t b : elements) {
                        shared[a * n + b] += a == b ? 0 : 1;
                    }
                }
            }
            BOOST_TEST(*std::max_element(shared.begin(), shared.end()) == digits - 1);
        }
    }
}

BOOST_AUTO_TEST_CASE(colour_unions_have_enough_points_for_the_worst_pairs) {
    namespace core = kp::detail;
    constexpr std::size_t n = 25;
    // p, q, l, and the elements of A that are alone; 0 for padded unions.
    using shape = std::array<std::size_t, 4>;
    for (const auto& [p, q, l, alone] : {shape{3, 1, 2, 0},
                                         {3, 2, 2, 0},
                                         {4, 1, 2, 0},
                                         {4, 1, 3, 0},
                                         {4, 0, 1, 0},
                                         {4, 0, 2, 3},
                                         {3, 1, 2, 2},
                                         {2, 2, 1, 1}}) {
        const core::family_spec spec{n, p, q, l, true, 0};
        const auto points =
            static_cast<core::element_id>(alone == 0 ? points_for_padded_unions(spec, 2)
                                                     : points_for_colour_unions(spec, 2, alone));
        const core::element_id prime = points <= 6 ? 5 : 7;
        const core::hashed_family family(
            n, prime, points,
            std::make_shared<core::subset_family>(prime, l, std::max(l, alone), false));
        std::vector<mask> sets;
        for (std::uint64_t i = 0; i < family.size(); ++i) {
            sets.push_back(to_mask({family.describe(i), n}));
        }
        BOOST_TEST(serves_all_pairs(sets, n, p, q, p - l, p - l));
    }
    // 9 points and all pairs of 11 colours; 16 points and the pairs within 10 and 9 colours.
    BOOST_TEST(kp::strict_approximate_universal_family(121, 5, 5, 0.712).size() == 9 * 55U);
    BOOST_TEST(kp::strict_approximate_universal_family(300, 5, 5, 0.712).size() == 16 * 81U);
}

BOOST_AUTO_TEST_CASE(the_prefix_step_makes_a_family_strict) {
    int needed = 0;
    for (const construction kind : constructions) {
        for (std::size_t q = 0; q <= 2; ++q) {
            const kp::approximate_universal_family loose(9, 4, q, 0.5, {kind});
            const kp::strict_approximate_universal_family strict(loose);
            needed += serves_all_pairs(distinct_sets(loose), 9, 4, q, 2, 2) ? 0 : 1;
            BOOST_TEST(strict.size() == 9 * loose.size());
            BOOST_TEST((strict.info().strict && strict.info().size == 9 * loose.info().size));
            BOOST_TEST(serves_all_pairs(distinct_sets(strict), 9, 4, q, 2, 2));
        }
    }
    BOOST_TEST(needed >= 4);
}

BOOST_AUTO_TEST_CASE(splitting_works_with_every_block_size) {
    kp::family_options options{construction::splitting};
    for (options.block_size = 1; options.block_size <= 7; ++options.block_size) {
        BOOST_TEST(
            serves_all_pairs(distinct_sets(kp::universal_family(7, 3, 2, options)), 7, 3, 2, 0, 0));
        BOOST_TEST(serves_all_pairs(
            distinct_sets(kp::strict_approximate_universal_family(7, 4, 2, 0.5, options)), 7, 4, 2,
            2, 2));
    }
}

BOOST_AUTO_TEST_CASE(the_checker_misses_a_needed_set) {
    // The last greedy set was added for a pair that no other set serves.
    const kp::strict_approximate_universal_family family(9, 4, 2, 0.5, {construction::greedy});
    std::vector<mask> sets;
    for (std::uint64_t i = 0; i < family.size(); ++i) {
        sets.push_back(to_mask(family[i]));
    }
    BOOST_TEST(serves_all_pairs(sets, 9, 4, 2, 2, 2));
    sets.pop_back();
    BOOST_TEST(!serves_all_pairs(sets, 9, 4, 2, 2, 2));
}

BOOST_AUTO_TEST_CASE(separating_collections_cover_each_set_in_few_ways) {
    for_small_sizes(
        [](std::size_t n, std::size_t p, std::size_t q, const kp::family_options& options) {
            if (n > 8) {
                return;
            }
            const double c = p % 2 == 0 ? 1.0 : 1.645;
            const kp::separating_collection collection(n, p, q, c, options);
            const kp::detail::greedy_bounds bounds(kp::detail::separating_spec(n, {p, q, c}));
            BOOST_TEST(static_cast<double>(collection.size()) <=
                       kp::separating_collection::planned_size(n, p, q, c, options));
            const std::vector<mask> obstacles = subsets(n, q);
            for (const mask a : subsets(n, p)) {
                std::vector<std::size_t> elements;
                for (std::size_t e = 0; e < n; ++e) {
                    elements.insert(elements.end(), a >> e & 1U, e);
                }
                std::vector<mask> covers;
                for (const std::uint64_t index : collection.covers(elements)) {
                    covers.push_back(to_mask(collection[index]));
                    BOOST_REQUIRE((a & ~covers.back()) == 0);
                }
                BOOST_REQUIRE(options.construction != construction::greedy ||
                              static_cast<double>(covers.size()) <= bounds.load);
                for (const mask b : obstacles) {
                    BOOST_REQUIRE((a & b) != 0 ||
                                  std::any_of(covers.begin(), covers.end(),
                                              [&](mask set) { return (set & b) == 0; }));
                }
            }
        });
}

BOOST_AUTO_TEST_CASE(a_larger_c_puts_a_set_in_fewer_members) {
    const auto covers = [](double c) {
        return kp::separating_collection(10, 3, 3, c, {construction::greedy})
            .covers({1, 4, 8})
            .size();
    };
    BOOST_TEST(covers(3) < covers(1));
}

BOOST_AUTO_TEST_CASE(hashing_has_enough_points_for_the_worst_pairs) {
    // With three digits or more, two elements can collide at several points.
    for (const construction kind : {construction::hashing, construction::colour_unions}) {
        constexpr std::size_t n = 130;
        const kp::universal_family family(n, 1, 2, {kind});
        std::vector<std::bitset<n>> sets(family.size());
        for (std::uint64_t i = 0; i < family.size(); ++i) {
            for (const std::size_t element : family[i].elements()) {
                sets[i].set(element);
            }
        }
        std::size_t unserved = 0;
        for (std::size_t a = 0; a < n; ++a) {
            for (std::size_t b = 0; b < n; ++b) {
                std::bitset<n> never_avoided = ~std::bitset<n>();
                for (const std::bitset<n>& set : sets) {
                    never_avoided &= set[a] && !set[b] ? set : never_avoided;
                }
                unserved += a == b ? 0 : never_avoided.count() - 1;
            }
        }
        BOOST_TEST(family.size() < n);
        BOOST_TEST(unserved == 0U);
    }
}

BOOST_AUTO_TEST_CASE(a_million_elements_are_served_on_demand) {
    constexpr std::size_t n = 1000000;
    const kp::strict_approximate_universal_family family(n, 4, 4, 0.712);
    BOOST_REQUIRE(family.size() < 30000U);
    support::random_source random(1);
    for (int round = 0; round < 50; ++round) {
        std::vector<std::size_t> elements; // Equal strides collide most.
        const std::size_t stride = 1 + random.below(n / 8 - 1);
        for (std::size_t e = random.below(stride); elements.size() < 8; e += stride) {
            elements.push_back(e);
        }
        bool served = false;
        for (std::uint64_t i = 0; i < family.size() && !served; ++i) {
            const kp::family_set set = family[i];
            const auto inside = [&](std::size_t e) { return set.contains(e); };
            served = std::count_if(elements.begin(), elements.begin() + 4, inside) == 2 &&
                     std::none_of(elements.begin() + 4, elements.end(), inside);
        }
        BOOST_REQUIRE(served);
    }
    const kp::universal_family huge(n, 8, 8);
    BOOST_TEST(huge.size() > 1000000000U);
    BOOST_TEST(!huge[huge.size() - 1].contains(n));
}

BOOST_AUTO_TEST_CASE(the_smallest_construction_is_chosen) {
    BOOST_TEST(kp::strict_approximate_universal_family(204, 4, 4, 0.712).size() == 960U);
    for (const std::size_t n : {10, 300, 1000000}) {
        for (const construction kind : {construction::subsets, construction::hashing,
                                        construction::splitting, construction::colour_unions}) {
            BOOST_TEST(static_cast<double>(kp::universal_family(n, 3, 2).size()) <=
                       kp::universal_family::planned_size(n, 3, 2, {kind}));
        }
    }
}

BOOST_AUTO_TEST_CASE(a_family_and_its_plan_tell_what_they_are) {
    const kp::family_info plan = kp::separating_collection::plan(4389, 8, 12, 2);
    BOOST_TEST((plan.role == kp::family_role::pruning && plan.colours < plan.n));
    BOOST_CHECK_CLOSE(plan.formula_size, std::pow(0.2, -8) * std::pow(0.8, -12), 1e-6);
    BOOST_TEST(plan.size == kp::separating_collection(4389, 8, 12, 2).info().size);
    const kp::family_info loose = kp::approximate_universal_family(50, 4, 6, 0.5).info();
    BOOST_TEST((loose.n == 50 && loose.p == 4 && loose.q == 6 && loose.l == 2 && !loose.strict));
    BOOST_CHECK_CLOSE(loose.formula_size, 1 / (16 * 0.04 * std::pow(0.8, 8)), 1e-6);
    const kp::family_info split =
        kp::universal_family::plan(7, 3, 2, {construction::splitting, 99, 99, 2});
    BOOST_TEST((split.block_size == 2 && split.formula_size == 10));
}

BOOST_AUTO_TEST_CASE(greedy_tables_follow_the_memory_limit_unless_they_have_their_own) {
    const auto fits = [](const kp::family_options& options) {
        kp::detail::run_context context{kp::method_options()};
        kp::detail::work_meter meter(context);
        const kp::detail::planning_limits limits = kp::detail::limits_of(options);
        return plan_family({350, 1, 2, 1, false, 0}, options, limits, meter).build != nullptr;
    };
    kp::family_options options{construction::greedy};
    BOOST_TEST(kp::universal_family::plan(350, 1, 2, options).table_bytes > 1.5e9);
    BOOST_TEST(!fits(options));
    BOOST_TEST(fits(kp::detail::within_run(options, SIZE_MAX)) == (sizeof(std::size_t) > 4));
    options.memory_limit = std::size_t{1} << 30;
    BOOST_TEST(!fits(kp::detail::within_run(options, SIZE_MAX)));
}

BOOST_AUTO_TEST_CASE(what_is_too_large_is_refused_with_its_size) {
    kp::family_options options;
    options.max_size = 959;
    BOOST_CHECK_EXCEPTION(kp::strict_approximate_universal_family(204, 4, 4, 0.712, options),
                          kp::family_too_large, [](const kp::family_too_large& error) {
                              return error.size() == 960 &&
                                     std::string(error.what()).find("960 sets") !=
                                         std::string::npos;
                          });
    BOOST_CHECK_EXCEPTION(kp::universal_family(1000000, 50, 50), kp::family_too_large,
                          [](const kp::family_too_large& error) { return error.size() > 1e29; });
    BOOST_CHECK_THROW(kp::universal_family(1000000, 50000, 50000), kp::family_too_large);
    BOOST_CHECK_THROW(kp::universal_family(1000, 4, 4, {construction::greedy}),
                      kp::family_too_large);
    BOOST_CHECK_THROW(kp::strict_approximate_universal_family(
                          kp::approximate_universal_family(204, 4, 4, 0.5), 9999),
                      kp::family_too_large);
}

BOOST_AUTO_TEST_CASE(bad_arguments_are_refused) {
    BOOST_CHECK_THROW(kp::approximate_universal_family(9, 2, 2, 1.5), std::invalid_argument);
    BOOST_CHECK_THROW(kp::approximate_universal_family(9, 2, 2, std::nan("")),
                      std::invalid_argument);
    BOOST_CHECK_THROW(kp::separating_collection(9, 2, 2, 0.9), std::invalid_argument);
    BOOST_CHECK_THROW(kp::separating_collection(9, 2, 2).covers({3, 9}), std::invalid_argument);
    BOOST_CHECK_THROW(kp::universal_family(3, 0, 1)[1], std::out_of_range);
    BOOST_TEST(kp::universal_family(3, 4, 1).size() == 0U);
    BOOST_TEST(serves_all_pairs(distinct_sets(kp::universal_family(5, 2, 99)), 5, 2, 3, 0, 0));
}

BOOST_AUTO_TEST_SUITE_END()
