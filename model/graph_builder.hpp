// Writes a graph vertex by vertex, which spares the memory of an edge list. Nothing is checked:
// the caller takes its weights from a Graph, and its vertices from its own numbering.
#pragma once

#include <pathproof/model/graph.hpp>
#include <pathproof/model/large_vector.hpp>

namespace pathproof::detail {

template <Weight W>
class GraphBuilder {
 public:
  GraphBuilder(Vertex vertex_count, std::size_t most_edges) {
    check_graph_size(vertex_count, most_edges);
    reserve_large(graph_.first_arc_, std::size_t{vertex_count} + 1);
    graph_.first_arc_.push_back(0);
    reserve_large(graph_.arcs_, most_edges);
  }

  void add_arc(Vertex head, const W& weight) { graph_.arcs_.push_back({head, weight}); }

  // The arcs added since the last call leave the next vertex.
  void end_vertex() {
    graph_.first_arc_.push_back(static_cast<std::uint32_t>(graph_.edge_count()));
  }

  [[nodiscard]] Graph<W> finish() && { return std::move(graph_); }

 private:
  Graph<W> graph_;
};

}  // namespace pathproof::detail
