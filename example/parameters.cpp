// SPDX-License-Identifier: BSL-1.0
// The figures of the paper's analysis, and the constants that minimise them.

#include <boost_kpath/parameters.hpp>

#include <cstdio>

namespace kp = boost_kpath;

int main() {
    const kp::tsur_parameters paper;
    std::printf("Y1 %.5f at alpha_l %.3f, Y2 %.5f, Y3 %.5f\n", kp::y1(paper),
                kp::y1_peak(paper).alpha_l, kp::y2(paper), kp::y3(paper));

    for (const kp::cut_mode cuts : {kp::cut_mode::rotation, kp::cut_mode::none}) {
        const kp::tsur_parameters best = kp::optimal_parameters(cuts);
        std::printf("base %.4f: delta %.3f, zeta %.2f, c_l %.2f, c_r %.2f\n",
                    kp::running_time_base(best, cuts), best.delta, best.zeta, best.c_l, best.c_r);
    }
}
