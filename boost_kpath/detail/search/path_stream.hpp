// SPDX-License-Identifier: BSL-1.0
// Turns what the lister finds into steps, and lists the last few levels of its search, where nearly
// all the time goes, by plain backtracking.

#ifndef BOOST_KPATH_DETAIL_SEARCH_PATH_STREAM_HPP
#define BOOST_KPATH_DETAIL_SEARCH_PATH_STREAM_HPP

#include <boost_kpath/detail/core/bits.hpp>
#include <boost_kpath/detail/core/buffer.hpp>
#include <boost_kpath/detail/core/path_step.hpp>
#include <boost_kpath/detail/graph/walk_bound.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost_kpath::detail {

/// The steps are in the numbers of `whole`, whose nodes are the elements of the question.
struct step_outlet {
    const digraph& whole;
    step_sink sink;
};

/// It ignores costs.
class path_stream {
public:
    /// Each path goes on to the element `last`, if that is a node. `used` is not 0 for the labels
    /// of the path so far.
    path_stream(const question& walks, const walk_bound& bound, const step_outlet& out,
                node_id last, std::uint32_t* used, work_meter& meter)
        : sink_(out.sink), meter_(meter), slack_(walks.slack), used_(used) {
        const digraph& graph = walks.graph;
        std::size_t widest = 2;
        for (node_id v = 0; v < graph.num_nodes(); ++v) {
            widest = (std::max)(widest, graph.degree(v));
        }
        // In a dead end, three levels waste linear time at most. More must waste next to nothing.
        for (std::size_t size = widest; size <= 4096 / widest / widest; size *= widest) {
            ++levels_;
        }
        levels_ = (std::min)(levels_, walks.length - 1);
        steps_.resize(batch + widest + 2);
        next_ = steps_.data();
        for (node_id v = 0; v < graph.num_nodes(); ++v) {
            const node_id element = walks.element(walks.label(v));
            meter.charge(4 * levels_ + out.whole.degree(element));
            row own{element, !walks.is_target(v) ? path_step::goes_on
                             : last == no_node   ? path_step::ends_here
                                                 : out.whole.find_arc(element, last)};
            for (std::size_t r = 0; r < levels_; ++r) {
                own.lengths |= bound.at(r, v) == infinite_cost ? 0 : 1U << r;
            }
            rows_.push_back(own);
        }
        add_links(walks, out.whole);
    }

    /// The most nodes to come for `list_ways_on`.
    std::size_t levels() const { return levels_; }

    /// Puts `v` in its place, after `tail`.
    void put(std::size_t place, node_id tail, node_id v, bool ends) {
        arc_id arc = rows_[v].element;
        if (place != 0) {
            const link* found = rows_[tail].bounds[0];
            while (found->node != v) {
                ++found;
            }
            meter_.charge(static_cast<std::size_t>(found - rows_[tail].bounds[0]) / 2);
            arc = found->arc;
        }
        next_ = make_room(next_);
        *next_++ = {static_cast<std::uint32_t>(place), arc,
                    ends ? rows_[v].ending : path_step::goes_on};
        paths_ += ends ? 1 : 0;
    }

    /// Lists the ways on from `v`, which is before `place`, with up to `remaining` >= 1 more nodes.
    /// It omits those that end on a label for which `omitted` is not 0. False if there is no way.
    bool list_ways_on(node_id v, std::size_t place, std::size_t remaining,
                      const std::uint32_t* omitted) {
        omitted_ = omitted;
        has_omitted_ = false;
        const std::uint64_t before = paths_;
        const auto at = static_cast<std::uint32_t>(place);
        next_ = remaining == 1   ? list_last_nodes(rows_[v], at, make_room(next_))
                : remaining == 2 ? branch<true>(rows_[v], at, 1, next_)
                                 : go_deeper(rows_[v], at, remaining - 1, next_);
        return paths_ != before || has_omitted_;
    }

    void flush() { next_ = pass_on(next_); }

private:
    struct link {
        node_id node;
        label_id label;
        arc_id arc;
        arc_id ending;
    };

    struct row {
        node_id element;
        arc_id ending;
        std::uint32_t lengths = 0; ///< Bit r: a walk goes on from here with r nodes to come.
        /// Its links are sorted by how few nodes can follow their heads: 0, 1, 2 or more. Those of
        /// kind i start at `bounds[i]`.
        const link* bounds[5] = {};

        std::size_t kind() const { return lowest_bit(lengths | 8U); }
        slice<const link> links(std::size_t remaining) const {
            return {bounds[0], bounds[std::min<std::size_t>(remaining, 3) + 1]};
        }
    };

    static constexpr std::size_t batch = 512;

    void add_links(const question& walks, const digraph& whole) {
        buffer<arc_id> arc_to(whole.num_nodes());
        links_.resize(walks.graph.num_arcs());
        for (node_id v = 0; v < walks.graph.num_nodes(); ++v) {
            row& own = rows_[v];
            meter_.charge(4 + 4 * whole.degree(own.element));
            for (arc_id a = whole.first_arc(own.element); a != whole.end_arc(own.element); ++a) {
                arc_to[whole.heads[a]] = a;
            }
            std::size_t sizes[4] = {};
            for (const node_id u : walks.graph.neighbours(v)) {
                ++sizes[rows_[u].kind()];
            }
            link* places[5] = {links_.data() + walks.graph.first_arc(v)};
            for (std::size_t kind = 0; kind < 4; ++kind) {
                places[kind + 1] = places[kind] + sizes[kind];
            }
            std::copy_n(places, 5, own.bounds);
            for (const node_id u : walks.graph.neighbours(v)) {
                *places[rows_[u].kind()]++ = {u, walks.label(u), arc_to[rows_[u].element],
                                              rows_[u].ending};
            }
        }
    }

    BOOST_NOINLINE path_step* pass_on(const path_step* end) {
        sink_({steps_.data(), end}, paths_ - passed_on_);
        passed_on_ = paths_;
        meter_.charge(static_cast<std::size_t>(end - steps_.data()));
        return steps_.data();
    }

    /// For a step and a row of last nodes.
    path_step* make_room(path_step* out) {
        return out > steps_.data() + batch ? pass_on(out) : out;
    }

    bool is_omitted(const link& next) {
        if (BOOST_UNLIKELY(omitted_[next.label] != 0)) {
            has_omitted_ = true;
            meter_.charge(1);
            return true;
        }
        return false;
    }

    /// After the next node, `remaining` may come. Steps go to `out`, whose new value it returns.
    template <bool OneRemains>
    BOOST_FORCEINLINE path_step* branch(const row& from, std::uint32_t place, std::size_t remaining,
                                        path_step* out) {
        const bool may_stop = remaining <= slack_;
        const slice<const link> links = from.links(remaining);
        meter_.charge(4 + links.size());
        for (const link& next : links) {
            const row& onward = rows_[next.node];
            if (used_[next.label] != 0 || (onward.lengths >> remaining & 1U) == 0) {
                continue;
            }
            out = make_room(out);
            *out++ = {place, next.arc, path_step::goes_on};
            if (may_stop && next.ending != path_step::goes_on && !is_omitted(next)) {
                out[-1].ending = next.ending;
                ++paths_;
            }
            if constexpr (OneRemains) {
                out = list_last_nodes(onward, place + 1, out);
            } else {
                used_[next.label] = 1;
                out = remaining == 2 ? branch<true>(onward, place + 1, 1, out)
                                     : go_deeper(onward, place + 1, remaining - 1, out);
                used_[next.label] = 0;
            }
        }
        return out;
    }

    /// The only call that is not inlined: the last three levels are one nest of loops.
    path_step* go_deeper(const row& from, std::uint32_t place, std::size_t remaining,
                         path_step* out) {
        return branch<false>(from, place, remaining, out);
    }

    BOOST_FORCEINLINE path_step* list_last_nodes(const row& from, std::uint32_t place,
                                                 path_step* out) {
        std::uint64_t paths = paths_;
        for (const link& next : from.links(0)) {
            if (used_[next.label] == 0 && !is_omitted(next)) {
                *out++ = {place, next.arc, next.ending};
                ++paths;
            }
        }
        paths_ = paths;
        return out;
    }

    step_sink sink_;
    work_meter& meter_;
    std::size_t slack_;
    std::size_t levels_ = 3;
    buffer<row> rows_;
    buffer<link> links_;
    std::uint32_t* used_;
    const std::uint32_t* omitted_ = nullptr;
    bool has_omitted_ = false;
    buffer<path_step> steps_;
    path_step* next_;
    std::uint64_t paths_ = 0;
    std::uint64_t passed_on_ = 0;
};

} // namespace boost_kpath::detail

#endif
