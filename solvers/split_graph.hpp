// A graph whose vertices were each replaced by a group joined with zero-weight edges, as the
// papers' degree transforms do, and the way back to the original's tree.
#pragma once

#include <pathproof/model/graph.hpp>
#include <pathproof/model/large_vector.hpp>

#include <numeric>
#include <vector>

namespace pathproof::detail {

template <Weight W>
struct SplitGraph {
  Graph<W> graph;
  // The group of vertex v is first_node[v] to first_node[v + 1] - 1, and is never empty.
  std::vector<Vertex> first_node;
  // For each node, the vertex it stands for.
  std::vector<Vertex> origin;
};

// Numbers the groups: `sizes` gives the number of nodes for each vertex.
inline void number_groups(const std::vector<Vertex>& sizes, std::vector<Vertex>& first_node,
                          std::vector<Vertex>& origin) {
  const std::size_t nodes = std::accumulate(sizes.begin(), sizes.end(), std::size_t{0});
  if (nodes >= no_vertex) {
    throw std::invalid_argument("the transformed graph would pass 2^32 vertices");
  }
  reserve_large(origin, nodes);
  first_node.reserve(sizes.size() + 1);
  first_node.push_back(0);
  for (Vertex vertex = 0; vertex < sizes.size(); ++vertex) {
    origin.insert(origin.end(), sizes[vertex], vertex);
    first_node.push_back(static_cast<Vertex>(origin.size()));
  }
}

// A tree of the split graph may enter a group more than once. Taking the entry that a walk down
// the tree meets first keeps the parents free of cycles, with no operation on weights.
template <Weight W, class DistanceOf, class ParentOf>
ShortestPaths<W> merge_groups(const SplitGraph<W>& split, DistanceOf distance_of,
                              ParentOf parent_of) {
  const std::size_t n = split.first_node.size() - 1;
  ShortestPaths<W> paths{Distances<W>(n), std::vector<Vertex>(n, no_vertex)};
  std::vector<bool> seen(split.origin.size());
  std::vector<Vertex> ancestors;
  for (Vertex vertex = 0; vertex < n; ++vertex) {
    for (Vertex node = split.first_node[vertex]; node != no_vertex && !seen[node];
         node = parent_of(node)) {
      seen[node] = true;
      ancestors.push_back(node);
    }
    for (; !ancestors.empty(); ancestors.pop_back()) {
      const Vertex node = ancestors.back();
      const Vertex group = split.origin[node];
      if (paths.distance[group]) continue;
      paths.distance[group] = distance_of(node);
      if (parent_of(node) != no_vertex) paths.parent[group] = split.origin[parent_of(node)];
    }
  }
  return paths;
}

}  // namespace pathproof::detail
