// SPDX-License-Identifier: BSL-1.0
// A count or a list in pieces: each is the paths with certain first nodes.

#ifndef BOOST_KPATH_DETAIL_PROBLEM_LISTING_LIST_PIECES_HPP
#define BOOST_KPATH_DETAIL_PROBLEM_LISTING_LIST_PIECES_HPP

#include <boost_kpath/detail/core/deal.hpp>
#include <boost_kpath/detail/core/tally.hpp>
#include <boost_kpath/detail/search/path_lister.hpp>

#include <algorithm>
#include <cstdint>
#include <memory>
#include <vector>

namespace boost_kpath::detail {

/// The outlets of a search that only counts.
class path_counter {
public:
    path_counter(const digraph& whole, tally& counts)
        : follower(whole, {}), all(no_ceiling,
                                   [this](const std::vector<node_id>&, cost_t) {
                                       ++follower.paths;
                                       return no_ceiling;
                                   }),
          counts_(counts) {}
    path_counter(const path_counter&) = delete;
    path_counter& operator=(const path_counter&) = delete;

    /// Calls `search()`, and adds what it has met to the count, even if it is stopped.
    template <class Search>
    void count(const Search& search) {
        try {
            search();
        } catch (const interrupted&) {
            counts_.add(follower.paths);
            throw;
        }
        counts_.add(std::exchange(follower.paths, 0));
    }

    writing_follower<no_writer> follower;
    incumbent all;

private:
    tally& counts_;
};

/// The arguments of a `path_lister`.
struct lister_job {
    const question& paths;
    const question& walks;
    const walk_bound& bound;
    std::size_t memory;
    path_lister::outlet out;
};

/// A count takes all threads. A list takes one in each process, which calls the callback.
inline void deal_prefixes(const lister_job& job, const std::vector<search_window>& windows,
                          run_context& context) {
    tally* const counts = job.paths.counter();
    const cost_t ceiling = job.out.best.ceiling();
    const auto make_runner = [&](run_context& own) -> piece_runner {
        const auto counter =
            counts == nullptr ? nullptr
                              : std::make_shared<path_counter>(job.out.follower->whole(), *counts);
        const auto lister = std::make_shared<path_lister>(
            job.paths, job.walks, job.bound, job.memory / (counter ? context.threads() : 1),
            path_lister::usual_patience,
            counter ? path_lister::outlet{counter->all, &counter->follower, job.out.last} : job.out,
            own);
        return [&, counter, lister](std::uint64_t piece, incumbent&) {
            const auto list = [&] { lister->list_piece(windows[piece], ceiling); };
            counter ? counter->count(list) : list();
        };
    };
    incumbent unused;
    deal({windows.size(), make_runner, merging::all, no_more, 0, counts == nullptr}, unused,
         context);
}

} // namespace boost_kpath::detail

#endif
