// SPDX-License-Identifier: BSL-1.0
// Numbers names from 0 in order of first appearance, with no allocation for each name.

#ifndef BOOST_KPATH_TOOL_INPUT_NAME_TABLE_HPP
#define BOOST_KPATH_TOOL_INPUT_NAME_TABLE_HPP

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace kpath {

/// Many short strings in one buffer.
class string_list {
public:
    void push_back(std::string_view text) {
        if (characters_.size() + text.size() > characters_.capacity())
            grow(text.size());
        characters_ += text;
        bounds_.push_back(characters_.size());
    }

    std::string_view operator[](std::size_t i) const {
        return {characters_.data() + bounds_[i], bounds_[i + 1] - bounds_[i]};
    }

    std::size_t size() const { return bounds_.size() - 1; }
    const std::string& characters() const { return characters_; }

private:
    void grow(std::size_t bytes);

    std::string characters_;
    std::vector<std::size_t> bounds_{0};
};

class name_table {
public:
    /// `count` numbers from `first` as names, which take no memory. No name can be added to them.
    static name_table numbered(std::uint32_t count, std::uint32_t first = 1);

    /// The number of `name`, which is added if it is new.
    std::uint32_t add(std::string_view name);

    /// add() for each name. Overlapping their cache misses keeps large files as fast as small.
    void add_all(const std::vector<std::string_view>& names, std::vector<std::uint32_t>& numbers);

    std::optional<std::uint32_t> find(std::string_view name) const;
    std::string operator[](std::uint32_t number) const;
    std::uint32_t size() const { return numbered_ + static_cast<std::uint32_t>(names_.size()); }

private:
    static constexpr std::uint32_t vacant = 0xFFFFFFFF;

    /// The key of a name of up to 8 bytes is the name itself. That of a longer one is its hash in
    /// the upper half; the lower half of a slot then says where the name starts.
    struct slot {
        std::uint64_t key = 0;
        std::uint32_t length = 0;
        std::uint32_t number = vacant;

        bool is_long() const { return length > sizeof key; }
        std::uint64_t plain_key() const { return is_long() ? key >> 32 << 32 : key; }
    };

    static std::uint64_t key_of(std::string_view name);
    std::size_t home_of(std::uint64_t key) const;
    const char* start_of(const slot& long_name) const;
    std::size_t probe(std::size_t position, std::uint64_t key) const;
    std::size_t position_of(std::string_view name, std::uint64_t key) const;
    std::uint32_t insert(std::string_view name, std::uint64_t key);
    void make_room(std::size_t additions);

    string_list names_;
    std::vector<slot> slots_;
    int shift_ = 0;
    std::uint32_t numbered_ = 0;
    std::uint32_t first_number_ = 1;
};

} // namespace kpath

#endif
