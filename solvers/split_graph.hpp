// A graph whose vertices were each replaced by a group joined with zero-weight edges, as the
// papers' degree transforms do, and the way back to the original's tree.
#pragma once

#include <pathproof/model/graph_builder.hpp>
#include <pathproof/model/vertex_set.hpp>
#include <pathproof/model/work.hpp>

#include <algorithm>
#include <numeric>
#include <vector>

namespace pathproof::detail {

struct Groups {
  // The group of vertex v is first_node[v] to first_node[v + 1] - 1, and is never empty.
  std::vector<Vertex> first_node;
  // For each node, the vertex it stands for.
  std::vector<Vertex> origin;
};

template <Weight W>
struct SplitGraph : Groups {
  Graph<W> graph;
};

// A split graph of constant degree need not be stored as a Graph, unless an observer is to see it.
// A view of one derives from Groups, and has a Graph's vertex_count, edge_count and out.
template <Weight W, template <class> class View>
  requires std::derived_from<View<W>, Groups>
[[nodiscard, gnu::always_inline]] inline auto scan(const View<W>& view, Vertex tail) {
  auto arcs = view.out(tail);
  count_scans<W>(arcs.size());
  return arcs;
}

// The same nodes and arcs in the same order, for an observer or a claim to read.
template <Weight W, template <class> class View>
SplitGraph<W> stored(View<W> view) {
  GraphBuilder<W> nodes(view.vertex_count(), view.edge_count());
  for (Vertex node = 0; node < view.vertex_count(); ++node) {
    for (const auto& [head, weight] : view.out(node)) nodes.add_arc(head, weight);
    nodes.end_vertex();
  }
  return {std::move(view), std::move(nodes).finish()};
}

// Numbers the groups: `sizes` gives the number of nodes for each vertex.
inline Groups number_groups(const std::vector<Vertex>& sizes) {
  const std::size_t nodes = std::accumulate(sizes.begin(), sizes.end(), std::size_t{0});
  if (nodes >= no_vertex) {
    throw std::invalid_argument("the transformed graph would pass 2^32 vertices");
  }
  Groups groups{std::vector<Vertex>(sizes.size() + 1), {}};
  std::partial_sum(sizes.begin(), sizes.end(), groups.first_node.begin() + 1);
  reserve_large(groups.origin, nodes);
  groups.origin.resize(nodes);
  for (Vertex vertex = 0; vertex < sizes.size(); ++vertex) {
    std::fill_n(groups.origin.begin() + groups.first_node[vertex], sizes[vertex], vertex);
  }
  return groups;
}

// A tree of the split graph may enter a group more than once. Taking the entry that a walk down
// the tree meets first keeps the parents free of cycles, with no operation on weights.
template <Weight W, class DistanceOf, class ParentOf>
ShortestPaths<W> merge_groups(const Groups& split, DistanceOf distance_of, ParentOf parent_of) {
  const std::size_t n = split.first_node.size() - 1;
  ShortestPaths<W> paths{Distances<W>(n), std::vector<Vertex>(n, no_vertex)};
  VertexBits seen(static_cast<Vertex>(split.origin.size()));
  ReusedList<Vertex> ancestors;
  for (Vertex vertex = 0; vertex < n; ++vertex) {
    for (Vertex node = split.first_node[vertex]; node != no_vertex && !seen.has(node);
         node = parent_of(node)) {
      seen.set(node);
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
