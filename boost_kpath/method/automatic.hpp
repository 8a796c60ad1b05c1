// SPDX-License-Identifier: BSL-1.0
// The default method: several exact searches that take turns on counted work.
//
// It is fixed-parameter in k, but does not have the paper's 2.554^k bound. See doc/methods.md.

#ifndef BOOST_KPATH_METHOD_AUTOMATIC_HPP
#define BOOST_KPATH_METHOD_AUTOMATIC_HPP

#include <boost_kpath/detail/core/walk_problem.hpp>
#include <boost_kpath/detail/search/schedule.hpp>
#include <boost_kpath/method/any_method.hpp>
#include <boost_kpath/method/method_options.hpp>

#include <type_traits>

namespace boost_kpath {

struct automatic : method_options {
    void solve(const detail::walk_problem& problem, detail::incumbent& best,
               detail::run_context& context) const {
        detail::automatic_schedule schedule(problem, best, context);
        if (detail::has_costs(problem)) {
            schedule.optimise();
        } else {
            schedule.decide();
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

/// `method.solve` for a problem without costs, with less to compile.
template <class Method>
void solve_without_costs([[maybe_unused]] const Method& method, const walk_problem& problem,
                         incumbent& best, run_context& context) {
    if constexpr (std::is_same_v<Method, automatic>) {
        automatic_schedule(problem, best, context).decide();
    } else {
        method.solve(problem, best, context);
    }
}

} // namespace detail
} // namespace boost_kpath

#endif
