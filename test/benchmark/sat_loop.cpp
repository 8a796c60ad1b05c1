// SPDX-License-Identifier: BSL-1.0
// Hamiltonian cycles by a SAT solver, as a user might write it.

#include "bgl.hpp"
#include "solvers.hpp"

#ifdef KPATH_HAVE_CADICAL
#include <cadical.hpp>
#endif

#include <vector>

namespace bench {

#ifdef KPATH_HAVE_CADICAL
namespace {

/// A variable for each arc, and exactly one arc into and out of each vertex.
class cycle_cover {
public:
    explicit cycle_cover(const network& input) : out_(input.num_vertices), in_(input.num_vertices) {
        for (const network::edge& e : input.edges) {
            add_arc(e.from, e.to);
            if (!input.directed) {
                add_arc(e.to, e.from);
                add_clause({-last_variable(), 1 - last_variable()});
            }
        }
        for (const auto* lists : {&out_, &in_}) {
            for (const std::vector<int>& arcs : *lists) {
                add_clause(arcs);
                for (std::size_t i = 0; i < arcs.size(); ++i) {
                    for (std::size_t j = 0; j < i; ++j) {
                        add_clause({-arcs[i], -arcs[j]});
                    }
                }
            }
        }
    }

    /// After each model, every subcycle gets a clause to leave it and one to enter it.
    std::vector<std::size_t> find_one_cycle() {
        constexpr int satisfiable = 10;
        while (solver_.solve() == satisfiable) {
            std::vector<std::size_t> next(out_.size());
            for (int arc = 1; arc <= last_variable(); ++arc) {
                if (solver_.val(arc) > 0) {
                    next[arcs_[arc].from] = arcs_[arc].to;
                }
            }
            std::vector<std::size_t> owner(next.size(), next.size());
            for (std::size_t first = 0; first < next.size(); ++first) {
                std::vector<std::size_t> cycle;
                for (std::size_t v = first; owner[v] == next.size(); v = next[v]) {
                    owner[v] = first;
                    cycle.push_back(v);
                }
                if (cycle.size() == next.size()) {
                    return cycle;
                }
                if (!cycle.empty()) {
                    cross(cycle, out_, owner);
                    cross(cycle, in_, owner);
                }
            }
        }
        return {};
    }

private:
    using arc_lists = std::vector<std::vector<int>>;

    int last_variable() const { return static_cast<int>(arcs_.size()) - 1; }

    void add_arc(std::uint32_t from, std::uint32_t to) {
        arcs_.push_back({from, to});
        out_[from].push_back(last_variable());
        in_[to].push_back(last_variable());
    }

    void add_clause(const std::vector<int>& literals) {
        for (const int literal : literals) {
            solver_.add(literal);
        }
        solver_.add(0);
    }

    void cross(const std::vector<std::size_t>& cycle, const arc_lists& lists,
               const std::vector<std::size_t>& owner) {
        for (const std::size_t v : cycle) {
            for (const int arc : lists[v]) {
                if (owner[arcs_[arc].from] != owner[arcs_[arc].to]) {
                    solver_.add(arc);
                }
            }
        }
        solver_.add(0);
    }

    CaDiCaL::Solver solver_;
    std::vector<network::edge> arcs_{{0, 0}}; ///< By variable, from 1.
    arc_lists out_;
    arc_lists in_;
};

} // namespace
#endif

solver_call sat_hamiltonian_cycle([[maybe_unused]] const network& input) {
#ifdef KPATH_HAVE_CADICAL
    return [&input](trial& run) {
        const auto cycle = run.time([&] { return cycle_cover(input).find_one_cycle(); });
        return with_bgl(input, [&](const auto& g) {
            trial::require(cycle.empty() || kp::is_simple_cycle(g, cycle), "the witness is simple");
            return answer{cycle.empty() ? kp::status::none : kp::status::found};
        });
    };
#else
    return {};
#endif
}

} // namespace bench
