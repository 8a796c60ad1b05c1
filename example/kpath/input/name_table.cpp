// SPDX-License-Identifier: BSL-1.0
// A hash table with linear probing. std::unordered_map's three cache misses for each look-up
// would make ten times the edges cost far more than ten times the time.

#include "name_table.hpp"

#include "error.hpp"
#include "limits.hpp"
#include "number.hpp"

#include <algorithm>
#include <memory>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace kpath {
namespace {

void prefetch([[maybe_unused]] const void* address) {
#ifdef __GNUC__
    __builtin_prefetch(address);
#endif
}

/// With small pages, each look-up in a large table would also miss the address cache.
void prefer_huge_pages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
    constexpr std::size_t huge_page = 2 * limits::mebibyte;
    if (std::align(huge_page, huge_page, start, bytes) != nullptr)
        madvise(start, bytes / huge_page * huge_page, MADV_HUGEPAGE);
#endif
}

} // namespace

void string_list::grow(std::size_t bytes) {
    std::string larger;
    larger.reserve(2 * (characters_.size() + bytes));
    prefer_huge_pages(larger.data(), larger.capacity());
    characters_ = std::move(larger.append(characters_));
}

name_table name_table::numbered(std::uint32_t count, std::uint32_t first) {
    name_table table;
    table.numbered_ = count;
    table.first_number_ = first;
    return table;
}

std::uint64_t name_table::key_of(std::string_view name) {
    if (name.size() > sizeof(std::uint64_t))
        return std::uint64_t{std::hash<std::string_view>()(name)} << 32;
    std::uint64_t key = 0;
    for (const char c : name)
        key = key << 8 | static_cast<unsigned char>(c);
    return key;
}

std::size_t name_table::home_of(std::uint64_t key) const {
    constexpr std::uint64_t golden_ratio = 0x9E3779B97F4A7C15;
    key *= golden_ratio;
    return static_cast<std::size_t>((key ^ key >> 32) * golden_ratio >> shift_);
}

const char* name_table::start_of(const slot& long_name) const {
    return names_.characters().data() + static_cast<std::uint32_t>(long_name.key);
}

/// The first slot from `position` on that is vacant or has this key.
std::size_t name_table::probe(std::size_t position, std::uint64_t key) const {
    for (;; ++position) {
        position &= slots_.size() - 1;
        if (slots_[position].number == vacant || slots_[position].plain_key() == key)
            return position;
    }
}

std::size_t name_table::position_of(std::string_view name, std::uint64_t key) const {
    for (std::size_t i = probe(home_of(key), key);; i = probe(i + 1, key)) {
        const slot& here = slots_[i];
        if (here.number == vacant ||
            (here.length == name.size() &&
             (!here.is_long() || std::string_view(start_of(here), here.length) == name)))
            return i;
    }
}

void name_table::make_room(std::size_t additions) {
    const std::size_t needed = 2 * (names_.size() + additions);
    if (needed < slots_.size())
        return;
    int bits = 4;
    while (std::size_t{1} << bits <= needed)
        ++bits;
    std::vector<slot> old;
    old.reserve(std::size_t{1} << bits);
    prefer_huge_pages(old.data(), old.capacity() * sizeof(slot));
    old.resize(std::size_t{1} << bits);
    old.swap(slots_);
    shift_ = 64 - bits;
    for (const slot& moved : old) {
        if (moved.number == vacant)
            continue;
        std::size_t i = home_of(moved.plain_key());
        while (slots_[i].number != vacant)
            i = (i + 1) & (slots_.size() - 1);
        slots_[i] = moved;
    }
}

std::uint32_t name_table::insert(std::string_view name, std::uint64_t key) {
    slot& place = slots_[position_of(name, key)];
    if (place.number == vacant) {
        if (names_.size() == limits::vertices || names_.characters().size() > limits::file_bytes)
            throw error("more names than the limit of " + std::to_string(limits::vertices));
        place = {key, static_cast<std::uint32_t>(name.size()), size()};
        if (place.is_long())
            place.key |= names_.characters().size();
        names_.push_back(name);
    }
    return place.number;
}

std::uint32_t name_table::add(std::string_view name) {
    make_room(1);
    return insert(name, key_of(name));
}

void name_table::add_all(const std::vector<std::string_view>& names,
                         std::vector<std::uint32_t>& numbers) {
    constexpr std::size_t batch = 64;
    std::uint64_t keys[batch];
    for (std::size_t first = 0; first < names.size(); first += batch) {
        const std::size_t count = std::min(batch, names.size() - first);
        make_room(count);
        for (std::size_t i = 0; i < count; ++i) {
            keys[i] = key_of(names[first + i]);
            prefetch(&slots_[home_of(keys[i])]);
        }
        for (std::size_t i = 0; i < count; ++i)
            if (names[first + i].size() > sizeof keys[i])
                prefetch(start_of(slots_[probe(home_of(keys[i]), keys[i])]));
        for (std::size_t i = 0; i < count; ++i)
            numbers.push_back(insert(names[first + i], keys[i]));
    }
}

std::optional<std::uint32_t> name_table::find(std::string_view name) const {
    if (slots_.empty()) {
        const std::optional<std::uint64_t> number = parse_count(name);
        if (!number || *number < first_number_ || *number - first_number_ >= numbered_)
            return std::nullopt;
        return static_cast<std::uint32_t>(*number - first_number_);
    }
    const std::uint32_t number = slots_[position_of(name, key_of(name))].number;
    return number == vacant ? std::nullopt : std::optional(number);
}

std::string name_table::operator[](std::uint32_t number) const {
    return numbered_ > 0 ? std::to_string(number + first_number_) : std::string(names_[number]);
}

} // namespace kpath
