// What the forward-backward algorithm's events must satisfy before its lemmas are checked on them.
#pragma once

#include <pathproof/audit/event_guard.hpp>
#include <pathproof/model/exact.hpp>

#include <tuple>

namespace pathproof::detail {

// The order of the events is what the lemmas are about, so it is left to them. They count edges,
// and so rely on each being real.
class ForwardBackwardGuard : public EventGuard {
 public:
  // The tail, the head and the weight.
  using NamedEdge = std::tuple<Vertex, Vertex, Exact>;

  ForwardBackwardGuard(EventSource source, const EdgeList<Exact>& graph, Vertex start)
      : EventGuard(source, graph.vertex_count),
        uses_(graph.edges.size()),
        in_s_(graph.vertex_count) {
    edges_.reserve(graph.edges.size());
    for (const auto& [u, v, c] : graph.edges) edges_.emplace_back(u, v, c);
    std::ranges::sort(edges_);
    for (const NamedEdge& edge : edges_) ++uses_of(edge).copies;
    in_s_[start] = true;
  }

  void insert_p(const NamedEdge& edge, bool requested) {
    Uses& uses = uses_of(edge);
    if (!requested) take_copy(uses.scanned, uses);
    ++uses.in_p;
  }

  void extract_p(const NamedEdge& edge) {
    take_out(uses_of(edge).in_p, "names an edge that no @insert-p has put in P");
  }

  void insert_q(const NamedEdge& edge) {
    Uses& uses = uses_of(edge);
    take_copy(uses.queued, uses);
    ++uses.in_q;
  }

  void extract_q(const NamedEdge& edge) {
    take_out(uses_of(edge).in_q, "names an edge that no @insert-q has put in Q");
  }

  void request(const NamedEdge& edge) {
    Uses& uses = uses_of(edge);
    require(++uses.requested <= uses.copies, twice);
  }

  void settle(Vertex vertex) {
    require_vertex(vertex);
    require(!is_trace() || !in_s_[vertex], "settles a vertex that is in S already");
    in_s_[vertex] = true;
  }

 private:
  // Of an edge and its parallel copies of the same weight, which no event tells apart.
  struct Uses {
    int copies = 0;
    int scanned = 0;
    int queued = 0;
    int requested = 0;
    int in_p = 0;
    int in_q = 0;
  };

  Uses& uses_of(const NamedEdge& edge) {
    const auto first = std::ranges::lower_bound(edges_, edge);
    require(first != edges_.end() && *first == edge, "names an edge that the graph does not have");
    return uses_[first - edges_.begin()];
  }

  static constexpr std::string_view twice = "names one edge twice";

  // A trace need not show its requests, and a requested edge may enter P for a second time.
  void take_copy(int& taken, const Uses& uses) const {
    require(++taken <= uses.copies || is_trace(), twice);
  }

  void take_out(int& queued, std::string_view cause) const {
    require(--queued >= 0 || !is_trace(), cause);
  }

  std::vector<NamedEdge> edges_;
  std::vector<Uses> uses_;
  std::vector<bool> in_s_;
};

}  // namespace pathproof::detail
