// SPDX-License-Identifier: BSL-1.0
// What the tests of the further problems share: the methods, and the comparison of answers.

#ifndef BOOST_KPATH_TEST_SUPPORT_PROBLEM_CHECKS_HPP
#define BOOST_KPATH_TEST_SUPPORT_PROBLEM_CHECKS_HPP

#include "brute_force.hpp"

#include <boost_kpath/method/automatic.hpp>
#include <boost_kpath/method/table.hpp>
#include <boost_kpath/method/tsur.hpp>
#include <boost_kpath/result.hpp>

#include <boost/test/unit_test.hpp>

#include <cstddef>
#include <exception>
#include <string>
#include <vector>

namespace support {

/// `automatic`, also with hardly any memory, and `table`, also without the probes that would spare
/// it the pruning. With `small`, the settings that are quick on small questions only.
inline std::vector<boost_kpath::any_method> unsplit_methods(bool small) {
    boost_kpath::automatic cramped;
    cramped.memory_limit = 1000;
    boost_kpath::table plain;
    plain.use_bounds = false;
    std::vector<boost_kpath::any_method> methods{boost_kpath::automatic{}, cramped,
                                                 boost_kpath::table{}, plain};
    if (small) {
        plain.policy = boost_kpath::pruning::separating_collection;
        methods.emplace_back(plain);
    }
    return methods;
}

inline std::vector<boost_kpath::any_method> every_method(bool small) {
    std::vector<boost_kpath::any_method> methods = unsplit_methods(small);
    methods.emplace_back(boost_kpath::tsur{});
    if (small) {
        boost_kpath::tsur rotating;
        rotating.cuts = boost_kpath::cut_mode::rotation;
        methods.emplace_back(rotating);
    }
    return methods;
}

inline void check_status(const boost_kpath::basic_result& result, const best_weight& expected) {
    BOOST_REQUIRE_EQUAL(to_string(result.status), expected ? "found" : "none");
}

/// Fails unless both answers came up in a fifth of the cases or more.
class answer_tally {
public:
    void add(const best_weight& answer) { ++(answer ? found_ : none_); }
    void check() const {
        BOOST_TEST(4 * found_ >= none_);
        BOOST_TEST(4 * none_ >= found_);
        BOOST_TEST(found_ != 0);
    }

private:
    int found_ = 0;
    int none_ = 0;
};

/// A predicate for BOOST_CHECK_EXCEPTION.
struct mentions {
    std::string words;

    bool operator()(const std::exception& error) const {
        return std::string(error.what()).find(words) != std::string::npos;
    }
};

inline test_graph grid(std::size_t rows, std::size_t columns) {
    test_graph g{rows * columns, false, {}};
    for (std::size_t v = 0; v < g.n; ++v) {
        if ((v + 1) % columns != 0) {
            g.edges.push_back({v, v + 1, 1});
        }
        if (v + columns < g.n) {
            g.edges.push_back({v, v + columns, 1});
        }
    }
    return g;
}

} // namespace support

#endif
