// Section 2.1: each vertex becomes a zero cycle whose nodes each stand for at most delta - 2 of its
// neighbours. With delta = 3 that is BMSSP's transform, and this gathers the nodes of that one.
// Audited by bmssp-2026.transform.
#pragma once

#include <pathproof/solvers/bmssp/transform.hpp>

namespace pathproof::detail::successor {

// Requires delta >= 3. In- and out-degrees are then at most delta - 1.
template <Weight W>
SplitGraph<W> to_degree(const Graph<W>& graph, std::uint32_t delta) {
  const Vertex share = delta - 2;
  CyclePositions positions = place_edges_on_cycles(graph);
  for (Vertex& length : positions.cycle_length) length = (length - 1) / share + 1;
  Groups groups = number_groups(positions.cycle_length);
  GraphBuilder<W> nodes(static_cast<Vertex>(groups.origin.size()),
                        graph.edge_count() + groups.origin.size());
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    const Vertex length = positions.cycle_length[vertex];
    const std::span<const Arc<W>> arcs = graph.out(vertex);
    auto arc = arcs.begin();
    for (Vertex i = 0; i < length; ++i) {
      if (length > 1) nodes.add_arc(groups.first_node[vertex] + (i + 1) % length, W{});
      for (Vertex taken = 0; taken < share && arc != arcs.end(); ++arc) {
        if (arc->to == vertex) continue;
        const Vertex place = positions.at_head[graph.index_of(*arc)] / share;
        nodes.add_arc(groups.first_node[arc->to] + place, arc->weight);
        ++taken;
      }
      nodes.end_vertex();
    }
  }
  return {std::move(groups), std::move(nodes).finish()};
}

}  // namespace pathproof::detail::successor
