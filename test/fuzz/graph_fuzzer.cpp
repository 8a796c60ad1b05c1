// SPDX-License-Identifier: BSL-1.0
// A libFuzzer target for decoding, format detection and the graph readers. The environment
// variable KPATH_FUZZ_FORMAT, with a value for --format, aims it at one reader.

#include "exercise.hpp"

#include <cstdlib>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const char* const format = std::getenv("KPATH_FUZZ_FORMAT");
    fuzz::exercise_graph({data, data + size}, format == nullptr ? "" : format);
    return 0;
}
