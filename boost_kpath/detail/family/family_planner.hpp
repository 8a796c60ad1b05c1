// SPDX-License-Identifier: BSL-1.0
// Works out the size of every construction, and builds the smallest.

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
#include <string>
#include <utility>

namespace boost_kpath::detail {

struct family_plan {
    construction kind = construction::automatic; ///< `automatic` if nothing applies.
    double size =
        std::numeric_limits<double>::infinity(); ///< An upper bound; exact without greedy tables.
    double likely_size = std::numeric_limits<double>::infinity();
    double load = std::numeric_limits<double>::infinity(); ///< Bounds the steps of `list_covers`.
    std::function<family_pointer(work_meter&)> build;
};

class family_planner {
public:
    /// The planner counts on greedy tables being `optimism` times smaller than their bound.
    family_planner(const family_spec& spec, const family_options& options, double optimism,
                   work_meter& meter)
        : options_(options), optimism_(optimism), meter_(meter),
          // Grows as 2^o(k), which in the limit admits the blocks that the lemmas' sizes need.
          greedy_work_(1e6 * std::exp2(std::sqrt(static_cast<double>(spec.p + spec.q)) / 2)) {}

    family_plan plan(const family_spec& spec, construction kind) const {
        switch (kind) {
        case construction::subsets:
            return subsets(spec);
        case construction::greedy:
            return greedy(spec, 1000 * greedy_work_);
        case construction::hashing:
            return hashed(spec, construction::automatic, true);
        case construction::splitting:
            return smaller(spec, split(spec), hashed(spec, construction::splitting, false));
        case construction::colour_unions:
            return hashed(spec, construction::colour_unions, true);
        default:
            family_plan best =
                smaller(spec, block(spec), hashed(spec, construction::colour_unions, false));
            best = smaller(spec, std::move(best), hashed(spec, construction::automatic, false));
            return smaller(
                spec, best,
                split(spec, best.size * (spec.is_separating() ? best.load * best.load : 1)));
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
        const auto p = static_cast<double>(spec.p);
        const auto q = static_cast<double>(spec.q);
        const double log_load = spec.q == 0 ? 0 : -q * std::log(1 - spec.x());
        const double size_excess = std::log(size) + p * std::log(spec.x()) - log_load;
        const double load_excess = std::log(plan.load / (4 * (p + q + 1))) - log_load;
        return {(std::max)(0.0, size_excess) + 2 * (std::max)(0.0, load_excess), size};
    }

    family_plan smaller(const family_spec& spec, family_plan first, family_plan second) const {
        return !first.build || score(spec, second) < score(spec, first) ? std::move(second)
                                                                        : std::move(first);
    }

    static family_plan subsets_of_size(const family_spec& spec, bool complemented) {
        const std::size_t count = complemented ? spec.q : spec.l;
        const double size = binomial_estimate(spec.n, count);
        return {construction::subsets, size, size,
                complemented ? binomial_estimate(spec.n - spec.p, count) : 1,
                [n = spec.n, count, complemented](work_meter&) {
                    return std::make_shared<subset_family>(n, count, complemented);
                }};
    }

    family_plan subsets(const family_spec& spec) const {
        return spec.strict && spec.l != spec.p
                   ? subsets_of_size(spec, false)
                   : smaller(spec, subsets_of_size(spec, false), subsets_of_size(spec, true));
    }

    family_plan greedy(const family_spec& spec, double work_limit) const {
        meter_.charge(16 * (1 + spec.p));
        const greedy_bounds bounds(spec);
        family_plan result{construction::greedy,
                           bounds.size,
                           (std::max)(1.0, bounds.size / optimism_),
                           bounds.load,
                           {}};
        if (bounds.work <= work_limit &&
            bounds.bytes <= static_cast<double>(options_.memory_limit)) {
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

    /// `inner` says what goes on the colours. Unless `forced`, the universe must shrink.
    family_plan hashed(const family_spec& spec, construction inner, bool forced) const {
        const bool unions = inner == construction::colour_unions;
        family_plan best;
        for (std::size_t digits = 2;; ++digits) {
            const double points =
                unions ? points_for_colour_unions(spec, digits) : points_for_hashing(spec, digits);
            if (points > 1e9 || (!forced && points >= static_cast<double>(spec.n))) {
                return best;
            }
            const std::size_t least =
                (std::max)(static_cast<std::size_t>(points), unions ? spec.p : spec.p + spec.q);
            family_spec colours = spec;
            colours.n = field_size(spec.n, digits, least);
            if (forced || colours.n < spec.n) {
                const family_plan part =
                    unions ? subsets_of_size(colours, false) : plan(colours, inner);
                best = smaller(spec, std::move(best), pull_back(part, colours.n, points, inner));
                // The points multiply the load, so what is best on the colours alone may lose here.
                if (inner == construction::automatic && spec.is_separating()) {
                    best = smaller(spec, std::move(best),
                                   pull_back(block(colours), colours.n, points, inner));
                }
            }
            // More digits would only need more points.
            if (colours.n == field_size(0, digits, least)) {
                return best;
            }
        }
    }

    static family_plan pull_back(const family_plan& part, std::size_t prime, double points,
                                 construction inner) {
        if (!part.build) {
            return {};
        }
        return {inner == construction::colour_unions ? inner
                : part.kind == construction::splitting && inner != construction::automatic
                    ? part.kind
                    : construction::hashing,
                points * part.size, points * part.likely_size, points * part.load,
                [build = part.build, prime, points](work_meter& meter) {
                    return std::make_shared<hashed_family>(static_cast<element_id>(prime),
                                                           static_cast<element_id>(points),
                                                           build(meter));
                }};
    }

    /// Skips block sizes whose cuts alone number `enough`, or more than an index can name.
    family_plan split(const family_spec& spec, double enough = 1e19) const {
        const std::size_t k = spec.p + spec.q;
        const std::size_t least = std::max<std::size_t>(options_.block_size, 1);
        const std::size_t most = options_.block_size != 0 ? least : std::max<std::size_t>(k, 2) - 1;
        family_plan best;
        for (std::size_t size = least; size <= most && spec.n != 0; ++size) {
            const block_layout layout(spec, (std::min)(size, k + 1));
            const double cuts = binomial_estimate(spec.n - 1, layout.blocks() - 1);
            // Larger blocks than a greedy table could ever serve gain nothing.
            if (size > least && std::exp2(static_cast<double>(size)) > greedy_work_) {
                break;
            }
            // A block has two sets or more, so no index could name the products of 64 blocks.
            if (cuts < (std::min)(enough, 1e19) && layout.blocks() < 64) {
                best = smaller(spec, std::move(best), products(layout, cuts));
            }
        }
        return best;
    }

    family_plan products(const block_layout& layout, double cuts) const {
        std::map<block_key, family_plan> blocks;
        const auto fold = [&](double family_plan::*figure, const auto& join) {
            const auto size_of = [&](const family_spec& spec) {
                meter_.charge(8);
                family_plan& plan = blocks[key_of(spec)];
                if (!plan.build) {
                    plan = block(spec);
                }
                return plan.*figure;
            };
            return cuts * layout.fold_shares<double>(size_of, join)[0][0];
        };
        family_plan result{
            construction::splitting,
            fold(&family_plan::size, std::plus<>()),
            fold(&family_plan::likely_size, std::plus<>()),
            fold(&family_plan::load, [](double a, double b) { return (std::max)(a, b); }),
            {}};
        result.build = [layout, blocks = std::move(blocks)](work_meter& meter) {
            return std::make_shared<split_family>(layout, [&](const family_spec& spec) {
                return blocks.at(key_of(spec)).build(meter);
            });
        };
        return result;
    }

    family_options options_;
    double optimism_;
    work_meter& meter_;
    double greedy_work_;
};

[[noreturn]] inline void refuse_family(const family_spec& spec, double size,
                                       const std::string& limit) {
    throw family_too_large("boost_kpath: the family for n = " + std::to_string(spec.n) + ", p = " +
                               std::to_string(spec.p) + ", q = " + std::to_string(spec.q) +
                               " would have " + size_text(size) + " sets; " + limit,
                           size);
}

inline family_plan plan_family(const family_spec& spec, const family_options& options,
                               double optimism, work_meter& meter) {
    if (spec.p > spec.n) {
        return {construction::subsets, 0, 0, 0,
                [](work_meter&) { return std::make_shared<subset_family>(0, 1, false); }};
    }
    return family_planner(spec, options, optimism, meter)
        .plan(spec, spec.n == 0 ? construction::subsets : options.construction);
}

/// Throws `family_too_large` before anything is built.
inline built_family build_family(const family_spec& wanted, const family_options& options,
                                 work_meter& meter) {
    const family_spec spec = checked_spec(wanted);
    const family_plan safe = plan_family(spec, options, 1, meter);
    const std::uint64_t max_size = (std::min)(options.max_size, family_options().max_size);
    if (safe.size > static_cast<double>(max_size)) {
        refuse_family(spec, safe.size, "the limit is " + std::to_string(max_size));
    }
    if (!safe.build) {
        refuse_family(spec, safe.size,
                      "there are too many pairs (A, B) for the greedy construction");
    }
    // A greedy table usually comes out several times smaller than its bound, so it is worth trying.
    built_family best;
    double best_size = safe.size;
    double tried = safe.size;
    for (const double optimism : {3, 5}) {
        const family_plan hopeful = plan_family(spec, options, optimism, meter);
        if (hopeful.size > tried && hopeful.size < 1e19) {
            tried = hopeful.size;
            family_pointer sets = hopeful.build(meter);
            if (static_cast<double>(sets->size()) < best_size) {
                best_size = static_cast<double>(sets->size());
                best = {std::move(sets), hopeful.kind};
            }
        }
    }
    return best.sets ? best : built_family{safe.build(meter), safe.kind};
}

} // namespace boost_kpath::detail

#endif
