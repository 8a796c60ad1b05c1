// SPDX-License-Identifier: BSL-1.0
// Section 4.1 of Tsur's paper: the algorithm for Cut k-Path, with its tables M and K.

#ifndef BOOST_KPATH_DETAIL_PAPER_TSUR_CUT_SOLVER_HPP
#define BOOST_KPATH_DETAIL_PAPER_TSUR_CUT_SOLVER_HPP

#include <boost_kpath/detail/paper/tsur/partition_task.hpp>

#include <algorithm>
#include <cstddef>
#include <deque>
#include <optional>
#include <vector>

namespace boost_kpath::detail {

/// Piece i, from 0 to m, leads from cut vertex i to cut vertex i + 1. The paper's P_(i+1) is piece
/// `order[i]`, and its P_(m+1) is piece m.
class cut_solver {
public:
    cut_solver(partition_task& task, const cut_sizes& sizes, bool use_bounds)
        : task_(task), table_(task.table), sizes_(sizes), use_bounds_(use_bounds) {
        for (std::size_t piece = 0; piece <= sizes.m; ++piece) {
            pieces_.emplace_back(table_.shared().budget());
        }
    }

    /// Sets V_e: nodes with different labels, which `task.part_of` must have blocked. False if
    /// the bounds already rule out a solution under the ceiling.
    bool cut_at(const std::vector<node_id>& cuts) {
        cuts_ = cuts;
        cost_t total = problem().start_costs[cuts.front()] + problem().end_costs[cuts.back()];
        has_bounds_ = use_bounds_;
        for (std::size_t i = 0; has_bounds_ && i <= sizes_.m; ++i) {
            piece_bound& piece = pieces_[i];
            if (piece.target != cuts[i + 1]) {
                piece.target = cuts[i + 1];
                piece.bound.compute(problem(), costs_into(problem(), piece.target, table_.meter()),
                                    inner_size(i) + 1, table_.meter());
            }
            has_bounds_ = piece.bound.get() != nullptr;
            piece.least = has_bounds_ ? piece.bound.get()->at(inner_size(i), cuts[i]) : 0;
            if (piece.least == infinite_cost) {
                return false;
            }
            total += piece.least;
        }
        least_total_ = total;
        return !has_bounds_ || total < task_.ceiling();
    }

    /// Records the cheapest solution under the ceiling, if there is one, as one walk.
    void solve(const std::vector<std::size_t>& order) {
        const cost_t start_cost = problem().start_costs[cuts_.front()];
        later_ = least_total_ - start_cost;
        task_.start_first_stage();
        table_.reset(
            task_.quota(sizes_.l_num + sizes_.r_num, sizes_.m * sizes_.p_size, sizes_.l_num),
            task_.ceiling(), start_cost);
        for (std::size_t i = 1; i <= sizes_.m && !table_.empty(); ++i) {
            build(order[i - 1], sizes_.least_left(i));
        }
        if (!task_.start_second_stage()) {
            return;
        }
        build(sizes_.m, 0);
        if (const std::optional<table_walk> walk = table_.best_walk()) {
            task_.record({in_path_order(walk->nodes, order), walk->cost});
        }
    }

private:
    struct piece_bound {
        explicit piece_bound(memory_budget& budget) : bound(budget) {}

        node_id target = no_node;
        budgeted_bound bound;
        cost_t least = 0;
    };

    const question& problem() const { return task_.problem(); }
    std::size_t inner_size(std::size_t piece) const {
        return piece == sizes_.m ? sizes_.last_size : sizes_.p_size;
    }

    /// Fills M[i, j_l, j_r, v], or K[j, v], for one piece. When it is done, `least_left` labels of
    /// all pieces so far are in L (property 6).
    void build(std::size_t piece, std::size_t least_left) {
        const walk_bound* bound = has_bounds_ ? pieces_[piece].bound.get() : nullptr;
        later_ -= has_bounds_ ? pieces_[piece].least : 0;
        table_.move_to(cuts_[piece]);
        for (std::size_t remaining = inner_size(piece); remaining-- != 0 && !table_.empty();) {
            table_.extend(
                {least_left - (std::min)(least_left, remaining), bound, remaining, later_});
        }
        table_.arrive(cuts_[piece + 1]);
    }

    /// The table lists each piece without its first node, in the order in which they were built.
    std::vector<node_id> in_path_order(const std::vector<node_id>& built,
                                       const std::vector<std::size_t>& order) const {
        std::vector<slice<const node_id>> pieces(sizes_.m + 1);
        const node_id* next = built.data();
        for (std::size_t i = 0; i <= sizes_.m; ++i) {
            const std::size_t piece = i < sizes_.m ? order[i] : i;
            pieces[piece] = {next,
                             std::find(next, built.data() + built.size(), cuts_[piece + 1]) + 1};
            next = pieces[piece].end();
        }
        std::vector<node_id> nodes{cuts_.front()};
        for (const slice<const node_id>& piece : pieces) {
            nodes.insert(nodes.end(), piece.begin(), piece.end());
        }
        return nodes;
    }

    partition_task& task_;
    family_table& table_;
    cut_sizes sizes_;
    bool use_bounds_;
    bool has_bounds_ = false;
    std::vector<node_id> cuts_;
    std::deque<piece_bound> pieces_;
    cost_t least_total_ = 0;
    cost_t later_ = 0; ///< At most the cost of the pieces that are not begun, and of the end.
};

} // namespace boost_kpath::detail

#endif
