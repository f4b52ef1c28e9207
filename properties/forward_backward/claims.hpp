// The statements of Wilson and Zwick, "A forward-backward single-source shortest paths algorithm"
// (FOCS 2013), in our own words.
//
// K_n is the complete digraph with independent EXP(1) weights. An edge (u, v) of weight c is
// out-pertinent if c <= 2(M - d[u]), and in-pertinent if c < 2(d[v] - M). In Section IV, M is the
// distance of rank ceil(n/2); the algorithm never sets it with n <= 2, or with fewer vertices than
// that within reach, and it is then infinite.
#pragma once

#include <pathproof/audit/paper.hpp>

namespace pathproof::detail::fb_claims {

using enum Method;

inline constexpr Claim spira_scans{
    "fb.theorem-II.1", "Theorem II.1",
    "On K_n, Spira's algorithm scans (1 + o(1)) n ln n edges on average.", statistical};
inline constexpr Claim tree_check{"fb.tree-check", "Section III",
                                  "A parent array is accepted exactly when it has no cycle, no "
                                  "missing edge and no other root than the source."};
inline constexpr Claim verifiers{"fb.verifiers", "Sections III.A and III.B",
                                 "Both verifiers accept exactly the shortest-path trees, the "
                                 "second for any M, and a rejection names a violated edge."};
inline constexpr Claim same_edges{"fb.same-edges-as-spira", "Section III.A",
                                  "On a shortest-path tree, the forward-only verifier examines "
                                  "exactly the edges that Spira's algorithm inserts."};
inline constexpr Claim same_edges_corrected{
    "fb.spira-edges-corrected", "Section III.A, corrected",
    "Spira's algorithm inserts every edge that the forward-only verifier examines, and beyond "
    "those only the edge after one whose key is the largest distance."};
inline constexpr Claim forward_only_scans{
    "fb.theorem-III.1", "Theorem III.1",
    "On K_n, the forward-only verifier examines (1 + o(1)) n ln n edges on average.", statistical};
inline constexpr Claim one_direction{"fb.remark-III.3", "Remark III.3",
                                     "For any M, each edge of a shortest-path tree is pertinent, "
                                     "and no edge is pertinent in both directions."};
inline constexpr Claim pertinent_suffice{
    "fb.lemma-III.4", "Lemma III.4",
    "For any labels and any M, if no pertinent edge is violated then no edge is."};
inline constexpr Claim verifier_work{
    "fb.theorem-III.5", "Theorem III.5",
    "On K_n, the forward-backward verifier does Theta(n) work, with a thin tail.", statistical};
inline constexpr Claim strict_suffice{
    "fb.remark-III.6", "Remark III.6",
    "It is enough to check the tree edges, and those with c < 2(M - d[u]) or c < 2(d[v] - M)."};
inline constexpr Claim first_stage{"fb.first-stage", "Section IV.A",
                                   "Until the median is found, the run is Spira's, step for step, "
                                   "and it ends with ceil(n/2) vertices."};
inline constexpr Claim queue_sizes{
    "fb.queue-sizes", "Section IV.A",
    "A vertex has at most one out-edge in P, and at most one in-edge in Q."};
inline constexpr Claim extracted_pertinent{"fb.extracted-in-pertinent", "Section IV.A",
                                           "Every edge extracted from Q is in-pertinent."};
inline constexpr Claim extracted_corrected{
    "fb.extracted-corrected", "Section IV.A, corrected",
    "Every edge extracted from Q while its head is outside S is in-pertinent."};
inline constexpr Claim sound_labels{"fb.lemma-IV.1", "Lemma IV.1",
                                    "No label is below the true distance."};
inline constexpr Claim monotone{
    "fb.lemma-IV.2", "Lemma IV.2",
    "Weights never fall (i) as edges leave Q, (ii) along Req[u], or (iii) as u's edges enter P, "
    "and (iv) keys never fall as edges leave P."};
inline constexpr Claim lightest_queued{"fb.lemma-IV.3", "Lemma IV.3",
                                       "If u in S has an out-pertinent or requested edge that has "
                                       "not left P, then P holds an edge of u that is no heavier."};
inline constexpr Claim reaches_all{"fb.lemma-IV.4", "Lemma IV.4",
                                   "S ends as the set of reachable vertices."};
inline constexpr Claim requested_in_time{
    "fb.lemma-IV.5", "Lemma IV.5",
    "When (u, v) leaves P, every in-pertinent edge into v has been requested."};
inline constexpr Claim correctness{"fb.theorem-IV.6", "Theorem IV.6",
                                   "The result is a shortest-path tree."};
inline constexpr Claim requests_pertinent{"fb.lemma-IV.7", "Lemma IV.7, Remark IV.8",
                                          "Every requested edge is in-pertinent and not "
                                          "out-pertinent, so the optional test never fires."};
inline constexpr Claim queue_contents{
    "fb.lemma-IV.9", "Lemma IV.9",
    "(i) Q receives the in-pertinent edges, and a lightest other edge into each vertex outside the "
    "first ceil(n/2); (ii) P receives only pertinent edges, but for one a vertex."};
inline constexpr Claim linear_scans{"fb.theorem-IV.10", "Theorem IV.10",
                                    "On K_n, the edges scanned and the queue operations are O(n).",
                                    statistical};
inline constexpr Claim direct_sampler{
    "fb.direct-sampler", "Section V.A",
    "Drawing the distances and tree first gives graphs with the same law as K_n.", statistical};
inline constexpr Claim poisson_bound{"fb.theorem-V.1", "Theorem V.1",
                                     "On each side, the number of pertinent edges outside the tree "
                                     "is stochastically dominated by Poisson(Lambda).",
                                     statistical};
inline constexpr Claim first_moment{"fb.theorem-V.2", "Theorem V.2", "E[Lambda] < n ln 4 + 1."};
inline constexpr Claim pertinent_count{
    "fb.pertinent-count", "Section V.C",
    "On K_n, the mean number of pertinent edges is below 3.7726 n + 1.", statistical};
inline constexpr Claim bucket_queues{
    "fb.theorem-VI.1", "Theorem VI.1",
    "The two-level bucket queues agree with a heap, and on K_n do Theta(n) work.", statistical};
inline constexpr Claim all_distances{
    "fb.all-pairs", "Section I.D",
    "A bucket sort and n runs give all distances, on K_n in O(n^2) work.", statistical};
inline constexpr Claim other_weights{
    "fb.other-weights", "Section I.E",
    "O(n) edges are scanned for uniform weights too, and for EXP(1)^s with 0 < s <= 1.",
    statistical};
inline constexpr Claim conjecture{
    "fb.conjecture", "Section I.E",
    "The authors conjecture that O(n) edges are scanned for EXP(1)^s with s > 1 too.", statistical};
inline constexpr Claim lower_bound{
    "fb.lower-bound", "Section I.C",
    "On K_n, every algorithm that reads only out-lists examines Omega(n log n) edges.", none};

inline constexpr std::string_view still_right = "distances are still right";
inline constexpr Erratum one_more_edge{
    4, "the verifier's edges are a subset of Spira's (fb.spira-edges-corrected)", still_right};
inline constexpr Erratum settled_head{
    5, "add the premise that the edge's head is outside S (fb.extracted-corrected)", still_right};

[[nodiscard]] Paper paper();
[[nodiscard]] std::vector<BoundedProof> bounded_proofs();

}  // namespace pathproof::detail::fb_claims
