// The parameter k, and the random set R.
#pragma once

#include <pathproof/model/graph.hpp>
#include <pathproof/model/random.hpp>

#include <algorithm>
#include <cmath>
#include <vector>

namespace pathproof::detail {

// Platforms differ in the last bit of a logarithm. Rounding keeps that out of the sample.
[[nodiscard]] inline double rounded_k(double k) {
  return std::max(1.0, std::round(k * 1024) / 1024);
}

// sqrt(log n / log log n), to base 2. It is below 2 up to 2^16 vertices.
[[nodiscard]] inline double sparse_k(Vertex n) {
  return n < 4 ? 1 : rounded_k(std::sqrt(std::log2(n) / std::log2(std::log2(n))));
}

// Section 5: sqrt(n log n / m) from m = n log log n on.
[[nodiscard]] inline double dense_k(Vertex n, std::size_t edges) {
  const auto m = static_cast<double>(edges);
  if (n < 4 || m < n * std::log2(std::log2(n))) return sparse_k(n);
  return rounded_k(std::sqrt(n * std::log2(n) / m));
}

// Algorithm 2 gives up a search once it has extracted more than k log k vertices: at this many.
// The logarithm is natural, or R2 would not hold Theta(1/k) of the vertices (Lemma 8).
[[nodiscard]] inline std::size_t search_limit(double k) {
  return static_cast<std::size_t>(k * std::log(k)) + 1;
}

// The source, and each other vertex with probability 1/k.
[[nodiscard]] inline std::vector<bool> draw_sample(Vertex n, Vertex source, double k,
                                                   std::uint64_t seed) {
  Random random(seed);
  std::vector<bool> sample(n);
  for (Vertex vertex = 0; vertex < n; ++vertex) sample[vertex] = random.uniform() * k < 1;
  sample[source] = true;
  return sample;
}

}  // namespace pathproof::detail
