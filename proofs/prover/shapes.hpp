// Every graph within a bound, without weights. None is skipped as isomorphic to another: BMSSP
// breaks ties by vertex number, and every heap by the order in which edges come.
#pragma once

#include <pathproof/audit/paper.hpp>

namespace pathproof::detail {

inline constexpr Vertex most_shape_vertices = 8;

struct Shape {
  Vertex vertices;
  // One bit for each pair of vertices.
  std::uint64_t edges;

  // With the source 0, and the edges in order of their endpoints.
  [[nodiscard]] Case to_case(bool undirected) const;
};

// By vertices, then by edges. Throws InputError if there are too many to list.
[[nodiscard]] std::vector<Shape> shapes_within(const ShapeBound& bound, bool undirected);

// "every digraph with at most 4 vertices and 4 edges, or at most 3 vertices"
[[nodiscard]] std::string bound_text(const ShapeBound& bound, bool undirected);

[[nodiscard]] constexpr std::uint32_t pair_count(Vertex n, bool undirected) {
  return n * (n - 1) / (undirected ? 2 : 1);
}

}  // namespace pathproof::detail
