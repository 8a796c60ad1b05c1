// SPDX-License-Identifier: BSL-1.0
// The labels in the order of the cheapest walk through each. Under a low ceiling few of them
// matter, and only those need to be partitioned.

#ifndef BOOST_KPATH_DETAIL_PAPER_TSUR_LABEL_RANKING_HPP
#define BOOST_KPATH_DETAIL_PAPER_TSUR_LABEL_RANKING_HPP

#include <boost_kpath/detail/graph/subgraph.hpp>
#include <boost_kpath/detail/paper/table/table_context.hpp>

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <vector>

namespace boost_kpath::detail {

/// The question with every walk turned round. Node v becomes n - 1 - v, which keeps the order that
/// junctions need.
inline question mirrored(const question& problem, work_meter& meter) {
    const digraph backward = reversed(problem.graph, meter);
    std::vector<node_id> nodes(backward.num_nodes());
    std::iota(nodes.rbegin(), nodes.rend(), 0);
    question mirror;
    mirror.graph = subgraph_extractor(backward).induce(nodes, meter);
    mirror.length = problem.length;
    mirror.start_costs.assign(problem.end_costs.rbegin(), problem.end_costs.rend());
    mirror.end_costs.assign(problem.start_costs.rbegin(), problem.start_costs.rend());
    mirror.labels.assign(problem.labels.rbegin(), problem.labels.rend());
    mirror.label_count = problem.label_count;
    return mirror;
}

class label_ranking {
public:
    /// `shared` must have its bound.
    label_ranking(table_context& shared, work_meter& meter)
        : problem_(shared.problem()), through_(problem_.graph.num_nodes(), infinite_cost),
          sorted_(problem_.num_labels(), infinite_cost) {
        budgeted_bound behind(shared.budget());
        if (is_reversible(problem_)) {
            find_costs(*shared.bound(), *shared.bound(), false, meter);
        } else {
            const question mirror = mirrored(problem_, meter);
            behind.compute(mirror, mirror.end_costs, mirror.length, meter);
            find_costs(*shared.bound(), *behind.get(), true, meter);
        }
        for (node_id v = 0; v < through_.size(); ++v) {
            if (const label_id label = problem_.label(v); label != no_label) {
                sorted_[label] = (std::min)(sorted_[label], through_[v]);
            }
        }
        std::sort(sorted_.begin(), sorted_.end(), [&](cost_t a, cost_t b) {
            meter.charge(1);
            return a < b;
        });
    }

    /// The highest ceiling under which only the first `count` labels, and their equals, matter.
    cost_t ceiling_for(std::size_t count) const {
        const auto next = std::upper_bound(sorted_.begin(), sorted_.end(),
                                           sorted_[(std::min)(count, sorted_.size()) - 1]);
        return next == sorted_.end() ? no_ceiling : (std::min)(*next, no_ceiling);
    }

    /// The nodes of the walks under `ceiling`, in rising order.
    std::vector<node_id> nodes_under(cost_t ceiling) const {
        std::vector<node_id> nodes;
        for (node_id v = 0; v < through_.size(); ++v) {
            if (through_[v] < ceiling) {
                nodes.push_back(v);
            }
        }
        return nodes;
    }

private:
    void find_costs(const walk_bound& ahead, const walk_bound& behind, bool is_mirrored,
                    work_meter& meter) {
        const node_id last = problem_.graph.num_nodes() - 1;

        for (std::size_t before = 0; before < problem_.length; ++before) {
            for (node_id v = 0; v <= last; ++v) {
                meter.charge(4);
                const bool is_junction = problem_.label(v) == no_label;
                if (is_junction && before == 0) {
                    continue;
                }
                walk_bound::entry in = behind.details(before, is_mirrored ? last - v : v);
                const walk_bound::entry out =
                    ahead.details(problem_.length - before - (is_junction ? 0 : 1), v);
                if (is_mirrored && problem_.is_path_problem() && in.first_label != no_label) {
                    in.first_label = last - in.first_label;
                }
                through_[v] =
                    (std::min)({through_[v], add_costs(in.best, out.avoiding(in.first_label)),
                                add_costs(in.second, out.best)});
            }
        }
    }

    const question& problem_;
    std::vector<cost_t> through_; ///< For each node.
    std::vector<cost_t> sorted_;  ///< For each label.
};

/// The question that the rising `nodes` induce, with no label that none of them has.
inline question restricted_to(const question& whole, const std::vector<node_id>& nodes,
                              work_meter& meter) {
    question part;
    part.asked = whole.asked;
    part.graph = subgraph_extractor(whole.graph).induce(nodes, meter);
    part.length = whole.length;
    part.undirected = whole.undirected;
    std::vector<label_id> new_labels(whole.num_labels(), no_label);
    for (const node_id v : nodes) {
        meter.charge(8);
        part.start_costs.push_back(whole.start_costs[v]);
        part.end_costs.push_back(whole.end_costs[v]);
        const label_id label = whole.label(v);
        if (label != no_label && new_labels[label] == no_label) {
            new_labels[label] = part.label_count++;
            part.elements.push_back(whole.element(label));
        }
        if (!whole.is_path_problem()) {
            part.labels.push_back(label == no_label ? label : new_labels[label]);
        }
    }
    return part;
}

} // namespace boost_kpath::detail

#endif
