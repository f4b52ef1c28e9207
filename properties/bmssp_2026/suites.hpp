// The suites of the claims on BMSSP's successor.
#pragma once

#include <pathproof/properties/bmssp_2026/claims.hpp>

namespace pathproof::detail::successor_claims {

// Mostly with t = 1, which the paper does not allow, but which makes small graphs recurse.
[[nodiscard]] Case draw_case(const Draw& draw);
// With t >= 2 and the paper's k for it, on a graph that is large enough for partial calls.
[[nodiscard]] Case draw_allowed_case(const Draw& draw);
// With k = t = 2. In about a third of them, line 26 replaces a pivot.
[[nodiscard]] Case draw_overtaking_case(const Draw& draw);
[[nodiscard]] Case tied_with_a_bound();

// The paper's own parameters first, then small ones.
[[nodiscard]] std::vector<Case> with_several_parameters(const Case& input);
// For Suite::unfold.
[[nodiscard]] Case after_transform(const Case& input);

[[nodiscard]] Suite transform_suite();
[[nodiscard]] Suite block_tree_suite();
[[nodiscard]] Suite block_cost_suite();
[[nodiscard]] Suite stated_premises_suite(bool repaired);
[[nodiscard]] std::vector<Suite> follows_spec_suites();
[[nodiscard]] std::vector<Suite> ledger_suites();

}  // namespace pathproof::detail::successor_claims
