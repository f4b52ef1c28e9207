// The claims about Algorithm 1: Observation 2, Lemma 7 and Step 3.
#pragma once

#include <pathproof/properties/bundle/search_state.hpp>

namespace pathproof::detail::bundle_claims {

inline constexpr Claim observation_2{"bundle.observation-2", "Observation 2",
                                     "No label is ever below the true distance."};

// After each change of d(v).
template <Weight W>
void check_observation_2(const SearchState<W>& run, Vertex v, bool had_a_label) {
  Check check = run.check(observation_2, "in");
  check.exercised_if(had_a_label);
  check.that(run.dist(v) && !(*run.d(v) < *run.dist(v)), says("d(v) fell below dist(s, v)"), v);
}

inline constexpr Claim lemma_7_1{"bundle.lemma-7.1", "Lemma 7.1, Proposition 3",
                                 "For any R, a vertex has its true distance when it is extracted."};

template <Weight W>
void check_lemma_7_1(const SearchState<W>& run) {
  Check check = run.check(lemma_7_1, "at the start of");
  check.exercised_if(run.labelled_by_step_3(run.u()));
  check.that(run.is_found(run.u()), says("u was extracted without its true distance"), run.u());
}

// The paper's loop goes on until the heap is empty, so it would extract these at infinity.
template <Weight W>
void check_lemma_7_1_at_the_end(const SearchState<W>& run) {
  run.check(lemma_7_1, "when the search ended, after")
      .each("the source's component", run.V(), "has left the heap",
            [&](Vertex v) { return !run.dist(v) || !run.in_heap(v); });
}

inline constexpr Claim lemma_7_2{
    "bundle.lemma-7.2", "Lemma 7.2",
    "After an iteration no member of R still to come has a label below the extracted one, so R "
    "leaves in order of distance."};

// To spare a look at the whole heap, `to_come` is the members whose labels fell in the iteration,
// and then the one that is extracted next.
template <Weight W>
void check_lemma_7_2(const SearchState<W>& run, std::span<const Vertex> to_come) {
  Check check = run.check(lemma_7_2, "after");
  check.exercised_if(!to_come.empty() && run.u() != run.s());
  for (const Vertex r : to_come) {
    const auto is_below = [&] {
      return fmt::format("vertex {} of R, still to come, is below the extracted label, {}", r,
                         weight_text(run.d(run.u())));
    };
    // If Lemma 7.1 is allowed to break, u may have no label.
    check.that(run.d(run.u()) && !(*run.d(r) < *run.d(run.u())), is_below, r);
  }
}

inline constexpr Claim lemma_7_3{"bundle.lemma-7.3", "Lemma 7.3, Proposition 4",
                                 "After Step 1, the whole bundle has its true distances."};

template <Weight W>
void check_lemma_7_3(const SearchState<W>& run) {
  const Vertex u = run.u();
  Check check = run.check(lemma_7_3, "after Step 1 of");
  check.exercised_if(run.Bundle(u).size() > 1 && u != run.s());
  check.each("Bundle(u)", run.Bundle(u), "has its true distance",
             [&](Vertex v) { return run.is_found(v); });
}

inline constexpr Claim step_3{"bundle.step-3", "Section 3.2, Step 3",
                              "Step 3 recurses at most once, and changes nothing during Step 1."};

// After each change of d(v), which Relax made `depth` calls deep in Step 3.
template <Weight W>
void check_step_3(const SearchState<W>& run, Vertex v, int depth) {
  Check check = run.check(step_3, "in");
  check.exercised_if(depth > 0);
  check.that(depth <= 1, says("Step 3 recursed twice"), v);
  check.that(depth == 0 || !run.in_step_1(), says("Step 3 lowered a label during Step 1"), v);
}

}  // namespace pathproof::detail::bundle_claims
