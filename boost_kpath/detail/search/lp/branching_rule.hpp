// SPDX-License-Identifier: BSL-1.0
// Chooses the column to branch on, by how much fixing each variable has raised the bound so far.

#ifndef BOOST_KPATH_DETAIL_SEARCH_LP_BRANCHING_RULE_HPP
#define BOOST_KPATH_DETAIL_SEARCH_LP_BRANCHING_RULE_HPP

#include <boost_kpath/detail/search/lp/path_relaxation.hpp>

#include <algorithm>
#include <cmath>

namespace boost_kpath::detail::lp {

class branching_rule {
public:
    explicit branching_rule(index variables = 0)
        : variables_(variables), gains_(2 * variables + 2) {}

    /// Fixing `variable` to `value` has raised the bound at this `rate` for each unit that it
    /// moved.
    void learn(index variable, double value, double rate) {
        for (const index entry : {variable, variables_}) {
            gain& known = gain_of(entry, value);
            known.sum += static_cast<float>(std::clamp(rate, 0.0, 1e9));
            known.count += 1;
        }
    }

    /// A fractional node before a fractional edge. If the solution is integral, yet rounding leaves
    /// its bound short, any free column of it. `no_index` if it is all fixed.
    index choose_column(path_relaxation& relaxation, work_meter& meter) {
        const path_programme& core = relaxation.core();
        meter.charge(2 * core.num_columns());
        index best = no_index;
        double best_score = -1;
        for (index j = 0; j < core.num_columns(); ++j) {
            const double value = core.value(j);
            if (value > 1e-6 && core.lower(j) != core.upper(j)) {
                const index variable = relaxation.variable_of(j);
                const double score = value > 1 - 1e-6 ? 0
                                                      : rate(variable, 0) * value *
                                                            (rate(variable, 1) * (1 - value)) *
                                                            (j < core.edges().size() ? 0.1 : 1);
                if (score > best_score) {
                    best = j;
                    best_score = score;
                }
            }
        }
        return best;
    }

private:
    struct gain {
        float sum = 0;
        float count = 0;
    };

    gain& gain_of(index variable, double value) {
        return gains_[2 * variable + (value > 0 ? 1 : 0)];
    }

    double rate(index variable, double value) {
        const gain& own = gain_of(variable, value);
        const gain& all = gain_of(variables_, value);
        return 1e-6 + (own.count != 0 ? own.sum / own.count : (all.sum + 1e-3) / (all.count + 1));
    }

    index variables_;
    buffer<gain> gains_; ///< For both values of each variable, and then of all together.
};

} // namespace boost_kpath::detail::lp

#endif
