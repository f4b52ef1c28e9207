// The one shortest-path tree that remains when paths are ordered by length, then by number of
// vertices, then by their vertices read backwards (BMSSP's Assumption 2.1). O(m log n).
// Tested against path enumeration in oracles_test.cpp.
#pragma once

#include <pathproof/model/graph.hpp>

#include <algorithm>
#include <set>
#include <span>
#include <tuple>
#include <vector>

namespace pathproof::detail {

template <Weight W>
struct LeastTupleTree {
  Distances<W> distance;
  std::vector<Vertex> parent;
  std::vector<std::uint32_t> hops;
  // The reachable vertices, by rising tuple.
  std::vector<Vertex> order;

  // From the source to a reachable vertex.
  [[nodiscard]] std::vector<Vertex> path_to(Vertex vertex) const {
    std::vector<Vertex> path;
    for (; vertex != no_vertex; vertex = parent[vertex]) path.push_back(vertex);
    std::ranges::reverse(path);
    return path;
  }
};

// With several sources it is a forest. They come first in the order, and may be listed twice.
template <Weight W>
LeastTupleTree<W> least_tuple_tree(const Graph<W>& graph, std::span<const Vertex> sources) {
  struct Path {
    W length;
    std::uint32_t hops;
    Vertex last;
    Vertex before_last;
  };
  // Only least paths are extended, so the last two vertices decide the rest.
  const auto earlier = [](const Path& a, const Path& b) {
    return std::is_lt(compare(a.length, b.length, [&]() -> std::weak_ordering {
      return std::tie(a.hops, a.last, a.before_last) <=> std::tie(b.hops, b.last, b.before_last);
    }));
  };
  const Vertex n = graph.vertex_count();
  LeastTupleTree<W> tree{
      Distances<W>(n), std::vector<Vertex>(n, no_vertex), std::vector<std::uint32_t>(n), {}};
  // One path for each vertex: to rank beaten paths too would multiply the branches of a proof.
  std::set<Path, decltype(earlier)> open(earlier);
  std::vector<typename decltype(open)::iterator> best(n, open.end());
  for (const Vertex source : sources) best[source] = open.insert({W{}, 0, source, no_vertex}).first;
  while (!open.empty()) {
    const Path path = std::move(open.extract(open.begin()).value());
    tree.distance[path.last] = path.length;
    tree.parent[path.last] = path.before_last;
    tree.hops[path.last] = path.hops;
    tree.order.push_back(path.last);
    for (const auto& [head, weight] : graph.out(path.last)) {
      if (tree.distance[head]) continue;
      const Path longer{add(path.length, weight), path.hops + 1, head, path.last};
      if (best[head] != open.end()) {
        if (!earlier(longer, *best[head])) continue;
        open.erase(best[head]);
      }
      best[head] = open.insert(longer).first;
    }
  }
  return tree;
}

template <Weight W>
LeastTupleTree<W> least_tuple_tree(const Graph<W>& graph, Vertex source) {
  return least_tuple_tree(graph, std::span<const Vertex>(&source, 1));
}

}  // namespace pathproof::detail
