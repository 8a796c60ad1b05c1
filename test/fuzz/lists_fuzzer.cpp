// SPDX-License-Identifier: BSL-1.0
// A libFuzzer target for the readers of colour, tuple and set files.

#include "exercise.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    fuzz::exercise_lists({data, data + size});
    return 0;
}
