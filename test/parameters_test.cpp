// SPDX-License-Identifier: BSL-1.0
// The paper's analysis: its printed figures, and the search for the best constants.

#include <boost_kpath/parameters.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cmath>

BOOST_AUTO_TEST_SUITE(parameters_test)

namespace kp = boost_kpath;

BOOST_AUTO_TEST_CASE(the_papers_constants_give_its_figures) {
    const kp::tsur_parameters paper;
    BOOST_CHECK_SMALL(kp::phi(1 - 1 / std::sqrt(5.0), kp::default_c) - (3 + std::sqrt(5.0)) / 2,
                      1e-12);
    BOOST_TEST(kp::phi(0, 1.3) == 1);
    BOOST_CHECK_SMALL(kp::y1(paper) - 2.28217, 1e-5);
    BOOST_CHECK_SMALL(kp::y2(paper) - 2.28218, 1e-5);
    BOOST_CHECK_SMALL(kp::y3(paper) - 1.11894, 1e-5);
    BOOST_CHECK_SMALL(kp::y1_peak(paper).alpha_l - 0.864, 1e-3);
    BOOST_CHECK_SMALL(kp::y1_peak(paper).alpha_r - 0.356, 1e-3);
    BOOST_CHECK_SMALL(kp::running_time_base(paper) - 2.55362, 1e-5);
}

BOOST_AUTO_TEST_CASE(y1_is_the_maximum_over_both_shares) {
    for (const kp::tsur_parameters& constants :
         {kp::tsur_parameters{0.9, 0.9, 1.1, 1.1}, kp::tsur_parameters{0.3, 0.2, 1, 2.5},
          kp::tsur_parameters{}}) {
        const double left = (1 - constants.zeta) * constants.delta;
        const double reach = constants.zeta * constants.delta / (1 - left);
        double highest = 0;
        for (int i = 0; i <= 200; ++i) {
            for (int j = 0; j <= i; ++j) {
                highest = std::max(highest,
                                   std::pow(kp::phi(i / 200.0, constants.c_l), left) *
                                       std::pow(kp::phi(reach * j / 200, constants.c_r), 1 - left));
            }
        }
        BOOST_CHECK_SMALL(kp::y1(constants) - highest, 1e-3);
    }
}

BOOST_AUTO_TEST_CASE(the_optimiser_reaches_the_papers_base) {
    const kp::tsur_parameters best = kp::optimal_parameters();
    BOOST_TEST(kp::running_time_base(best) <= kp::running_time_base({}));
    BOOST_TEST(kp::running_time_base(best) > 2.5536);
    BOOST_CHECK_SMALL(best.delta - 0.49533, 1e-3);
    BOOST_CHECK_SMALL(best.zeta - 0.712, 3e-3);
    BOOST_CHECK_SMALL(best.c_l - 1.136, 3e-3);
    BOOST_CHECK_SMALL(best.c_r - 1.645, 3e-3);
    BOOST_CHECK_SMALL(
        kp::running_time_base(kp::optimal_parameters(kp::cut_mode::none), kp::cut_mode::none) -
            2.6024,
        1e-4);
}

BOOST_AUTO_TEST_CASE(constants_out_of_range_are_refused) {
    BOOST_CHECK_THROW(kp::phi(1.1, 1.5), std::invalid_argument);
    BOOST_CHECK_THROW(kp::y1({1.5}), std::invalid_argument);
    BOOST_CHECK_THROW(kp::y2({0.5, 1}), std::invalid_argument);
    BOOST_CHECK_THROW(kp::y3({0.5, 0.5, 0.5}), std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()
