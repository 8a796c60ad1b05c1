// SPDX-License-Identifier: BSL-1.0
// The entry points of the method `tsur` and of Cut k-Path.

#ifndef BOOST_KPATH_DETAIL_PAPER_TSUR_TSUR_IPP
#define BOOST_KPATH_DETAIL_PAPER_TSUR_TSUR_IPP

#include <boost_kpath/detail/core/entry_points.hpp>
#include <boost_kpath/detail/family/partition_loop.hpp>
#include <boost_kpath/detail/graph/subproblem.hpp>
#include <boost_kpath/detail/paper/tsur/guessed_cuts.hpp>
#include <boost_kpath/detail/paper/tsur/label_ranking.hpp>
#include <boost_kpath/detail/paper/tsur/open_cuts.hpp>

#include <cstdint>
#include <memory>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

inline void try_all_partitions(const tsur_settings& method, table_context& shared, incumbent& best,
                               work_meter& meter) {
    // Later partitions seldom find much that is better, and their probes would be wasted.
    constexpr std::uint64_t probed_partitions = 16;
    const question& problem = shared.problem();
    const auto try_with = [&](const auto& cutter) {
        std::vector<node_id> elements(problem.num_labels());
        for (label_id label = 0; label < elements.size(); ++label) {
            elements[label] = problem.element(label);
        }
        const auto make_search = [&](run_context& own) {
            return [&, table = std::make_shared<family_table>(shared, own)](
                       std::uint64_t index, std::vector<element_id>& part_of, incumbent& found) {
                partition_task task{*table, method, part_of, found};
                run_passes(
                    *table, method.use_bounds && index < probed_partitions,
                    [&] { cutter.search(task); }, [&] { return found.ceiling(); });
            };
        };
        for_each_partition({cutter.partitions(problem.num_labels()), method.partitions,
                            std::move(elements), shared.floor(), make_search},
                           best, meter.context());
    };
    // A single vertex cannot be cut.
    if (method.cuts == cut_mode::guessed && problem.length > 1) {
        try_with(guessed_cuts(problem.length, method.m, method));
    } else {
        try_with(open_cuts(shared, method, method.cuts == cut_mode::rotation, meter));
    }
}

BOOST_KPATH_DECL void solve_by_partitions(const tsur_settings& given, const question& problem,
                                          incumbent& best, run_context& context) {
    const tsur_settings method = with_suitable_constants(given);
    check_parameters(method);
    if (method.m == 0) {
        throw std::invalid_argument("boost_kpath: m must be at least 1");
    }
    if (problem.length > problem.num_labels()) {
        return;
    }
    work_meter meter(context);
    std::optional<table_context> shared(std::in_place, problem, context, method.policy,
                                        method.collections, method.use_bounds);
    cost_t floor = shared->floor();
    best.raise_floor(floor);
    if (shared->bound() == nullptr || best.ceiling() <= floor) {
        try_all_partitions(method, *shared, best, meter);
        return;
    }
    // Each round has a trial ceiling that lets in half as many labels again. The time grows so fast
    // with both that the last round takes most of it.
    const label_ranking ranking(*shared, meter);
    for (std::size_t labels = problem.length; floor < best.ceiling(); labels += labels / 2 + 1) {
        const cost_t ceiling = (std::min)(ranking.ceiling_for(labels), best.ceiling());
        if (ceiling <= floor) {
            continue;
        }
        const std::vector<node_id> nodes = ranking.nodes_under(ceiling);
        const question part = restricted_to(problem, nodes, meter);
        labels = (std::max<std::size_t>)(labels, part.num_labels());
        if (part.length <= part.num_labels()) {

            shared.emplace(part, context, method.policy, method.collections, true);
            incumbent found = relay_from(nodes, best);
            found.lower_ceiling(ceiling);
            try_all_partitions(method, *shared, found, meter);
        }
        best.raise_floor(floor = ceiling);
    }
}

BOOST_KPATH_DECL void find_cut_path(const tsur_settings& method, const question& problem,
                                    const std::vector<side>& sides,
                                    const std::vector<node_id>& cuts,
                                    const std::vector<std::size_t>& permutation, incumbent& best,
                                    run_context& context) {
    std::vector<element_id> part_of(sides.size());
    for (node_id v = 0; v < sides.size(); ++v) {
        part_of[v] = sides[v] == side::left ? left_part : right_part;
    }
    for (const node_id cut : cuts) {
        if (std::exchange(part_of[cut], blocked_part) == blocked_part) {
            throw std::invalid_argument("boost_kpath: the cut vertices must be different");
        }
    }
    if (problem.length < cuts.size() || problem.length > problem.graph.num_nodes()) {
        return;
    }
    // Each piece has a bound of its own, so none is needed for the whole path.
    table_context shared(problem, context, method.policy, method.collections, false);
    family_table table(shared, context);
    partition_task task{table, method, part_of, best};
    cut_solver pieces(task, cut_sizes(problem.length, permutation.size(), method),
                      method.use_bounds);
    if (pieces.cut_at(cuts)) {
        run_passes(
            table, method.use_bounds, [&] { pieces.solve(permutation); },
            [&] { return best.ceiling(); });
    }
}

} // namespace boost_kpath::detail

#endif
