// The statements of Duan, Mao, Shu and Yin, "A Randomized Algorithm for Single-Source Shortest Path
// on Undirected Real-Weighted Graphs" (FOCS 2023), in our own words.
#pragma once

#include <pathproof/audit/paper.hpp>

namespace pathproof::detail::bundle_claims {

using enum Method;

inline constexpr Claim transform{
    "bundle.transform", "Section 2",
    "The transform keeps every distance, leaves degrees at most 3, and makes at most 2m + n "
    "vertices and 3m edges."};
inline constexpr Claim construction{
    "bundle.construction", "Section 3.1",
    "b(v) is a nearest member of R, the bundles partition the components that meet R, and each "
    "ball and its distances are exact."};
inline constexpr Claim search_size{
    "bundle.search-size", "Section 3.1",
    "For v outside R, |S_v| is geometric with mean k and second moment 2k^2 - k, when it counts "
    "b(v) but not v and the source is out of reach.",
    statistical};
inline constexpr Claim search_cost{"bundle.remark-1", "Remark 1",
                                   "The mean of |S_v| log |S_v| is O(k log k).", statistical};
inline constexpr Claim sound_labels{"bundle.observation-2", "Observation 2",
                                    "No label is ever below the true distance."};
inline constexpr Claim centre_is_near{
    "bundle.lemma-5", "Lemma 5",
    "dist(s, b(y)) is at most the length of any path from s through y to a member of R."};
inline constexpr Claim balls_touch{
    "bundle.lemma-6", "Lemma 6",
    "If a shortest path to v beats the way through b(v), and passes a y whose b(y) is no nearer "
    "to s than b(v), then it has an edge from Ball(y) or y to Ball(v) or v."};
inline constexpr Claim extracted_is_exact{
    "bundle.lemma-7.1", "Lemma 7.1, Proposition 3",
    "For any R, a vertex has its true distance when it is extracted."};
inline constexpr Claim heap_is_monotone{
    "bundle.lemma-7.2", "Lemma 7.2",
    "After an iteration no member of R still to come has a label below the extracted one, so R "
    "leaves in order of distance."};
inline constexpr Claim bundle_is_exact{"bundle.lemma-7.3", "Lemma 7.3, Proposition 4",
                                       "After Step 1, the whole bundle has its true distances."};
inline constexpr Claim step_3{"bundle.step-3", "Section 3.2, Step 3",
                              "Step 3 recurses at most once, and changes nothing during Step 1."};
inline constexpr Claim no_hierarchy{
    "bundle.remark-2", "Remark 2",
    "Some run visits v before u although dist(s, v) >= dist(s, u) + sep(u, v), with sep(u, v) > 0.",
    witness};
inline constexpr Claim truncated_searches{
    "bundle.algorithm-2", "Algorithm 2",
    "No search passes its limit, R2 is the set of vertices whose search reached it, and the "
    "bundles are right for R1 with R2."};
inline constexpr Claim few_members{"bundle.lemma-8.a", "Lemma 8 (a)",
                                   "Algorithm 2 gives |R| = O(m/k).", statistical};
inline constexpr Claim small_balls{"bundle.lemma-8.b", "Lemma 8 (b)",
                                   "Algorithm 2's balls total O(mk).", statistical};
inline constexpr Claim construction_cost{"bundle.lemma-8.c", "Lemma 8 (c)",
                                         "Algorithm 2 takes O(mk log k) operations.", count};
inline constexpr Claim concentration{
    "bundle.lemma-9", "Lemma 9",
    "A search overlaps at most T = 3L 2^L others, where L is its limit, and the sums of X_v and of "
    "Y_v lie between 1/4 and 2 times their means.",
    statistical};
inline constexpr Claim total_cost{
    "bundle.theorem-1", "Theorem 1",
    "A run takes O(m sqrt(log n log log n)) additions and comparisons.", count};
inline constexpr Claim dense_graphs{
    "bundle.section-5", "Section 5",
    "Splitting to degree m/n keeps every distance with at most 7n vertices, and a run takes "
    "O(n sqrt(log n log log n)) operations below m = n log log n and O(sqrt(mn log n)) from there "
    "to m = n log n.",
    count};

[[nodiscard]] Paper paper();
[[nodiscard]] std::vector<BoundedProof> bounded_proofs();

}  // namespace pathproof::detail::bundle_claims
