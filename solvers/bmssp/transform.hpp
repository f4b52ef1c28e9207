// Section 2's transform to in- and out-degree at most 2, in O(n + m). Audited by bmssp.transform.
//
// A vertex becomes a zero cycle with a node for each neighbour. The paper leaves the rest open:
// we drop self loops, give each further parallel edge a node of its own, and keep one node, with
// no cycle, for a vertex with at most one neighbour.
#pragma once

#include <pathproof/model/graph_builder.hpp>
#include <pathproof/solvers/split_graph.hpp>

#include <algorithm>
#include <numeric>
#include <utility>

namespace pathproof::detail {

// A vertex's own edges leave the first nodes of its cycle, in order.
struct CyclePositions {
  // Where each edge enters its head's cycle.
  std::vector<Vertex> at_head;
  std::vector<Vertex> cycle_length;
};

template <Weight W>
CyclePositions place_edges_on_cycles(const Graph<W>& graph) {
  const Vertex n = graph.vertex_count();
  struct Incoming {
    Vertex tail;
    std::uint32_t edge;
  };
  std::vector<std::uint32_t> first_in(std::size_t{n} + 2);
  for (Vertex tail = 0; tail < n; ++tail) {
    for (const Arc<W>& arc : graph.out(tail)) ++first_in[arc.to + 2];
  }
  std::partial_sum(first_in.begin(), first_in.end(), first_in.begin());
  auto incoming = large_vector<Incoming>(graph.edge_count());
  for (Vertex tail = 0; tail < n; ++tail) {
    for (const Arc<W>& arc : graph.out(tail)) {
      incoming[first_in[arc.to + 1]++] = {tail, static_cast<std::uint32_t>(graph.index_of(arc))};
    }
  }

  CyclePositions positions{large_vector<Vertex>(graph.edge_count()), std::vector<Vertex>(n)};
  // For each neighbour, a node that has the edge to it and can still take the edge from it.
  std::vector<Vertex> open_node(n, no_vertex);
  for (Vertex vertex = 0; vertex < n; ++vertex) {
    Vertex length = 0;
    for (const Arc<W>& arc : graph.out(vertex)) {
      if (arc.to != vertex) open_node[arc.to] = length++;
    }
    for (std::uint32_t i = first_in[vertex]; i < first_in[vertex + 1]; ++i) {
      const auto [tail, edge] = incoming[i];
      if (tail == vertex) continue;
      const Vertex node = std::exchange(open_node[tail], no_vertex);
      positions.at_head[edge] = node != no_vertex ? node : length++;
    }
    for (const Arc<W>& arc : graph.out(vertex)) open_node[arc.to] = no_vertex;
    positions.cycle_length[vertex] = std::max<Vertex>(length, 1);
  }
  return positions;
}

template <Weight W>
SplitGraph<W> to_degree_two(const Graph<W>& graph) {
  const CyclePositions positions = place_edges_on_cycles(graph);
  std::vector<Vertex> first_node;
  std::vector<Vertex> origin;
  number_groups(positions.cycle_length, first_node, origin);

  GraphBuilder<W> nodes(first_node.back(), first_node.back() + graph.edge_count());
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    const Vertex length = positions.cycle_length[vertex];
    auto leaving = graph.out(vertex).begin();
    for (Vertex i = 1; i <= length; ++i) {
      if (length > 1) nodes.add_arc(first_node[vertex] + (i < length ? i : 0), W{});
      while (leaving != graph.out(vertex).end() && leaving->to == vertex) ++leaving;
      if (leaving != graph.out(vertex).end()) {
        const Arc<W>& arc = *leaving++;
        nodes.add_arc(first_node[arc.to] + positions.at_head[graph.index_of(arc)], arc.weight);
      }
      nodes.end_vertex();
    }
  }
  return {std::move(nodes).finish(), std::move(first_node), std::move(origin)};
}

}  // namespace pathproof::detail
