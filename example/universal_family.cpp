// SPDX-License-Identifier: BSL-1.0
// Universal families over a million elements, none of whose sets is stored.

#include <boost_kpath/family/universal_family.hpp>

#include <cstdint>
#include <iostream>

namespace kp = boost_kpath;

int main() {
    const kp::universal_family exact(1000000, 3, 3);
    const kp::strict_approximate_universal_family rough(1000000, 3, 3, 0.712);
    std::cout << exact.size() << " sets, or " << rough.size() << " if two of A may be missed\n";

    for (std::uint64_t i = 0; i < exact.size(); ++i) {
        const kp::family_set set = exact[i];
        if (set.contains(7) && set.contains(4242) && set.contains(999999) && !set.contains(8) &&
            !set.contains(4243) && !set.contains(0)) {
            std::cout << "set " << i << " separates the two triples\n";
            break;
        }
    }

    try {
        const kp::universal_family huge(1000000, 20, 20);
    } catch (const kp::family_too_large& error) {
        std::cout << error.what() << '\n';
    }
}
