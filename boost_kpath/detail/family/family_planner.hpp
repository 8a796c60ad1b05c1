// SPDX-License-Identifier: BSL-1.0
// Works out the size of every construction, and finds the smallest.

#ifndef BOOST_KPATH_DETAIL_FAMILY_FAMILY_PLANNER_HPP
#define BOOST_KPATH_DETAIL_FAMILY_FAMILY_PLANNER_HPP

#include <boost_kpath/detail/family/greedy_family.hpp>
#include <boost_kpath/detail/family/hashed_family.hpp>
#include <boost_kpath/detail/family/split_family.hpp>
#include <boost_kpath/detail/family/subset_family.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <map>
#include <memory>
#include <utility>

namespace boost_kpath::detail {

struct planning_limits {
    double table_bytes;
    /// Splitting is not tried if its cuts alone are more than an index can name.
    double cuts = 1e19;
    /// The planner counts on greedy tables being this many times smaller than their bound.
    double optimism = 1;
    double table_work = std::numeric_limits<double>::infinity();
};

struct family_plan {
    family_plan() { info.size = likely_size; }

    family_plan(construction kind, std::size_t colours, double size, double covers)
        : likely_size(size), load(covers) {
        info.construction = kind;
        info.colours = colours;
        info.size = size;
    }

    family_info info; ///< Its construction is `automatic` if nothing applies.
    double likely_size = std::numeric_limits<double>::infinity();
    double load = std::numeric_limits<double>::infinity(); ///< Bounds the steps of `list_covers`.
    std::function<family_pointer(work_meter&)> build;
};

class family_planner {
public:
    family_planner(const family_spec& spec, std::size_t block_size, const planning_limits& limits,
                   work_meter& meter)
        : block_size_(block_size), limits_(limits), meter_(meter),
          // The lemmas allow time in proportion to the formula, so as k grows only memory binds.
          greedy_work_(
              (std::min)(limits.table_work,
                         1e6 * std::exp2(std::sqrt(static_cast<double>(spec.p + spec.q)) / 2) +
                             1e3 * spec.formula_size())) {}

    family_plan plan(const family_spec& spec, construction kind) const {
        switch (kind) {
        case construction::subsets:
            return subsets(spec);
        case construction::greedy:
            return greedy(spec, 1000 * greedy_work_);
        case construction::hashing:
            return hashed(spec, construction::automatic, true);
        case construction::splitting:
            return smaller(spec, split(spec, limits_.cuts),
                           hashed(spec, construction::splitting, false));
        case construction::colour_unions:
            return colour_unions(spec, true);
        default:
            family_plan best = smaller(spec, block(spec), colour_unions(spec, false));
            best = smaller(spec, std::move(best), hashed(spec, construction::automatic, false));
            return smaller(
                spec, best,
                split(spec, best.info.size * (spec.is_separating() ? best.load * best.load : 1)));
        }
    }

private:
    /// A separating collection is first measured by how far it exceeds the figures of Theorem 2:
    /// x^-p (1-x)^-q sets, of which (1-x)^-q contain any A. The second counts twice, since every
    /// set that is pruned pays it, while few families ever grow to the first.
    std::pair<double, double> score(const family_spec& spec, const family_plan& plan) const {
        const double size = plan.likely_size;
        if (!spec.is_separating()) {
            return {0, size};
        }
        const auto k = static_cast<double>(spec.p + spec.q);
        const double size_excess = std::log(size / spec.formula_size());
        const double load_excess = std::log(plan.load / (4 * (k + 1) * spec.formula_load()));
        return {(std::max)(0.0, size_excess) + 2 * (std::max)(0.0, load_excess), size};
    }

    family_plan smaller(const family_spec& spec, family_plan first, family_plan second) const {
        return !first.build || score(spec, second) < score(spec, first) ? std::move(second)
                                                                        : std::move(first);
    }

    /// Sets of l elements, one of which lies in any `among` elements.
    static family_plan subsets_among(const family_spec& spec, std::size_t among) {
        family_plan result(construction::subsets, spec.n,
                           pigeonholes(spec.n, spec.l, among).subsets(spec.l), 1);
        result.build = [spec, among](work_meter&) {
            return std::make_shared<subset_family>(spec.n, spec.l, among, false);
        };
        return result;
    }

    family_plan subsets(const family_spec& spec) const {
        if (spec.strict && spec.l != spec.p) {
            return subsets_among(spec, spec.p);
        }
        family_plan complements(construction::subsets, spec.n, binomial_estimate(spec.n, spec.q),
                                binomial_estimate(spec.n - spec.p, spec.q));
        complements.build = [spec](work_meter&) {
            return std::make_shared<subset_family>(spec.n, spec.q, spec.q, true);
        };
        return smaller(spec, subsets_among(spec, spec.p), std::move(complements));
    }

    family_plan greedy(const family_spec& spec, double work_limit) const {
        meter_.charge(16 * (1 + spec.p));
        const greedy_bounds bounds(spec);
        family_plan result(construction::greedy, spec.n, bounds.size, bounds.load);
        result.likely_size = (std::max)(1.0, bounds.size / limits_.optimism);
        result.info.table_bytes = bounds.bytes;
        if (bounds.work <= work_limit && bounds.bytes <= limits_.table_bytes) {
            result.build = [spec](work_meter& meter) {
                return std::make_shared<greedy_family>(spec, meter);
            };
        }
        return result;
    }

    /// The constructions that need no other.
    family_plan block(const family_spec& spec) const {
        family_plan table = greedy(spec, greedy_work_);
        return table.build ? smaller(spec, subsets(spec), std::move(table)) : subsets(spec);
    }

    /// The least prime, at least `least`, that writes every element with `digits` digits.
    static std::size_t field_size(std::size_t n, std::size_t digits, std::size_t least) {
        const auto exponent = static_cast<double>(digits);
        const auto root = static_cast<std::size_t>(std::pow(static_cast<double>(n), 1 / exponent));
        for (std::size_t r = (std::max)({least, root, std::size_t{2}});; ++r) {
            std::size_t rest = n == 0 ? 0 : n - 1;
            for (std::size_t digit = 0; digit < digits; ++digit) {
                rest /= r;
            }
            bool prime = rest == 0;
            for (std::size_t divisor = 2; prime && divisor * divisor <= r; ++divisor) {
                prime = r % divisor != 0;
            }
            if (prime) {
                return r;
            }
        }
    }

    /// More colourings leave more elements of A alone in their colour. Each l - 1 more of those
    /// allow one more group of colours.
    family_plan colour_unions(const family_spec& spec, bool forced) const {
        family_plan best;
        const auto consider = [&](std::size_t alone, bool padded) {
            best = smaller(spec, std::move(best),
                           hashed(spec, construction::colour_unions, forced, alone, padded));
        };
        consider(spec.l, false);
        // A collection lists the covers of A only at points where all its colours differ.
        if (!spec.is_separating()) {
            consider(spec.l, true);
        }
        for (std::size_t groups = 2; spec.l > 1 && groups * (spec.l - 1) < spec.p; ++groups) {
            consider(groups * (spec.l - 1) + 1, false);
        }
        return best;
    }

    /// `inner` says what goes on the colours. Unless `forced`, the universe must shrink.
    family_plan hashed(const family_spec& spec, construction inner, bool forced,
                       std::size_t alone = 0, bool padded = false) const {
        const bool unions = inner == construction::colour_unions;
        family_plan best;
        for (std::size_t digits = 2;; ++digits) {
            meter_.charge(256);
            const double points = padded   ? points_for_padded_unions(spec, digits)
                                  : unions ? points_for_colour_unions(spec, digits, alone)
                                           : points_for_hashing(spec, digits);
            if (points > 1e9 || (!forced && points >= static_cast<double>(spec.n))) {
                return best;
            }
            const std::size_t least = (std::max)(static_cast<std::size_t>(points) - 1,
                                                 unions && !padded ? spec.p : spec.p + spec.q);
            family_spec colours = spec;
            colours.n = field_size(spec.n, digits, least);
            if (forced || colours.n < spec.n) {
                const family_plan part =
                    unions ? subsets_among(colours, alone) : plan(colours, inner);
                best = smaller(spec, std::move(best),
                               pull_back(part, spec.n, colours.n, points, inner));
                // The points multiply the load, so what is best on the colours alone may lose here.
                if (inner == construction::automatic && spec.is_separating()) {
                    best = smaller(spec, std::move(best),
                                   pull_back(block(colours), spec.n, colours.n, points, inner));
                }
            }
            // More digits would only need more points.
            if (colours.n == field_size(0, digits, least)) {
                return best;
            }
        }
    }

    static family_plan pull_back(family_plan plan, std::size_t n, std::size_t prime, double points,
                                 construction inner) {
        if (!plan.build) {
            return {};
        }
        plan.info.construction = inner == construction::automatic ? construction::hashing : inner;
        plan.info.size *= points;
        plan.likely_size *= points;
        plan.load *= points;
        plan.build = [build = std::move(plan.build), n, prime, points](work_meter& meter) {
            return std::make_shared<hashed_family>(n, static_cast<element_id>(prime),
                                                   static_cast<element_id>(points), build(meter));
        };
        return plan;
    }

    /// Skips block sizes whose cuts alone number `enough`.
    family_plan split(const family_spec& spec, double enough) const {
        const std::size_t k = spec.p + spec.q;
        const std::size_t least = std::max<std::size_t>(block_size_, 1);
        const std::size_t most = block_size_ != 0 ? least : std::max<std::size_t>(k, 2) - 1;
        family_plan best;
        for (std::size_t size = least; size <= most && spec.n != 0; ++size) {
            const block_layout layout(spec, (std::min)(size, k + 1));
            const double cuts = binomial_estimate(spec.n - 1, layout.blocks() - 1);
            // Larger blocks than a greedy table could ever serve gain nothing.
            if (size > least &&
                std::exp2(static_cast<double>(size)) >
                    (std::max)(1e6, (std::min)(greedy_work_, limits_.table_bytes))) {
                break;
            }
            // A block has two sets or more, so the products are too many as well.
            if (cuts < (std::min)(enough, limits_.cuts) &&
                std::exp2(static_cast<double>(layout.blocks())) < limits_.cuts) {
                best = smaller(spec, std::move(best), products(layout, cuts));
            }
        }
        return best;
    }

    family_plan products(const block_layout& layout, double cuts) const {
        std::map<block_key, family_plan> blocks;
        const auto fold = [&](const auto& figure, const auto& join) {
            const auto size_of = [&](const family_spec& spec) {
                meter_.charge(8);
                family_plan& plan = blocks[key_of(spec)];
                if (!plan.build) {
                    plan = block(spec);
                }
                return figure(plan);
            };
            return cuts * layout.fold_shares<double>(size_of, join)[0][0];
        };
        family_plan result(
            construction::splitting, layout.spec().n,
            fold([](const family_plan& plan) { return plan.info.size; }, std::plus<>()),
            fold(std::mem_fn(&family_plan::load),
                 [](double a, double b) { return (std::max)(a, b); }));
        result.likely_size = fold(std::mem_fn(&family_plan::likely_size), std::plus<>());
        result.info.block_size = layout.block_size();
        for (const auto& [key, plan] : blocks) {
            result.info.table_bytes = (std::max)(result.info.table_bytes, plan.info.table_bytes);
        }
        result.build = [layout, blocks = std::move(blocks)](work_meter& meter) {
            return std::make_shared<split_family>(layout, [&](const family_spec& spec) {
                return blocks.at(key_of(spec)).build(meter);
            });
        };
        return result;
    }

    std::size_t block_size_;
    planning_limits limits_;
    work_meter& meter_;
    double greedy_work_;
};

inline family_plan plan_family(const family_spec& spec, const family_options& options,
                               const planning_limits& limits, work_meter& meter) {
    family_plan plan(construction::subsets, spec.n, 0, 0);
    plan.build = [](work_meter&) { return std::make_shared<subset_family>(0, 1, 1, false); };
    if (spec.p <= spec.n) {
        plan = family_planner(spec, options.block_size, limits, meter)
                   .plan(spec, spec.n == 0 ? construction::subsets : options.construction);
    }
    plan.info.role = spec.is_separating() ? family_role::pruning : family_role::partitions;
    plan.info.n = spec.n;
    plan.info.p = spec.p;
    plan.info.q = spec.q;
    plan.info.l = spec.l;
    plan.info.strict = spec.strict;
    plan.info.formula_size = spec.formula_size();
    return plan;
}

} // namespace boost_kpath::detail

#endif
