// SPDX-License-Identifier: BSL-1.0
// The construction for a small universe: sets are added, by the method of conditional
// expectations, until every pair (A, B) is served.

#ifndef BOOST_KPATH_DETAIL_FAMILY_GREEDY_FAMILY_HPP
#define BOOST_KPATH_DETAIL_FAMILY_GREEDY_FAMILY_HPP

#include <boost_kpath/detail/core/indexed_family.hpp>
#include <boost_kpath/detail/family/subset_family.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_kpath::detail {

/// What the construction is known to achieve before it runs. Among `size` random sets, the expected
/// number of unserved pairs is below 1/2, and so is the expected sum over all A of
/// 2^(sets that contain A - `load`). No step of the construction raises their total.
struct greedy_bounds {
    explicit greedy_bounds(const family_spec& spec)
        : sets(binomial_estimate(spec.n, spec.p)),
          pairs(sets * binomial_estimate(spec.n - spec.p, spec.q)),
          serve_chance(spec.cover_chance(spec.p, spec.l) * spec.avoid_chance(spec.q)),
          contain_chance(std::pow(spec.x(), static_cast<double>(spec.p))),
          size(std::floor(std::log(2 * pairs) / serve_chance) + 1),
          load(std::log2(2 * sets) + size * std::log2(1 + contain_chance)),
          work(pairs / serve_chance + (spec.is_separating() ? size * sets : 0)),
          bytes((pairs + sets) * static_cast<double>(4 * (spec.p + spec.q) + 64)) {}

    double sets;
    double pairs;
    double serve_chance;
    double contain_chance;
    double size;
    double load;
    double work;
    double bytes;
};

class greedy_builder {
public:
    greedy_builder(const family_spec& spec, work_meter& meter)
        : spec_(spec), bounds_(spec), meter_(meter), waiting_(spec.n) {
        for (std::size_t count = 0; count <= spec.p; ++count) {
            for (std::size_t need = 0; need <= spec.l; ++need) {
                cover_chances_.push_back(spec.cover_chance(count, need));
            }
        }
        for (std::size_t count = 0; count <= spec.q; ++count) {
            avoid_chances_.push_back(spec.avoid_chance(count));
        }
        list_demands();
    }

    std::vector<std::vector<element_id>> build() {
        if (spec_.p + spec_.q == 0) {
            return {{}};
        }
        std::vector<std::vector<element_id>> sets;
        for (double round = 1; unserved_ != 0; ++round) {
            weigh(bounds_.size - round);
            std::vector<element_id> set = choose_set();
            if (retire_served()) {
                sets.push_back(std::move(set));
            }
        }
        return sets;
    }

private:
    /// A pair (A, B) that wants to be served or, for a separating collection, a lone A that wants
    /// to be left out.
    struct demand {
        double weight;
        std::size_t first; ///< In `members_`.
        std::size_t next;  ///< Its first member that is not decided yet.
        std::uint32_t a_left;
        std::uint32_t b_left;
        std::uint32_t need;
        std::uint32_t load;
        bool is_pair;
        bool met;
    };

    struct member {
        element_id element : 31;
        element_id in_a : 1;
    };

    void list_demands() {
        demands_.reserve(static_cast<std::size_t>(bounds_.pairs + bounds_.sets));
        members_.reserve(demands_.capacity() * (spec_.p + spec_.q));
        std::vector<element_id> both = first_combination(spec_.p + spec_.q);
        do {
            std::vector<element_id> places = first_combination(spec_.p);
            do {
                add_demand(both, places, true);
                ++unserved_;
            } while (next_combination(places, both.size()));
        } while (next_combination(both, spec_.n));
        if (spec_.is_separating() && spec_.p != 0) {
            const std::vector<element_id> places = first_combination(spec_.p);
            std::vector<element_id> a = places;
            do {
                add_demand(a, places, false);
            } while (next_combination(a, spec_.n));
        }
    }

    void add_demand(const std::vector<element_id>& elements,
                    const std::vector<element_id>& places_of_a, bool is_pair) {
        meter_.charge(4 + elements.size());
        const std::size_t first = members_.size();
        demands_.push_back({0, first, 0, 0, 0, 0, 0, is_pair, false});
        for (const element_id element : elements) {
            members_.push_back({element & 0x7fffffffU, 0});
        }
        for (const element_id place : places_of_a) {
            members_[first + place].in_a = 1;
        }
    }

    /// What meeting each demand now gains, if `later` random sets follow. Rounding could leave a
    /// pair for after the last round; then only pairs count, so every round serves one.
    void weigh(double later) {
        const double pair_weight = later > 0 ? std::pow(1 - bounds_.serve_chance, later) : 1;
        const double lone_weight =
            later < 0 ? 0 : std::exp2(later * std::log2(1 + bounds_.contain_chance) - bounds_.load);
        for (std::size_t i = 0; i < demands_.size(); ++i) {
            meter_.charge(2);
            demand& d = demands_[i];
            d.weight = d.is_pair ? pair_weight : -std::ldexp(lone_weight, static_cast<int>(d.load));
            d.next = d.first;
            d.a_left = static_cast<std::uint32_t>(spec_.p);
            d.b_left = static_cast<std::uint32_t>(d.is_pair ? spec_.q : 0);
            d.need = static_cast<std::uint32_t>(spec_.l);
            d.met = false;
            waiting_[members_[d.first].element].push_back(i);
        }
    }

    /// The chance that `d` is met, once its next member is taken or left out.
    double chance_after(const demand& d, bool taken) const {
        const bool in_a = members_[d.next].in_a != 0;
        if (taken && (!in_a || (spec_.strict && d.need == 0))) {
            return 0;
        }
        const std::size_t need = taken && d.need != 0 ? d.need - 1 : d.need;
        return cover_chances_[(d.a_left - (in_a ? 1 : 0)) * (spec_.l + 1) + need] *
               avoid_chances_[d.b_left - (in_a ? 0 : 1)];
    }

    std::vector<element_id> choose_set() {
        std::vector<element_id> set;
        for (element_id element = 0; element < spec_.n; ++element) {
            double gain = 0;
            for (const std::size_t i : waiting_[element]) {
                meter_.charge(2);
                const demand& d = demands_[i];
                gain += d.weight * (chance_after(d, true) - chance_after(d, false));
            }
            if (gain > 0) {
                set.push_back(element);
            }
            for (const std::size_t i : waiting_[element]) {
                meter_.charge(2);
                advance(i, gain > 0);
            }
            waiting_[element] = std::vector<std::size_t>();
        }
        return set;
    }

    void advance(std::size_t i, bool taken) {
        demand& d = demands_[i];
        if (chance_after(d, taken) == 0) {
            return;
        }
        --(members_[d.next++].in_a != 0 ? d.a_left : d.b_left);
        d.need -= taken && d.need != 0 ? 1 : 0;
        d.met = d.a_left + d.b_left == 0;
        if (!d.met) {
            waiting_[members_[d.next].element].push_back(i);
        }
    }

    /// False if the latest set served no pair. It is then left out.
    bool retire_served() {
        const std::size_t before = demands_.size();
        demands_.erase(std::remove_if(demands_.begin(), demands_.end(),
                                      [](const demand& d) { return d.is_pair && d.met; }),
                       demands_.end());
        if (demands_.size() == before) {
            return false;
        }
        unserved_ -= before - demands_.size();
        for (std::size_t i = unserved_; i < demands_.size(); ++i) {
            demands_[i].load += demands_[i].met ? 1 : 0;
        }
        return true;
    }

    family_spec spec_;
    greedy_bounds bounds_;
    work_meter& meter_;
    std::vector<double> cover_chances_;
    std::vector<double> avoid_chances_;
    std::vector<demand> demands_; ///< The unserved pairs come first.
    std::size_t unserved_ = 0;
    std::vector<member> members_;
    std::vector<std::vector<std::size_t>> waiting_; ///< Demands, by their next member.
};

class greedy_family final : public indexed_family {
public:
    greedy_family(const family_spec& spec, work_meter& meter)
        : sets_(greedy_builder(spec, meter).build()),
          numbering_(spec.n, spec.is_separating() ? spec.p : 0) {
        covers_.resize(spec.is_separating() ? static_cast<std::size_t>(numbering_.size()) : 0);
        std::vector<element_id> a(spec.p);
        for (std::size_t index = 0; index < sets_.size() && !covers_.empty(); ++index) {
            const std::vector<element_id>& set = sets_[index];
            std::vector<element_id> places = first_combination(spec.p);
            do {
                meter.charge(4 + spec.p);
                std::transform(places.begin(), places.end(), a.begin(),
                               [&](element_id place) { return set[place]; });
                covers_[numbering_.rank(a)].push_back(static_cast<std::uint32_t>(index));
            } while (next_combination(places, set.size()));
        }
    }

    std::uint64_t size() const override { return sets_.size(); }

    set_description describe(std::uint64_t index) const override {
        return {{}, sets_[index], false};
    }

    void list_covers(const std::vector<element_id>& a, index_list& covers) const override {
        for (const std::uint32_t index : covers_[numbering_.rank(a)]) {
            covers.add(index);
        }
    }

private:
    std::vector<std::vector<element_id>> sets_;
    subset_numbering numbering_;
    std::vector<std::vector<std::uint32_t>> covers_; ///< By the rank of A.
};

} // namespace boost_kpath::detail

#endif
