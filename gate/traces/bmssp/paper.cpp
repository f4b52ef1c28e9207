#include <pathproof/gate/traces/bmssp/judge.hpp>
#include <pathproof/properties/bmssp/label_lemmas.hpp>
#include <pathproof/solvers/bmssp/sizes.hpp>

namespace pathproof::detail {
namespace {

// Small values reach the rare branches. On a large graph they would only cost time.
Parameters sweep_k_and_t(Random& random, Vertex n) {
  if (n > 2'000) return {.k = floor_log_thirds(n, 1), .t = floor_log_thirds(n, 2)};
  const std::uint32_t t = random.pick(std::array{1U, 1U, 2U}) + (n > 300 ? 2 : 0);
  return {.k = random.pick(std::array{1U, 2U, 2U, 3U}), .t = t};
}

}  // namespace

const TracedPaper& traced_bmssp() {
  using namespace bmssp_claims;
  static const TracedPaper paper{
      .name = "bmssp",
      .lines = {"@call", "@return", "@params", "@pivots", "@label", "@least"},
      .claims =
          {
              {&sound_labels,
               "the three relaxations: Algorithm 1, lines 7 and 8; Algorithm 2, lines 8 and 9; "
               "Algorithm 3, lines 15 and 16",
               {"@label"}},
              {&pivot_sizes, "Algorithm 1, lines 9 to 16", {"@pivots"}, "but for the forest F"},
              {&pivot_cover, "Algorithm 1, lines 4 to 11, 15 and 16", {"@pivots", "@label"}},
              {&base_case,
               "Algorithm 2: the limit on line 4, the test on line 8, and lines 14 to 17"},
              {&returned_set,
               "Algorithm 3: what goes back into D on lines 15 to 21, and what line 22 adds to U; "
               "then the pivots, in Algorithm 1",
               {},
               "but for completeness",
               "@label"},
              {&size_upper, "Algorithm 3: the limit on line 8"},
              {&size_lower, "Algorithm 3: the limit on line 8, and the bound on line 22"},
              {&enough_work, "Algorithm 3: the limit on line 8, and line 22"},
              {&contract,
               "Algorithm 3: M on line 5, Pull on line 10, what goes into D on lines 15 to 21, and "
               "the first call's arguments",
               {},
               "but for the premise on incomplete vertices",
               "@label"},
              {&proof_step,
               "Algorithm 1, lines 12 to 14, and the loop of Algorithm 3, which must find all but "
               "k|S| of U; each recursive call needs its @call and @return, the base case too",
               {},
               "as repaired: W adds at most k|S| vertices to U"},
              {&least_key,
               "Algorithm 3: line 7, and the intervals on lines 17, 19 and 21",
               {},
               "on the keys that were pulled"},
              {&proposition_a, "Algorithm 3, lines 6, 7 and 14 to 16", {"@pivots", "@label"}},
              {&slices,
               "Algorithm 3: the pivots on line 6, Pull on line 10, and what goes back into D on "
               "lines 15 to 21",
               {},
               "on the pivots that the calls imply",
               "@pivots"},
              {&recursion_tree,
               "the first call's level; Algorithm 1, line 16, which thins the pivots; Algorithm 3, "
               "lines 8, 12 and 22",
               {},
               "on the pivots that the calls imply",
               "@pivots"},
          },
      .errata = {&stale_keys, &returned_bound},
      .branches = {several_sources, deep_calls, "partial calls", full_base_cases, "early exits",
                   thinned_pivots},
      .goal = several_sources,
      .without_goal =
          "no call had more than one source, so every run was Dijkstra's algorithm or "
          "Bellman-Ford's by another name; use a smaller k and t, or larger graphs",
      .unseen = "the blocks of Lemma 3.3, the running time",
      .inexact = "only on what is wrong however their ties are broken",
      .judge = judge_calls,
      .sweep = sweep_k_and_t};
  return paper;
}

}  // namespace pathproof::detail
