// SPDX-License-Identifier: BSL-1.0
// Reads the files in example/data for the recipes. The kpath tool has readers for real files.

#ifndef BOOST_KPATH_EXAMPLE_NAMED_GRAPH_HPP
#define BOOST_KPATH_EXAMPLE_NAMED_GRAPH_HPP

#include <boost/graph/adjacency_list.hpp>

#include <algorithm>
#include <fstream>
#include <map>
#include <sstream>
#include <stdexcept>
#include <string>

/// Each line holds two names and a number, 1 if it is left out. Others are comments or a header.
template <class Direction>
struct named_graph {
    using graph_type =
        boost::adjacency_list<boost::vecS, boost::vecS, Direction, std::string, double>;

    explicit named_graph(const std::string& file) {
        std::ifstream in(file);
        if (!in) {
            throw std::runtime_error("cannot read " + file + "; run this in the project's folder");
        }
        for (std::string line; std::getline(in, line);) {
            std::replace(line.begin(), line.end(), ',', ' ');
            std::istringstream fields(line + " 1");
            std::string from;
            std::string to;
            if (double value = 0; fields >> from >> to >> value && from[0] != '#') {
                const std::size_t tail = add(from);
                add_edge(tail, add(to), value, g);
            }
        }
    }

    std::size_t operator[](const std::string& name) const { return numbers.at(name); }
    auto values() const { return get(boost::edge_bundle, g); }

    std::string spell(const std::vector<std::size_t>& vertices) const {
        std::string text;
        for (const std::size_t v : vertices) {
            text += (text.empty() ? "" : " ") + g[v];
        }
        return text;
    }

    graph_type g;
    std::map<std::string, std::size_t> numbers;

private:
    std::size_t add(const std::string& name) {
        const auto [entry, is_new] = numbers.try_emplace(name, numbers.size());
        return is_new ? add_vertex(name, g) : entry->second;
    }
};

#endif
