// SPDX-License-Identifier: BSL-1.0
// A connected group of proteins with given roles.

#include <boost_kpath/graph_motif.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>
#include <string>

namespace kp = boost_kpath;

struct protein {
    std::string role;
};

int main() {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, protein> g;
    for (const char* role : {"receptor", "kinase", "adaptor", "kinase", "factor", "receptor"}) {
        add_vertex({role}, g);
    }
    for (int v = 0; v < 5; ++v) {
        add_edge(v, v + 1, g);
    }

    const auto roles = get(&protein::role, g);
    for (const auto v : kp::graph_motif(g, roles, {"receptor", "kinase", "factor"}).vertices) {
        std::cout << v << ' ' << g[v].role << '\n';
    }
    const auto without_adaptor = kp::graph_motif(g, roles, {"kinase", "kinase", "factor"});
    std::cout << to_string(without_adaptor.status) << '\n';
}
