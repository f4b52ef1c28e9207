// The user's own graph.
#pragma once

#include <pathproof/generators/case.hpp>

namespace pathproof::detail {

inline constexpr std::string_view not_symmetric =
    "the graph is not symmetric; --undirected makes it so";

// Two edges of equal weight that run opposite ways become one undirected edge. So does each edge
// that has no such twin: none is lost.
[[nodiscard]] Case as_undirected(Case input);

// Tells one graph, with its source, from another.
[[nodiscard]] std::uint64_t graph_digest(const Case& input);

}  // namespace pathproof::detail
