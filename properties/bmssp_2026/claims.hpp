// The claims of Duan, Mao, Shu and Yin, "A Faster Directed Single-Source Shortest Path Algorithm"
// (arXiv:2602.07868v2). Each is stated, in our own words, beside its check.
//
// U~(B, S) is the set of vertices below B whose shortest path visits S. <X, Y> is a frontier for it
// if it holds X and Y, and each member is complete and in X, or lies under a complete member of Y.
#pragma once

#include <pathproof/properties/bmssp/claims.hpp>

namespace pathproof::detail::successor_claims {

// transform.cpp
extern const Claim transform;
// call_lemmas.cpp
extern const Claim contract, base_case, returned_set, returned_size;
// pivot_lemmas.cpp
extern const Claim pivot_frontier, pivot_trees, pivot_count, partition;
// loop_lemmas.cpp
extern const Claim frontier_split, proposition_1, proposition_2, proposition_3, gathering_step,
    disjoint_results, queue_premise;
// tree_lemmas.cpp
extern const Claim item_1, item_2, item_3, item_4, item_5, item_6, insert_once;
// stated_premises.cpp
extern const Claim stated_premises;
// block_tree.cpp
extern const Claim queue_behaviour, queue_blocks, queue_cost;
// ledger.cpp
extern const Claim ledger_sum, ledger_sizes, call_cost, dry_searches, total_cost;
// follows_spec/claim.cpp
extern const Claim follows_spec;

// BMSSP's LabelWatcher checks these four.
inline constexpr Claim sound_labels{"bmssp-2026.section-2.3.labels", "Section 2.3",
                                    "A label is the length of a real path, and never rises."};
inline constexpr Claim label_tree{
    "bmssp-2026.section-2.3.tree", "Section 2.3",
    "The predecessors form a tree at every moment, and end as the tree of least tuples."};
inline constexpr Claim label_order{
    "bmssp-2026.section-2.3.order", "Section 2.3",
    "Four fields compare two labels, or an offer and a label, as their whole tuples would, except "
    "between paths that differ in a choice of parallel edge."};
inline constexpr Claim bound_order{"bmssp-2026.section-2.3.bounds", "Section 2.3",
                                   bmssp_claims::bounds_differ, Method::witness};

// Only the specification decides these two.
inline constexpr Claim frontier_laws{"bmssp-2026.observation-2.1", "Observation 2.1",
                                     "A frontier <X, Y> for U~(B, S) stays one. The least label in "
                                     "Y is its least distance. U~(B, Y) "
                                     "is part of U~(B, S), and has the frontier <{}, Y>. What lies "
                                     "below Y's least label is complete "
                                     "and in X."};
inline constexpr Claim terminates{"bmssp-2026.terminates", "Algorithms 1 to 4",
                                  "No run is endless, and none is stuck before it returns."};

inline constexpr std::string_view no_wrong_distance = "no wrong distance was found";
inline constexpr std::string_view text_only = "the algorithm does not change";
inline constexpr Erratum early_bound{
    6, "the base case returns the least value left in D, or B if none is", no_wrong_distance};
inline constexpr Erratum stale_keys{
    7, "delete U_i from D after each Merge, and make the repairs of errata 6 and 8 with it",
    no_wrong_distance};
inline constexpr Erratum early_bound_and_keys{
    6,
    "the base case returns the least value left in D, or B if none is; and (errata 7 and 8) delete "
    "U_i from D after each Merge, and return B when D has run empty",
    no_wrong_distance};
inline constexpr Erratum empty_queue{8,
                                     "once stale keys are deleted, return B when D has run empty",
                                     "it does not arise in the algorithm as printed"};
inline constexpr Erratum shared_vertices{
    9,
    "drop each empty P_j, and divide by k - 1, since pieces share vertices; or cut larger pieces",
    "the distances do not change"};
inline constexpr Erratum shared_vertices_and_bound{
    9, "drop each empty P_j, and divide by k - 1; and make the repair of erratum 6",
    no_wrong_distance};
inline constexpr Erratum weak_premise{
    10,
    "require that the labels of S are below B, and that every incomplete vertex below B lies under "
    "a complete member of S",
    text_only};
inline constexpr Erratum small_blocks{11, "require only that log(N/M) is O(M)", text_only};
inline constexpr Erratum old_values{
    12, "speak only of the vertices that D holds at their true distances", text_only};

[[nodiscard]] Paper paper();
[[nodiscard]] std::vector<BoundedProof> bounded_proofs();

}  // namespace pathproof::detail::successor_claims
