// Rho-stepping (Dong, Gu, Sun and Zhang, 2021): each round scans the rho nearest vertices that
// wait. It is built from pathproof's block list, label order and degree transform.
#pragma once

#include <pathproof/solvers/parts.hpp>

namespace stepping {

using namespace pathproof;

template <Weight W>
ShortestPaths<W> rho_stepping(const Graph<W>& graph, Vertex source, std::uint32_t rho) {
  const Vertex n = graph.vertex_count();
  std::vector<std::optional<BmsspLabel<W>>> labels(n);
  ShortestPaths<W> paths{std::vector<std::optional<W>>(n), std::vector<Vertex>(n, no_vertex)};
  BlockList<W> waiting(n);
  waiting.initialize(rho, std::nullopt);
  const auto offer = [&](const BmsspLabel<W>& label) {
    const Vertex v = label.vertex;
    if (labels[v] && !(label < *labels[v])) return;
    labels[v] = label;
    paths.distance[v] = label.length;
    paths.parent[v] = label.predecessor;
    waiting.insert(label);
  };
  offer({W{}, 1, source, no_vertex});
  for (std::vector<Vertex> round; !waiting.empty();) {
    waiting.pull(round);
    for (const Vertex u : round) {
      for (const auto& [v, weight] : graph.out(u))
        offer({labels[u]->length + weight, labels[u]->vertices + 1, v, u});
    }
  }
  return paths;
}

template <Weight W>
ShortestPaths<W> rho_stepping_at_degree_two(const Graph<W>& graph, Vertex source,
                                            std::uint32_t rho) {
  const SplitGraph<W> split = to_degree_two(graph);
  return unsplit(split, rho_stepping(split.graph, split.first_node[source], rho));
}

}  // namespace stepping
