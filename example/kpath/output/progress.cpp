// SPDX-License-Identifier: BSL-1.0
// One line on a terminal that shows how a long search is going.

#include "progress.hpp"

#include "spelling.hpp"

#include <cmath>
#include <ostream>

namespace kpath {

void progress_line::show(double seconds) {
    if (terminal_ == nullptr || seconds < next_show_)
        return;
    next_show_ = seconds + 0.1;
    const long long tenths = std::llround(10 * seconds);
    std::string line = std::to_string(tenths / 10) + '.' + std::to_string(tenths % 10) + " s";
    if (partitions > 0) {
        constexpr std::size_t bar = 20;
        const double share = static_cast<double>(partitions_done) / static_cast<double>(partitions);
        const auto filled = static_cast<std::size_t>(bar * std::min(share, 1.0));
        line += "  [" + std::string(filled, '#') + std::string(bar - filled, '.') + "] " +
                std::to_string(partitions_done) + '/' + std::to_string(partitions) + " partitions";
    } else if (layers > 0) {
        line += "  layer " + std::to_string(layer) + '/' + std::to_string(layers);
    } else {
        line += std::string("  ") + (*stage == '\0' ? "searching" : stage);
    }
    if (best)
        line += "  best " + spell_weight(*best);
    if (bound && std::isfinite(*bound)) {
        line += "  bound " + spell_weight(*bound);
        if (best && *best != 0)
            line += "  gap " +
                    spell_number(std::ceil(1000 * std::abs(1 - *bound / *best)) / 10, 4) + '%';
    }
    if (paths > 0)
        line += "  " + std::to_string(paths) + " listed";
    // A line that wrapped could not be overwritten.
    line.resize(std::min<std::size_t>(std::max(line.size(), shown_width_), 79), ' ');
    shown_width_ = line.size();
    *terminal_ << '\r' + line << std::flush;
}

void progress_line::clear() {
    if (shown_width_ > 0)
        *terminal_ << '\r' + std::string(shown_width_, ' ') + '\r' << std::flush;
    shown_width_ = 0;
}

} // namespace kpath
