// SPDX-License-Identifier: BSL-1.0
// The reductions, the programme over a decomposition and the local searches, each on its own.

#include "support/search_checks.hpp"

#include <boost_kpath/detail/graph/chains.hpp>
#include <boost_kpath/detail/graph/reduction.hpp>
#include <boost_kpath/detail/search/local/annealer.hpp>
#include <boost_kpath/detail/search/path_grower.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstddef>
#include <map>
#include <memory>
#include <set>
#include <vector>

BOOST_AUTO_TEST_SUITE(structure_test)

using namespace support::searches;
using support::best_weight;
using support::random_source;
using walk = std::vector<node_id>;

question any_conditions(random_source& random) {
    question problem = any_range_problem(random);
    if (random.one_in(4)) {
        problem.length = problem.graph.num_nodes();
        problem.slack = random.below(problem.length);
    }
    return random.one_in(3) ? with_visits(random, problem) : problem;
}

decomposition_search::settings any_settings(random_source& random) {
    decomposition_search::settings settings;
    settings.memory_limit = plenty;
    settings.long_range = random.below(8);
    settings.first_beam = random.one_in(2) ? 1 + random.below(4) : 1000;
    return settings;
}

/// The same for every way to write one path or cycle.
walk canonical(const question& problem, walk nodes, bool closed) {
    walk least = nodes;
    for (int turn = 0; turn < (problem.undirected ? 2 : 1); ++turn) {
        for (std::size_t shift = 0; shift < (closed ? nodes.size() : 1); ++shift) {
            least = std::min(least, nodes);
            std::rotate(nodes.begin(), nodes.begin() + (closed ? 1 : 0), nodes.end());
        }
        std::reverse(nodes.begin(), nodes.end());
    }
    return least;
}

/// All solutions with their least costs, by backtracking.
std::map<walk, cost_t> all_solutions(const question& problem, bool closed) {
    const digraph& graph = problem.graph;
    std::map<walk, cost_t> all;
    walk path;
    const std::function<void(node_id, cost_t)> visit = [&](node_id v, cost_t cost) {
        path.push_back(v);
        const arc_id back = graph.find_arc(v, path[0]);
        const bool is_whole = closed ? back != graph.end_arc(v) : problem.is_target(v);
        if (is_whole && support::is_complete(problem, {path.begin(), path.end()})) {
            const cost_t total = cost + (closed ? graph.costs[back] : problem.end_costs[v]);
            cost_t& least = all.emplace(canonical(problem, path, closed), total).first->second;
            least = std::min(least, total);
        }
        for (arc_id a = graph.first_arc(v); a != graph.end_arc(v); ++a) {
            if (std::count(path.begin(), path.end(), graph.heads[a]) == 0) {
                visit(graph.heads[a], cost + graph.costs[a]);
            }
        }
        path.pop_back();
    };
    for (node_id v = 0; v < graph.num_nodes(); ++v) {
        if (closed || problem.is_source(v)) {
            visit(v, closed ? 0 : problem.start_costs[v]);
        }
    }
    return all;
}

/// Sparse enough for `all_solutions`.
question sparse_problem(random_source& random, bool closed, bool weighted) {
    const std::size_t n = 3 + random.below(7);
    const bool directed = random.one_in(2);
    const std::size_t edges = n + random.below(directed ? 2 * n : n);
    question problem =
        support::path_problem_of(support::random_graph(random, n, edges, directed),
                                 n - random.below(random.one_in(2) ? 1 : n - 2), weighted);
    support::randomise_ends(random, problem, weighted);
    problem.slack = random.one_in(3) ? 0 : random.below(problem.length);
    problem.narrow(closed ? (directed ? 2 : 3) : 1, n);
    return random.one_in(4) ? with_visits(random, problem) : problem;
}

BOOST_AUTO_TEST_CASE(decomposition_alone) {
    // Large costs of both signs show whether the bound allows for its rounding.
    const auto make = [](random_source& random) {
        question problem = any_conditions(random);
        for (cost_t& cost : problem.graph.costs) {
            cost +=
                problem.graph.num_arcs() % 3 == 0 ? cost % 2 * (cost % 3) * (cost_t{1} << 55) : 0;
        }
        return problem;
    };
    compare_with_brute_force(
        3005, make,
        [](const question& problem, incumbent& best, run_context& context, random_source& random) {
            decomposition_search search(problem, any_settings(random), context);
            run_in_slices({&search}, best, random);
        });
}

BOOST_AUTO_TEST_CASE(decomposition_ranks_paths_and_cycles_and_finds_the_best_cycle) {
    random_source random(11);
    int found = 0;
    for (int round = 0; round < 1500; ++round) {
        decomposition_search::settings settings = any_settings(random);
        settings.closed = random.one_in(2);
        question problem = sparse_problem(random, settings.closed, true);
        problem.asked = settings.closed && random.one_in(2) ? task::optimise : task::rank;
        const std::map<walk, cost_t> all = all_solutions(problem, settings.closed);
        const cost_t ceiling = random.one_in(2) ? no_ceiling : random.between(0, 30);
        std::map<walk, cost_t> met;
        incumbent best(ceiling, [&](const walk& nodes, cost_t cost) {
            BOOST_REQUIRE(settings.closed
                              ? problem.through.empty() || nodes[0] == problem.through[0]
                              : support::checked_cost(problem, nodes) == cost);
            met[canonical(problem, nodes, settings.closed)] = cost;
            return problem.wants_many() ? no_ceiling : cost;
        });
        settings.ranking = problem.wants_many() ? &best : nullptr;
        run_context context({});
        decomposition_search search(problem, settings, context);
        run_in_slices({&search}, best, random);
        for (const auto& [nodes, cost] : met) {
            BOOST_REQUIRE_EQUAL(all.at(nodes), cost);
        }
        for (const auto& [nodes, cost] : all) {
            BOOST_REQUIRE(cost >= best.ceiling() || met.count(nodes) == 1);
        }
        found += met.empty() ? 0 : 1;
    }
    BOOST_TEST((found > 400 && found < 1200));
}

struct small_tally final : tally {
    std::uint64_t count = 0;
    std::uint64_t sum = 0;
    std::vector<std::uint64_t> numbers;

    std::uint64_t& at(std::size_t place) {
        numbers.resize(std::max(numbers.size(), place + 1));
        return place == total ? sum : numbers[place];
    }

    std::unique_ptr<tally> fork() override { return nullptr; }
    void add(std::uint64_t solutions) override { count += solutions; }
    void restart() override { numbers.assign(sum = 0, 0); }
    void set_to_one(std::size_t place) override { at(place) = 1; }
    std::size_t add_product(std::size_t place, std::size_t left, std::size_t right) override {
        const std::uint64_t factor = at(left);
        const std::uint64_t product = factor * at(right);
        at(place) += product;
        return 1;
    }
    void erase(std::size_t first, std::size_t last) override {
        at(last);
        numbers.erase(numbers.begin() + static_cast<std::ptrdiff_t>(first),
                      numbers.begin() + static_cast<std::ptrdiff_t>(last));
    }
    void commit() override { count += sum; }
};

BOOST_AUTO_TEST_CASE(decomposition_counts) {
    random_source random(12);
    int found = 0;
    for (int round = 0; round < 1500; ++round) {
        decomposition_search::settings settings = any_settings(random);
        settings.closed = random.one_in(2);
        question problem = sparse_problem(random, settings.closed, false);
        small_tally counts;
        problem.asked = task::list;
        problem.counts = &counts;
        run_context context({});
        decomposition_search search(problem, settings, context);
        incumbent none;
        run_in_slices({&search}, none, random);
        counts.commit();
        BOOST_REQUIRE_EQUAL(counts.count, all_solutions(problem, settings.closed).size());
        found += counts.count == 0 ? 0 : 1;
    }
    BOOST_TEST((found > 400 && found < 1300));
}

BOOST_AUTO_TEST_CASE(decomposition_retires_where_it_cannot_fit) {
    random_source random(13);
    run_context context({});
    for (const auto& [n, memory] : {std::pair(400, plenty), std::pair(36, std::size_t{150000})}) {
        const question problem =
            support::path_problem_of(support::random_graph(random, n, 6 * n, false), n, true);
        decomposition_search::settings settings;
        settings.memory_limit = memory;
        decomposition_search search(problem, settings, context);
        search.advance(1U << 30, no_ceiling);
        BOOST_TEST((search.is_retired() && !search.is_finished()));
    }
}

BOOST_AUTO_TEST_CASE(prices_raise_the_degree_bound_but_never_above_the_optimum) {
    random_source random(14);
    int raised = 0;
    for (int round = 0; round < 800; ++round) {
        const question problem = any_conditions(random);
        run_context context({});
        work_meter meter(context);
        degree_bound bound(problem, false, problem.length, meter);
        const double first = bound.floor();
        bound.improve(40);
        const best_weight optimum = support::cheapest_walk(problem);
        BOOST_REQUIRE(!optimum || bound.floor() <= static_cast<double>(*optimum));
        raised += bound.floor() > first + 0.5 ? 1 : 0;
    }
    BOOST_TEST(raised > 150);
}

BOOST_AUTO_TEST_CASE(reductions_keep_the_optimum) {
    random_source random(15);
    int smaller = 0;
    int refuted = 0;
    int undirected = 0;
    for (int round = 0; round < 5000; ++round) {
        question problem = random.one_in(2) ? any_conditions(random)
                                            : sparse_problem(random, false, random.one_in(2));
        problem.undirected = problem.undirected && !random.one_in(4);
        if (!problem.narrow(2, problem.length)) {
            continue;
        }
        run_context context({});
        work_meter meter(context);
        const question core = reduced(problem, meter);
        const best_weight expected = support::cheapest_walk(problem);
        BOOST_REQUIRE((core.length == 0 ? best_weight() : support::cheapest_walk(core)) ==
                      expected);
        smaller += expected && core.graph.num_arcs() < problem.graph.num_arcs() ? 1 : 0;
        refuted += core.length == 0 ? 1 : 0;
        undirected += core.undirected && !problem.undirected ? 1 : 0;
    }
    BOOST_TEST((smaller > 500 && refuted > 500 && undirected > 300));
}

BOOST_AUTO_TEST_CASE(reductions_keep_every_solution_of_a_list) {
    random_source random(18);
    int smaller = 0;
    for (int round = 0; round < 3000; ++round) {
        question problem = sparse_problem(random, false, random.one_in(2));
        problem.asked = task::list;
        problem.undirected = problem.undirected && !random.one_in(3);
        if (!problem.narrow(2, problem.length)) {
            continue;
        }
        run_context context({});
        work_meter meter(context);
        question core = reduced(problem, meter);
        const std::map<walk, cost_t> all = all_solutions(problem, false);
        BOOST_REQUIRE_EQUAL(core.length == 0 ? 0 : all_solutions(core, false).size(), all.size());
        core.undirected = problem.undirected;
        BOOST_REQUIRE(core.length == 0 || all_solutions(core, false) == all);
        smaller += !all.empty() && core.graph.num_arcs() < problem.graph.num_arcs() ? 1 : 0;
    }
    BOOST_TEST(smaller > 200);
}

/// A few forks, joined by chains that may be loops or run side by side; and sometimes a ring.
question problem_of_chains(random_source& random, bool closed) {
    const std::size_t forks = 1 + random.below(4);
    support::test_graph g = support::random_graph(random, forks, 0, random.one_in(2));
    const int highest = random.one_in(2) ? 0 : 2;
    for (std::size_t chains = 1 + random.below(forks + 2); chains != 0; --chains) {
        const bool is_ring = random.one_in(12);
        std::size_t tail = is_ring ? g.n++ : random.below(forks);
        const std::size_t last = is_ring ? tail : random.below(forks);
        for (std::size_t inner = 2 + random.below(9); inner != 0; --inner) {
            g.edges.push_back({tail, g.n, random.between(-9, highest)});
            tail = g.n++;
        }
        g.edges.push_back({tail, last, random.between(-9, 9)});
    }
    question problem = support::path_problem_of(g, g.n, true);
    for (std::vector<cost_t>* costs : {&problem.start_costs, &problem.end_costs}) {
        costs->assign(g.n, random.one_in(3) ? infinite_cost : 0);
        for (std::size_t others = random.below(3); others != 0; --others) {
            const std::size_t v = random.below(g.n);
            (*costs)[v] = random.between(-9, 9);
        }
    }
    problem.slack = random.one_in(3) ? 0 : g.n - 1 - random.below(3);
    problem.narrow(closed ? (g.directed ? 2 : 3) : 1, g.n);
    problem.through.assign(random.one_in(4) ? 1 : 0, static_cast<node_id>(random.below(g.n)));
    return problem;
}

BOOST_AUTO_TEST_CASE(short_chains_keep_the_optimum_and_give_back_whole_solutions) {
    random_source random(19);
    int contracted[2] = {};
    for (int round = 0; round < 4000; ++round) {
        const bool closed = random.one_in(3);
        question problem = problem_of_chains(random, closed);
        const std::map<walk, cost_t> all = all_solutions(problem, closed);
        run_context context({});
        work_meter meter(context);
        cost_t least = no_ceiling;
        incumbent best(no_ceiling, [&](const walk& nodes, cost_t cost) {
            BOOST_REQUIRE(closed ? all.at(canonical(problem, nodes, true)) == cost
                                 : support::checked_cost(problem, nodes) == cost);
            least = std::min(least, cost);
            return no_ceiling;
        });
        solve_contracted(problem, closed, best, meter, [&](const question& rest, incumbent& found) {
            contracted[all.empty() ? 0 : 1] += &rest != &problem ? 1 : 0;
            for (const auto& [nodes, cost] : all_solutions(rest, closed)) {
                walk turned = nodes;
                if (!closed && rest.undirected && support::checked_cost(rest, turned) != cost) {
                    std::reverse(turned.begin(), turned.end());
                }
                found.offer(turned, cost);
            }
        });
        cost_t expected = no_ceiling;
        for (const auto& solution : all) {
            expected = std::min(expected, solution.second);
        }
        BOOST_REQUIRE_EQUAL(least, expected);
    }
    BOOST_TEST((contracted[0] > 300 && contracted[1] > 800));
}

BOOST_AUTO_TEST_CASE(local_searches_offer_only_solutions_and_mostly_the_best) {
    random_source random(16);
    int possible = 0;
    int grown = 0;
    int annealed = 0;
    for (int round = 0; round < 300; ++round) {
        const question problem = any_conditions(random);
        const best_weight expected = support::cheapest_walk(problem);
        run_context context({});
        incumbent best;
        path_grower grower(problem, problem.least_length(), problem.length,
                           path_grower::growth::endless, context);
        grower.advance(1000, no_ceiling);
        grower.report_to(best);
        grown += expected && best.has_solution() && best.cost() == expected ? 1 : 0;
        annealer search(problem, grower.longest(), plenty, context);
        search.advance(60000, no_ceiling);
        search.report_to(best);
        BOOST_REQUIRE(!best.has_solution() ||
                      support::checked_cost(problem, best.nodes()) == best.cost());
        BOOST_REQUIRE(!expected || search.floor() <= *expected);
        possible += expected ? 1 : 0;
        annealed += expected && best.has_solution() && best.cost() == expected ? 1 : 0;

        std::vector<recombiner::edge> edges;
        for (node_id v = 0; v < problem.graph.num_nodes(); ++v) {
            for (const node_id u : problem.graph.neighbours(v)) {
                if (best.has_solution() && random.one_in(2)) {
                    edges.emplace_back(v, u);
                }
            }
        }
        work_meter meter(context);
        incumbent mixed;
        recombiner(problem, plenty, meter).offer_best(edges, best.nodes(), mixed);
        if (best.nodes().size() > 1) {
            BOOST_REQUIRE(support::checked_cost(problem, mixed.nodes()) == mixed.cost());
            BOOST_REQUIRE(mixed.cost() <= best.cost());
        }
    }
    BOOST_TEST(annealed > possible * 6 / 10);
    BOOST_TEST(annealed > grown + possible / 10);
}

BOOST_AUTO_TEST_CASE(annealing_finds_a_hidden_hamiltonian_path_between_given_ends) {
    random_source random(17);
    for (const bool directed : {false, true}) {
        const std::size_t n = 120;
        support::test_graph g =
            support::random_graph(random, n, directed ? 4 * n : 2 * n, directed);
        for (std::size_t i = 1; i < n; ++i) {
            g.edges.push_back({(i - 1) * 7 % n, i * 7 % n, 0});
        }
        question problem = support::path_problem_of(g, n, false);
        std::fill(problem.start_costs.begin() + 1, problem.start_costs.end(), infinite_cost);
        problem.end_costs.assign(n, infinite_cost);
        problem.end_costs[(n - 1) * 7 % n] = 0;
        run_context context({});
        annealer search(problem, {0}, plenty, context);
        incumbent best;
        for (int turn = 0; turn < 1000 && !best.has_solution(); ++turn) {
            search.advance(100000, no_ceiling);
            search.report_to(best);
        }
        BOOST_TEST(support::checked_cost(problem, best.nodes()).has_value());
    }
}

BOOST_AUTO_TEST_SUITE_END()
