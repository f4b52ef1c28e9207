// What the events of Dijkstra's algorithm must satisfy before its claims are checked on them.
#pragma once

#include <pathproof/audit/event_guard.hpp>

namespace pathproof::detail {

// The order of the events is what the claims are about, so it is left to them.
class DijkstraGuard : public EventGuard {
 public:
  DijkstraGuard(EventSource source, Vertex vertex_count)
      : EventGuard(source, vertex_count), settled_(vertex_count) {}

  void settle(Vertex vertex) {
    require_vertex(vertex);
    settled_[vertex] = true;
  }

  [[nodiscard]] bool is_settled(Vertex vertex) const { return settled_[vertex]; }

  // Once the run has ended, for each vertex that has a distance.
  void require_settled(Vertex vertex) const {
    if (settled_[vertex]) return;
    throw RefusedEvent(
        fmt::format("vertex {} has a distance, and no {}", vertex, spelt("on_extract", "@settle")));
  }

 private:
  std::vector<bool> settled_;
};

}  // namespace pathproof::detail
