// The loop of Algorithm 3: Lemmas 3.6 and 3.10, the two propositions of Lemma 3.7, and Remark 3.8.
#include <pathproof/properties/bmssp/watch/lemmas.hpp>

namespace pathproof::detail::bmssp_claims {

constexpr Claim pull_minimum{
    "bmssp.lemma-3.6", "Lemma 3.6",
    "If D is a frontier for B, then the keys pulled are a frontier for B_i, and the keys with "
    "labels below B_i cover all of T_<B_i(D)."};

// The lemma splits D by the current labels, which may have fallen below the stored values.
void lemma_3_6(const Call& call, const Pull& pull, const TrueTree& truth, Lemma& check) {
  check.exercised_if(call.D.size() > 0);
  check.no_vertex(truth.T_of_complete(pull.S_i).incomplete_outside(pull.B_i),
                  "is incomplete, and lies under no complete member of S_i", pull.B_i);
  std::vector<Vertex> X(pull.S_i.begin(), pull.S_i.end());
  for (const Vertex key : call.D.below(pull.B_i)) {
    if (call.labels.is_below_B_i(key)) X.push_back(key);
  }
  const Subtrees T_X = truth.T(X);
  check.each("T_<B_i(D)", call.D.below(pull.B_i), "lies under a key whose label is below B_i",
             [&](Vertex key) { return T_X.contains(key); });
}

constexpr Claim proposition_a{
    "bmssp.lemma-3.7.a", "Lemma 3.7, proposition (a)",
    "Before iteration i, every incomplete vertex below B is in T_[B'_(i-1),B)(P)."};

bool lemma_3_7_a(const Call& call, const TrueTree& truth, Lemma& check) {
  check.exercised_if(call.i > 1 && truth.incomplete_below(call.B));
  return check.no_vertex(call.T_P.incomplete_outside(call.B),
                         "is incomplete, and lies under no pivot", call.B) &&
         check.no_vertex(truth.incomplete_below(call.progress), "is incomplete", call.progress);
}

constexpr Claim least_key{"bmssp.lemma-3.10", "Lemma 3.10",
                          "Before iteration i, no key of D has a true distance below B'_(i-1)."};

void lemma_3_10(const Call& call, Lemma& check) {
  check.exercised_if(call.i > 1);
  const auto too_near = call.D.below(call.progress);
  if (too_near.empty()) return;
  const Vertex key = too_near.front();
  const std::string value = call.labels.value_in_D(key);
  check.no_vertex(key, value.empty() ? "is still in D" : "is still in D, with the value " + value,
                  call.progress);
}

constexpr Claim proposition_b{"bmssp.lemma-3.7.b", "Lemma 3.7, proposition (b)",
                              "Before iteration i, T_[B'_(i-1),B)(P) = T_<B(D) = T_<B(D*)."};

// The three sets are equal exactly when every key lies in the first, and every root of the first
// is a complete key. Returns whether the second half holds.
bool lemma_3_7_b(Call& call, const TrueTree& truth, Lemma& check) {
  lemma_3_10(call, check);
  check.each("D", call.D.newcomers(), "lies under a pivot",
             [&](Vertex key) { return call.T_P.contains(key); });
  const auto is_complete_key = [&](Vertex v) { return call.D.contains(v) && truth.is_complete(v); };
  return check.no_vertex(call.slice.root_failing(is_complete_key),
                         "is in T_[B',B)(P), and lies under no complete key of D", call.B);
}

constexpr Claim slices{
    "bmssp.remark-3.8", "Remark 3.8",
    "The sets U_i of a call are disjoint and complete, and U_i = T_[B'_(i-1),B'_i)(P)."};

void remark_3_8(const Call& call, std::span<const Vertex> U_i, std::span<const Vertex> slice,
                const TrueTree& truth, Lemma& check) {
  check.exercised_if(call.i > 1);
  check.disjoint("U_i", U_i, "an earlier U_j", call.union_of_U_i);
  check.each("U_i", U_i, "is complete", [&](Vertex v) { return truth.is_complete(v); });
  check.same_set("U_i", U_i, "T_[B'_(i-1),B'_i)(P)", slice);
}

}  // namespace pathproof::detail::bmssp_claims
