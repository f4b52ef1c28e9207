// The truth about a graph as a program with plain numbers for bounds, and its own way with ties,
// can be held to it.
#pragma once

#include <pathproof/model/exact.hpp>
#include <pathproof/oracles/least_tuple_tree.hpp>
#include <pathproof/properties/bmssp/trace/calls.hpp>
#include <pathproof/properties/bmssp/watch/true_tree.hpp>

namespace pathproof::detail::bmssp_claims {

// The tree of what every shortest path passes. Without ties it is the shortest-path tree.
[[nodiscard]] TrueTree tree_with_open_ties(const Graph<Exact>& graph,
                                           const LeastTupleTree<Exact>& truth);

// Whether two vertices are equally far, or one has two shortest paths.
[[nodiscard]] bool has_ties(const Graph<Exact>& graph, const LeastTupleTree<Exact>& truth);

// Places a plain number among the vertices.
class BoundRanker {
 public:
  BoundRanker(const Graph<Exact>& graph, const LeastTupleTree<Exact>& truth);

  // A bound is the length of some path. If only one path is as long, the bound is that path's, and
  // its last vertex is not below it. Otherwise those at that distance may be on either side.
  [[nodiscard]] Limit limit_of(const std::optional<Exact>& bound) const;
  // Pull's bound may lie just above its largest key, in the order that breaks ties. So such a key
  // may be on either side, even if only its own path is as long.
  void leave_pulled_bounds_open(const TracedCalls& trace, const TrueTree& tree);

 private:
  const LeastTupleTree<Exact>& truth_;
  // By rank: every other path, to any vertex, is known to have another length.
  std::vector<bool> is_alone_;
};

}  // namespace pathproof::detail::bmssp_claims
