// SPDX-License-Identifier: BSL-1.0
// A method as the problems see it.

#ifndef BOOST_KPATH_DETAIL_CORE_METHOD_HANDLE_HPP
#define BOOST_KPATH_DETAIL_CORE_METHOD_HANDLE_HPP

#include <boost_kpath/detail/core/incumbent.hpp>
#include <boost_kpath/detail/core/question.hpp>
#include <boost_kpath/detail/core/run_context.hpp>
#include <boost_kpath/family/options.hpp>
#include <boost_kpath/method/tsur_parameters.hpp>

#include <functional>
#include <optional>

namespace boost_kpath::detail {

/// If it returns, no solution is under the incumbent's ceiling any more; otherwise it throws
/// `interrupted`. It is asked to decide or to optimise, about no more nodes than there are labels.
using solver = std::function<void(const question&, incumbent&, run_context&)>;

/// The members of the method `table`.
struct table_settings {
    pruning policy = pruning::hitting_sets;
    double c = default_c;
    bool use_bounds = true;
    family_options collections = {};
};

/// Every method has a member `handle()` that returns one.
struct method_handle {
    solver solve;
    /// Then `solve` also takes questions with slack or with nodes to visit, and a problem may use
    /// searches of its own. The other methods get every hard question. Only entry points ask.
    bool is_automatic = false;
    /// For the problems that fill tables of their own. Empty if the method has none to offer.
    std::optional<table_settings> tables = std::nullopt;
    /// Set if those problems are to use the L/R split.
    std::optional<tsur_settings> split = std::nullopt;
    /// The last step of Long Path. Empty if it is to prune with hitting sets.
    solver heads = nullptr;
};

/// `find_path` or `list_paths`.
using path_entry = void (*)(question&, const method_handle&, incumbent&, work_meter&);

/// The same, with the method chosen.
using path_finder = std::function<void(question&, incumbent&, work_meter&)>;

inline path_finder with_method(path_entry entry, const method_handle& method) {
    return [entry, &method](question& paths, incumbent& best, work_meter& meter) {
        entry(paths, method, best, meter);
    };
}

} // namespace boost_kpath::detail

#endif
