// SPDX-License-Identifier: BSL-1.0
// How the workers of other ranks reach the ledger, which rank 0 keeps: both ends of each letter.

#ifndef BOOST_KPATH_DETAIL_MPI_REMOTE_LEDGER_HPP
#define BOOST_KPATH_DETAIL_MPI_REMOTE_LEDGER_HPP

#include <boost_kpath/detail/core/deal.hpp>
#include <boost_kpath/detail/mpi/mailbox.hpp>

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <map>
#include <mutex>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost_kpath::detail {

/// The first word of a letter.
enum class topic : std::uint64_t {
    hello,   ///< To all: the digest of the input, and the memory limit.
    ask,     ///< To rank 0: the job's signature, a ticket, the assignment done, the pieces wanted.
    finding, ///< To rank 0.
    leave,   ///< To rank 0: no worker of the sender has anything more to do.
    assign,  ///< From rank 0: a ticket and an assignment.
    cut,     ///< From rank 0: the first piece that is not needed.
    outcome, ///< From rank 0, at the end of a job: the best finding, if there is one.
    farewell ///< To all, and the last: how the call has ended.
};

template <class... Numbers>
word_list words_of(Numbers... numbers) {
    return {static_cast<std::uint64_t>(numbers)...};
}

inline word_list words_of(topic about, const finding& found) {
    word_list words = words_of(about, found.piece, found.ceiling, found.cost);
    words.insert(words.end(), found.nodes.begin(), found.nodes.end());
    return words;
}

inline finding finding_in(const word_list& words) {
    return {words[1], static_cast<cost_t>(words[2]), static_cast<cost_t>(words[3]),
            std::vector<node_id>(words.begin() + 4, words.end())};
}

[[noreturn]] inline void refuse_different_input() {
    throw std::invalid_argument(
        "boost_kpath: the ranks were given different graphs, weights, questions or methods");
}

/// The end of the other ranks.
class remote_ledger final : public piece_source {
public:
    remote_ledger(mailbox& mail, std::uint64_t signature, std::uint64_t count, run_context& context)
        : mail_(mail), signature_(signature), needed_(count), context_(context) {}

    assignment next(const assignment& done, std::uint64_t wanted) override {
        // The thread that carries the letters may have left already.
        if (done.empty() && is_exhausted_) {
            return {};
        }
        const std::uint64_t ticket = tickets_++;
        mail_.post(0, words_of(topic::ask, signature_, ticket, done.first, done.end, wanted));
        assignment task;
        const auto is_answered = [&] {
            const std::lock_guard<std::mutex> lock(mutex_);
            const auto answer = answers_.extract(ticket);
            task = answer ? answer.mapped() : task;
            return !answer.empty();
        };
        wait_until(is_answered, [&] { context_.poll(); });
        if (task.empty()) {
            is_exhausted_ = true;
        }
        return task;
    }

    void report(finding found) override { mail_.post(0, words_of(topic::finding, found)); }
    std::uint64_t needed() const override { return needed_; }

    void read(const word_list& words) {
        if (static_cast<topic>(words[0]) == topic::cut) {
            needed_ = words[1];
            return;
        }
        const std::lock_guard<std::mutex> lock(mutex_);
        answers_[words[1]] = {words[2], words[3], static_cast<cost_t>(words[4]),
                              static_cast<cost_t>(words[5])};
    }

private:
    mailbox& mail_;
    std::uint64_t signature_;
    std::atomic<std::uint64_t> needed_;
    run_context& context_;
    std::atomic<std::uint64_t> tickets_{0};
    std::atomic<bool> is_exhausted_{false};
    std::mutex mutex_;
    std::map<std::uint64_t, assignment> answers_;
};

/// The end of rank 0.
class ledger_clerk {
public:
    ledger_clerk(mailbox& mail, std::uint64_t signature, piece_ledger& ledger)
        : mail_(mail), signature_(signature), ledger_(ledger), needed_(ledger.needed()) {}

    bool is_alone() const { return left_ + 1 == mail_.size(); }

    /// Empties `letters`, unless the ledger is busy.
    void answer(std::vector<letter>& letters) {
        if (ledger_.is_merging()) {
            return;
        }
        for (const auto& [rank, words] : std::exchange(letters, {})) {
            if (static_cast<topic>(words[0]) == topic::finding) {
                ledger_.report(finding_in(words));
            } else if (static_cast<topic>(words[0]) == topic::leave) {
                ++left_;
            } else if (words[1] != signature_) {
                refuse_different_input();
            } else {
                const assignment task = ledger_.next({words[3], words[4]}, words[5]);
                mail_.post(rank, words_of(topic::assign, words[2], task.first, task.end,
                                          task.ceiling, task.enough));
            }
        }
        if (needed_ != ledger_.needed()) {
            mail_.post_to_others(words_of(topic::cut, needed_ = ledger_.needed()));
        }
    }

private:
    mailbox& mail_;
    std::uint64_t signature_;
    piece_ledger& ledger_;
    std::uint64_t needed_;
    int left_ = 0;
};

} // namespace boost_kpath::detail

#endif
