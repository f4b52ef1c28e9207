#include <pathproof/proofs/explorer/certificates.hpp>

#include <algorithm>

namespace pathproof::detail {

bool is_solution(const Assignment& point, std::span<const Constraint> constraints,
                 std::size_t unknowns) {
  return std::ranges::all_of(std::span(point).first(unknowns), [](auto w) { return w >= 0; }) &&
         std::ranges::all_of(constraints,
                             [&](const Constraint& c) { return c.holds_at(point, unknowns); });
}

bool is_refutation(std::span<const Multiple> sum, std::span<const Constraint> constraints,
                   std::size_t unknowns) {
  // A term is at most 2^31 times 2^15, so this many cannot overflow.
  if (sum.size() > 1U << 16U) return false;
  bool strict = false;
  for (const auto& [constraint, times] : sum) {
    if (constraint >= constraints.size() || times <= 0) return false;
    strict = strict || constraints[constraint].strict;
  }
  for (std::size_t i = 0; i < unknowns; ++i) {
    std::int64_t total = 0;
    for (const auto& [constraint, times] : sum)
      total += std::int64_t{times} * constraints[constraint].form.coefficients[i];
    if (total > 0) return false;
  }
  return strict;
}

}  // namespace pathproof::detail
