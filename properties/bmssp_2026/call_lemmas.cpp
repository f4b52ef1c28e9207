// What a call is promised and what it returns: Lemmas 3.1, 3.7 and 3.8, and Algorithm 4.
#include <pathproof/properties/bmssp_2026/watch/lemmas.hpp>

namespace pathproof::detail::successor_claims {

constexpr Claim contract{
    "bmssp-2026.lemma-3.1", "Lemma 3.1",
    "Every call gets its premises, where away from the paper's k the limit on |S| is 3kt 2^(lt). "
    "It "
    "returns B' = B, all of U~ and an empty D, or else B' < B and more than t^3 2^(lt) vertices."};

bool has_few_sources(const Call& call, Lemma& check) {
  const Sizes& sizes = call.sizes;
  const bool exact = sizes.has_small_pieces();
  return check.at_most("|S|", call.S.size(), exact ? "t^2 2^(lt)" : "3kt 2^(lt)",
                       sizes.times_width(sizes.t * (exact ? sizes.t : 3 * sizes.k), call.level));
}

// The last premise is one that erratum 10 adds, and the watcher checks the other. With it, <{}, S>
// is a frontier.
bool lemma_3_1_premises(const Call& call, Lemma& check) {
  const Limit& B = call.target.B;
  has_few_sources(call, check);
  return check.at_most("l", call.level, "ceil(log n / t)", call.sizes.top_level()) &&
         check.each("S", call.S.members(), "is below B",
                    [&](Vertex v) { return call.truth.may_be_below(v, B); }) &&
         check.no_vertex(call.truth.T_of_complete(call.S.members()).incomplete_outside(B),
                         "is incomplete, and lies under no complete member of S", B);
}

bool is_all_of_target(const Call& call, const Returned& result, Lemma& check) {
  const Vertices U = result.U.members();
  return check.same_set("U, with B' = B,", U, "U~", call.target.T_S.below(call.target.B, U));
}

void lemma_3_1(const Call& call, const Returned& result, Lemma& check) {
  check.exercised_if(call.i > 0);
  lemma_3_8_sizes(call, result, check);
  if (!check.holds(result.is_full() || result.is_partial(), "B' is above B") || !result.is_full())
    return;
  is_all_of_target(call, result, check);
  if (result.D != nullptr && !result.may_hide_a_tie)
    check.at_most("B' = B, and |D|", result.D->size(), "what a full execution leaves", 0);
}

constexpr Claim returned_set{
    "bmssp-2026.lemma-3.7", "Lemma 3.7",
    "On return, <U, D> is a frontier for U~; U = U~(B', S) and is complete; no label in D is below "
    "B'; and D holds the rest of S, and each vertex outside U whose label below B came from U."};

void lemma_3_7_frontier(const Call& call, const Returned& result, Lemma& check) {
  constexpr Frontier::Names names{"U", "D", "U~"};
  Frontier frontier(call.target);
  frontier.add_to_X(result.U.members());
  result.D == nullptr ? frontier.check_X(names, check)
                      : frontier.check(names, result.U, result.D->members(), check);
}

void lemma_3_7_result(const Call& call, const Returned& result, Lemma& check) {
  const TrueTree& truth = call.truth;
  const Vertices U = result.U.members();
  check.exercised_if(call.level > 0 && U.size() > 1);
  check.same_set("U", U, "U~(B', S)", call.target.T_S.below(result.bound, U));
  check.each("U", U, "is complete", [&](Vertex v) { return truth.is_complete(v); });
  if (result.D == nullptr) return;
  // In a frontier, the least label of D is that of a complete vertex.
  check.each("D", result.D->members(), "has a label of at least B'",
             [&](Vertex v) { return !truth.is_complete(v) || !truth.is_below(v, result.bound); });
  const auto is_returned = [&](Vertex v) { return result.U.contains(v) || result.D->contains(v); };
  check.each("S", call.S.members(), "is in U or in D", is_returned);
  check.each("R(B, U)", result.R, "is in D", is_returned);
}

constexpr Claim base_case{
    "bmssp-2026.base-case", "Algorithm 4",
    "The base case completes all of U~, or else its t^3 + 1 nearest vertices."};

void algorithm_4(const Call& call, const Returned& result, Lemma& check) {
  const Vertices U = result.U.members();
  const bool stopped = U.size() > call.quota();
  check.exercised_if(stopped);
  check.at_most("|U|", U.size(), "t^3 + 1", call.quota() + 1);
  check.each("U", U, "is in U~", [&](Vertex v) { return call.target.may_hold(v); });
  check.each("U", U, "is complete", [&](Vertex v) { return call.truth.is_complete(v); });
  Limit farthest;
  for (const Vertex v : U) farthest.rank = std::max(farthest.rank, call.truth.beyond(v));
  check.each(stopped ? "U~ that is nearer than some member of U" : "U~, with |U| <= t^3,",
             call.target.T_S.below(stopped ? farthest : call.target.B), "is in U",
             [&](Vertex v) { return result.U.contains(v); });
}

constexpr Claim returned_size{
    "bmssp-2026.lemma-3.8.sizes", "Lemma 3.8",
    "A call returns at most 3 t^3 2^(lt) vertices at the paper's k, and more than t^3 2^(lt) if "
    "B' < B."};

// U has the quota, the last U_i, and W', which has fewer than k vertices for each source.
void lemma_3_8_sizes(const Call& call, const Returned& result, Lemma& check) {
  const auto [k, t] = std::pair(call.sizes.k, call.sizes.t);
  const bool exact = call.sizes.has_small_pieces();
  check.at_most(
      "|U|", result.U.size(), exact ? "3 t^3 2^(lt)" : "2(t^3 + 3k^2 t) 2^(lt)",
      call.sizes.times_width(exact ? 3 * t * t * t : 2 * t * (t * t + 3 * k * k), call.level));
  if (!result.is_partial()) return;
  check.exercised_if(call.level > 0);
  check.at_least("B' < B, and |U|", result.U.size(), "t^3 2^(lt) + 1", call.quota() + 1);
}

}  // namespace pathproof::detail::successor_claims
