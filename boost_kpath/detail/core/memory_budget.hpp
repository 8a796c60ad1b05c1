// SPDX-License-Identifier: BSL-1.0
// Keeps what the threads of one search store within the memory limit.

#ifndef BOOST_KPATH_DETAIL_CORE_MEMORY_BUDGET_HPP
#define BOOST_KPATH_DETAIL_CORE_MEMORY_BUDGET_HPP

#include <boost_kpath/detail/core/run_context.hpp>

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <vector>

namespace boost_kpath::detail {

class memory_budget {
public:
    explicit memory_budget(std::size_t limit) : limit_(limit), left_(limit) {}

    std::size_t limit() const { return limit_; }

    /// Throws `interrupted` if there is no room: a table cannot forget and stay exact.
    void take(std::size_t bytes) {
        std::size_t left = left_;
        do {
            if (bytes > left) {
                throw interrupted{};
            }
        } while (!left_.compare_exchange_weak(left, left - bytes));
    }

    void give_back(std::size_t bytes) { left_ += bytes; }

private:
    std::size_t limit_;
    std::atomic<std::size_t> left_;
};

/// The share of a budget that one object holds, until it dies. Not for concurrent calls.
class memory_lease {
public:
    explicit memory_lease(memory_budget& budget) : budget_(&budget) {}
    memory_lease(const memory_lease&) = delete;
    memory_lease& operator=(const memory_lease&) = delete;
    ~memory_lease() { budget_->give_back(bytes_); }

    void take(std::size_t bytes) {
        budget_->take(bytes);
        bytes_ += bytes;
    }

    void give_back(std::size_t bytes) {
        budget_->give_back(bytes);
        bytes_ -= bytes;
    }

    /// Makes room for `size` values. All of the vector's capacity must come from this lease.
    template <class T>
    void reserve(std::vector<T>& values, std::size_t size, work_meter& meter) {
        if (size > values.capacity()) {
            reallocate(values, (std::max)(size, values.capacity() + values.capacity() / 2), meter);
        }
    }

    template <class T>
    void push_back(std::vector<T>& values, const T& value, work_meter& meter) {
        reserve(values, values.size() + 1, meter);
        values.push_back(value);
    }

    /// Like `resize`: new values are value-initialised.
    template <class T>
    void resize(std::vector<T>& values, std::size_t size, work_meter& meter) {
        reserve(values, size, meter);
        while (values.size() + step < size) {
            values.resize(values.size() + step);
            meter.charge(step);
        }
        values.resize(size);
    }

private:
    /// Values moved between two polls: touching gigabytes at once would delay a stop.
    static constexpr std::size_t step = std::size_t{1} << 16;

    template <class T>
    void reallocate(std::vector<T>& values, std::size_t capacity, work_meter& meter) {
        if (capacity > values.max_size()) {
            throw interrupted{};
        }
        take(capacity * sizeof(T));
        std::vector<T> larger;
        larger.reserve(capacity);
        while (larger.size() < values.size()) {
            const std::size_t count = (std::min)(step, values.size() - larger.size());
            const T* first = values.data() + larger.size();
            larger.insert(larger.end(), first, first + count);
            meter.charge(count);
        }
        values.swap(larger);
        give_back(larger.capacity() * sizeof(T));
    }

    memory_budget* budget_;
    std::size_t bytes_ = 0;
};

} // namespace boost_kpath::detail

#endif
