// SPDX-License-Identifier: BSL-1.0
// What takes a long list of paths, as changes to one path. An incumbent would take longer to copy
// each path than the search takes to find it. The follower also lists the last few levels, where
// nearly all the time goes, so that the caller's callback is compiled into their loops.

#ifndef BOOST_KPATH_DETAIL_CORE_PATH_FOLLOWER_HPP
#define BOOST_KPATH_DETAIL_CORE_PATH_FOLLOWER_HPP

#include <boost_kpath/detail/core/bits.hpp>
#include <boost_kpath/detail/core/buffer.hpp>
#include <boost_kpath/detail/core/question.hpp>
#include <boost_kpath/detail/core/run_context.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_kpath::detail {

/// A graph prepared for plain backtracking. Its arcs have the numbers of the follower's graph.
struct way_table {
    /// An ending is one of these, or a last arc with which the path is complete.
    static constexpr arc_id goes_on = no_node;
    static constexpr arc_id ends_here = no_node - 1;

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

    buffer<row> rows;
    buffer<link> links;
    std::size_t slack = 0;
    std::uint32_t* used = nullptr; ///< Not 0 for the labels of the path so far.
};

/// Its functions may throw `interrupted`.
class path_follower {
public:
    /// The nodes of `whole` are the elements of the question.
    explicit path_follower(const digraph& whole) : whole_(whole) {}
    virtual ~path_follower() = default;

    const digraph& whole() const { return whole_; }

    /// Keeps the first `place` nodes of the path, and adds the one that `arc` leads to. At place 0,
    /// `arc` is the node itself.
    virtual void put(std::size_t place, arc_id arc, arc_id ending) = 0;

    /// Lists the ways on from `v`, which is before `place`, with up to `remaining` >= 1 more nodes.
    /// It omits those that end on a label for which `omitted` is not 0. False if there is no way.
    virtual bool list_ways_on(const way_table& ways, node_id v, std::size_t place,
                              std::size_t remaining, const std::uint32_t* omitted,
                              work_meter& meter) = 0;

    std::uint64_t paths = 0; ///< So many were completed.

private:
    const digraph& whole_;
};

/// A `Writer` has `put(place, arc)`, and `complete(place, ending)` for a path whose last node but
/// for the ending is at `place`.
template <class Writer>
class writing_follower final : public path_follower {
public:
    writing_follower(const digraph& whole, Writer writer)
        : path_follower(whole), writer_(std::move(writer)) {}

    void put(std::size_t place, arc_id arc, arc_id ending) override {
        writer_.put(place, arc);
        if (ending != way_table::goes_on) {
            ++paths;
            writer_.complete(place, ending);
        }
    }

    bool list_ways_on(const way_table& ways, node_id v, std::size_t place, std::size_t remaining,
                      const std::uint32_t* omitted, work_meter& meter) override {
        rows_ = ways.rows.data();
        slack_ = ways.slack;
        used_ = ways.used;
        omitted_ = omitted;
        has_omitted_ = false;
        meter_ = &meter;
        const std::uint64_t found = remaining == 1 ? list_last_nodes(rows_[v], place)
                                                   : go_deeper(rows_[v], place, remaining - 1);
        paths += found;

        return found != 0 || has_omitted_;
    }

private:
    using row = way_table::row;
    using link = way_table::link;

    bool is_omitted(const link& next) {
        if (BOOST_UNLIKELY(omitted_[next.label] != 0)) {
            has_omitted_ = true;
            meter_->charge(1);
            return true;
        }
        return false;
    }

    /// After the next node, `remaining` may come. Returns the number of paths.
    template <bool OneRemains>
    BOOST_FORCEINLINE std::uint64_t branch(const row& from, std::size_t place,
                                           std::size_t remaining) {
        const bool may_stop = remaining <= slack_;
        const slice<const link> links = from.links(remaining);
        std::uint64_t found = 0;
        for (const link& next : links) {
            const row& onward = rows_[next.node];
            if (used_[next.label] != 0 || (onward.lengths >> remaining & 1U) == 0) {
                continue;
            }
            writer_.put(place, next.arc);
            if (may_stop && next.ending != way_table::goes_on && !is_omitted(next)) {
                ++found;
                writer_.complete(place, next.ending);
            }
            if constexpr (OneRemains) {
                found += list_last_nodes(onward, place + 1);
            } else {
                used_[next.label] = 1;
                found += remaining == 2 ? branch<true>(onward, place + 1, 1)
                                        : go_deeper(onward, place + 1, remaining - 1);
                used_[next.label] = 0;
            }
        }
        meter_->charge(4 + 2 * links.size() +
                       (OneRemains ? std::min<std::uint64_t>(found, 64 * links.size()) : 0));
        return found;
    }

    /// The only call that is not inlined: the last three levels are one nest of loops.
    std::uint64_t go_deeper(const row& from, std::size_t place, std::size_t remaining) {
        return remaining == 1 ? branch<true>(from, place, 1)
                              : branch<false>(from, place, remaining);
    }

    BOOST_FORCEINLINE std::uint64_t list_last_nodes(const row& from, std::size_t place) {
        const slice<const link> links = from.links(0);
        // The level above pays for the short rows.
        if (BOOST_UNLIKELY(links.size() > 64)) {
            meter_->charge(links.size());
        }
        std::uint64_t found = 0;
        for (const link& next : links) {
            if (used_[next.label] == 0 && !is_omitted(next)) {
                ++found;
                writer_.put(place, next.arc);
                writer_.complete(place, next.ending);
            }
        }
        return found;
    }

    Writer writer_;
    // Of the call in hand:
    const row* rows_ = nullptr;
    std::size_t slack_ = 0;
    std::uint32_t* used_ = nullptr;
    const std::uint32_t* omitted_ = nullptr;
    bool has_omitted_ = false;
    work_meter* meter_ = nullptr;
};

/// For a follower that only counts.
struct no_writer {
    static void put(std::size_t, arc_id) {}
    static void complete(std::size_t, arc_id) {}
};

} // namespace boost_kpath::detail

#endif
