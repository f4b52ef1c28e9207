// The degree transforms of Sections 2 and 5, in O(n + m). A vertex becomes a cycle of zero-weight
// edges, whose nodes share out its own edges. Self loops are dropped, and parallel edges are kept
// apart. Audited by bundle.transform and bundle.section-5.
#pragma once

#include <pathproof/solvers/split_graph.hpp>

#include <algorithm>

namespace pathproof::detail {

// A symmetric graph has each undirected edge as an arc from its lower end.
template <Weight W, class Visit>
void for_each_undirected_edge(const Graph<W>& graph, Visit visit) {
  for (Vertex low = 0; low < graph.vertex_count(); ++low) {
    for (const Arc<W>& arc : graph.out(low)) {
      if (low < arc.to) visit(low, arc.to, arc.weight);
    }
  }
}

template <Weight W>
[[nodiscard]] std::size_t undirected_edge_count(const Graph<W>& graph) {
  std::size_t count = 0;
  for_each_undirected_edge(graph, [&](Vertex, Vertex, const W&) { ++count; });
  return count;
}

// Splits each vertex of degree above `kept` into nodes of degree at most `most`, which is >= 3.
template <Weight W>
SplitGraph<W> split_vertices(const Graph<W>& graph, Vertex kept, Vertex most) {
  std::vector<Vertex> sizes(graph.vertex_count());
  for_each_undirected_edge(graph, [&](Vertex low, Vertex high, const W&) {
    ++sizes[low];
    ++sizes[high];
  });
  const Vertex share = most - 2;  // Two of a node's edges go to the cycle.
  for (Vertex& size : sizes) size = size <= kept ? 1 : (size + share - 1) / share;
  std::vector<Vertex> first_node;
  std::vector<Vertex> origin;
  number_groups(sizes, first_node, origin);

  EdgeList<W> list{first_node.back(), {}};
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    const Vertex size = sizes[vertex];
    // A cycle of two nodes is one edge, and of one node none.
    for (Vertex i = 0; i < (size > 2 ? size : size - 1); ++i) {
      list.edges.push_back({first_node[vertex] + i, first_node[vertex] + (i + 1) % size, W{}});
    }
  }
  std::vector<Vertex> dealt(graph.vertex_count());
  const auto next_node = [&](Vertex vertex) {
    return first_node[vertex] + dealt[vertex]++ % sizes[vertex];
  };
  for_each_undirected_edge(graph, [&](Vertex low, Vertex high, const W& weight) {
    list.edges.push_back({next_node(low), next_node(high), weight});
  });
  add_reverse_edges(list);
  return {Graph<W>(list), std::move(first_node), std::move(origin)};
}

// Section 2: a node for each edge of a vertex.
template <Weight W>
SplitGraph<W> to_degree_three(const Graph<W>& graph) {
  return split_vertices(graph, 1, 3);
}

// Section 5's m/n. A node on a cycle needs degree 3 to carry an edge at all.
[[nodiscard]] inline Vertex average_degree(Vertex n, std::size_t m) {
  return std::max<Vertex>(3, static_cast<Vertex>((m + n - 1) / n));
}

template <Weight W>
SplitGraph<W> to_average_degree(const Graph<W>& graph) {
  const Vertex most = average_degree(graph.vertex_count(), undirected_edge_count(graph));
  return split_vertices(graph, most, most);
}

}  // namespace pathproof::detail
