#pragma once

#include <pathproof/model/graph.hpp>

#include <algorithm>
#include <vector>

namespace pathproof::detail {

struct Degrees {
  std::size_t in = 0;
  std::size_t out = 0;
};

template <Weight W>
[[nodiscard]] Degrees largest_degrees(const Graph<W>& graph) {
  Degrees largest;
  std::vector<std::uint32_t> entering(graph.vertex_count());
  for (Vertex tail = 0; tail < graph.vertex_count(); ++tail) {
    largest.out = std::max(largest.out, graph.out(tail).size());
    for (const Arc<W>& arc : graph.out(tail)) {
      largest.in = std::max<std::size_t>(largest.in, ++entering[arc.to]);
    }
  }
  return largest;
}

}  // namespace pathproof::detail
