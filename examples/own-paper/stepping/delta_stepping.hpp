// A simple form of Meyer and Sanders's Delta-stepping (2003). Each bucket starts at the least label
// that waits, so no bucket is empty, and no weight need be divided.
#pragma once

#include <pathproof/model/charge.hpp>
#include <pathproof/solvers/parts.hpp>

namespace stepping {

using namespace pathproof;

inline constexpr LedgerLine edge_line{"edges"};
inline constexpr LedgerLine queue_line{"queue"};

template <Weight W>
struct Observer {
  virtual ~Observer() = default;
  virtual void on_start(const W& /*delta*/) {}
  virtual void on_open(const W& /*limit*/) {}
  virtual void on_round() {}
  virtual void on_take(Vertex /*vertex*/) {}
  // After an edge was tried, with the label that its head now has.
  virtual void on_edge(std::size_t /*edge*/, Vertex /*head*/, const W& /*label*/) {}
  virtual void on_close(const W& /*limit*/) {}
};

template <Weight W>
W heaviest_edge(const Graph<W>& graph) {
  const Charge<W, edge_line> charge;
  W heaviest{};
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    for (const Arc<W>& arc : graph.out(u)) heaviest = std::max(heaviest, arc.weight);
  }
  return heaviest;
}

// Returns whether the edge lowered a label.
template <Weight W>
bool relax(Vertex u, const Arc<W>& arc, ShortestPaths<W>& paths) {
  const Charge<W, edge_line> charge;
  const W offer = *paths.distance[u] + arc.weight;
  std::optional<W>& label = paths.distance[arc.to];
  if (label && !(offer < *label)) return false;
  label = offer;
  paths.parent[arc.to] = u;
  return true;
}

// With no delta given, it takes the heaviest edge's weight.
template <Weight W>
ShortestPaths<W> delta_stepping(const Graph<W>& graph, Vertex source, const std::optional<W>& given,
                                Observer<W>& observer) {
  const Charge<W, queue_line> charge;
  const Vertex n = graph.vertex_count();
  const W delta = given ? *given : heaviest_edge(graph);
  ShortestPaths<W> paths{std::vector<std::optional<W>>(n), std::vector<Vertex>(n, no_vertex)};
  DaryHeap<W, 2> waiting(n);
  paths.distance[source] = W{};
  waiting.push(source, W{});
  observer.on_start(delta);

  const auto scan = [&](Vertex u) {
    for (const Arc<W>& arc : graph.out(u)) {
      if (relax(u, arc, paths)) {
        const W& label = *paths.distance[arc.to];
        waiting.contains(arc.to) ? waiting.decrease(arc.to, label) : waiting.push(arc.to, label);
      }
      observer.on_edge(graph.index_of(arc), arc.to, *paths.distance[arc.to]);
    }
  };
  while (!waiting.empty()) {
    const W limit = waiting.least_key() + delta;
    observer.on_open(limit);
    // A round takes every vertex within the limit, and then scans them all.
    for (std::vector<Vertex> round;; round.clear()) {
      while (!waiting.empty() && !(limit < waiting.least_key()))
        observer.on_take(round.emplace_back(waiting.pop().vertex));
      if (round.empty()) break;
      observer.on_round();
      for (const Vertex u : round) scan(u);
    }
    observer.on_close(limit);
  }
  return paths;
}

}  // namespace stepping
