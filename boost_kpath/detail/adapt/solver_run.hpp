// SPDX-License-Identifier: BSL-1.0
// One call of a public function: joins the caller's limits and visitor to the untyped searches.

#ifndef BOOST_KPATH_DETAIL_ADAPT_SOLVER_RUN_HPP
#define BOOST_KPATH_DETAIL_ADAPT_SOLVER_RUN_HPP

#include <boost_kpath/detail/core/run_context.hpp>
#include <boost_kpath/result.hpp>
#include <boost_kpath/visitor.hpp>

#include <boost/core/ref.hpp>

#include <cstddef>
#include <functional>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

template <class Visitor>
Visitor& unwrap(Visitor& visitor) {
    return visitor;
}

template <class Visitor>
Visitor& unwrap(std::reference_wrapper<Visitor>& visitor) {
    return visitor.get();
}

template <class Visitor>
Visitor& unwrap(boost::reference_wrapper<Visitor>& visitor) {
    return visitor.get();
}

/// `Input` is the graph or range that events pass on; `Key` is the key of its partitions.
template <class Input, class Key, class Visitor>
class solver_run final : private observer {
public:
    solver_run(const Input& input, const method_options& options, Visitor& visitor)
        : input_(input), visitor_(visitor),
          context_(options, std::is_same_v<Visitor, default_visitor>
                                ? nullptr
                                : static_cast<observer*>(this)) {}

    run_context& context() { return context_; }
    /// The meter of the calling thread.
    work_meter& meter() { return meter_; }

    /// Tells how keys are numbered. Call it before anything can report a partition.
    void number_keys(std::function<std::size_t(const Key&)> number_of) {
        number_of_ = std::move(number_of);
    }

    /// Runs `search()`. False if a limit or a stop ended it.
    template <class Search>
    bool complete(const Search& search) {
        try {
            context_.poll();
            search();
            return true;
        } catch (const interrupted&) {
            return false;
        }
    }

    /// Call this inside `complete`, once `result` is stored: it may throw `interrupted`.
    template <class Result>
    void improve_solution(const Result& result) {
        context_.notify([&](observer&) { unwrap(visitor_).improve_solution(result, input_); });
    }

private:
    void start_partition(const partition_info& info, const std::vector<side>& sides) override {
        unwrap(visitor_).start_partition(info, partition_map<Key>(number_of_, sides), input_);
    }
    void finish_partition(const partition_info& info, const std::vector<side>& sides) override {
        unwrap(visitor_).finish_partition(info, partition_map<Key>(number_of_, sides), input_);
    }
    void start_stage(const stage_info& info) override {
        unwrap(visitor_).start_stage(info, input_);
    }
    void finish_layer(const layer_info& info) override {
        unwrap(visitor_).finish_layer(info, input_);
    }
    void prune_family(std::size_t before, std::size_t after) override {
        unwrap(visitor_).prune_family(before, after, input_);
    }
    void report_progress(const progress_info& info) override {
        unwrap(visitor_).report_progress(info, input_);
    }
    bool should_stop() override { return unwrap(visitor_).should_stop(); }

    const Input& input_;
    Visitor& visitor_;
    std::function<std::size_t(const Key&)> number_of_;
    run_context context_;
    work_meter meter_{context_};
};

template <class Graph, class Visitor>
using graph_run =
    solver_run<Graph, typename boost::graph_traits<Graph>::vertex_descriptor, Visitor>;

/// A witness settles a yes/no question even if the run was then stopped.
inline status decision_status(bool completed, bool has_witness) {
    return has_witness ? status::found : completed ? status::none : status::unknown;
}

inline status optimisation_status(bool completed, bool has_witness) {
    return !completed ? status::unknown : has_witness ? status::found : status::none;
}

} // namespace boost_kpath::detail

#endif
