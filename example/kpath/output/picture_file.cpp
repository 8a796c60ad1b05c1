// SPDX-License-Identifier: BSL-1.0
// Renders a picture with Graphviz's dot program, and writes it without putting any file at risk.

#include "../input/error.hpp"
#include "../input/strings.hpp"
#include "picture.hpp"

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <memory>

extern char** environ;

namespace kpath {
namespace {

namespace fs = std::filesystem;

struct file_closer {
    void operator()(std::FILE* file) const { std::fclose(file); }
};
using c_file = std::unique_ptr<std::FILE, file_closer>;

[[noreturn]] void fail_to_draw(const std::string& path, const std::string& cause) {
    throw error("--draw " + printable(path) + ": " + cause);
}

/// "dot", "svg" or "png".
std::string picture_type(const std::string& path) {
    const std::string extension = lower_case(fs::path(path).extension().string());
    if (!is_one_of(extension, ".dot .gv .svg .png"))
        fail_to_draw(path, "the name must end in .dot, .gv, .svg or .png");
    return extension == ".gv" ? "dot" : extension.substr(1);
}

bool write_whole(std::FILE* file, const std::string& bytes) {
    return std::fwrite(bytes.data(), 1, bytes.size(), file) == bytes.size() &&
           std::fflush(file) == 0;
}

/// dot runs as a program, so that kpath needs Graphviz only when it draws.
std::string render(const std::string& path, const std::string& dot) {
    const c_file input(std::tmpfile());
    int output[2];
    if (!input || !write_whole(input.get(), dot) || std::fseek(input.get(), 0, SEEK_SET) != 0 ||
        pipe(output) != 0)
        fail_to_draw(path,
                     std::string("cannot hand the graph to Graphviz: ") + std::strerror(errno));
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, fileno(input.get()), STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, output[1], STDOUT_FILENO);
    posix_spawn_file_actions_addclose(&actions, output[0]);
    std::string words[] = {"dot", "-q", "-T" + picture_type(path)};
    char* const arguments[] = {words[0].data(), words[1].data(), words[2].data(), nullptr};
    pid_t child = 0;
    const int failure = posix_spawnp(&child, "dot", &actions, nullptr, arguments, environ);
    posix_spawn_file_actions_destroy(&actions);
    close(output[1]);
    std::string bytes;
    char piece[4096];
    for (ssize_t count = 0; (count = read(output[0], piece, sizeof piece)) > 0;)
        bytes.append(piece, static_cast<std::size_t>(count));
    close(output[0]);
    if (failure != 0)
        fail_to_draw(path, "SVG and PNG need Graphviz's program dot; install the package graphviz, "
                           "or draw to a .dot file");
    int exit_status = 0;
    if (waitpid(child, &exit_status, 0) != child || exit_status != 0 || bytes.empty())
        fail_to_draw(path, "Graphviz's dot failed; a .dot file can still be drawn");
    return bytes;
}

/// Where a symbolic link leads, so that the link itself survives.
fs::path real_target(const std::string& path) {
    std::error_code failure;
    fs::path target = fs::weakly_canonical(fs::absolute(path), failure);
    if (failure)
        fail_to_draw(path, failure.message());
    return target;
}

} // namespace

void check_picture_file(const request& asked) {
    std::error_code ignored;
    for (const std::string& input :
         {asked.file, asked.pattern, asked.colours, asked.vertex_weights})
        if (fs::equivalent(input == "-" ? "/dev/stdin" : input, asked.draw, ignored))
            fail_to_draw(asked.draw, "that would overwrite the input");
    picture_type(asked.draw);
    const fs::path target = real_target(asked.draw);
    const bool exists = fs::exists(target, ignored);
    if (exists && !fs::is_regular_file(target, ignored))
        fail_to_draw(asked.draw, "that is not a regular file");
    if (access(target.parent_path().c_str(), W_OK) != 0 ||
        (exists && access(target.c_str(), W_OK) != 0))
        fail_to_draw(asked.draw, std::string("cannot write there: ") + std::strerror(errno));
}

void write_picture_file(const std::string& path, const std::string& dot) {
    constexpr std::ptrdiff_t most_lines_to_render = 20'000;
    const bool rendered = picture_type(path) != "dot";
    if (rendered && std::count(dot.begin(), dot.end(), '\n') > most_lines_to_render)
        fail_to_draw(path, "the answer is too large to lay out; draw to a .dot file");
    const std::string bytes = rendered ? render(path, dot) : dot;
    const fs::path target = real_target(path);
    const fs::path draft = target.parent_path() / (".kpath-" + std::to_string(getpid()) + ".tmp");
    c_file file(std::fopen(draft.c_str(), "wbx"));
    if (!file)
        fail_to_draw(path, std::string("cannot write there: ") + std::strerror(errno));
    if (!write_whole(file.get(), bytes) || std::fclose(file.release()) != 0 ||
        std::rename(draft.c_str(), target.c_str()) != 0) {
        const std::string cause = std::strerror(errno);
        std::remove(draft.c_str());
        fail_to_draw(path, "writing failed: " + cause);
    }
}

} // namespace kpath
