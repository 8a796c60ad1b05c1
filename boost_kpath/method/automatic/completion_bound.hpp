// SPDX-License-Identifier: BSL-1.0
// Lower bounds on the rest of a solution, from walks that never turn straight back.

#ifndef BOOST_KPATH_METHOD_AUTOMATIC_COMPLETION_BOUND_HPP
#define BOOST_KPATH_METHOD_AUTOMATIC_COMPLETION_BOUND_HPP

#include <boost_kpath/detail/buffer.hpp>
#include <boost_kpath/detail/walk_problem.hpp>
#include <boost_kpath/method/automatic/arena.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_kpath::detail {

/// Row r holds, for each node, the two cheapest ways to go on past r more labelled nodes and end,
/// by different first steps. Rows stop when they start to repeat, as they soon do without weights,
/// or when memory runs out; a weaker bound then serves the longer lengths.
class completion_bound {
public:
    completion_bound(const walk_problem& problem, std::size_t memory, work_meter& meter)
        : problem_(problem) {
        const node_id n = problem.graph.num_nodes();
        has_junctions_ = std::count(problem.labels.begin(), problem.labels.end(), no_label) != 0;
        const std::size_t max_rows =
            std::max<std::size_t>(1, memory / (sizeof(entry) * (n + std::size_t{1})));
        entry* ends = add_row();
        for (node_id v = 0; v < n; ++v) {
            meter.charge(2);
            ends[v] = {problem.end_costs[v], problem.end_costs[v], no_node};
        }
        while (rows_.size() < std::min(problem.length, max_rows) && !repeats_) {
            fill_row(meter);
        }
        if (rows_.size() < problem.length && !repeats_) {
            prepare_extrapolation();
        }
    }

    /// The bound at v with r labelled nodes to come, for a walk that came from `previous`.
    cost_t at(std::size_t r, node_id v, node_id previous = no_node) const {
        if (r >= rows_.size()) {
            const std::size_t extra = r + 1 - rows_.size();
            if (!repeats_) {
                return extrapolate(extra);
            }
            r = rows_.size() - 1 - extra % 2;
        }
        const entry& e = rows_[r][v];
        return e.step == previous && previous != no_node ? e.second : e.best;
    }

private:
    struct entry {
        cost_t best;
        cost_t second;
        node_id step; ///< The first step of `best`.
    };

    entry* add_row() {
        rows_.push_back(
            static_cast<entry*>(memory_.allocate(problem_.graph.num_nodes() * sizeof(entry))));
        return rows_.back();
    }

    /// `row_of(u)` is the row in which the successor u is looked up.
    template <class RowOf>
    entry relax(node_id v, const RowOf& row_of) const {
        const digraph& graph = problem_.graph;
        // A walk may come straight back to a junction.
        const node_id barred = problem_.label(v) == no_label ? no_node - 1 : v;
        entry e{infinite_cost, infinite_cost, no_node};
        for (arc_id a = graph.first_arc(v); a != graph.end_arc(v); ++a) {
            const node_id u = graph.heads[a];
            const entry& next = row_of(u)[u];
            const cost_t cost = graph.costs[a] + (next.step == barred ? next.second : next.best);
            e.second = std::min(e.second, std::max(e.best, cost));
            e.step = cost < e.best ? u : e.step;
            e.best = std::min(e.best, cost);
        }
        e.best = e.best > cost_limit ? infinite_cost : e.best;
        e.second = e.second > cost_limit ? infinite_cost : e.second;
        return e;
    }

    void fill_row(work_meter& meter) {
        const node_id n = problem_.graph.num_nodes();
        const entry* previous = rows_.back();
        entry* row = add_row();
        if (has_junctions_) {
            const auto row_of = [&](node_id u) {
                return problem_.label(u) == no_label ? row : previous;
            };
            for (const bool junctions : {true, false}) {
                for (node_id v = n; v-- != 0;) {
                    if ((problem_.label(v) == no_label) == junctions) {
                        meter.charge(2 + problem_.graph.degree(v));
                        row[v] = relax(v, row_of);
                    }
                }
            }
        } else {
            for (node_id v = 0; v < n; ++v) {
                meter.charge(2 + problem_.graph.degree(v));
                row[v] = relax(v, [&](node_id) { return previous; });
            }
        }
        repeats_ =
            rows_.size() >= 3 &&
            std::equal(row, row + n, rows_[rows_.size() - 3], [](const entry& a, const entry& b) {
                return a.best == b.best && a.second == b.second && a.step == b.step;
            });
    }

    void prepare_extrapolation() {
        for (node_id v = 0; v < problem_.graph.num_nodes(); ++v) {
            last_row_least_ = std::min(last_row_least_, rows_.back()[v].best);
        }
        for (const cost_t cost : problem_.graph.costs) {
            least_arc_ = std::min(least_arc_, cost);
        }
    }

    /// `extra` steps on the cheapest arc, then the cheapest entry of the last row.
    cost_t extrapolate(std::size_t extra) const {
        if (last_row_least_ == infinite_cost || least_arc_ == infinite_cost) {
            return infinite_cost;
        }
        if (has_junctions_) { // The number of arcs is not known.
            return least_arc_ < 0 ? -cost_limit : last_row_least_;
        }
        return last_row_least_ + static_cast<cost_t>(extra) * least_arc_;
    }

    const walk_problem& problem_;
    arena memory_;
    buffer<entry*> rows_;
    bool has_junctions_ = false;
    bool repeats_ = false;
    cost_t last_row_least_ = infinite_cost;
    cost_t least_arc_ = infinite_cost;
};

} // namespace boost_kpath::detail

#endif
