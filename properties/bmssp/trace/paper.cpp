#include <pathproof/generators/families.hpp>
#include <pathproof/properties/bmssp/label_lemmas.hpp>
#include <pathproof/properties/bmssp/trace/judge.hpp>
#include <pathproof/properties/bmssp/trace/paper.hpp>
#include <pathproof/properties/bmssp/trace/places.hpp>
#include <pathproof/properties/bmssp/watch/sorted_pairs.hpp>
#include <pathproof/solvers/bmssp/sizes.hpp>

#include <numeric>

namespace pathproof::detail {
namespace {

// Small values reach the rare branches. On a large graph they would only cost time.
Parameters sweep_k_and_t(Random& random, Vertex n) {
  if (n > 2'000) return {.k = floor_log_thirds(n, 1), .t = floor_log_thirds(n, 2)};
  const std::uint32_t t = random.pick(std::array{1U, 1U, 2U}) + (n > 300 ? 2 : 0);
  return {.k = random.pick(std::array{1U, 2U, 2U, 3U}), .t = t};
}

// A path, and dearer jumps along it. With k = n, the first call's FindPivots does all the work, and
// must scan again each vertex whose label falls.
void late_shortcuts(Sketch& sketch) {
  std::vector<Vertex> path(sketch.size());
  std::iota(path.begin(), path.end(), 0);
  std::span later = std::span(path).subspan(1);
  sketch.random.shuffle(later);
  for (std::size_t to = 1; to < path.size(); ++to) {
    sketch.link(path[to - 1], path[to], Exact(sketch.random.between(1, 9)));
    for (std::size_t from = 0; from + 1 < to; ++from) {
      if (sketch.random.one_in(2))
        sketch.link(path[from], path[to], Exact(sketch.random.between(50, 99)));
    }
  }
  sketch.random.shuffle(sketch.graph.edges);
}

constexpr Family aimed_at_pivots{"late-shortcuts", "labels that fall again within FindPivots",
                                 late_shortcuts, WeightStyle::ordinary};

// With k = 1 and M = 2^t, the first call is on level 2. Its first recursive call completes M of the
// source's 4M leaves, and the other 3M go into D by BatchPrepend. The hub is amid the next M, and
// its 3M leaves lie beyond those, so they go in by Insert.
Case two_stars(Random& random, std::uint32_t t, std::int64_t heaviest) {
  const Vertex M = 1U << t;
  constexpr Vertex hub = 1;
  Case input{.graph = {2, {{0, hub, Exact(heaviest * 3 / 8)}}}, .parameters = {.k = 1, .t = t}};
  // One weight from each equal part of the range, so that every run has the same shape.
  const auto add_leaves = [&](Vertex centre, Vertex count, std::int64_t lightest) {
    std::vector<std::int64_t> weights;
    const auto start_of = [&](Vertex part) {
      return lightest + (heaviest - lightest) * part / count;
    };
    for (Vertex part = 0; part < count; ++part)
      weights.push_back(random.between(start_of(part), start_of(part + 1)));
    random.shuffle(weights);
    for (const std::int64_t weight : weights)
      input.graph.edges.push_back({centre, input.graph.vertex_count++, Exact(weight)});
  };
  add_leaves(0, 4 * M, std::min<std::int64_t>(1, heaviest));
  add_leaves(hub, 3 * M, heaviest * 3 / 8);
  return input;
}

std::vector<LineKind> bmssp_line_kinds() {
  return {
      {"@call", {"level", "bound", "sources"}, "On entering BMSSP(l, B, S), the base case too."},
      {"@return", {"bound", "complete"}, "On leaving that call, with B' and U."},
      {"@params", {"k", "t"}, "Once for each graph, before the other lines."},
      {"@pivots", {"pivots", "/", "reached"}, "After FindPivots, with P and W."},
      {"@label", {"vertex", "label"}, "Whenever a label decreases."},
      {"@least", {"bound"}, "After line 7 of Algorithm 3, with B'_0."},
      {"@insert", {"key", "value"}, "After an Insert into D."},
      {"@prepend",
       {"pairs"},
       "After a BatchPrepend, with a key, its value, the next key, and so on."},
      {"@pull", {"bound", "keys"}, "After a Pull, with what it returned."},
      {"@delete", {"keys"}, "After keys are deleted from D."},
      {"@spent", {"comparisons"}, "After each operation on D, with the comparisons that it made."}};
}

// Stored results list them in this order, so a new one goes last.
std::vector<TracedClaim> traced_claims() {
  using namespace bmssp_claims;
  using namespace bmssp_places;
  constexpr std::string_view implied = "on the pivots that the calls imply";
  return {
      {&sound_labels, {round_label, base_label, relaxing}, {"@label"}},
      {&pivot_sizes, {round_bound, exit_early, roots}, {"@pivots"}, "but for the forest F"},
      {&pivot_cover, {rounds, roots}, {"@pivots", "@label"}},
      {&base_case, {base_limit, base_search, base_result}},
      {&returned_set, {result_set, rounds}, {}, "but for completeness", "@label"},
      {&size_upper, {loop_limit}},
      {&size_lower, {loop_limit, result_bound}},
      {&enough_work, {loop_limit, result_set}},
      {&contract,
       {inside_D, arguments, inserting, batching},
       {},
       "but for the premise on incomplete vertices",
       "@label"},
      {&proof_step,
       {exit_early,
        {recursion, 8, 11,
         "recursive calls must find all but k|S| of U, and each needs its @call and @return"}},
       {},
       "as repaired: W adds at most k|S| vertices to U"},
      {&least_key, {inside_D, batching, inserting, deleting}, {}, "on the keys that were pulled"},
      {&proposition_a, {relaxing, insert_pivots, least_pivot}, {"@pivots", "@label"}},
      {&slices, {inside_D, insert_pivots, inserting, batching, roots}, {}, implied, "@pivots"},
      {&recursion_tree, {loop_limit, result_set, roots, first_call}, {}, implied, "@pivots"},
      {&queue_behaviour, {inside_D}, {"@insert", "@prepend", "@pull"}},
      {&queue_cost,
       {inside_D},
       {"@insert", "@prepend", "@pull", "@spent"},
       "for growth with M only, on random weights, by the program's own counts"}};
}

std::vector<Symbol> bmssp_symbols() {
  return {
      {"T(X)", "the vertices whose shortest path passes through a member of X.", "T("},
      {"T_<b(X)", "the vertices at a distance below b whose shortest path passes through X.",
       "T_<"},
      {"T_[a,b)(X)",
       "the vertices at a distance from a to below b whose shortest path passes through X.", "T_["},
      {"X*", "the complete members of X.", "*)"},
      {"complete", "its label is its true distance.", "complete"},
      {"label", "the length of the best path to a vertex that has been found so far."},
      {"l, B, S", "a call's level, its bound, and its sources."},
      {"B', U", "what a call returns: the bound that it reached, and the vertices below it."},
      {"P, W", "what FindPivots returns: the pivots, and the vertices that it reached."},
      {"D, M", "a call's queue of keys and values, and the most keys that one Pull returns."},
      {"B_i, S_i", "the bound and the keys that Pull returned in iteration i."},
      {"B'_i, U_i", "what the recursive call returned in iteration i."},
      {"K", "the pairs that wait to be prepended to D."}};
}

}  // namespace

const TracedPaper& traced_bmssp() {
  using namespace bmssp_claims;
  using bmssp_places::structure;
  static const TracedPaper paper{
      .name = "bmssp",
      .lines = bmssp_line_kinds(),
      .claims = traced_claims(),
      .errata = {&stale_keys, &returned_bound},
      .branches = {several_sources, deep_calls, "partial calls", full_base_cases, "early exits",
                   thinned_pivots},
      .goal = several_sources,
      .without_goal =
          "no call had more than one source, so every run was Dijkstra's algorithm or "
          "Bellman-Ford's by another name",
      .way_to_goal = "use a smaller k and t, or larger graphs, and see that Pull returns M keys",
      .unseen = "the blocks inside D, the running time",
      .inexact = "only on what is wrong however their ties are broken",
      .judge = judge_calls,
      .sweep = sweep_k_and_t,
      .aim = {{&aimed_at_pivots, 5, {.k = 5, .t = 1}}},
      .cost = {{&queue_cost,
                {{structure, 0, 0, "Insert"},
                 {structure, 0, 0, "BatchPrepend"},
                 {structure, 0, 0, "Pull"}},
                two_stars}},
      .film = film_calls,
      .listings = listings(),
      .symbols = bmssp_symbols()};
  return paper;
}

}  // namespace pathproof::detail
