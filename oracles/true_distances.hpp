// The truth that a paper's claims are held against.
#pragma once

#include <pathproof/model/counted.hpp>
#include <pathproof/oracles/least_tuple_tree.hpp>

namespace pathproof {

// Empty for an unreachable vertex. O(m log n), none of which is counted as the solver's.
template <Weight W>
[[nodiscard]] std::vector<std::optional<W>> true_distances(const Graph<W>& graph, Vertex source) {
  const detail::Uncounted uncounted;
  return detail::least_tuple_tree(graph, source).distance;
}

}  // namespace pathproof
