// Whether someone's parents form a shortest-path tree, and if not, why. For `verify` and the gate.
#pragma once

#include <pathproof/formats/vertex_names.hpp>
#include <pathproof/model/exact.hpp>
#include <pathproof/oracles/least_tuple_tree.hpp>

namespace pathproof::detail {

struct VertexFault {
  Vertex vertex;
  // Completes "the answer ...".
  std::string claim;
  std::string proof;
  // The answer gives an unreachable vertex a number above every true distance.
  bool may_mean_infinity = false;
};

class TreeCheck {
 public:
  // It keeps the references. `parent` has an entry for each vertex: a vertex, or no_vertex.
  TreeCheck(const Graph<Exact>& graph, const LeastTupleTree<Exact>& truth, const VertexNames& names,
            const std::vector<Vertex>& parent)
      : graph_(graph), truth_(truth), names_(names), parent_(parent), source_(truth.order.at(0)) {}

  // The length of each path that the parents trace must be within `tolerance` times the distance.
  [[nodiscard]] std::optional<VertexFault> first_fault(const Exact& tolerance) const;
  // Requires a vertex that the source reaches.
  [[nodiscard]] std::string shortest_path_to(Vertex vertex) const;

 private:
  [[nodiscard]] std::optional<VertexFault> shape_fault() const;
  [[nodiscard]] std::optional<VertexFault> length_fault(const Exact& tolerance) const;
  [[nodiscard]] std::string parent_claim(Vertex vertex) const;

  const Graph<Exact>& graph_;
  const LeastTupleTree<Exact>& truth_;
  const VertexNames& names_;
  const std::vector<Vertex>& parent_;
  Vertex source_;
};

}  // namespace pathproof::detail
