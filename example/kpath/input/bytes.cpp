// SPDX-License-Identifier: BSL-1.0
// Reads and unpacks a file piece by piece, so that a limit is noticed before memory is spent.

#include "error.hpp"
#include "limits.hpp"
#include "strings.hpp"
#include "text.hpp"

#include <boost/iostreams/filter/zlib.hpp>

#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fstream>

namespace kpath {
namespace {

constexpr std::size_t piece_bytes = std::size_t{1} << 16;

std::string in_mebibytes(std::size_t bytes) {
    return std::to_string(bytes / limits::mebibyte) + " MiB";
}

/// Hands out a stream in pieces, and counts what it gives.
class byte_source {
public:
    explicit byte_source(std::istream& stream) : stream_(stream), piece_(piece_bytes, '\0') {}

    /// Empty at the end. It is valid until the next call.
    std::string_view next() {
        if (stream_.read(piece_.data(), piece_bytes).bad())
            throw error(std::string("cannot be read: ") + std::strerror(errno));
        const auto count = static_cast<std::size_t>(stream_.gcount());
        consumed_ += count;
        return {piece_.data(), count};
    }

    std::size_t consumed() const { return consumed_; }

private:
    std::istream& stream_;
    std::string piece_;
    std::size_t consumed_ = 0;
};

class checked_bytes {
public:
    explicit checked_bytes(std::size_t expected_size) : expected_size_(expected_size) {}

    void append(std::string_view piece) {
        if (bytes_.empty()) {
            refuse_binary(piece);
            bytes_.reserve(expected_size_);
        }
        check_file_size(bytes_.size() + piece.size(), limits::file_bytes);
        const std::size_t first_end = std::min(piece.find_first_of("\r\n"), piece.size());
        if (open_line_ + first_end > limits::line_bytes)
            fail_at(1 + static_cast<std::size_t>(std::count(bytes_.begin(), bytes_.end(), '\n')),
                    "the line is longer than the limit of " + in_mebibytes(limits::line_bytes));
        open_line_ = first_end == piece.size() ? open_line_ + piece.size()
                                               : piece.size() - piece.find_last_of("\r\n") - 1;
        bytes_ += piece;
    }

    std::size_t size() const { return bytes_.size(); }
    std::string release() { return std::move(bytes_); }

private:
    std::string bytes_;
    std::size_t expected_size_;
    std::size_t open_line_ = 0;
};

/// Member by member, because gzip_decompressor refuses the zeros with which archives are padded.
void unpack_gzip(std::string_view packed, byte_source& source, checked_bytes& bytes) {
    constexpr int with_gzip_header = 16; // zlib then checks each member's header and checksum
    boost::iostreams::zlib_decompressor unpacker(boost::iostreams::zlib::default_window_bits +
                                                 with_gzip_header);
    std::string piece(piece_bytes, '\0');
    char* end = piece.data();
    const auto pass_on = [&] {
        bytes.append({piece.data(), static_cast<std::size_t>(end - piece.data())});
        end = piece.data();
        if (bytes.size() > limits::gzip_ratio_free_bytes &&
            bytes.size() / limits::gzip_ratio > source.consumed())
            throw error("the gzip data grows past the limit of " +
                        std::to_string(limits::gzip_ratio) +
                        " times its size; if that is intended, unpack it first");
    };
    for (bool in_member = false;;) {
        if (packed.empty())
            packed = source.next();
        if (!in_member && packed.empty())
            return pass_on();
        if (!in_member && packed[0] == '\0') {
            packed.remove_prefix(1);
            continue;
        }
        const char* next = packed.data();
        // This throws when a member needs more input and there is none.
        in_member = unpacker.filter().filter(next, packed.data() + packed.size(), end,
                                             piece.data() + piece.size(), false);
        packed.remove_prefix(static_cast<std::size_t>(next - packed.data()));
        if (!in_member)
            unpacker.filter().close();
        if (end == piece.data() + piece.size())
            pass_on();
    }
}

std::string read_all(std::istream& stream, std::size_t expected_size) {
    byte_source source(stream);
    checked_bytes bytes(expected_size);
    std::string_view piece = source.next();
    if (!starts_with(piece, "\x1f\x8b")) {
        for (; !piece.empty(); piece = source.next())
            bytes.append(piece);
        return bytes.release();
    }
    try {
        unpack_gzip(piece, source, bytes);
    } catch (const boost::iostreams::zlib_error&) {
        throw error("the gzip data is damaged or cut short");
    }
    return bytes.release();
}

} // namespace

void check_file_size(std::uintmax_t bytes, std::size_t limit) {
    if (bytes > limit)
        throw error("the file is larger than the limit of " + in_mebibytes(limit));
}

std::string read_bytes(const std::string& path, std::istream& standard_input) {
    if (path == "-")
        return read_all(standard_input, 0);
    std::error_code failure;
    if (std::filesystem::is_directory(path, failure))
        throw error("this is a directory, not a file");
    std::ifstream file(path, std::ios::binary);
    if (!file)
        throw error(std::string("cannot be opened: ") + std::strerror(errno));
    const std::uintmax_t size = std::filesystem::file_size(path, failure);
    if (failure) // a pipe or a device
        return read_all(file, 0);
    check_file_size(size, limits::file_bytes);
    return read_all(file, static_cast<std::size_t>(size));
}

} // namespace kpath
