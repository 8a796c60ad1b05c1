// SPDX-License-Identifier: BSL-1.0
// Exact numbers of simple paths and cycles of k vertices, or within `conditions`.
//
// An undirected path counts once, and a cycle once whatever its start. Polynomial on an acyclic
// graph and on one with small separators; elsewhere the time grows with the count. Throws as k_path
// does. See doc/reference/count_k_paths.md.

#ifndef BOOST_KPATH_COUNT_K_PATHS_HPP
#define BOOST_KPATH_COUNT_K_PATHS_HPP

#include <boost_kpath/conditions.hpp>
#include <boost_kpath/detail/adapt/path_listing.hpp>
#include <boost_kpath/detail/core/tally.hpp>
#include <boost_kpath/method/automatic.hpp>
#include <boost_kpath/result.hpp>
#include <boost_kpath/vertex_set.hpp>
#include <boost_kpath/visitor.hpp>
#include <boost_kpath/weights.hpp>

#include <boost/multiprecision/cpp_int.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <mutex>
#include <vector>

namespace boost_kpath {

/// With the status `unknown`, `count` is how many were met before the run was stopped.
struct count_result : basic_result {
    boost::multiprecision::cpp_int count;
};

namespace detail {

/// In `order`, every arc of the acyclic graph leads to an earlier node.
inline boost::multiprecision::cpp_int
count_acyclic(const question& problem, const std::vector<node_id>& order, work_meter& meter) {
    // Round r counts the ways on from each node with r more nodes, less the slack. If every length
    // is allowed, one round in place counts them all.
    const bool any_length = problem.least_length() == 1 && problem.length == order.size();
    std::vector<boost::multiprecision::cpp_int> ways(order.size());
    for (std::size_t r = 0; r < (any_length ? 1 : problem.length); ++r) {
        for (std::size_t i = 0; i < order.size(); ++i) {
            const node_id v = order[any_length ? i : order.size() - 1 - i];
            ways[v] = r <= problem.slack && problem.is_target(v) ? 1 : 0;
            for (const node_id u : problem.graph.neighbours(v)) {
                ways[v] += ways[u];
            }
            meter.charge(4 + problem.graph.degree(v) * (2 + ways[v].backend().size()));
        }
    }
    boost::multiprecision::cpp_int total;
    for (const node_id v : order) {
        total += problem.is_source(v) ? ways[v] : 0;
    }
    return total;
}

class big_tally final : public tally {
public:
    /// All that `count` gets, it gets under `mutex`.
    big_tally(boost::multiprecision::cpp_int& count, std::mutex& mutex, const run_context& context)
        : count_(count), mutex_(mutex), context_(context) {}

    std::unique_ptr<tally> fork() override {
        return std::make_unique<big_tally>(count_, mutex_, context_);
    }
    void credit(const boost::multiprecision::cpp_int& solutions) {
        const std::lock_guard<std::mutex> lock(mutex_);
        if (context_.has_own_work()) {
            count_ += solutions;
        }
    }
    void add(std::uint64_t solutions) override { credit(solutions); }
    void restart() override {
        numbers_.clear();
        total_ = 0;
    }
    void set_to_one(std::size_t place) override { at(place) = 1; }
    void commit() override { credit(total_); }

    std::size_t add_product(std::size_t place, std::size_t left, std::size_t right) override {
        at((std::max)(left, right));
        boost::multiprecision::cpp_int& sum = at(place);
        if (numbers_[right] == 1) {
            sum += numbers_[left];
        } else {
            sum += numbers_[left] * numbers_[right];
        }
        return 4 + numbers_[left].backend().size() * numbers_[right].backend().size();
    }

    void erase(std::size_t first, std::size_t last) override {
        at(last);
        numbers_.erase(numbers_.begin() + static_cast<std::ptrdiff_t>(first),
                       numbers_.begin() + static_cast<std::ptrdiff_t>(last));
    }

private:
    boost::multiprecision::cpp_int& at(std::size_t place) {
        while (place != total && place >= numbers_.size()) {
            numbers_.emplace_back();
        }
        return place == total ? total_ : numbers_[place];
    }

    boost::multiprecision::cpp_int& count_;
    std::mutex& mutex_;
    const run_context& context_;
    boost::multiprecision::cpp_int total_;
    std::vector<boost::multiprecision::cpp_int> numbers_;
};

template <class Request, class Method, class Visitor, class IndexMap>
count_result count(const Request& request, const Method& method, Visitor& visitor,
                   IndexMap& index_map) {
    count_result result;

    static_cast<basic_result&>(result) = list_solutions(
        request, method, visitor, index_map, result.count,
        [&](const auto&, const std::vector<node_id>&, auto&) { ++result.count; },
        [&](const auto&, question& problem, const method_handle& chosen, incumbent& all,
            auto& run) {
            std::mutex mutex;
            big_tally counts(result.count, mutex, run.context());
            problem.counts = &counts;
            const std::vector<node_id> order = Request::form == shape::path
                                                   ? order_if_acyclic(problem, run.meter())
                                                   : std::vector<node_id>();
            if (!order.empty()) {
                counts.credit(count_acyclic(problem, order, run.meter()));
            } else if (Request::form == shape::path) {
                count_paths(problem, chosen, all, run.meter());
            } else {
                find_cycle(problem, count_paths, chosen, all, run.meter());
            }
        });
    if (result.count != 0 && result.status == status::none) {
        result.status = status::found;
    }
    return result;
}

} // namespace detail

/// The number of simple paths from one of `sources` to one of `targets`.
template <class Graph, class Method = automatic, class Visitor = default_visitor,
          class IndexMap = no_index_map, class Lengths = std::size_t>
count_result count_k_st_paths(const Graph& g, const vertex_set<Graph>& sources,
                              const vertex_set<Graph>& targets, const Lengths& k,
                              const Method& method = {}, Visitor visitor = {},
                              IndexMap index_map = {}) {
    return detail::count(detail::paths_in(g, sources, targets, k), method, visitor, index_map);
}

/// The number of simple paths.
template <class Graph, class Method = automatic, class Visitor = default_visitor,
          class IndexMap = no_index_map, class Lengths = std::size_t>
count_result count_k_paths(const Graph& g, const Lengths& k, const Method& method = {},
                           Visitor visitor = {}, IndexMap index_map = {}) {
    return detail::count(detail::paths_in(g, k), method, visitor, index_map);
}

/// The number of simple cycles.
template <class Graph, class Method = automatic, class Visitor = default_visitor,
          class IndexMap = no_index_map, class Lengths = std::size_t>
count_result count_k_cycles(const Graph& g, const Lengths& k, const Method& method = {},
                            Visitor visitor = {}, IndexMap index_map = {}) {
    return detail::count(detail::cycles_in(g, k), method, visitor, index_map);
}

} // namespace boost_kpath

#ifndef BOOST_KPATH_SEPARATE_COMPILATION
#include <boost_kpath/detail/problem/cycle/cycle.ipp>
#endif

#endif
