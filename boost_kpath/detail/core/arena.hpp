// SPDX-License-Identifier: BSL-1.0
// Memory for millions of small lists that are all dropped at once.

#ifndef BOOST_KPATH_DETAIL_CORE_ARENA_HPP
#define BOOST_KPATH_DETAIL_CORE_ARENA_HPP

#include <boost_kpath/config.hpp>
#include <boost_kpath/detail/core/buffer.hpp>

#include <algorithm>

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <new>
#include <utility>

namespace boost_kpath::detail {

/// For trivially destructible types that need no more than 8-byte alignment.
class arena {
public:
    arena() = default;
    arena(arena&& other) noexcept { swap(other); }
    arena& operator=(arena&& other) noexcept {
        swap(other);
        return *this;
    }
    ~arena() {
        for (void* chunk : chunks_) {
            ::operator delete(chunk);
        }
    }

    void swap(arena& other) noexcept {
        chunks_.swap(other.chunks_);
        spare_.swap(other.spare_);
        std::swap(next_, other.next_);
        std::swap(left_, other.left_);
        std::swap(bytes_, other.bytes_);
    }

    void* allocate(std::size_t bytes) {
        bytes = (bytes + 7) / 8 * 8;
        if (bytes > left_) {
            add_chunk(bytes);
        }
        left_ -= bytes;
        next_ += bytes;
        return next_ - bytes;
    }

    template <class T>
    T* make_array(std::size_t count, const T& value) {
        T* array = static_cast<T*>(allocate(count * sizeof(value)));
        for (std::size_t i = 0; i < count; ++i) {
            new (array + i) T(value);
        }
        return array;
    }

    /// Replaces a block of 2^`size_class` bytes, or null, by one twice as large with the same
    /// start.
    BOOST_NOINLINE void* enlarge(void* block, unsigned size_class) {
        void* larger = spare_[size_class + 1];
        if (larger != nullptr) {
            std::memcpy(&spare_[size_class + 1], larger, sizeof(void*));
        } else {
            larger = allocate(std::size_t{2} << size_class);
        }
        if (block != nullptr) {
            std::memcpy(larger, block, std::size_t{1} << size_class);
            std::memcpy(block, &spare_[size_class], sizeof(void*));
            spare_[size_class] = block;
        }
        return larger;
    }

    std::size_t bytes() const { return bytes_; }

private:
    BOOST_NOINLINE void add_chunk(std::size_t bytes) {
        bytes = (std::max)(bytes, std::clamp<std::size_t>(bytes_ / 4, 1024, 1U << 22));
        chunks_.push_back(nullptr);
        chunks_.back() = ::operator new(bytes);
        next_ = static_cast<std::byte*>(chunks_.back());
        left_ = bytes;
        bytes_ += bytes;
    }

    buffer<void*> chunks_;
    buffer<void*> spare_ = buffer<void*>(48); ///< Chains of returned blocks.
    std::byte* next_ = nullptr;
    std::size_t left_ = 0;
    std::size_t bytes_ = 0;
};

/// A growing array of a trivial type in an arena.
template <class T>
class arena_list {
public:
    T* data() const { return data_; }
    std::size_t size() const { return size_; }
    T& operator[](std::size_t i) const { return data_[i]; }

    /// New elements are not initialised.
    void resize(std::size_t size, arena& memory) {
        while (size != 0 &&
               (data_ == nullptr || size * sizeof(T) > std::size_t{1} << size_class_)) {
            data_ = static_cast<T*>(memory.enlarge(data_, size_class_++));
        }
        size_ = static_cast<std::uint32_t>(size);
    }

private:
    T* data_ = nullptr;
    std::uint32_t size_ = 0;
    unsigned size_class_ = 3;
};

} // namespace boost_kpath::detail

#endif
