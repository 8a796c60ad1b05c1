// SPDX-License-Identifier: BSL-1.0
// Shortens the chains of degree 2 in a question whose length does not depend on them.

#ifndef BOOST_KPATH_DETAIL_GRAPH_CHAINS_HPP
#define BOOST_KPATH_DETAIL_GRAPH_CHAINS_HPP

#include <boost_kpath/detail/core/buffer.hpp>
#include <boost_kpath/detail/graph/subproblem.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <optional>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

/// Marks the nodes where a path has a choice, or can arrive in several ways.
inline buffer<unsigned char> find_forks(const question& problem, work_meter& meter) {
    const digraph& graph = problem.graph;
    const std::size_t plain_degree = problem.undirected ? 2 : 1;
    std::vector<node_id> in_degree(graph.num_nodes(), 0);
    for (const node_id head : graph.heads) {
        meter.charge(1);
        ++in_degree[head];
    }
    buffer<unsigned char> is_fork(graph.num_nodes());
    for (node_id v = 0; v < graph.num_nodes(); ++v) {
        is_fork[v] = graph.degree(v) != plain_degree || in_degree[v] != plain_degree ? 1 : 0;
    }
    return is_fork;
}

/// A run is a stretch of nodes that have one way in, one way on, and the same start and end costs.
/// If no path can end in it, a solution takes all of it or none. If one can but gains by going on,
/// a best one takes all, none, or all but the dearest edge. So a run needs only its outer nodes and
/// those of that edge. Where every node is needed, a path must not be able to end in it, or it
/// could skip the rest unseen.
class chain_contraction {
public:
    /// If `closed`, solutions are cycles.
    chain_contraction(const question& problem, bool closed, work_meter& meter)
        : problem_(problem), graph_(problem.graph), closed_(closed),
          needs_all_(problem.least_length() == graph_.num_nodes()), meter_(meter),
          roles_(graph_.num_nodes(), role::fork) {
        find_inner_nodes();
        // The second pass makes one node of each ring a fork.
        for (const role start : {role::fork, role::inner}) {
            for (node_id v = 0; v < graph_.num_nodes(); ++v) {
                if (roles_[v] == start) {
                    follow_chains(v);
                }
            }
        }
        for (node_id v = 0; v < graph_.num_nodes(); ++v) {
            kept_.resize(kept_.size() + (roles_[v] != role::gone ? 1 : 0), v);
        }
    }

    /// The question on the nodes that are kept, unless they are too many for that to pay, or a walk
    /// along its arcs could cost more than any sum may.
    std::optional<question> shortened() const {
        if (4 * kept_.size() > 3 * roles_.size()) {
            return std::nullopt;
        }
        subgraph_extractor extractor(graph_);
        question rest = induced_problem(problem_, extractor, kept_, meter_);
        rest.graph = digraph();
        rest.elements.clear();
        rest.length = kept_.size();
        rest.slack = needs_all_ ? 0 : rest.length - problem_.least_length();
        const cost_t largest = cost_limit / static_cast<cost_t>(kept_.size() + 2);
        for (const node_id v : kept_) {
            for (arc_id a = graph_.first_arc(v); a != graph_.end_arc(v); ++a) {
                cost_t cost = 0;
                const node_id head = cross(v, a, [&](arc_id arc) { cost += graph_.costs[arc]; });
                if (std::abs(cost) > largest) {
                    return std::nullopt;
                }
                rest.graph.add_arc(extractor.local(head), cost);
            }
            rest.graph.finish_node();
        }
        return rest;
    }

    /// What a solution of the `shortened` question stands for.
    std::vector<node_id> restored(const digraph& short_graph,
                                  const std::vector<node_id>& nodes) const {
        std::vector<node_id> whole(1, kept_[nodes[0]]);
        for (std::size_t i = 0; i + (closed_ ? 0 : 1) < nodes.size(); ++i) {
            const node_id v = nodes[i];
            const arc_id turn =
                short_graph.find_arc(v, nodes[(i + 1) % nodes.size()]) - short_graph.first_arc(v);
            cross(kept_[v], graph_.first_arc(kept_[v]) + turn,
                  [&](arc_id arc) { whole.push_back(graph_.heads[arc]); });
        }
        whole.resize(whole.size() - (closed_ ? 1 : 0));
        return whole;
    }

private:
    enum class role : unsigned char { fork, inner, kept, gone };

    void find_inner_nodes() {
        const buffer<unsigned char> is_fork = find_forks(problem_, meter_);
        for (node_id v = 0; v < graph_.num_nodes(); ++v) {
            roles_[v] = is_fork[v] != 0 ? role::fork : role::inner;
        }
        for (const node_id v : problem_.through) {
            roles_[v] = role::fork;
        }
    }

    /// The arc out of the inner node that `arc` leads to from `tail`.
    arc_id onward(node_id tail, arc_id arc) const {
        const arc_id first = graph_.first_arc(graph_.heads[arc]);
        return first + (problem_.undirected && graph_.heads[first] == tail ? 1 : 0);
    }

    /// Calls `visit` for `arc` and the arcs after it, up to a node that is kept, which it returns.
    template <class Visit>
    node_id cross(node_id tail, arc_id arc, const Visit& visit) const {
        for (visit(arc); roles_[graph_.heads[arc]] == role::gone; visit(arc)) {
            const node_id head = graph_.heads[arc];
            arc = onward(std::exchange(tail, head), arc);
        }
        return graph_.heads[arc];
    }

    bool can_end(node_id v) const {
        return !closed_ && (problem_.is_source(v) || problem_.is_target(v));
    }

    bool continues_run(node_id tail, arc_id arc) const {
        const node_id head = graph_.heads[arc];
        return roles_[head] == role::inner &&
               (closed_ || (problem_.start_costs[tail] == problem_.start_costs[head] &&
                            problem_.end_costs[tail] == problem_.end_costs[head])) &&
               (!can_end(tail) || (!needs_all_ && graph_.costs[arc] <= 0));
    }

    void follow_chains(node_id fork) {
        roles_[fork] = role::fork;
        for (arc_id first = graph_.first_arc(fork); first != graph_.end_arc(fork); ++first) {
            node_id tail = fork;
            for (arc_id arc = first; roles_[graph_.heads[arc]] == role::inner;) {
                follow_run(tail, arc);
            }
        }
    }

    /// Goes along the run that `arc` enters from `tail`, and makes them the way out of it.
    void follow_run(node_id& tail, arc_id& arc) {
        const node_id first = graph_.heads[arc];
        node_id dearest[2] = {first, first};
        for (cost_t most = -infinite_cost;;) {
            meter_.charge(16);
            const node_id v = graph_.heads[arc];
            roles_[v] = role::gone;
            arc = onward(std::exchange(tail, v), arc);
            if (!continues_run(v, arc)) {
                break;
            }
            if (can_end(v) && graph_.costs[arc] > most) {
                most = graph_.costs[arc];
                dearest[0] = v;
                dearest[1] = graph_.heads[arc];
            }
        }
        for (const node_id v : {first, dearest[0], dearest[1], tail}) {
            roles_[v] = role::kept;
        }
    }

    const question& problem_;
    const digraph& graph_;
    bool closed_;
    bool needs_all_;
    work_meter& meter_;
    buffer<role> roles_;
    std::vector<node_id> kept_;
};

/// True if one solution is wanted, and it needs every node or may have any number of them.
inline bool can_contract(const question& problem, bool closed) {
    const node_id n = problem.graph.num_nodes();
    const std::size_t shortest = closed && problem.undirected ? 3 : 2;
    return !problem.wants_many() && problem.length >= n &&
           (problem.least_length() == n ||
            problem.least_length() <= (std::max)(shortest, problem.through.size()));
}

/// Calls `solve(question, incumbent)`, with short chains if it can. It must leave the graph as it
/// is.
template <class Solve>
void solve_contracted(question& problem, bool closed, incumbent& best, work_meter& meter,
                      const Solve& solve) {
    if (can_contract(problem, closed)) {
        const chain_contraction chains(problem, closed, meter);
        if (std::optional<question> rest = chains.shortened()) {
            incumbent found = relay(best, [&](const std::vector<node_id>& nodes) {
                return chains.restored(rest->graph, nodes);
            });
            found.share_floor(best);
            return solve(*rest, found);
        }
    }
    solve(problem, best);
}

} // namespace boost_kpath::detail

#endif
