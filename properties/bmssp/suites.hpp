// The suites of the BMSSP claims.
#pragma once

#include <pathproof/properties/bmssp/claims.hpp>

namespace pathproof::detail::bmssp_claims {

// A graph with generated k, t and transform: the paper's own leave most branches cold.
[[nodiscard]] Case draw_case(const Draw& draw);

// Lemma 3.11 breaks only where a call ends early with many sources that are no pivots, which the
// general cases reach about once in 150,000.
[[nodiscard]] Case draw_fringed_case(const Draw& draw);

// The paper's own parameters first, then small ones that give deep recursions and partial calls.
[[nodiscard]] std::vector<Case> with_several_parameters(const Case& input);

// For Suite::unfold.
[[nodiscard]] Case after_transform(const Case& input);

[[nodiscard]] Suite transform_suite();
[[nodiscard]] Suite block_list_suite();
[[nodiscard]] Suite block_cost_suite();
[[nodiscard]] Suite equality_suite();
// The suite's check, for a claim that one witness settles.
[[nodiscard]] Suite on_one_example(Suite suite, const Claim& claim, const Case& example);
[[nodiscard]] Suite follows_spec_suite(bool repaired);
[[nodiscard]] std::vector<Suite> ledger_suites();
[[nodiscard]] std::vector<Suite> stale_work_suites();
[[nodiscard]] Suite total_cost_suite();

}  // namespace pathproof::detail::bmssp_claims
