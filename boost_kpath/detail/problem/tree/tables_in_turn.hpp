// SPDX-License-Identifier: BSL-1.0
// What k-Tree and Graph Motif share: their tables, and how those take turns with a search.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_TREE_TABLES_IN_TURN_HPP
#define BOOST_KPATH_DETAIL_PROBLEM_TREE_TABLES_IN_TURN_HPP

#include <boost_kpath/detail/core/method_handle.hpp>
#include <boost_kpath/detail/search/scheduler.hpp>

#include <algorithm>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <utility>

namespace boost_kpath::detail {

/// `problem` names the function in the error.
inline const table_settings& tables_of(const method_handle& method, const char* problem) {
    if (!method.tables) {
        throw std::invalid_argument(
            std::string("boost_kpath: ") + problem +
            " has no L/R split, so it cannot use tsur; use the method automatic or table");
    }
    check_c(method.tables->c);
    return *method.tables;
}

/// After a `head_start` for the searches, adds tables that need `least_work` or more, and runs them
/// all to the end.
inline void run_beside_tables(scheduler& searches, double least_work, std::uint64_t head_start,
                              const restarting_search::attempt& fill_tables, run_context& context) {
    context.start_stage("branch and bound");
    const auto first_budget = static_cast<std::uint64_t>(std::clamp(least_work, 0x1p18, 0x1p60));
    if (searches.run(head_start)) {
        return;
    }
    searches.add<restarting_search>(4, first_budget, [&](incumbent& best, work_meter& meter) {
        context.start_stage("families");
        fill_tables(best, meter);
    });
    searches.run();
}

} // namespace boost_kpath::detail

#endif
