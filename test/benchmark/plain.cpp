// SPDX-License-Identifier: BSL-1.0
// What a careful programmer writes in an hour. It shares no search code with the library.
// Like the library, it starts from the BGL graph, so its time includes a copy into flat arrays.

#include "bgl.hpp"
#include "solvers.hpp"

#include <algorithm>
#include <limits>

namespace bench {
namespace {

constexpr double no_weight = std::numeric_limits<double>::infinity();

answer answer_of(double weight) {
    return weight == no_weight ? answer{kp::status::none} : answer{kp::status::found, weight};
}

struct flat_graph {
    template <class Graph>
    explicit flat_graph(const Graph& g) : n(num_vertices(g)), directed(boost::is_directed(g)) {
        for (std::uint32_t v = 0; v < n; ++v) {
            first.push_back(heads.size());
            for (auto [e, end] = out_edges(v, g); e != end; ++e) {
                if (target(*e, g) != v) {
                    heads.push_back(static_cast<std::uint32_t>(target(*e, g)));
                    weights.push_back(get(boost::edge_weight, g, *e));
                }
            }
        }
        first.push_back(heads.size());
    }

    std::size_t n;
    bool directed;
    std::vector<std::size_t> first;
    std::vector<std::uint32_t> heads;
    std::vector<double> weights;
};

class branch_and_bound {
public:
    branch_and_bound(const flat_graph& g, std::size_t k)
        : g_(g), walk_(k, std::vector<double>(g.n, no_weight)), steps_(k), used_(g.n) {
        walk_[0].assign(g.n, 0);
        for (std::size_t r = 1; r < k; ++r) {
            for (std::size_t v = 0; v < g.n; ++v) {
                double least = no_weight;
                for (std::size_t a = g.first[v]; a != g.first[v + 1]; ++a) {
                    least = std::min(least, g.weights[a] + walk_[r - 1][g.heads[a]]);
                }
                walk_[r][v] = least;
            }
        }
    }

    answer solve() {
        const std::size_t r = walk_.size() - 1;
        for (std::uint32_t v = 0; v < g_.n; ++v) {
            steps_[r].push_back({walk_[r][v], 0, v});
        }
        try_steps(r);
        return answer_of(best_);
    }

private:
    struct step {
        double bound;
        double weight;
        std::uint32_t vertex;
    };

    // After any of steps_[r], r vertices remain to be added.
    void try_steps(std::size_t r) {
        std::sort(steps_[r].begin(), steps_[r].end(),
                  [](const step& a, const step& b) { return a.bound < b.bound; });
        for (const step& next : steps_[r]) {
            if (next.bound >= best_) {
                break;
            }
            if (r == 0) {
                best_ = next.weight;
                break;
            }
            steps_[r - 1].clear();
            for (std::size_t a = g_.first[next.vertex]; a != g_.first[next.vertex + 1]; ++a) {
                const std::uint32_t u = g_.heads[a];
                const double weight = next.weight + g_.weights[a];
                if (used_[u] == 0 && weight + walk_[r - 1][u] < best_) {
                    steps_[r - 1].push_back({weight + walk_[r - 1][u], weight, u});
                }
            }
            used_[next.vertex] = 1;
            try_steps(r - 1);
            used_[next.vertex] = 0;
        }
    }

    const flat_graph& g_;
    // walk_[r][v] is the weight of the cheapest walk of r steps from v.
    std::vector<std::vector<double>> walk_;
    std::vector<std::vector<step>> steps_;
    std::vector<char> used_;
    double best_ = no_weight;
};

struct path_end {
    std::uint32_t vertex;
    std::size_t size = 1;
    double weight = 0;
};

// Extends a path in every way, for as long as visit(end) is true.
template <class Visit>
void backtrack(const flat_graph& g, const path_end& end, std::vector<char>& used,
               const Visit& visit) {
    if (visit(end)) {
        used[end.vertex] = 1;
        for (std::size_t a = g.first[end.vertex]; a != g.first[end.vertex + 1]; ++a) {
            if (used[g.heads[a]] == 0) {
                backtrack(g, {g.heads[a], end.size + 1, end.weight + g.weights[a]}, used, visit);
            }
        }
        used[end.vertex] = 0;
    }
}

template <class Visit>
void backtrack_from_all(const flat_graph& g, const Visit& visit) {
    std::vector<char> used(g.n);
    for (std::uint32_t v = 0; v < g.n; ++v) {
        backtrack(g, {v}, used, visit);
    }
}

// The least weight of a cycle, or with `first_will_do` the weight of any.
double search_cycles(const flat_graph& g, std::size_t k, bool first_will_do) {
    std::vector<char> used(g.n);
    double least = no_weight;
    for (std::uint32_t start = 0; start < g.n; ++start) {
        backtrack(g, {start}, used, [&](const path_end& end) {
            for (std::size_t a = g.first[end.vertex]; end.size == k && a != g.first[end.vertex + 1];
                 ++a) {
                if (g.heads[a] == start) {
                    least = std::min(least, end.weight + g.weights[a]);
                }
            }
            return end.size < k && !(first_will_do && least != no_weight);
        });
        used[start] = 1; // All cycles through it have been seen.
    }
    return least;
}

solver_call on_flat_graph(const network& input,
                          const std::function<answer(const flat_graph&)>& solve) {
    return [&input, solve](trial& run) {
        return with_bgl(
            input, [&](const auto& g) { return run.time([&] { return solve(flat_graph(g)); }); });
    };
}

} // namespace

solver_call plain_cheapest_path(const network& input, std::size_t k) {
    return on_flat_graph(input,
                         [k](const flat_graph& g) { return branch_and_bound(g, k).solve(); });
}

solver_call plain_cycle(const network& input, std::size_t k) {
    return on_flat_graph(input, [k](const flat_graph& g) {
        return answer{answer_of(search_cycles(g, k, true)).status};
    });
}

solver_call plain_cheapest_cycle(const network& input, std::size_t k) {
    return on_flat_graph(
        input, [k](const flat_graph& g) { return answer_of(search_cycles(g, k, false)); });
}

solver_call plain_path_count(const network& input, std::size_t k) {
    return on_flat_graph(input, [k](const flat_graph& g) {
        double count = 0;
        backtrack_from_all(g, [&](const path_end& end) {
            count += end.size == k ? 1 : 0;
            return end.size < k;
        });
        return answer{count == 0 ? kp::status::none : kp::status::found,
                      g.directed || k == 1 ? count : count / 2};
    });
}

solver_call plain_longest_path(const network& input) {
    return on_flat_graph(input, [](const flat_graph& g) {
        std::size_t longest = 0;
        backtrack_from_all(g, [&](const path_end& end) {
            longest = std::max(longest, end.size);
            return longest < g.n;
        });
        return answer{kp::status::found, static_cast<double>(longest)};
    });
}

} // namespace bench
