// SPDX-License-Identifier: BSL-1.0
// Reads and unpacks a file piece by piece, so that a limit is noticed before memory is spent.

#include "error.hpp"
#include "limits.hpp"
#include "strings.hpp"
#include "text.hpp"

#include <boost/iostreams/filter/gzip.hpp>

#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <optional>

namespace kpath {
namespace {

constexpr std::size_t piece_bytes = std::size_t{1} << 16;

std::string in_mebibytes(std::size_t bytes) {
    return std::to_string(bytes / limits::mebibyte) + " MiB";
}

/// A Boost.Iostreams source that can look ahead, which a pipe cannot, and counts what it gives.
class byte_source {
public:
    using char_type = char;
    using category = boost::iostreams::source_tag;

    explicit byte_source(std::istream& stream) : stream_(stream), ahead_(2, '\0') {
        ahead_.resize(static_cast<std::size_t>(read_stream(ahead_.data(), 2)));
    }

    bool is_gzip() const { return ahead_ == "\x1f\x8b"; }
    std::size_t consumed() const { return consumed_; }

    std::streamsize read(char* buffer, std::streamsize size) {
        const std::size_t copied = ahead_.copy(buffer, static_cast<std::size_t>(size));
        ahead_.erase(0, copied);
        auto count = static_cast<std::streamsize>(copied);
        count += read_stream(buffer + count, size - count);
        return count == 0 ? -1 : count;
    }

private:
    std::streamsize read_stream(char* buffer, std::streamsize size) {
        if (stream_.read(buffer, size).bad())
            throw error(std::string("cannot be read: ") + std::strerror(errno));
        consumed_ += static_cast<std::size_t>(stream_.gcount());
        return stream_.gcount();
    }

    std::istream& stream_;
    std::string ahead_;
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

std::string read_all(std::istream& stream, std::size_t expected_size) {
    byte_source source(stream);
    checked_bytes bytes(expected_size);
    std::optional<boost::iostreams::gzip_decompressor> unpacker;
    if (source.is_gzip())
        unpacker.emplace();
    std::string piece(piece_bytes, '\0');
    try {
        while (true) {
            const std::streamsize count = unpacker
                                              ? unpacker->read(source, piece.data(), piece_bytes)
                                              : source.read(piece.data(), piece_bytes);
            if (count < 0)
                return bytes.release();
            bytes.append({piece.data(), static_cast<std::size_t>(count)});
            if (bytes.size() > limits::gzip_ratio_free_bytes &&
                bytes.size() / limits::gzip_ratio > source.consumed())
                throw error("the gzip data grows past the limit of " +
                            std::to_string(limits::gzip_ratio) +
                            " times its size; if that is intended, unpack it first");
        }
    } catch (const std::ios_base::failure&) {
        throw error("the gzip data is damaged or cut short");
    }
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
