// The user's own graph, for the solvers that need an undirected one.
#pragma once

#include <pathproof/generators/case.hpp>

namespace pathproof::detail {

inline constexpr std::string_view not_symmetric =
    "the graph is not symmetric; --undirected makes it so";

// A symmetric graph, with each of its edges once.
[[nodiscard]] inline Case as_undirected(Case symmetric) {
  symmetric.undirected = true;
  std::erase_if(symmetric.graph.edges, [](const Edge<Exact>& edge) { return edge.from > edge.to; });
  return symmetric;
}

}  // namespace pathproof::detail
