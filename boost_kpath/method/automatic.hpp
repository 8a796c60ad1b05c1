// SPDX-License-Identifier: BSL-1.0
// The default method.

#ifndef BOOST_KPATH_METHOD_AUTOMATIC_HPP
#define BOOST_KPATH_METHOD_AUTOMATIC_HPP

#include <boost_kpath/detail/walk_bound.hpp>
#include <boost_kpath/method/any_method.hpp>

#include <type_traits>
#include <vector>

namespace boost_kpath {

struct automatic : method_options {
    void solve(const detail::walk_problem& problem, detail::incumbent& best,
               detail::run_context& context) const {
        using namespace detail;
        work_meter meter(context);
        const walk_bound bound(problem, meter);
        std::vector<node_id> path;
        std::vector<char> used(problem.num_labels());
        const std::function<void(node_id, std::size_t, cost_t)> visit = [&](node_id v,
                                                                            std::size_t r,
                                                                            cost_t cost) {
            meter.charge(4);
            const label_id label = problem.label(v);
            r -= label != no_label ? 1 : 0;
            if (cost + bound.at(r, v) >= best.ceiling() ||
                (label != no_label && used[label] != 0)) {
                return;
            }
            path.push_back(v);
            if (r == 0) {
                best.offer(path, cost + problem.end_costs[v]);
            } else {
                if (label != no_label) {
                    used[label] = 1;
                }
                for (arc_id a = problem.graph.first_arc(v); a != problem.graph.end_arc(v); ++a) {
                    visit(problem.graph.heads[a], r, cost + problem.graph.costs[a]);
                }
                if (label != no_label) {
                    used[label] = 0;
                }
            }
            path.pop_back();
        };
        for (node_id v = 0; v < problem.graph.num_nodes(); ++v) {
            if (problem.start_costs[v] != infinite_cost) {
                visit(v, problem.length, problem.start_costs[v]);
            }
        }
    }
};

namespace detail {

template <class Method>
bool is_automatic([[maybe_unused]] const Method& method) {
    if constexpr (std::is_same_v<Method, any_method>) {
        return method.template target<automatic>() != nullptr;
    } else {
        return std::is_base_of_v<automatic, Method>;
    }
}

} // namespace detail
} // namespace boost_kpath

#endif
