// SPDX-License-Identifier: BSL-1.0
// Checks that the manual's code and output are those of example/, and that its links resolve.
// Usage: check_docs TOP_FOLDER EXAMPLE_PROGRAMS_FOLDER

#include <algorithm>
#include <cctype>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <set>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace {

namespace fs = std::filesystem;
using lines = std::vector<std::string>;

bool starts_with(const std::string& text, const std::string& prefix) {
    return text.compare(0, prefix.size(), prefix) == 0;
}

// Indentation and trailing blanks never count.
lines read_lines(std::istream&& in) {
    lines result;
    for (std::string line; std::getline(in, line);) {
        line.erase(0, line.find_first_not_of(" \t"));
        line.erase(line.find_last_not_of(" \t\r") + 1);
        result.push_back(line);
    }
    return result;
}

lines read_file(const fs::path& file) {
    if (!fs::is_regular_file(file)) {
        throw std::runtime_error("there is no file " + file.string());
    }
    return read_lines(std::ifstream(file));
}

lines output_of(const fs::path& program) {
    setenv("KPATH_EXAMPLE", program.c_str(), 1); // Spares quoting the path for the shell.
    std::string text;
    FILE* const pipe = popen("\"$KPATH_EXAMPLE\"", "r");
    for (int c = 0; pipe != nullptr && (c = std::fgetc(pipe)) != EOF;) {
        text += static_cast<char>(c);
    }
    if (pipe == nullptr || pclose(pipe) != 0) {
        throw std::runtime_error(program.string() + " failed");
    }
    return read_lines(std::istringstream(text));
}

// Blanks the fenced blocks, and keeps the line numbers.
lines prose_of(lines page) {
    bool fenced = false;
    for (std::string& line : page) {
        const bool fence = starts_with(line, "```");
        if (fenced || fence) {
            line.clear();
        }
        fenced = fenced != fence;
    }
    return page;
}

lines block_after(const lines& page, std::size_t marker, const std::string& fence) {
    const auto first =
        std::find_if(page.begin() + static_cast<std::ptrdiff_t>(marker) + 1, page.end(),
                     [](const std::string& line) { return !line.empty(); });
    const auto last = std::find(first, page.end(), "```");
    if (last == page.end() || *first != fence || last == first + 1) {
        throw std::runtime_error("a " + fence + " block must follow");
    }
    return {first + 1, last};
}

void check_marker(const lines& page, std::size_t number, const fs::path& programs) {
    std::istringstream in(page[number]);
    std::string opening;
    std::string kind;
    std::string name;
    in >> opening >> kind >> name;
    if (opening == "<!--" && kind == "example:") {
        const lines block = block_after(page, number, "```cpp");
        const lines source = read_file(name);
        if (std::search(source.begin(), source.end(), block.begin(), block.end()) == source.end()) {
            throw std::runtime_error("the code is not an excerpt of " + name);
        }
    } else if (opening == "<!--" && kind == "output:" &&
               block_after(page, number, "```text") != output_of(programs / name)) {
        throw std::runtime_error("the text is not the output of " + name);
    }
}

// The anchors that GitHub gives to the headings.
std::set<std::string> anchors_of(const fs::path& file) {
    std::set<std::string> anchors;
    for (const std::string& line : prose_of(read_file(file))) {
        if (!starts_with(line, "#")) {
            continue;
        }
        std::string stem;
        for (const unsigned char c :
             line.substr(std::min(line.find_first_not_of("# "), line.size()))) {
            if (std::isalnum(c) != 0 || c == '_' || c == '-' || c == ' ' || c > 127) {
                stem += c == ' ' ? '-' : static_cast<char>(std::tolower(c));
            }
        }
        std::string anchor = stem;
        for (int repeat = 1; !anchors.insert(anchor).second; ++repeat) {
            anchor = stem + '-' + std::to_string(repeat);
        }
    }
    return anchors;
}

void check_link(const fs::path& page, const std::string& link) {
    if (link.find(':') != std::string::npos) {
        return;
    }
    const std::size_t hash = link.find('#');
    const fs::path file = hash == 0 ? page : page.parent_path() / link.substr(0, hash);
    if (!fs::exists(file) || (hash != std::string::npos && file.extension() == ".md" &&
                              anchors_of(file).count(link.substr(hash + 1)) == 0)) {
        throw std::runtime_error("the link " + link + " leads nowhere");
    }
}

void check_links(const fs::path& page, const std::string& line) {
    for (std::size_t at = line.find("]("); at != std::string::npos; at = line.find("](", at + 1)) {
        const bool in_code = std::count(line.data(), line.data() + at, '`') % 2 != 0;
        if (!in_code) {
            check_link(page, line.substr(at + 2, line.find_first_of(") ", at) - at - 2));
        }
    }
}

int count_faults(const fs::path& file, const fs::path& programs) {
    const lines page = read_file(file);
    const lines prose = prose_of(page);
    int faults = 0;
    for (std::size_t number = 0; number < prose.size(); ++number) {
        try {
            if (!prose[number].empty()) {
                check_marker(page, number, programs);
                check_links(file, prose[number]);
            }
        } catch (const std::exception& fault) {
            std::cout << file.string() << ':' << number + 1 << ": " << fault.what() << '\n';
            ++faults;
        }
    }
    return faults;
}

} // namespace

int main(int argc, char** argv) {
    if (argc != 3) {
        std::cerr << "usage: check_docs TOP_FOLDER EXAMPLE_PROGRAMS_FOLDER\n";
        return 2;
    }
    const fs::path programs = fs::absolute(argv[2]);
    fs::current_path(argv[1]);
    int faults = fs::exists("README.md") ? count_faults("README.md", programs) : 0;
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator("doc")) {
        if (entry.path().extension() == ".md") {
            faults += count_faults(entry.path(), programs);
        }
    }
    std::cout << faults << " faults\n";
    return faults == 0 ? 0 : 1;
}
