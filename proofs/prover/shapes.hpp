// Every graph within a bound, without weights. None is skipped as isomorphic to another: a solver
// may break ties by vertex number, and every heap by the order in which edges come.
#pragma once

#include <pathproof/audit/paper.hpp>

namespace pathproof::detail {

inline constexpr Vertex most_shape_vertices = 8;

struct Shape {
  Vertex vertices;
  // A simple graph has one bit for each pair of vertices. A list has one digit, in base `vertices`,
  // for each end of each edge.
  std::uint64_t edges;
  std::uint8_t edge_count = 0;
  std::uint8_t source = 0;
  bool is_list = false;
  // How many lists it stands for, itself included.
  std::uint32_t copies = 1;

  // A simple graph has the source 0, and its edges in order of their ends.
  [[nodiscard]] Case to_case(bool undirected) const;
};

struct ListBound {
  Vertex vertices;
  std::uint32_t edges;
};

// The simple graphs, by vertices and then by edges. Throws InputError if there are too many to
// list.
[[nodiscard]] std::vector<Shape> shapes_within(const ShapeBound& bound, bool undirected);

// Every list of edges, from every source: so parallel edges, self loops and every order. Those that
// are simple graphs in the order of a Shape, from the source 0, are left to shapes_within.
[[nodiscard]] std::vector<Shape> lists_within(const ListBound& bound, bool undirected);

// Keeps one of the lists that make the same Graph from the same source, and counts the rest among
// its `copies`. A Graph holds only each vertex's arcs in order, so lists that interleave those
// differently make one Graph but for the names of its unknown weights. A search covers all values
// of every unknown, so code that sees only the Graph takes the same branches on each list.
[[nodiscard]] std::vector<Shape> one_for_each_graph(std::span<const Shape> lists, bool undirected);

// "every list of at most 3 edges on at most 3 vertices"
[[nodiscard]] std::string bound_text(const ListBound& bound);

// "every digraph with at most 4 vertices and 4 edges, or at most 3 vertices"
[[nodiscard]] std::string bound_text(const ShapeBound& bound, bool undirected);

[[nodiscard]] constexpr std::uint32_t pair_count(Vertex n, bool undirected) {
  return n * (n - 1) / (undirected ? 2 : 1);
}

}  // namespace pathproof::detail
