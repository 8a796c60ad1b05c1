// SPDX-License-Identifier: BSL-1.0
// The library's k-path functions, instantiated once for all rows and methods.

#include "bgl.hpp"
#include "solvers.hpp"

#include <boost_kpath/k_path.hpp>

namespace bench {

solver_call any_path(const network& input, std::size_t k, const kp::any_method& method) {
    return [&input, k, method](trial& run) {
        return with_bgl(input, [&](const auto& g) {
            return checked(g, run.time([&] { return kp::k_path(g, k, method); }), k);
        });
    };
}

solver_call cheapest_path(const network& input, std::size_t k, const kp::any_method& method) {
    return [&input, k, method](trial& run) {
        return with_bgl(input, [&](const auto& g) {
            const auto weights = get(boost::edge_weight, g);
            return checked(
                g, run.time([&] { return kp::min_weight_k_path(g, k, weights, method); }), k);
        });
    };
}

} // namespace bench
