// The sizes that Section 3.1 derives from n. Logarithms are to base 2.
#pragma once

#include <pathproof/model/graph.hpp>

#include <algorithm>
#include <bit>
#include <cmath>

namespace pathproof::detail {

// floor(log^(power/3) n), and at least 1. Cubing integers avoids an inexact cube root.
[[nodiscard]] inline std::uint32_t floor_log_thirds(Vertex n, int power) {
  const double target = power == 1 ? std::log2(n) : std::log2(n) * std::log2(n);
  std::uint32_t value = 1;
  while ((value + 1) * (value + 1) * (value + 1) <= target) ++value;
  return value;
}

// ceil(log n / t)
[[nodiscard]] inline std::uint32_t top_level(Vertex n, std::uint32_t t) {
  return (static_cast<std::uint32_t>(std::bit_width(n - 1)) + t - 1) / t;
}

// 2^(lt), capped where it exceeds every set of vertices, so that multiples of it cannot overflow.
[[nodiscard]] inline std::uint64_t level_width(std::uint32_t level, std::uint32_t t) {
  return std::uint64_t{1} << std::min(level * t, 32U);
}

}  // namespace pathproof::detail
