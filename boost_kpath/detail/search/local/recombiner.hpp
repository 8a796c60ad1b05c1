// SPDX-License-Identifier: BSL-1.0
// Finds good paths exactly, among as many promising edges as leave the separators small.

#ifndef BOOST_KPATH_DETAIL_SEARCH_LOCAL_RECOMBINER_HPP
#define BOOST_KPATH_DETAIL_SEARCH_LOCAL_RECOMBINER_HPP

#include <boost_kpath/detail/core/question.hpp>
#include <boost_kpath/detail/graph/subproblem.hpp>
#include <boost_kpath/detail/search/decomposition/decomposition_search.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

class recombiner {
public:
    using edge = std::pair<node_id, node_id>;

    recombiner(const question& problem, std::size_t memory_limit, work_meter& meter)
        : problem_(problem), memory_limit_(memory_limit), meter_(meter) {}

    /// How many edges it wants next. That rises while the programme is quick, and else falls.
    std::size_t appetite() const { return appetite_; }

    /// It takes a third of the work while it finds better paths, and ever less while not.
    bool is_due() const { return meter_.work() >= due_; }

    /// Searches `edges`, and those of the `known` path.
    void offer_best(std::vector<edge> edges, const std::vector<node_id>& known, incumbent& best) {
        const std::uint64_t start = meter_.work();
        const cost_t ceiling = best.ceiling();
        const std::size_t count = edges.size();
        const bool is_sated = count >= appetite_;
        for (std::size_t i = 1; i < known.size(); ++i) {
            edges.emplace_back(known[i - 1], known[i]);
        }
        const question part = part_on(std::move(edges));
        const bool is_quick = lacks_a_node_to_visit(part) ||
                              part.graph.num_nodes() < part.least_length() ||
                              solve(part, effort_ * (known.size() + 500), best);

        appetite_ = !is_quick  ? appetite_ - appetite_ / 4
                    : is_sated ? appetite_ + appetite_ / 3 + 1
                               : appetite_;

        // With more edges than it wants, a smaller appetite would not help it to finish a pass.
        if (!is_quick && best.ceiling() == ceiling && problem_.slack != 0 &&
            count > 2 * appetite_) {
            effort_ = (std::min)(2 * effort_, 16 * first_effort);
        }
        rest_ = best.ceiling() < ceiling ? 2 : rest_ + 1;
        due_ = meter_.work() + rest_ * (meter_.work() - start);
    }

private:
    static constexpr std::uint64_t first_effort = 3000;

    /// True if that took less than `budget`. It goes on for twice as much.
    bool solve(const question& part, std::uint64_t budget, incumbent& best) {
        decomposition_search::settings settings;
        settings.memory_limit = memory_limit_;
        settings.first_beam = 256;
        // Unless states must count their nodes, the beam copes with far more than the estimate
        // says.
        settings.most_work = (part.slack == 0 ? 4 : 1000) * static_cast<double>(budget);
        settings.most_bound_steps = part.slack == 0 ? settings.most_bound_steps : 60;
        decomposition_search search(part, settings, meter_.context());
        incumbent found = relay_from(nodes_, best);
        while (!search.is_finished() && !search.is_retired() && search.work() < 2 * budget) {
            search.advance(budget / 4, best.ceiling());
            search.report_to(found);
        }
        meter_.count(search.work());
        return search.is_finished() && search.work() < budget;
    }

    question part_on(std::vector<edge> edges) {
        for (std::size_t i = problem_.undirected ? edges.size() : 0; i-- != 0;) {
            edges.emplace_back(edges[i].second, edges[i].first);
        }
        meter_.charge(40 * edges.size() + problem_.graph.num_nodes());
        std::sort(edges.begin(), edges.end());
        nodes_.clear();
        for (const auto& [tail, head] : edges) {
            nodes_.insert(nodes_.end(), {tail, head});
        }
        std::sort(nodes_.begin(), nodes_.end());
        nodes_.erase(std::unique(nodes_.begin(), nodes_.end()), nodes_.end());
        subgraph_extractor extractor(problem_.graph);
        question part = induced_problem(problem_, extractor, nodes_, meter_);
        part.graph = filtered(part.graph, meter_, [&](node_id tail, node_id head, cost_t) {
            meter_.charge(6);
            return std::binary_search(edges.begin(), edges.end(), edge(nodes_[tail], nodes_[head]));
        });
        return part;
    }

    const question& problem_;
    std::size_t memory_limit_;
    work_meter& meter_;
    std::size_t appetite_ = 64;
    std::uint64_t effort_ = first_effort; ///< The budget for each node of the known path.

    std::uint64_t due_ = 1U << 21;
    std::uint64_t rest_ = 2; ///< Times the work of the last call, until the next.
    std::vector<node_id> nodes_;
};

} // namespace boost_kpath::detail

#endif
