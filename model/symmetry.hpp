// Whether a directed graph stands for an undirected one.
#pragma once

#include <pathproof/model/graph.hpp>

#include <algorithm>
#include <optional>
#include <vector>

namespace pathproof::detail {

template <Weight W>
Graph<W> reversed(const Graph<W>& graph) {
  EdgeList<W> list = edge_list(graph);
  for (Edge<W>& edge : list.edges) std::swap(edge.from, edge.to);
  return Graph<W>(list);
}

// Settles the common case, a symmetric graph of low degree, without building its reverse.
template <Weight W>
bool has_twins_in_short_lists(const Graph<W>& graph) {
  constexpr std::size_t short_list = 16;
  for (Vertex tail = 0; tail < graph.vertex_count(); ++tail) {
    for (const Arc<W>& arc : graph.out(tail)) {
      const auto is_twin = [&](const Arc<W>& back) {
        return back.to == tail && !(arc.weight < back.weight);
      };
      if (graph.out(arc.to).size() > short_list || std::ranges::none_of(graph.out(arc.to), is_twin))
        return false;
    }
  }
  return true;
}

// An edge with no way back that is as light, if there is one. Among parallel edges only the
// lightest matters to distances, so only it needs a twin. O(n + m).
template <Weight W>
std::optional<Edge<W>> find_one_way_edge(const Graph<W>& graph) {
  if (has_twins_in_short_lists(graph)) return std::nullopt;
  const Graph<W> back = reversed(graph);
  std::vector<const W*> lightest_from(graph.vertex_count());
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    for (const auto& [tail, weight] : back.out(vertex)) {
      if (lightest_from[tail] == nullptr || weight < *lightest_from[tail]) {
        lightest_from[tail] = &weight;
      }
    }
    for (const auto& [head, weight] : graph.out(vertex)) {
      if (lightest_from[head] == nullptr || weight < *lightest_from[head]) {
        return Edge<W>{vertex, head, weight};
      }
    }
    for (const Arc<W>& arc : back.out(vertex)) lightest_from[arc.to] = nullptr;
  }
  return std::nullopt;
}

}  // namespace pathproof::detail
