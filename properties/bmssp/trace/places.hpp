// The places of BMSSP that a report can name, by the paper's line numbers.
#pragma once

#include <pathproof/audit/traces/place.hpp>

namespace pathproof::detail::bmssp_places {

inline constexpr std::string_view find_pivots = "Algorithm 1";
inline constexpr std::string_view base = "Algorithm 2";
inline constexpr std::string_view recursion = "Algorithm 3";
inline constexpr std::string_view structure = "D (Lemma 3.3)";

inline constexpr Place first_call{
    "the first call", 0, 0, "its level is ceil(log n / t), B is infinite, and S is the source"};

inline constexpr Place rounds{find_pivots, 4, 11,
                              "the k rounds of FindPivots. Each scans every vertex that passed "
                              "the tests in the round before, even if it was in W already"};
inline constexpr Place round_label{find_pivots, 7, 8, "the test and the new label in FindPivots"};
inline constexpr Place round_bound{find_pivots, 9, 10, "only a label below B lets a vertex into W"};
inline constexpr Place exit_early{find_pivots, 12, 14,
                                  "FindPivots stops, with P = S, once |W| > k|S|"};
inline constexpr Place roots{find_pivots, 15, 16,
                             "the pivots are the roots of the trees of at least k vertices"};

inline constexpr Place base_limit{base, 4, 4, "the base case stops once it has k + 1 vertices"};
inline constexpr Place base_search{base, 5, 13,
                                   "the base case's heap and edges. Its test must pass on an "
                                   "equal label"};
inline constexpr Place base_label{base, 8, 9, "the base case's tests of the label and of B"};
inline constexpr Place base_result{base, 14, 17, "what the base case returns"};

inline constexpr Place block_size{recursion, 5, 5, "M is 2^((l-1)t)"};
inline constexpr Place insert_pivots{recursion, 6, 6, "every pivot goes into D"};
inline constexpr Place least_pivot{recursion, 7, 7, "B'_0 is the least label of a pivot"};
inline constexpr Place loop_limit{recursion, 8, 8,
                                  "the loop goes on while |U| < k 2^(lt) and D is not empty"};
inline constexpr Place pulling{recursion, 10, 10, "Pull"};
inline constexpr Place arguments{recursion, 11, 11,
                                 "the call is one level down, on the bound and keys of Pull"};
inline constexpr Place collecting{recursion, 12, 12, "U_i joins U"};
inline constexpr Place deleting{recursion, 12, 12,
                                "after this line, the keys of U_i and no others leave D"};
inline constexpr Place fresh_batch{recursion, 13, 13, "K starts empty in each iteration"};
inline constexpr Place relaxing{recursion, 14, 16, "every edge out of U_i is relaxed"};
inline constexpr Place equal_test{recursion, 15, 15, "the test must pass on an equal label"};
inline constexpr Place inserting{recursion, 17, 18, "a label in [B_i, B) is inserted into D"};
inline constexpr Place batching{recursion, 19, 21, "a label in [B'_i, B_i) is prepended to D"};
inline constexpr Place putting_back{
    recursion, 21, 21, "a key of S_i whose label is in [B'_i, B_i) is prepended to D again"};
inline constexpr Place result_bound{recursion, 22, 22,
                                    "B' is B if D has run empty, and otherwise the last B'_i"};
inline constexpr Place result_set{
    recursion, 22, 22, "U gains each vertex of this call's own W whose label is below B'"};

inline constexpr Place tie_order{
    "Assumption 2.1", 0, 0, "this case has ties, and a trace cannot show their order, even in D"};

inline constexpr Place inside_D{structure, 0, 0, "its Pull, or how it stored what it was given"};
inline constexpr Place emptiness{structure, 0, 0, "its test for being empty"};

}  // namespace pathproof::detail::bmssp_places
