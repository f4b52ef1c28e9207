// A graph whose vertices were each replaced by a group joined with zero-weight edges, as the
// papers' degree transforms do, and the way back to the original's tree.
#pragma once

#include <pathproof/model/graph.hpp>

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
  first_node.assign(1, 0);
  for (Vertex vertex = 0; vertex < sizes.size(); ++vertex) {
    if (origin.size() + sizes[vertex] >= no_vertex) {
      throw std::invalid_argument("the transformed graph would pass 2^32 vertices");
    }
    origin.insert(origin.end(), sizes[vertex], vertex);
    first_node.push_back(static_cast<Vertex>(origin.size()));
  }
}

// A tree of the split graph may enter a group more than once. Taking the entry that a walk down
// the tree meets first keeps the parents free of cycles, with no operation on weights.
template <Weight W>
ShortestPaths<W> merge_groups(const SplitGraph<W>& split, ShortestPaths<W> nodes) {
  const std::size_t n = split.first_node.size() - 1;
  ShortestPaths<W> paths{Distances<W>(n), std::vector<Vertex>(n, no_vertex)};
  std::vector<bool> seen(split.origin.size());
  std::vector<Vertex> ancestors;
  for (Vertex vertex = 0; vertex < n; ++vertex) {
    for (Vertex node = split.first_node[vertex]; node != no_vertex && !seen[node];
         node = nodes.parent[node]) {
      seen[node] = true;
      ancestors.push_back(node);
    }
    for (; !ancestors.empty(); ancestors.pop_back()) {
      const Vertex node = ancestors.back();
      const Vertex group = split.origin[node];
      if (paths.distance[group]) continue;
      paths.distance[group] = std::move(nodes.distance[node]);
      if (nodes.parent[node] != no_vertex) paths.parent[group] = split.origin[nodes.parent[node]];
    }
  }
  return paths;
}

}  // namespace pathproof::detail
