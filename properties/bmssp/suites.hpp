// The suites of the BMSSP claims, one file each.
#pragma once

#include <pathproof/properties/bmssp/claims.hpp>
#include <pathproof/solvers/solver.hpp>

namespace pathproof::detail::bmssp_claims {

// A graph with generated k, t and transform: the paper's own leave most branches cold.
[[nodiscard]] Case draw_case(const Draw& draw);

// For Suite::unfold.
[[nodiscard]] Case after_transform(const Case& input);

[[nodiscard]] Suite transform_suite();
[[nodiscard]] Suite block_list_suite();
[[nodiscard]] Suite block_cost_suite();
[[nodiscard]] Suite equality_suite();
// Theorem 1.1 on any solver, so that a test can see a slow one fail it.
[[nodiscard]] Suite total_cost_suite(const Solver<Audited>& solver);

}  // namespace pathproof::detail::bmssp_claims
