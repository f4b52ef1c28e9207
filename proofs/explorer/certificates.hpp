// The two exact checks on which every bounded proof rests: that some weights >= 0 meet a list of
// constraints, and that none do. Whatever finds the certificates need not be trusted.
#pragma once

#include <pathproof/proofs/explorer/linear_form.hpp>

#include <span>

namespace pathproof::detail {

// A constraint, by its place in the list, and how many times to add it.
struct Multiple {
  std::uint32_t constraint;
  std::int32_t times;
};

// In both checks, no constraint may speak of an unknown from `unknowns` on.
[[nodiscard]] bool is_solution(const Assignment& point, std::span<const Constraint> constraints,
                               std::size_t unknowns);

// Farkas's certificate. A sum of the constraints, one of them strict, is above 0 at any solution.
// If it has no positive coefficient, it is above 0 at no weights >= 0.
[[nodiscard]] bool is_refutation(std::span<const Multiple> sum,
                                 std::span<const Constraint> constraints, std::size_t unknowns);

}  // namespace pathproof::detail
