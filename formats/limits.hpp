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
// Of XML elements, and of JSON's arrays and objects.
inline constexpr std::size_t max_nesting = 100;

// These keep a small file from taking gigabytes, and --allow-large lifts them.

// Beyond four for each edge.
inline constexpr std::uint64_t max_spare_vertices = 2'000'000;
// A gzip archive may expand to the first, or by the second, whichever is more.
inline constexpr std::uint64_t max_free_expanded_bytes = 4U << 20U;
inline constexpr std::uint64_t max_expansion = 100;
// The cost of all long numbers, in digits: the first, and the second for each byte of the file.
inline constexpr std::uint64_t max_free_digit_cost = 2'000'000;
inline constexpr std::uint64_t max_digit_cost_per_byte = 32;
// The cost of the sums of one search: this, and the same again for each byte. It is a second's
// work.
inline constexpr std::uint64_t max_free_sum_cost = 10'000'000;

inline constexpr const char* lifting_advice = "if that is meant, give --allow-large";

}  // namespace pathproof::detail
