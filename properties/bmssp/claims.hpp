// The statements of Duan, Mao, Mao, Shu and Yin, "Breaking the Sorting Barrier for Directed
// Single-Source Shortest Paths" (STOC 2025), in our own words.
//
// T(S) is the set of vertices whose shortest path passes through S, and S* the complete members
// of S. Distances and bounds are compared as tuples (Assumption 2.1).
#pragma once

#include <pathproof/audit/paper.hpp>

namespace pathproof::detail::bmssp_claims {

using enum Method;

inline constexpr Claim transform{
    "bmssp.transform", "Section 2",
    "The transform keeps every distance, leaves in- and out-degrees at most 2, and makes at most "
    "2m + n vertices and 3m edges."};
inline constexpr Claim label_order{
    "bmssp.assumption-2.1.order", "Assumption 2.1",
    "The constant-time comparison of labels agrees with the order of whole path tuples, except "
    "between paths that differ in a choice of parallel edge."};
inline constexpr Claim label_tree{
    "bmssp.assumption-2.1.tree", "Assumption 2.1",
    "The predecessors form a tree at every moment, and end as the tree of least tuples."};
inline constexpr Claim sound_labels{"bmssp.sound-labels", "Section 2",
                                    "A label is the length of a real path, and never rises."};
inline constexpr Claim contract{
    "bmssp.lemma-3.1", "Lemma 3.1",
    "Every call gets its preconditions, and either succeeds with B' = B or stops at B' < B with "
    "between k 2^(lt) and 4k 2^(lt) vertices."};
inline constexpr Claim pivot_cover{"bmssp.lemma-3.2.cover", "Lemma 3.2",
                                   "After FindPivots, each vertex of T_<B(S) is complete and in W, "
                                   "or lies under a complete pivot."};
inline constexpr Claim pivot_sizes{
    "bmssp.lemma-3.2.sizes", "Lemma 3.2",
    "W lies in T_<B(S) and has at most (D + 1) k|S| members for out-degree D, P lies in S, "
    "k|P| <= |W|, and F is a forest."};
inline constexpr Claim queue_behaviour{
    "bmssp.lemma-3.3.behaviour", "Lemma 3.3",
    "Insert, BatchPrepend and Pull agree with a sorted map, and BMSSP prepends only values below "
    "all those present."};
inline constexpr Claim queue_blocks{
    "bmssp.lemma-3.3.blocks", "Lemma 3.3",
    "Blocks hold at most M pairs and stay in order, and after N insertions D1 has at most "
    "1 + 2N/M of them."};
inline constexpr Claim queue_cost{
    "bmssp.lemma-3.3.cost", "Lemma 3.3",
    "Amortised, Insert costs O(max(1, log(N/M))), BatchPrepend O(L max(1, log(L/M))) and Pull "
    "O(|S'|), even against an adversary of the selection.",
    count};
inline constexpr Claim base_case{
    "bmssp.base-case", "Algorithm 2",
    "The base case returns B and all of T_<B(x) if that has at most k vertices, and otherwise its "
    "k nearest with the next one's distance."};
inline constexpr Claim equality_needed{
    "bmssp.remark-3.4", "Remark 3.4",
    "Equality in the relaxation test is needed: on some graph, making it strict on any one of the "
    "three lines gives wrong distances.",
    witness};
inline constexpr Claim queue_load{
    "bmssp.remark-3.5", "Remark 3.5",
    "For out-degree D, a call puts at most (3D + 4) k 2^(lt) pairs in its structure, and "
    "|K| <= D |U_i|."};
inline constexpr Claim recursion_tree{
    "bmssp.recursion-tree", "Section 3.2, items 1 to 6",
    "The root returns every reachable vertex, sets and depth keep their limits, |P| <= |U|/k, and "
    "a call's U is W' with its children's sets, which are disjoint and in order."};
inline constexpr Claim pull_minimum{
    "bmssp.lemma-3.6", "Lemma 3.6",
    "If D is a frontier for B, then the keys pulled are a frontier for B_i, and the keys with "
    "labels below B_i cover all of T_<B_i(D)."};
inline constexpr Claim returned_set{"bmssp.lemma-3.7", "Lemma 3.7",
                                    "A call returns U = T_<B'(S), and U is complete."};
inline constexpr Claim proposition_a{
    "bmssp.lemma-3.7.a", "Lemma 3.7, proposition (a)",
    "Before iteration i, every incomplete vertex below B is in T_[B'_(i-1),B)(P)."};
inline constexpr Claim proposition_b{"bmssp.lemma-3.7.b", "Lemma 3.7, proposition (b)",
                                     "Before iteration i, T_[B'_(i-1),B)(P) = T_<B(D) = T_<B(D*)."};
inline constexpr Claim slices{
    "bmssp.remark-3.8", "Remark 3.8",
    "The sets U_i of a call are disjoint and complete, and U_i = T_[B'_(i-1),B'_i)(P)."};
inline constexpr Claim size_upper{"bmssp.lemma-3.9.upper", "Lemma 3.9",
                                  "A call returns at most 4k 2^(lt) vertices."};
inline constexpr Claim size_lower{"bmssp.lemma-3.9.lower", "Lemma 3.9",
                                  "A call that returns B' < B returns at least k 2^(lt) vertices."};
inline constexpr Claim proof_step{"bmssp.lemma-3.9.proof-step", "Lemma 3.9, proof",
                                  "FindPivots returns a W with at most k|S| members."};
inline constexpr Claim least_key{
    "bmssp.lemma-3.10", "Lemma 3.10",
    "Before iteration i, no key of D has a true distance below B'_(i-1)."};
inline constexpr Claim enough_work{"bmssp.lemma-3.11", "Lemma 3.11",
                                   "On return, min(|T_<B(S)|, k|S|) <= |U| and |S| <= |U|."};
inline constexpr Claim insert_once{"bmssp.insert-once", "Section 3.2",
                                   "In a whole run, an edge causes at most one direct Insert."};
inline constexpr Claim call_cost{
    "bmssp.lemma-3.12", "Lemma 3.12",
    "On a graph of degree 2, a call takes at most C((k + 2t/k)(l + 1)|U| + (t + l log k)|N+(U)|) "
    "operations, for one constant C.",
    count};
inline constexpr Claim total_cost{"bmssp.theorem-1.1", "Theorem 1.1",
                                  "A run takes O(m log^(2/3) n) additions and comparisons.", count};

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
