// The loop of Algorithm 3: Lemma 3.6, and the proofs of Lemmas 3.7 and 3.8.
#include <pathproof/properties/bmssp_2026/watch/lemmas.hpp>

#include <fmt/format.h>

namespace pathproof::detail::successor_claims {
namespace {

std::vector<Vertex> with_members_of_P(const Call& call, Vertices D) {
  std::vector<Vertex> both(D.begin(), D.end());
  for (const Call::PivotSet& set : call.sets) {
    std::ranges::copy_if(set.members, std::back_inserter(both),
                         [&](Vertex v) { return call.is_member(v); });
  }
  return both;
}

}  // namespace

constexpr Claim frontier_split{"bmssp-2026.lemma-3.6", "Lemma 3.6",
                               "What a call takes from its frontier, below B_i, is a set S_i "
                               "within its U~ such that <{}, S_i> "
                               "is a frontier for U~(B_i, S_i)."};

void lemma_3_6(const Call& call, const Call& caller, Lemma& check) {
  const Vertices S_i = call.S.members();
  check.exercised_if(S_i.size() > 1);
  check.each("S_i", S_i, "is in the caller's U~",
             [&](Vertex v) { return caller.target.may_hold(v); });
  // No lower call has returned yet, so this X is empty.
  Frontier(call.target).check({"", "S_i", "U~(B_i, S_i)"}, call.union_of_U_i, S_i, check);
}

constexpr Claim proposition_1{"bmssp-2026.lemma-3.7.proposition-1", "Lemma 3.7, proof",
                              "Between iterations, U and the union of D and P are a frontier for "
                              "U~(B, P_0), where P_0 is P as "
                              "FindPivots returned it."};

void lemma_3_7_proposition_1(Call& call, Vertices D, Lemma& check) {
  check.exercised_if(call.i > 0 && !D.empty());
  call.under_P.check({"U", "D or P", "U~(B, P_0)"}, call.union_of_U_i, with_members_of_P(call, D),
                     check);
}

constexpr Claim proposition_2{"bmssp-2026.lemma-3.7.proposition-2", "Lemma 3.7, proof",
                              "Between iterations, no vertex of D or P has a label below B'."};

// By the first proposition, the least of those labels is that of a complete vertex.
void lemma_3_7_proposition_2(const Call& call, Vertices D, Lemma& check) {
  check.exercised_if(call.i > 0 && !D.empty());
  check.each("D or P", with_members_of_P(call, D), "has a label of at least B'", [&](Vertex v) {
    return !call.truth.is_complete(v) || !call.truth.is_below(v, call.progress);
  });
}

constexpr Claim proposition_3{
    "bmssp-2026.lemma-3.7.proposition-3", "Lemma 3.7, proof",
    "Between iterations, each P_j that is not empty has a pivot. No member's label is below the "
    "pivot's, unless that member lies under a complete vertex of D."};

void lemma_3_7_proposition_3(const Call& call, Vertices D, const IsLess& is_less, Lemma& check) {
  std::optional<Subtrees> under_D;
  for (const Call::PivotSet& set : call.sets) {
    const Vertex pivot = set.pivot;
    for (const Vertex v : set.members) {
      if (!call.is_member(v) || v == pivot) continue;
      check.exercised_if(true);
      const auto no_pivot = [&] { return fmt::format("the P_j that holds {} has no pivot", v); };
      if (!check.that(pivot != no_vertex && call.is_member(pivot), no_pivot, v)) return;
      if (!is_less(v, pivot)) continue;
      if (!under_D) under_D = call.truth.T_of_complete(D);
      const auto text = [&] {
        return fmt::format(
            "vertex {} has a label below that of its pivot {}, and lies under no "
            "complete vertex of D",
            v, pivot);
      };
      check.that(under_D->contains(v), text, v);
    }
  }
}

constexpr Claim gathering_step{"bmssp-2026.lemma-3.7.proof-step", "Lemma 3.7, proof",
                               "S_i holds every vertex of D whose label is below B_i."};

// A stale key breaks it too, and is left to erratum 7.
void lemma_3_7_gathering(const Call& call, Vertices overlooked, Vertices S_i, Lemma& check) {
  check.exercised_if(call.i > 0);
  for (const Vertex v : overlooked) {
    const auto text = [&] {
      return fmt::format("vertex {} stays in D at an old value, though its label is below B_i", v);
    };
    check.that(call.union_of_U_i.contains(v) || std::ranges::count(S_i, v) > 0, text, v);
  }
}

constexpr Claim disjoint_results{
    "bmssp-2026.lemma-3.8.disjoint", "Lemma 3.8",
    "The distances in U_i lie from B'_(i-1) to below B'_i, so the U_i of a call are disjoint."};

void lemma_3_8_disjoint(const Call& call, const Returned& child, Lemma& check) {
  const Vertices U_i = child.U.members();
  check.exercised_if(call.i > 1);
  check.disjoint("U_i", U_i, "an earlier one", call.union_of_U_i);
  check.each("U_i", U_i, "is at least B'_(i-1) away",
             [&](Vertex v) { return !call.truth.is_below(v, call.progress); });
  check.each("U_i", U_i, "is below B'_i",
             [&](Vertex v) { return call.truth.may_be_below(v, child.bound); });
}

constexpr Claim queue_premise{"bmssp-2026.lemma-3.4.premise", "Lemma 3.4",
                              "On a graph of degree 3, each D that Algorithm 3 makes has M >= "
                              "log(N/M), as the lemma requires."};

void lemma_3_4_premise(const Call& call, Vertices D, Lemma& check) {
  const std::uint64_t M = call.sizes.times_width(call.sizes.t, call.level - 1);
  if (call.sizes.out_degree > 3 || M >= 32) return;
  check.exercised_if(D.size() > M);
  check.at_most("the number N of pairs in D", D.size(), "M 2^M", M << M);
}

}  // namespace pathproof::detail::successor_claims
