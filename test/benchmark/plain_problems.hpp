// SPDX-License-Identifier: BSL-1.0
// Plain backtracking for the further problems, with the pruning that comes to mind first. It
// shares no code with the library. All graphs are undirected.

#ifndef BOOST_KPATH_TEST_BENCHMARK_PLAIN_PROBLEMS_HPP
#define BOOST_KPATH_TEST_BENCHMARK_PLAIN_PROBLEMS_HPP

#include "network.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <map>
#include <vector>

namespace bench::plain {

using row_list = std::vector<std::vector<std::uint32_t>>;

class graph_search {
public:
    explicit graph_search(const network& input)
        : around_(input.num_vertices), used_(input.num_vertices) {
        for (const network::edge& e : input.edges) {
            around_[e.from].push_back(e.to);
            around_[e.to].push_back(e.from);
        }
    }

    /// Gives up a prefix if the target, or enough vertices, are out of reach.
    bool long_path(std::uint32_t v, std::uint32_t target, std::size_t k) {
        if (v == target) {
            return k <= 1;
        }
        const std::vector<std::size_t> hops = distances(v);
        if (hops[target] == SIZE_MAX ||
            hops.size() - std::count(hops.begin(), hops.end(), SIZE_MAX) < k) {
            return false;
        }
        return any_step(v, [&](std::uint32_t u) { return long_path(u, target, k - (k != 0)); });
    }

    bool long_cycle(std::size_t k) {
        for (std::uint32_t v = 0; v < around_.size(); ++v) {
            for (const std::uint32_t last : around_[v]) {
                if (used_[last] == 0 && long_path(v, last, k)) {
                    return true;
                }
            }
            used_[v] = 1;
        }
        return false;
    }

    /// Gives up a prefix if the target is too far for the edges that are left.
    bool detour(std::uint32_t source, std::uint32_t target, std::size_t k) {
        const std::vector<std::size_t> hops = distances(target);
        return hops[source] != SIZE_MAX && walk(source, hops[source] + k, hops);
    }

    /// Vertex i + 1 of the tree hangs on `parents[i]` <= i. Degrees must be large enough.
    bool tree(const std::vector<std::uint32_t>& parents) {
        std::vector<std::size_t> degrees(parents.size() + 1, 1);
        degrees[0] = 0;
        for (const std::uint32_t parent : parents) {
            ++degrees[parent];
        }
        std::vector<std::uint32_t> images(degrees.size());
        for (std::uint32_t v = 0; v < around_.size(); ++v) {
            if (embed(0, v, parents, degrees, images)) {
                return true;
            }
        }
        return false;
    }

    /// Meets each connected set that fits the motif once. `needs` is indexed by colour.
    bool motif(const std::vector<std::uint32_t>& colours, std::vector<std::size_t> needs,
               std::size_t k) {
        for (std::uint32_t v = 0; v < around_.size(); ++v) {
            used_[v] = 1;
            if (grow({v}, colours, needs, k)) {
                return true;
            }
        }
        return false;
    }

private:
    std::vector<std::size_t> distances(std::uint32_t from) const {
        std::vector<std::size_t> hops(around_.size(), SIZE_MAX);
        std::vector<std::uint32_t> queue{from};
        hops[from] = 0;
        for (std::size_t i = 0; i < queue.size(); ++i) {
            for (const std::uint32_t u : around_[queue[i]]) {
                if (used_[u] == 0 && hops[u] == SIZE_MAX) {
                    hops[u] = hops[queue[i]] + 1;
                    queue.push_back(u);
                }
            }
        }
        return hops;
    }

    template <class GoOn>
    bool any_step(std::uint32_t v, const GoOn& go_on) {
        used_[v] = 1;
        const bool found = std::any_of(around_[v].begin(), around_[v].end(),
                                       [&](std::uint32_t u) { return used_[u] == 0 && go_on(u); });
        used_[v] = 0;
        return found;
    }

    bool walk(std::uint32_t v, std::size_t edges, const std::vector<std::size_t>& hops) {
        if (hops[v] == 0 || hops[v] > edges) {
            return hops[v] == edges;
        }
        return any_step(v, [&](std::uint32_t u) { return walk(u, edges - 1, hops); });
    }

    bool embed(std::size_t a, std::uint32_t v, const std::vector<std::uint32_t>& parents,
               const std::vector<std::size_t>& degrees, std::vector<std::uint32_t>& images) {
        if (used_[v] != 0 || around_[v].size() < degrees[a]) {
            return false;
        }
        images[a] = v;
        used_[v] = 1;
        const bool found =
            a == parents.size() ||
            std::any_of(around_[images[parents[a]]].begin(), around_[images[parents[a]]].end(),
                        [&](std::uint32_t u) { return embed(a + 1, u, parents, degrees, images); });
        used_[v] = 0;
        return found;
    }

    bool grow(std::vector<std::uint32_t> frontier, const std::vector<std::uint32_t>& colours,
              std::vector<std::size_t>& needs, std::size_t left) {
        bool found = left == 0;
        while (!found && !frontier.empty()) {
            const std::uint32_t v = frontier.back();
            frontier.pop_back();
            if (needs[colours[v]] == 0) {
                continue;
            }
            std::vector<std::uint32_t> wider = frontier;
            for (const std::uint32_t u : around_[v]) {
                if (used_[u] == 0) {
                    used_[u] = 1;
                    wider.push_back(u);
                }
            }
            --needs[colours[v]];
            found = grow(wider, colours, needs, left - 1);
            ++needs[colours[v]];
            for (std::size_t i = frontier.size(); i < wider.size(); ++i) {
                used_[wider[i]] = 0;
            }
        }
        return found;
    }

    row_list around_;
    std::vector<char> used_;
};

/// Keeps only the tuples that still fit, and gives up if a coordinate has too few entries.
inline bool matching(row_list tuples, std::size_t k) {
    while (k != 0 && !tuples.empty()) {
        for (std::size_t i = 0; i < tuples[0].size(); ++i) {
            std::map<std::uint32_t, bool> entries;
            for (auto tuple = tuples.begin(); tuple != tuples.end() && entries.size() < k;
                 ++tuple) {
                entries[(*tuple)[i]] = true;
            }
            if (entries.size() < k) {
                return false;
            }
        }
        const std::vector<std::uint32_t> taken = tuples.back();
        tuples.pop_back();
        row_list rest;
        std::copy_if(
            tuples.begin(), tuples.end(), std::back_inserter(rest), [&](const auto& tuple) {
                return std::equal(tuple.begin(), tuple.end(), taken.begin(), std::not_equal_to<>());
            });
        if (matching(rest, k - 1)) {
            return true;
        }
    }
    return k == 0;
}

/// Can `count` of the sets from `first` on add `k` elements? The sets are sorted by falling size.
inline bool cover(const row_list& sets, std::size_t first, std::size_t count, std::size_t k,
                  std::vector<std::size_t>& holders) {
    for (std::size_t i = first; k != 0 && i < sets.size() && count * sets[i].size() >= k; ++i) {
        std::size_t gain = 0;
        for (const std::uint32_t element : sets[i]) {
            gain += holders[element]++ == 0 ? 1 : 0;
        }
        const bool found =
            gain != 0 && cover(sets, i + 1, count - 1, k - std::min(k, gain), holders);
        for (const std::uint32_t element : sets[i]) {
            --holders[element];
        }
        if (found) {
            return true;
        }
    }
    return k == 0;
}

} // namespace bench::plain

#endif
