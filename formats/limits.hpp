// What a file may hold. The USA road graph has 24 million vertices and 58 million edges.
// Exact has the limits on digits and exponents.
#pragma once

#include <cstdint>

namespace pathproof::detail {

inline constexpr std::uint64_t max_file_vertices = 250'000'000;
// Twice this, for an undirected graph, still fits a Graph.
inline constexpr std::uint64_t max_file_edges = 1'000'000'000;
// Also for a row whose quoted fields span lines.
inline constexpr std::uint64_t max_line_bytes = 16U << 20U;
inline constexpr std::uint64_t max_columns = 10'000;

}  // namespace pathproof::detail
