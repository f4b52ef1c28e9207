// Claims about growth. Operations are counted on a fixed ladder of sizes, and each count must stay
// below a constant times the stated bound. The constant is argued beside each claim, not fitted.
#pragma once

#include <pathproof/audit/paper.hpp>
#include <pathproof/solvers/solver.hpp>

namespace pathproof::detail {

struct GrowthLimit {
  const Claim* claim;
  // Such as "m + n log n".
  std::string_view bound;
  double constant;
};

// Records operations / bound at this size, and fails the claim if that passes the constant.
void require_within(const GrowthLimit& limit, std::string series, double size,
                    std::uint64_t operations, double bound, Findings& findings);

// "Operations were held against 5 x (m + n log n) ...", and what such a test cannot tell.
[[nodiscard]] std::string growth_evidence(const GrowthLimit& limit, std::string_view inputs);

// Sizes 2^8, 2^10, ..., with one case of each family on each rung.
[[nodiscard]] Generator ladder(std::vector<std::string_view> family_names, bool undirected);

// Three rungs when quick, five as standard, six when deep.
[[nodiscard]] Suite ladder_suite(std::string subject, const GrowthLimit& limit,
                                 std::vector<std::string_view> family_names, bool undirected,
                                 std::function<void(const Case&, Findings&)> check);

}  // namespace pathproof::detail
