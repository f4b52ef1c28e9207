// A case's directed graph as a specification sees it: a sort of edges, with one more element that
// is no edge, since a sort cannot be empty. An edge has the number that Graph::index_of gives it.
#pragma once

#include <pathproof/generators/case.hpp>
#include <pathproof/oracles/least_tuple_tree.hpp>
#include <pathproof/proofs/prover/follower.hpp>

#include <fmt/format.h>

namespace pathproof::detail {

// Ends a run that has left the specification, since its next step may corrupt a heap.
struct Strayed {};

inline void stop_unless(bool follows) {
  if (!follows) throw Strayed{};
}

class NumberedEdges {
 public:
  explicit NumberedEdges(const Case& input)
      : edges_(edge_list(Graph(input.directed_edges())).edges),
        source_(input.source),
        truth_(least_tuple_tree(Graph(input.directed_edges()), input.source)) {
    edges_.emplace_back();
  }

  [[nodiscard]] std::size_t no_edge() const { return edges_.size() - 1; }
  [[nodiscard]] const Edge<Exact>& operator[](std::size_t e) const { return edges_[e]; }

  // no_edge() if none fits.
  template <class Fits>
  [[nodiscard]] std::size_t first(const Fits& fits) const {
    std::size_t e = 0;
    while (e < no_edge() && !fits(e)) ++e;
    return e;
  }

  // The sorts and functions of proofs/theory/graph.spec.
  template <class State>
  void define_graph_in(Follower<State>& run) const {
    run.sort("V", truth_.distance.size());
    run.sort("Edge", edges_.size(), [this](std::size_t e) {
      const auto& [from, to, weight] = edges_[e];
      return e == no_edge() ? "no-edge" : fmt::format("{}>{}:{}", from, to, weight.to_string());
    });
    run.define("source", [this] { return source_; });
    run.define("tail", [this](std::size_t e) { return edges_[e].from; });
    run.define("head", [this](std::size_t e) { return edges_[e].to; });
    run.define("present", [this](std::size_t e) { return e != no_edge(); });
  }

  // Those, and the functions of proofs/theory/distances.spec.
  template <class State>
  void define_distances_in(Follower<State>& run) const {
    define_graph_in(run);
    run.define("weight", [this](std::size_t e) { return edges_[e].weight; });
    run.define("depth", [this](Vertex v) { return truth_.hops[v]; });
    run.define("reachable", [this](Vertex v) { return truth_.distance[v].has_value(); });
    run.define("dist", [this](Vertex v) { return truth_.distance[v].value_or(Exact{}); });
    run.define("via", [this](Vertex v) {
      return first([&](std::size_t e) {
        const auto& [from, to, weight] = edges_[e];
        return to == v && from == truth_.parent[v] &&
               *truth_.distance[from] + weight == truth_.distance[v];
      });
    });
  }

 private:
  std::vector<Edge<Exact>> edges_;
  Vertex source_;
  LeastTupleTree<Exact> truth_;
};

// For a Suite's on_given_graph. Each step of a run costs a multiple of n + m.
template <std::size_t most>
[[nodiscard]] std::vector<Case> if_size_at_most(const Case& input) {
  if (input.graph.vertex_count + input.graph.edges.size() > most) return {};
  return {input};
}

}  // namespace pathproof::detail
