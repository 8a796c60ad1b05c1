// SPDX-License-Identifier: BSL-1.0
// The one problem that every method solves: a cheapest walk whose labels all differ.

#ifndef BOOST_KPATH_DETAIL_CORE_WALK_PROBLEM_HPP
#define BOOST_KPATH_DETAIL_CORE_WALK_PROBLEM_HPP

#include <boost_kpath/detail/core/digraph.hpp>
#include <boost_kpath/detail/core/run_context.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

using label_id = node_id;
inline constexpr label_id no_label = no_node;

/// Find the cheapest walk from a source to a target that passes exactly `length` labelled nodes,
/// no two with the same label. It costs its start cost, its arcs and its end cost. A yes/no
/// question has zero costs.
///
/// A node with `no_label` is a junction: it adds nothing to the length and may be passed again.
/// Junctions let one node lead to many with few arcs. They are neither sources nor targets, and an
/// arc between two junctions leads to the higher number.
struct walk_problem {
    digraph graph;
    std::size_t length = 1;          ///< At least 1.
    std::vector<cost_t> start_costs; ///< One a node; `infinite_cost` where no walk may start.
    std::vector<cost_t> end_costs;   ///< Likewise.
    std::vector<label_id> labels;    ///< Empty if each node is its own label, as in a simple path.
    label_id label_count = 0;        ///< Labels are below this. Unused if `labels` is empty.
    /// Every arc has an opposite one of the same cost. Only set if `labels` is empty.
    bool undirected = false;
    /// The caller's element for each label, for reporting partitions. Empty if they are the same.
    std::vector<node_id> elements;

    bool is_path_problem() const { return labels.empty(); }
    bool is_source(node_id v) const { return start_costs[v] != infinite_cost; }
    bool is_target(node_id v) const { return end_costs[v] != infinite_cost; }
    label_id label(node_id v) const { return labels.empty() ? v : labels[v]; }
    label_id num_labels() const { return labels.empty() ? graph.num_nodes() : label_count; }
};

/// False for the lengths that no method is asked about: 0, and more than there are labels.
inline bool needs_search(const walk_problem& problem) {
    return problem.length != 0 && problem.length <= problem.num_labels();
}

inline bool has_costs(const walk_problem& problem) {
    for (const std::vector<cost_t>* costs :
         {&problem.graph.costs, &problem.start_costs, &problem.end_costs}) {
        for (const cost_t cost : *costs) {
            if (cost != 0 && cost != infinite_cost) {
                return true;
            }
        }
    }
    return false;
}

/// True if the start costs, or end costs, allow every node.
inline bool is_free(const std::vector<cost_t>& costs) {
    return std::count(costs.begin(), costs.end(), infinite_cost) == 0;
}

/// True if the reverse of every solution is a solution of the same cost.
inline bool is_reversible(const walk_problem& problem) {
    return problem.undirected && problem.start_costs == problem.end_costs;
}

/// The best walk so far. It outlives an interrupted search.
class incumbent {
public:
    using callback = std::function<void(const incumbent&)>;

    /// Only walks that cost less than `ceiling` are wanted.
    explicit incumbent(cost_t ceiling = cost_limit + 1, callback on_improvement = {})
        : ceiling_(ceiling), on_improvement_(std::move(on_improvement)) {}

    /// The cost of the best walk once there is one.
    cost_t ceiling() const { return ceiling_; }
    bool has_walk() const { return !nodes_.empty(); }
    /// Junctions included.
    const std::vector<node_id>& nodes() const { return nodes_; }

    /// Keeps the walk if it is under the ceiling. Not for concurrent calls.
    void offer(const std::vector<node_id>& nodes, cost_t cost) {
        if (cost < ceiling_) {
            ceiling_ = cost;
            nodes_ = nodes;
            if (on_improvement_) {
                on_improvement_(*this);
            }
        }
    }

private:
    cost_t ceiling_;
    std::vector<node_id> nodes_;
    callback on_improvement_;
};

/// Takes a path and its cost. Only paths under the ceiling that it returns are wanted from then on.
using path_sink = std::function<cost_t(const std::vector<node_id>&, cost_t)>;

/// True if the reverse of `path` solves the problem too, and so is the same answer.
inline bool has_twin(const walk_problem& problem, const std::vector<node_id>& path) {
    return problem.undirected && path.size() > 1 && problem.is_source(path.back()) &&
           problem.is_target(path.front());
}

/// A method as the problems see it. If it returns, no walk is under the incumbent's ceiling any
/// more; otherwise it throws `interrupted`.
using walk_solver = std::function<void(const walk_problem&, incumbent&, run_context&)>;

/// A method is a class derived from `method_options` with a member `solve` of that signature.
template <class Method>
walk_solver solver_of(const Method& method) {
    return [method](const walk_problem& problem, incumbent& best, run_context& context) {
        method.solve(problem, best, context);
    };
}

} // namespace boost_kpath::detail

#endif
