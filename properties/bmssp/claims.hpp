// The claims of Duan, Mao, Mao, Shu and Yin, "Breaking the Sorting Barrier for Directed
// Single-Source Shortest Paths" (STOC 2025). Each is stated, in our own words, beside its check.
//
// T(S) is the set of vertices whose shortest path passes through S, and S* the complete members
// of S. Distances and bounds are compared as tuples (Assumption 2.1).
#pragma once

#include <pathproof/audit/paper.hpp>

namespace pathproof::detail::bmssp_claims {

using enum Method;

// transform.cpp
extern const Claim transform;
// call_lemmas.cpp
extern const Claim contract, base_case, returned_set, size_upper, size_lower, enough_work;
// pivot_lemmas.cpp
extern const Claim pivot_cover, pivot_sizes, proof_step;
// loop_lemmas.cpp
extern const Claim pull_minimum, proposition_a, proposition_b, slices, least_key;
// recursion_tree.cpp
extern const Claim recursion_tree;
// cost_lemmas.cpp
extern const Claim queue_cost, queue_load, insert_once;
// costs/ledger.cpp
extern const Claim ledger_sum, ledger_steps, ledger_sizes, call_cost;
// costs/whole_runs.cpp
extern const Claim total_cost, stale_work;
// equality_needed.cpp
extern const Claim equality_needed;
// follows_spec/claim.cpp
extern const Claim follows_spec;
// label_lemmas.hpp holds those of Section 2, and watch/sorted_pairs.hpp the rest of Lemma 3.3.

// Only the specification decides it.
inline constexpr Claim terminates{"bmssp.terminates", "Algorithms 1 to 3",
                                  "No run is endless, and none is stuck before it returns."};

inline constexpr std::string_view bounds_differ =
    "Against a bound, the order must be that of the four fields: in some run an offer has the "
    "bound's fields, though its whole tuple is less.";

inline constexpr std::string_view still_right = "distances are still right";
inline constexpr Erratum stale_keys{1, "delete U_i from D after each recursive call", still_right};
inline constexpr Erratum returned_bound{2, "return B when D has run empty", still_right};
inline constexpr Erratum stale_keys_and_bound{
    1, "delete U_i from D after each recursive call, and (erratum 2) return B when D has run empty",
    still_right};
inline constexpr Erratum early_exit{3, "after an early exit P = S, so W adds nothing to U",
                                    still_right};

[[nodiscard]] Paper paper();
[[nodiscard]] std::vector<BoundedProof> bounded_proofs();

}  // namespace pathproof::detail::bmssp_claims
