// A user's solver: Dijkstra's algorithm on std::priority_queue, skipping stale entries.
#pragma once

#include <pathproof/solvers/classical/dijkstra.hpp>

#include <queue>

namespace mine {

using namespace pathproof;

// With `Careless`, a vertex keeps the first label that it gets, as in breadth-first search.
template <bool Careless = false, Weight W>
ShortestPaths<W> my_dijkstra(const Graph<W>& graph, Vertex source, DijkstraObserver<W>& observer) {
  ShortestPaths<W> paths;
  paths.distance.resize(graph.vertex_count());
  paths.parent.resize(graph.vertex_count(), no_vertex);
  std::vector<bool> settled(graph.vertex_count());

  // A weight has W{}, + and <, and nothing else.
  const auto later = [](const Arc<W>& a, const Arc<W>& b) { return b.weight < a.weight; };
  std::priority_queue<Arc<W>, std::vector<Arc<W>>, decltype(later)> queue(later);
  paths.distance[source] = W{};
  observer.on_insert(source, W{});
  queue.push({source, W{}});

  while (!queue.empty()) {
    const auto [tail, distance] = queue.top();
    queue.pop();
    if (settled[tail]) continue;
    settled[tail] = true;
    observer.on_extract(tail, distance);
    for (const auto& [head, weight] : graph.out(tail)) {
      const W candidate = distance + weight;
      std::optional<W>& label = paths.distance[head];
      if (!label) {
        observer.on_insert(head, candidate);
      } else if (!Careless && candidate < *label) {
        observer.on_decrease(head, candidate);
      } else {
        continue;
      }
      label = candidate;
      paths.parent[head] = tail;
      queue.push({head, candidate});
    }
  }
  return paths;
}

template <bool Careless = false, Weight W>
ShortestPaths<W> my_dijkstra(const Graph<W>& graph, Vertex source) {
  DijkstraObserver<W> nobody;
  return my_dijkstra<Careless>(graph, source, nobody);
}

}  // namespace mine
