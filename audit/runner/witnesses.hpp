// From a failing case to a small, explained witness, and back to a verdict on replay.
#pragma once

#include <pathproof/audit/paper.hpp>
#include <pathproof/audit/results/result.hpp>

#include <span>

namespace pathproof::detail {

// No zero weight, and no two of the sums d(u) + w are equal. A witness without ties cannot be
// blamed on a rule for breaking them, and is easier to check by hand.
[[nodiscard]] bool is_free_of_ties(const Case& input);

// The case as Suite::unfold restates it, if it still fails in that form.
[[nodiscard]] Case unfolded(const Suite& suite, const Claim& claim, const Case& failing);

// Shrinks within a budget of work, not time, so that a seed always gives the same witness.
// Ties are brought in only where they make it smaller. Throws unless the case fails the claim.
// `admits`, if given, limits the cases that shrinking may try.
[[nodiscard]] Witness make_witness(const Suite& suite, const Claim& claim, Case failing,
                                   const std::function<bool(const Case&)>& admits = {});

// Fewer vertices, edges and steps first; then one without ties.
[[nodiscard]] bool is_better_witness(const Case& a, const Case& b);

// A suite that can check this input for the claim and subject, and if there are several, one in
// which it fails. Null if there is none.
[[nodiscard]] const Suite* find_suite(std::span<const Paper> among, const Witness& witness);

// Runs the witness again. Throws InputError if it names nothing that this version checks.
[[nodiscard]] Result replay(std::span<const Paper> among, Witness witness);

}  // namespace pathproof::detail
