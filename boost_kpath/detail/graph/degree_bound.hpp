// SPDX-License-Identifier: BSL-1.0
// A lower bound from degrees alone: each node of a solution takes two half edges.
//
// A price at each node moves cost between the halves of its edges, one more price pays for being on
// the solution, and one for being an end. Any prices give a bound. The best give that of the linear
// programme without subtour cuts.

#ifndef BOOST_KPATH_DETAIL_GRAPH_DEGREE_BOUND_HPP
#define BOOST_KPATH_DETAIL_GRAPH_DEGREE_BOUND_HPP

#include <boost_kpath/detail/core/buffer.hpp>
#include <boost_kpath/detail/core/question.hpp>
#include <boost_kpath/detail/graph/subgraph.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace boost_kpath::detail {

class degree_bound {
public:
    /// The least that a node pays for the half edges that it lacks, its price included.
    struct needs {
        double in;
        double out;
        double both;
    };

    /// If `closed`, solutions are cycles. `most_nodes` stands in for the length.
    degree_bound(const question& problem, bool closed, std::size_t most_nodes, work_meter& meter)
        : problem_(problem), ends_(closed ? 0 : 2), most_nodes_(most_nodes), meter_(meter),
          prices_(2 * std::size_t{size()} + 1, 0), is_required_(size(), 0), choices_(size()) {
        const digraph backward = problem.undirected ? digraph() : reversed(problem.graph, meter);
        for (node_id v = 0; v < size(); ++v) {
            first_half_.push_back(halves_.size());
            add_halves(v, problem.graph, true);
            if (!problem.undirected) {
                add_halves(v, backward, false);
            }
            const cost_t start = problem.start_costs[v];
            const cost_t end = problem.end_costs[v];
            // One node is both ends only if it is the whole path.
            const bool is_either = problem.undirected && problem.least_length() > 1;
            for (const bool out : {false, true}) {
                const cost_t cost = out ? end : start;
                if (!closed && cost != infinite_cost && (!is_either || out == (end < start))) {
                    halves_.push_back({static_cast<double>(cost), no_node, out});
                }
            }
        }
        first_half_.push_back(halves_.size());
        for (const node_id v : problem.through) {
            is_required_[v] = 1;
        }
        evaluate();
    }

    /// Infinite if the degrees allow no solution.
    double floor() const { return floor_ - margin(); }
    /// More than all rounding errors in a sum of the terms below.
    double margin() const { return 1e-9 * magnitude_; }

    bool is_closed() const { return ends_ == 0; }
    std::size_t most_nodes() const { return most_nodes_; }
    bool is_required(node_id v) const { return is_required_[v] != 0; }
    double node_price() const { return node_price_; }
    double end_price() const { return prices_.back(); }

    /// What a node without edges pays: it may stay off the solution.
    double if_untouched(node_id v, double both) const {
        return is_required(v) || both < 0 ? both : 0;
    }
    double if_untouched(node_id v) const { return if_untouched(v, pair(v) - node_price_); }

    /// For from `least` to `most` more nodes.
    double for_nodes(std::size_t least, std::size_t most) const {
        return node_price_ * static_cast<double>(node_price_ < 0 ? most : least);
    }

    /// `is_left(other)` tells whether the edge to `other` can still be taken; `no_node` is an end.
    template <class IsLeft>
    needs needs_of(node_id v, const IsLeft& is_left) const {
        // A hub is in many bags, and nearly always has cheap edges left.
        const bool is_hub = first_half_[v + 1] - first_half_[v] > 64;
        const choice best = is_hub ? choices_[v] : choose(v, is_left);
        return {best.costs[0] - node_price_, best.costs[problem_.undirected ? 0 : 1] - node_price_,
                best.costs[0] + best.costs[1] - node_price_};
    }

    /// Raises the bound by subgradient steps that shrink to a thousandth.
    void improve(unsigned steps) {
        buffer<double> best_prices = prices_;
        double best_floor = floor_;
        buffer<double> slope(prices_.size(), 0);
        buffer<double> direction = slope;
        double step = 0;
        for (unsigned i = 0; i < steps && std::isfinite(floor_); ++i) {
            const double typical = find_slope(slope);
            step = i == 0 ? typical / 4 : step * std::pow(1e-3, 1.0 / steps);
            for (std::size_t p = 0; p < prices_.size(); ++p) {
                direction[p] = (direction[p] + std::clamp(slope[p], -2.0, 2.0)) / 2;
                prices_[p] += step * direction[p];
            }
            evaluate();
            if (floor_ > best_floor) {
                best_floor = floor_;
                best_prices = prices_;
            }
        }
        prices_ = best_prices;
        evaluate();
    }

private:
    struct half_edge {
        double cost;
        node_id other;
        bool is_out;
    };

    /// The cheapest half in and out; in an undirected graph, the cheapest and the next.
    struct choice {
        double costs[2] = {HUGE_VAL, HUGE_VAL};
        const half_edge* halves[2] = {};
    };

    node_id size() const { return problem_.graph.num_nodes(); }

    double pair(node_id v) const { return choices_[v].costs[0] + choices_[v].costs[1]; }

    void add_halves(node_id v, const digraph& graph, bool out) {
        meter_.charge(4 + 2 * graph.degree(v));
        for (arc_id a = graph.first_arc(v); a != graph.end_arc(v); ++a) {
            halves_.push_back({static_cast<double>(graph.costs[a]) / 2, graph.heads[a], out});
        }
    }

    std::size_t price_of(node_id v, bool out) const {
        return v == no_node ? prices_.size() - 1
                            : 2 * std::size_t{v} + (out && !problem_.undirected ? 1 : 0);
    }

    template <class IsLeft>
    choice choose(node_id v, const IsLeft& is_left) const {
        choice best;
        meter_.charge(2 + 2 * (first_half_[v + 1] - first_half_[v]));
        for (std::size_t i = first_half_[v]; i != first_half_[v + 1]; ++i) {
            const half_edge& half = halves_[i];
            const double cost = half.cost - prices_[price_of(half.other, !half.is_out)] +
                                (half.other == no_node ? 0 : prices_[price_of(v, half.is_out)]);
            const std::size_t side = half.is_out || problem_.undirected ? 1 : 0;
            if (cost < best.costs[side] && is_left(half.other)) {
                best.costs[side] = cost;
                best.halves[side] = &half;
                if (problem_.undirected && cost < best.costs[0]) {
                    std::swap(best.costs[0], best.costs[1]);
                    std::swap(best.halves[0], best.halves[1]);
                }
            }
        }
        return best;
    }

    /// Sets the price of a node so that an allowed number of them gain, and sums up.
    void evaluate() {
        buffer<double> optional;
        magnitude_ = 0;
        for (node_id v = 0; v < size(); ++v) {
            const choice& best = choices_[v] = choose(v, [](node_id) { return true; });
            // Only a negative half can hide a large term in a small sum.
            magnitude_ -= 2 * (std::min)({0.0, best.costs[0], best.costs[1]});
            if (!is_required(v) && std::isfinite(pair(v))) {
                optional.push_back(pair(v));
            }
        }
        const std::size_t required = problem_.through.size();
        const auto gainers = static_cast<std::size_t>(
            std::count_if(optional.begin(), optional.end(), [](double cost) { return cost < 0; }));
        used_ = std::clamp(required + gainers, problem_.least_length(), most_nodes_);
        node_price_ = 0;
        if (used_ != required + gainers && used_ > required &&
            used_ <= required + optional.size()) {
            meter_.charge(4 * optional.size());
            double* const last = optional.begin() + (used_ - required - 1);
            std::nth_element(optional.begin(), last, optional.end());
            node_price_ = *last;
        }
        floor_ = for_nodes(problem_.least_length(), most_nodes_) + ends_ * end_price();
        magnitude_ += std::abs(node_price_) * size() + 2 * std::abs(end_price());
        for (node_id v = 0; v < size(); ++v) {
            const double own = if_untouched(v);
            floor_ += own;
            magnitude_ += std::abs(prices_[2 * v]) + std::abs(prices_[2 * v + 1]) +
                          (std::isfinite(own) ? std::abs(own) : 0);
        }
        floor_ = used_ > required + optional.size() ? HUGE_VAL : floor_;
    }

    /// Returns the mean size of the costs of the halves that are taken.
    double find_slope(buffer<double>& slope) const {
        slope.assign(slope.size(), 0);
        slope.back() = ends_;
        double total = 0;
        for (node_id v = 0; v < size(); ++v) {
            if (!is_required(v) && pair(v) > node_price_) {
                continue;
            }
            for (const half_edge* half : choices_[v].halves) {
                total += std::abs(half->cost);
                slope[price_of(half->other, !half->is_out)] -= 1;
                slope[price_of(v, half->is_out)] += half->other == no_node ? 0 : 1;
            }
        }
        return total / static_cast<double>(2 * used_);
    }

    const question& problem_;
    double ends_;
    std::size_t most_nodes_;
    work_meter& meter_;
    buffer<half_edge> halves_;
    buffer<std::size_t> first_half_;
    buffer<double> prices_; ///< Two for each node, and then that of an end.
    buffer<unsigned char> is_required_;
    buffer<choice> choices_; ///< With all edges left.

    std::size_t used_ = 0;
    double node_price_ = 0;
    double floor_ = 0;
    double magnitude_ = 0;
};

} // namespace boost_kpath::detail

#endif
