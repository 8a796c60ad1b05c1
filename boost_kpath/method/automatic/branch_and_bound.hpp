// SPDX-License-Identifier: BSL-1.0
// Depth-first search under the completion bound, cheapest step first.

#ifndef BOOST_KPATH_METHOD_AUTOMATIC_BRANCH_AND_BOUND_HPP
#define BOOST_KPATH_METHOD_AUTOMATIC_BRANCH_AND_BOUND_HPP

#include <boost_kpath/method/automatic/engine.hpp>
#include <boost_kpath/method/automatic/state_table.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_kpath::detail {

class branch_and_bound : public engine {
public:
    branch_and_bound(const walk_problem& problem, const completion_bound& bound,
                     std::size_t memory_limit, run_context& context)
        : engine(context), states_(problem, bound, memory_limit, meter_),
          used_(problem.num_labels(), 0) {}

protected:
    struct frame {
        search_state* state;
        cost_t cost;
        label_id label;
        std::uint32_t next; ///< The first successor not yet tried.
    };

    /// Called for each walk under the ceiling.
    virtual void reach(const std::vector<node_id>& walk, cost_t cost) { record(walk, cost); }

    void search() override {
        if (frames_.empty()) {
            frames_.push_back(root_frame());
        }
        while (has_time() && !frames_.empty()) {
            step();
        }
        if (frames_.empty()) {
            finish();
        }
    }

    frame root_frame() { return {states_.root(ceiling_), 0, no_label, 0}; }

    /// Goes one level down, or one up.
    void step() {
        frame& top = frames_.back();
        const search_state& state = *top.state;
        const std::uint32_t first = top.next;
        while (top.next < state.count && top.cost + state.successors[top.next].bound < ceiling_) {
            successor& next = state.successors[top.next++];
            if (next.label != no_label && used_[next.label] != 0) {
                continue;
            }
            meter_.charge(3 + top.next - first);
            if (state.ends_with(next)) {
                list_walk(frames_.size());
                walk_.push_back(next.node);
                reach(walk_, top.cost + next.bound);
            } else {
                enter(next);
            }
            return;
        }
        meter_.charge(3 + top.next - first);
        leave();
    }

    void leave() {
        if (frames_.back().label != no_label) {
            used_[frames_.back().label] = 0;
        }
        frames_.pop_back();
    }

    /// Puts the nodes of the lowest `depth` frames into `walk_`.
    void list_walk(std::size_t depth) {
        meter_.charge(depth);
        walk_.clear();
        for (std::size_t i = 1; i < depth; ++i) {
            walk_.push_back(frames_[i].state->node);
        }
    }

    std::vector<frame> frames_;
    std::vector<node_id> walk_;

private:
    void enter(successor& next) {
        const frame& top = frames_.back();
        const bool is_new = next.state == nullptr;
        if (next.label != no_label) {
            used_[next.label] = 1;
        }
        frames_.push_back(
            {states_.follow(*top.state, next, ceiling_), top.cost + next.cost, next.label, 0});
        if (is_new && states_.is_full()) {
            const arena old = states_.forget();
            for (frame& f : frames_) {
                f.state = states_.get(f.state->node, f.state->remaining, ceiling_);
            }
            states_.note_states_in_use();
        }
    }

    state_table states_;
    std::vector<unsigned char> used_;
};

} // namespace boost_kpath::detail

#endif
