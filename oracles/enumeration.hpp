// Truth by definition: look at every simple path. Exponential, so for tiny graphs only.
#pragma once

#include <pathproof/model/graph.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace pathproof::detail {

template <Weight W>
[[nodiscard]] bool is_tiny(const Graph<W>& graph) {
  return graph.vertex_count() <= 6 && graph.edge_count() <= 20;
}

// Calls visit(vertices, length) for each simple path from the source, the empty one included.
template <Weight W, class Visit>
void for_each_simple_path(const Graph<W>& graph, Vertex source, Visit visit) {
  std::vector<Vertex> path;
  const auto extend = [&](const auto& self, Vertex vertex, const W& length) -> void {
    path.push_back(vertex);
    visit(std::as_const(path), length);
    for (const auto& [head, weight] : graph.out(vertex)) {
      if (std::ranges::find(path, head) == path.end()) self(self, head, add(length, weight));
    }
    path.pop_back();
  };
  extend(extend, source, W{});
}

template <Weight W>
Distances<W> enumerated_distances(const Graph<W>& graph, Vertex source) {
  Distances<W> least(graph.vertex_count());
  for_each_simple_path(graph, source, [&](const std::vector<Vertex>& path, const W& length) {
    std::optional<W>& best = least[path.back()];
    if (!best || length < *best) best = length;
  });
  return least;
}

}  // namespace pathproof::detail
