// SPDX-License-Identifier: BSL-1.0
// Each search inside `automatic` on its own, since small graphs never need more than the first.

#include "support/walk_problems.hpp"

#include <boost_kpath/detail/search/length_ladder.hpp>
#include <boost_kpath/method/automatic.hpp>

#include <boost/test/unit_test.hpp>

#include <cstddef>
#include <functional>
#include <memory>

BOOST_AUTO_TEST_SUITE(engines_test)

using namespace boost_kpath::detail;
using support::best_weight;
using support::random_source;

constexpr std::size_t plenty = 1U << 26;

using problem_maker = std::function<walk_problem(random_source&)>;
using core_solver =
    std::function<void(const walk_problem&, incumbent&, run_context&, random_source&)>;

walk_problem any_path_problem(random_source& random) {
    return support::random_path_problem(random, 11);
}

walk_problem any_problem(random_source& random) {
    return random.one_in(3) ? support::random_labelled_problem(random) : any_path_problem(random);
}

void compare_with_brute_force(int rounds, const problem_maker& make, const core_solver& solve) {
    random_source random(static_cast<std::uint64_t>(rounds));
    int found = 0;
    for (int round = 0; round < rounds; ++round) {
        BOOST_TEST_CONTEXT("round " << round) {
            const walk_problem problem = make(random);
            best_weight expected = support::cheapest_walk(problem);
            const cost_t ceiling =
                expected && random.one_in(3) ? *expected + random.between(0, 3) : cost_limit + 1;
            expected = expected == ceiling ? std::nullopt : expected;
            found += expected ? 1 : 0;
            incumbent best(ceiling, [&](const incumbent& improved) {
                BOOST_REQUIRE(support::checked_cost(problem, improved.nodes()) ==
                              improved.ceiling());
            });
            run_context context({});
            solve(problem, best, context, random);
            BOOST_REQUIRE(support::checked_cost(problem, best.nodes()) == expected);
        }
    }
    BOOST_TEST((found > rounds / 5 && found < rounds * 4 / 5));
}

/// Gives each engine a few units of work at a time, and the others' walks in between.
void run_in_slices(const std::vector<engine*>& engines, incumbent& best, random_source& random) {
    for (;;) {
        for (engine* search : engines) {
            search->advance(1 + random.below(40), best.ceiling());
            search->report_to(best);
            if (search->is_finished()) {
                return;
            }
        }
        if (engines.back()->is_retired()) {
            BOOST_FAIL("the exact search retired");
        }
    }
}

std::size_t any_memory(random_source& random) {
    return random.one_in(2) ? plenty : random.below(2000);
}

template <class Engine>
void solve_with(const walk_problem& problem, incumbent& best, run_context& context,
                random_source& random) {
    work_meter meter(context);
    const walk_bound bound(problem, meter, any_memory(random));
    Engine search(problem, bound, any_memory(random), context);
    run_in_slices({&search}, best, random);
}

BOOST_AUTO_TEST_CASE(branch_and_bound_alone) {
    compare_with_brute_force(3000, any_problem, solve_with<branch_and_bound>);
}

BOOST_AUTO_TEST_CASE(on_demand_alone) {
    compare_with_brute_force(6000, any_problem, solve_with<on_demand_search>);
}

walk_problem problem_with_an_arc(random_source& random) {
    walk_problem problem = any_path_problem(random);
    problem.length = std::max<std::size_t>(problem.length, 2);
    return problem;
}

BOOST_AUTO_TEST_CASE(doll_search_alone) {
    compare_with_brute_force(6002, problem_with_an_arc,
                             [](const walk_problem& problem, incumbent& best, run_context& context,
                                random_source& random) {
                                 doll_search search(
                                     problem, random.one_in(2) ? plenty : 1024 + random.below(4000),
                                     context);
                                 doll_search second_try(problem, plenty, context);
                                 while (!search.is_finished() && !search.is_retired()) {
                                     search.advance(1 + random.below(40), best.ceiling());
                                     search.report_to(best);
                                 }
                                 if (!search.is_finished()) {
                                     run_in_slices({&second_try}, best, random);
                                 }
                             });
}

walk_problem problem_for_cuts(random_source& random) {
    walk_problem problem = problem_with_an_arc(random);
    // With costs this large, rounding leaves bounds short, and ties must be settled by branching.
    const cost_t scale = random.one_in(4) ? (cost_t{1} << 48) / 3 : 1;
    for (cost_t& cost : problem.graph.costs) {
        cost = cost * scale + (scale > 1 ? 1 : 0);
    }
    return problem;
}

void solve_with_cuts(const walk_problem& problem, incumbent& best, run_context& context,
                     random_source& random) {
    // A tiny first core makes the prices of the other nodes matter.
    branch_and_cut search(problem, aim::exact_length, plenty, random.one_in(4) ? 100 : 1, context);
    run_in_slices({&search}, best, random);
}

BOOST_AUTO_TEST_CASE(branch_and_cut_alone) {
    compare_with_brute_force(6001, problem_for_cuts, solve_with_cuts);
}

/// Too large for the brute force, but large enough for the core to shrink and cuts to be dropped.
BOOST_AUTO_TEST_CASE(branch_and_cut_agrees_with_on_demand) {
    random_source random(9);
    for (int round = 0; round < 60; ++round) {
        const std::size_t n = 40 + random.below(120);
        walk_problem problem = support::path_problem_of(
            support::random_graph(random, n, 3 * n, random.one_in(2)), 5 + random.below(10), true);
        support::randomise_ends(random, problem, true);
        run_context context({});
        work_meter meter(context);
        const walk_bound bound(problem, meter, plenty);
        on_demand_search reference(problem, bound, plenty, context);
        incumbent expected;
        run_in_slices({&reference}, expected, random);
        incumbent best;
        solve_with_cuts(problem, best, context, random);
        BOOST_REQUIRE(support::checked_cost(problem, best.nodes()) ==
                      support::checked_cost(problem, expected.nodes()));
    }
}

BOOST_AUTO_TEST_CASE(longest_searches_alone) {
    random_source random(10);
    for (int round = 0; round < 1500; ++round) {
        walk_problem problem =
            support::path_problem_of(support::random_graph(random, 10, random.one_in(2)), 1, false);
        support::randomise_ends(random, problem, false);
        problem.length = problem.graph.num_nodes();
        while (problem.length != 0 && !support::cheapest_walk(problem)) {
            --problem.length;
        }
        run_context context({});
        branch_and_cut cuts(problem, aim::most_nodes, plenty, 1, context);
        length_ladder ladder(problem, problem.graph.num_nodes(), plenty, context);
        for (engine* search : std::vector<engine*>{&cuts, &ladder}) {
            incumbent best(0);
            run_in_slices({search}, best, random);
            BOOST_REQUIRE_EQUAL(best.nodes().size(), problem.length);
            BOOST_REQUIRE(problem.length == 0 || support::checked_cost(problem, best.nodes()));
        }
    }
}

BOOST_AUTO_TEST_CASE(all_together_on_tiny_budgets) {
    compare_with_brute_force(
        3001, any_path_problem,
        [](const walk_problem& problem, incumbent& best, run_context& context,
           random_source& random) {
            work_meter meter(context);
            const walk_bound bound(problem, meter, any_memory(random));
            path_grower dive(problem, aim::exact_length, context);
            beam_search beam(problem, bound, plenty, context);
            on_demand_search on_demand(problem, bound, any_memory(random), context);
            branch_and_bound plain(problem, bound, any_memory(random), context);
            std::vector<engine*> engines{&dive, &beam, &on_demand, &plain};
            engines.resize(3 + random.below(2));
            run_in_slices(engines, best, random);
        });
}

BOOST_AUTO_TEST_CASE(whole_method_with_a_tiny_memory_limit) {
    compare_with_brute_force(
        3002, any_problem,
        [](const walk_problem& problem, incumbent& best, run_context&, random_source& random) {
            boost_kpath::automatic method;
            method.memory_limit = random.below(4000);
            run_context context(method);
            method.solve(problem, best, context);
        });
}

/// A ring or a chain, with a few more edges.
walk_problem corridor_problem(random_source& random) {
    const std::size_t n = 2 + random.below(11);
    support::test_graph g = support::random_graph(random, n, random.below(4), random.one_in(2));
    for (std::size_t v = 0; v < n; ++v) {
        if (!random.one_in(10)) {
            g.edges.push_back({v, (v + 1) % n, random.between(-3, 9)});
        }
    }
    walk_problem problem = support::path_problem_of(g, 1 + random.below(n), true);
    support::randomise_ends(random, problem, true);
    return problem;
}

BOOST_AUTO_TEST_CASE(corridor_search_alone) {
    for (const problem_maker& make :
         {problem_maker(corridor_problem), problem_maker(any_path_problem)}) {
        compare_with_brute_force(3003, make,
                                 [](const walk_problem& problem, incumbent& best,
                                    run_context& context, random_source& random) {
                                     corridor_search search(problem, context);
                                     run_in_slices({&search}, best, random);
                                 });
    }
}

BOOST_AUTO_TEST_CASE(acyclic_programme_alone) {
    const auto make = [](random_source& random) {
        support::test_graph g = support::random_graph(random, 11, 45, true);
        for (support::test_edge& e : g.edges) {
            e = {std::min(e.from, e.to), std::max(e.from, e.to), e.weight};
        }
        walk_problem problem = support::path_problem_of(g, 1 + random.below(10), true);
        support::randomise_ends(random, problem, true);
        return problem;
    };
    compare_with_brute_force(1000, make,
                             [](const walk_problem& problem, incumbent& best, run_context& context,
                                random_source& random) {
                                 work_meter meter(context);
                                 solve_acyclic(problem, random.below(1000), best, meter);
                             });
}

BOOST_AUTO_TEST_CASE(length_bound_never_cuts_off_a_path) {
    random_source random(7);
    int settled = 0;
    int possible = 0;
    for (int round = 0; round < 5000; ++round) {
        const walk_problem problem = any_path_problem(random);
        run_context context({});
        work_meter meter(context);
        const bool is_cut_off = length_bound(problem, meter) < problem.length;
        const bool exists = support::cheapest_walk(problem).has_value();
        BOOST_REQUIRE(!(is_cut_off && exists));
        settled += is_cut_off ? 1 : 0;
        possible += exists ? 1 : 0;
    }
    BOOST_TEST((settled > 1000 && possible > 1000));
}

BOOST_AUTO_TEST_CASE(the_walk_bound_keeps_parity_once_its_rows_repeat) {
    support::test_graph bipartite{6, false, {}};
    for (std::size_t i = 0; i < 9; ++i) {
        bipartite.edges.push_back({i / 3, 3 + i % 3, 0});
    }
    walk_problem problem = support::path_problem_of(bipartite, 1000, false);
    std::fill(problem.end_costs.begin() + 1, problem.end_costs.end(), infinite_cost);
    run_context context({});
    work_meter meter(context);
    const walk_bound bound(problem, meter);
    for (std::size_t r = 4; r < problem.length; ++r) {
        BOOST_REQUIRE_EQUAL(bound.at(r, 1), r % 2 == 0 ? 0 : infinite_cost);
    }
}

BOOST_AUTO_TEST_CASE(heuristics_find_most_solutions) {
    random_source random(8);
    int possible = 0;
    int dived = 0;
    int optimal = 0;
    for (int round = 0; round < 500; ++round) {
        const walk_problem problem = any_path_problem(random);
        const best_weight expected = support::cheapest_walk(problem);
        run_context context({});
        work_meter meter(context);
        const walk_bound bound(problem, meter, plenty);
        const auto result_of = [&](engine&& search) {
            incumbent best;
            search.advance(30000, best.ceiling());
            search.report_to(best);
            BOOST_REQUIRE(!best.has_walk() ||
                          support::checked_cost(problem, best.nodes()) == best.ceiling());
            return support::checked_cost(problem, best.nodes());
        };
        possible += expected ? 1 : 0;
        dived += result_of(path_grower(problem, aim::exact_length, context)) ? 1 : 0;
        optimal +=
            expected && result_of(beam_search(problem, bound, plenty, context)) == expected ? 1 : 0;
    }
    BOOST_TEST(dived > possible * 9 / 10);
    BOOST_TEST(optimal > possible * 9 / 10);
}

BOOST_AUTO_TEST_CASE(family_store_keeps_its_masks_as_they_widen) {
    run_context context({});
    work_meter meter(context);
    arena memory;
    family_store family;
    const path_cell tail{150, 150, nullptr, signature_of(150)};
    const path_cell head{3, 3, &tail, signature_of(3) | tail.signature};
    std::vector<mask_word> mask(4, 0);
    family.add_path(&head, 5, mask.data(), memory);
    for (label_id label = 0; label < 200; ++label) {
        BOOST_REQUIRE_EQUAL(family.local_number(label, memory, meter), label);
        mask.assign(4, 0);
        mask[label / 64] = mask_word{1} << label % 64;
        family.add_refutation(mask.data(), label, memory);
    }
    BOOST_TEST(family.path_mask(0)[0] == mask_word{1} << 3);
    BOOST_TEST(family.path_mask(0)[2] == mask_word{1} << (150 - 128));
    for (label_id label = 0; label < 200; ++label) {
        mask.assign(4, 0);
        mask[label / 64] = mask_word{1} << label % 64;
        BOOST_REQUIRE_EQUAL(family.bound(family.find_refutation(mask.data(), label)), label);
        BOOST_REQUIRE_EQUAL(family.find_refutation(mask.data(), label + 1), family_store::npos);
    }
}

BOOST_AUTO_TEST_SUITE_END()
