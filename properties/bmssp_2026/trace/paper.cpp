#include <pathproof/properties/bmssp_2026/claims.hpp>
#include <pathproof/properties/bmssp_2026/trace/judge.hpp>
#include <pathproof/properties/bmssp_2026/trace/paper.hpp>
#include <pathproof/solvers/bmssp_2026/sizes.hpp>

namespace pathproof::detail::successor_claims {
namespace {

constexpr Place first_call{"the first call", 0, 0,
                           "its level is ceil(log n / t), B is infinite, and S is the source"};
constexpr Place relax{"Algorithm 1", 2, 3, "an offer must be below B, and may equal the label"};
constexpr Place searches{"Algorithm 2", 2, 19,
                         "a search ends at k vertices, on meeting a tree, or when it runs dry"};
constexpr Place placing{"Algorithm 2", 20, 22, "each source outside Q goes into one P_j"};
constexpr Place loop_limit{"Algorithm 3", 9, 9,
                           "the loop goes on while |U| <= t^3 2^(lt) and D is not empty"};
constexpr Place gathering{"Algorithm 3", 10, 14,
                          "S_i has M keys, and the members below B_i of each pulled pivot's set"};
constexpr Place new_pivots{"Algorithm 3", 16, 29,
                           "the edges of U_i are relaxed, and each P_j keeps a pivot in D"};
constexpr Place handing_back{
    "Algorithm 3", 31, 38,
    "the unfinished sources go into D, W' joins U, and its edges are relaxed"};
constexpr Place base_search{"Algorithm 4", 1, 8, "Dijkstra's algorithm from S, until |U| > t^3"};

// The paper needs t >= 2. Its k is then 2 until t = 5, so larger ones are tried too.
Parameters sweep_k_and_t(Random& random, Vertex n) {
  const std::uint32_t t = n > 2'000 ? successor::papers_t(n, successor::papers_delta)
                                    : random.pick(std::array{2U, 2U, 2U, 2U, 3U});
  return {.k = successor::papers_k(t) + (random.one_in(3) ? random.between(1U, 2U) : 0), .t = t};
}

// Stored results list them in this order, so a new one goes last.
std::vector<TracedClaim> traced_claims() {
  constexpr std::string_view but_completeness = "but for completeness";
  return {{&sound_labels, {relax}, {"@label"}},
          {&pivot_frontier,
           {searches, placing},
           {"@pivots"},
           "but for the size of each P_j, and for completeness without @label"},
          {&base_case, {base_search, relax}, {}, but_completeness, "@label"},
          {&returned_set,
           {handing_back, new_pivots, merging, gathering, base_bound},
           {},
           "but for R(B, U), for completeness without @label, and for D where @return has no keys"},
          {&returned_size,
           {loop_limit, result_bound},
           {},
           "with the upper limit 2(t^3 + 3k^2 t) 2^(lt)"},
          {&contract,
           {gathering, new_pivots, merging, first_call},
           {},
           "with |S| <= 3kt 2^(lt), and but for completeness without @label"},
          {&frontier_split, {gathering, new_pivots}, {}, but_completeness, "@label"},
          {&disjoint_results, {merging, gathering}},
          {&item_1, {first_call, new_pivots, handing_back}},
          {&item_3, {loop_limit}},
          {&item_5, {merging, handing_back}, {}, "but for W'"}};
}

}  // namespace

}  // namespace pathproof::detail::successor_claims

namespace pathproof::detail {

const TracedPaper& traced_bmssp_2026() {
  using namespace successor_claims;
  static const TracedPaper paper{
      .name = "bmssp-2026",
      .lines = {{"@call",
                 {"level", "bound", "sources"},
                 "On entering BMSSP(B, S, l), the base case too."},
                {"@return",
                 {"bound", "complete", "/", "keys"},
                 "On leaving that call, with B', U and the keys of D."},
                {"@params", {"k", "t"}, "Once for each graph, before the other lines."},
                {"@pivots",
                 {"members", "/", "reached"},
                 "After FindPivots, with the members of all the P_j, and W."},
                {"@label", {"vertex", "label"}, "Whenever a label decreases."}},
      .claims = successor_claims::traced_claims(),
      .errata = {&early_bound, &stale_keys, &empty_queue},
      .branches = {several_sources, deep_calls, "partial calls", full_base_cases},
      .goal = "partial calls",
      .without_goal = "no call above the base case stopped at its limit, so none handed work back",
      .way_to_goal = "use t = 2, and graphs of at least 100 vertices",
      .unseen = "the pivots, the trees of FindPivots, the inside of D, the running time",
      .inexact = "only on what is wrong however their ties are broken",
      .judge = judge_calls,
      .sweep = successor_claims::sweep_k_and_t,
      .symbols = {
          {"U~(b, X)",
           "the vertices at a distance below b whose shortest path visits X. U~ alone is U~(B, S).",
           "U~"},
          {"<X, Y>",
           "a frontier: each vertex is complete and in X, or its shortest path visits a complete "
           "member of Y.",
           "frontier"},
          {"complete", "its label is its true distance.", "complete"}}};
  return paper;
}

}  // namespace pathproof::detail
