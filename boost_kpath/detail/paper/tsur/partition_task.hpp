// SPDX-License-Identifier: BSL-1.0
// One partition of the labels into L and R, and the best walk that has been found with it.

#ifndef BOOST_KPATH_DETAIL_PAPER_TSUR_PARTITION_TASK_HPP
#define BOOST_KPATH_DETAIL_PAPER_TSUR_PARTITION_TASK_HPP

#include <boost_kpath/detail/core/incumbent.hpp>
#include <boost_kpath/detail/paper/table/passes.hpp>
#include <boost_kpath/method/tsur_parameters.hpp>

#include <cstddef>
#include <vector>

namespace boost_kpath::detail {

struct partition_task {
    family_table& table;
    const tsur_parameters& constants;
    std::vector<element_id>& part_of; ///< `left_part` or `right_part` for each label.
    incumbent& best;

    const question& problem() const { return table.shared().problem(); }
    cost_t ceiling() const { return best.ceiling(); }
    bool is_settled() const { return ceiling() <= table.shared().floor(); }

    /// The first stage places `first_stage` of `total` labels, and `left` of them from L.
    label_quota quota(std::size_t total, std::size_t first_stage, std::size_t left) const {
        return {part_of.data(),     left,          total - left,
                first_stage - left, constants.c_l, constants.c_r};
    }

    void start_first_stage() const {
        table.run().start_stage(table.is_probing() ? "table M (probe)" : "table M", 1);
    }

    /// False if the first stage has left nothing to go on with.
    bool start_second_stage() const {
        if (table.empty()) {
            return false;
        }
        table.run().start_stage(table.is_probing() ? "table K (probe)" : "table K", 2);
        table.drop_left(constants.c_prime);
        return true;
    }

    void record(const table_walk& walk) const { best.offer(walk.nodes, walk.cost); }
};

} // namespace boost_kpath::detail

#endif
