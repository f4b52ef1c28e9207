// The parameters of Section 3, and the sizes that follow from them. Logarithms are to base 2.
#pragma once

#include <pathproof/solvers/bmssp/sizes.hpp>

namespace pathproof::detail::successor {

// log x rounded up, and at least 1.
[[nodiscard]] inline std::uint32_t whole_log(std::uint64_t x) {
  return x <= 2 ? 1 : static_cast<std::uint32_t>(std::bit_width(x - 1));
}

// The paper's delta is min(m/n, log log n)/4, and at least 3. It first passes 3 at n = 2^65536.
inline constexpr std::uint32_t papers_delta = 3;

// The least t >= 2 with t^2 >= log n log log n / delta. With t = 1, k would be undefined.
[[nodiscard]] inline std::uint32_t papers_t(Vertex n, std::uint32_t delta) {
  std::uint32_t t = 2;
  while (std::uint64_t{delta} * t * t < std::uint64_t{whole_log(n)} * whole_log(whole_log(n))) ++t;
  return t;
}

// ceil(t / log t)
[[nodiscard]] inline std::uint32_t papers_k(std::uint32_t t) {
  return t <= 2 ? 2 : static_cast<std::uint32_t>(std::ceil(t / std::log2(t)));
}

struct Sizes {
  std::uint32_t k = 0;
  std::uint32_t t = 0;

  // M = t 2^((l-1)t), and 1 in the base case.
  [[nodiscard]] std::uint64_t block_size(std::uint32_t level) const {
    return level == 0 ? 1 : t * level_width(level - 1, t);
  }
  // t^2 2^(lt)
  [[nodiscard]] std::uint64_t most_sources(std::uint32_t level) const {
    return std::uint64_t{t} * t * level_width(level, t);
  }
  // t^3 2^(lt). A call stops once its U is larger.
  [[nodiscard]] std::uint64_t quota(std::uint32_t level) const { return t * most_sources(level); }
  [[nodiscard]] bool paper_allows() const { return t >= 2 && k == papers_k(t); }
};

}  // namespace pathproof::detail::successor
