// On a large graph the time goes in waiting for memory, so the solvers ask early for what they will
// soon read. None of this touches a weight. Unless a prefetching function is inlined, g++ takes it
// for one with no effect, and drops the call.
#pragma once

#include <pathproof/model/graph.hpp>

namespace pathproof::detail {

template <Weight W>
[[nodiscard]] bool exceeds_cache(const Graph<W>& graph) {
  return graph.vertex_count() > 1U << 15U;
}

// For a loop that scans the edges of each of `tails`, and has come to `current`, an element of it.
// Each table has `prefetch(vertex)`.
template <Weight W, class... Tables>
[[gnu::always_inline]] inline void look_ahead(const Graph<W>& graph, std::span<const Vertex> tails,
                                              const Vertex& current, const Tables&... tables) {
  // A vertex's edges must have arrived before their heads can be asked for.
  constexpr std::size_t heads_lead = 4;
  constexpr std::size_t edges_lead = 12;
  const auto left = tails.subspan(&current - tails.data());
  if (left.size() <= heads_lead || !exceeds_cache(graph)) return;
  for (const Arc<W>& arc : graph.out(left[heads_lead])) (tables.prefetch(arc.to), ...);
  if (left.size() <= edges_lead) return;
  __builtin_prefetch(graph.out(left[edges_lead]).data());
  (tables.prefetch(left[edges_lead]), ...);
}

// For a search that takes its tails from a heap, which knows the next, and those that may follow
// it.
template <Weight W, class Entry>
[[gnu::always_inline]] inline void look_ahead(const Graph<W>& graph,
                                              std::span<const Entry> upcoming,
                                              const Distances<W>& labels) {
  if (!exceeds_cache(graph)) return;
  for (const Arc<W>& arc : graph.out(upcoming.front().vertex)) __builtin_prefetch(&labels[arc.to]);
  for (const Entry& entry : upcoming.subspan(1)) {
    const std::span<const Arc<W>> arcs = graph.out(entry.vertex);
    __builtin_prefetch(arcs.data());
    __builtin_prefetch(arcs.data() + arcs.size());
  }
}

}  // namespace pathproof::detail
