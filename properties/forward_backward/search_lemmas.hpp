// The statements of Section IV about one run of the search, each above its check. A check sees an
// edge e = (u, v) or a vertex at the moment that its comment names; watcher.hpp makes those calls.
#pragma once

#include <pathproof/properties/forward_backward/claims.hpp>
#include <pathproof/properties/forward_backward/search_record.hpp>

namespace pathproof::detail::fb_claims {

inline constexpr Claim queue_sizes{
    "fb.queue-sizes", "Section IV.A",
    "A vertex has at most one out-edge in P, and at most one in-edge in Q."};

// Before e enters P.
template <Weight W>
void one_edge_in_p(const EdgeView<W>& e, const SearchRecord<W>& run, EdgeCheck& check) {
  check.that(!run.out_of(e.u).in_p, "its tail already has an edge there");
}

// Before e enters Q.
template <Weight W>
void one_edge_in_q(const EdgeView<W>& e, const SearchRecord<W>& run, EdgeCheck& check) {
  check.exercised_if(true);
  check.that(!run.into(e.v).one_in_q, "its head already has an edge there");
}

inline constexpr Claim extracted_pertinent{"fb.extracted-in-pertinent", "Section IV.A",
                                           "Every edge extracted from Q is in-pertinent."};
inline constexpr Erratum settled_head{
    5, "add the premise that the edge's head is outside S (fb.extracted-corrected)", still_right};

// As e leaves Q.
template <Weight W>
void edge_is_in_pertinent(const EdgeView<W>& e, const SearchRecord<W>& run, EdgeCheck& check) {
  check.exercised_if(true);
  check.that(run.is_in_pertinent(e), [&] {
    return fmt::format("d[{}] = {}, so its weight is not below 2(d[v] - M)", e.v,
                       weight_text(run.distance(e.v)));
  });
}

inline constexpr Claim extracted_corrected{
    "fb.extracted-corrected", "Section IV.A, corrected",
    "Every edge extracted from Q while its head is outside S is in-pertinent."};

// As e leaves Q.
template <Weight W>
void in_pertinent_unless_settled(const EdgeView<W>& e, const SearchRecord<W>& run,
                                 EdgeCheck& check) {
  if (!run.is_in_s(e.v)) edge_is_in_pertinent(e, run, check);
}

inline constexpr Claim sound_labels{"fb.lemma-IV.1", "Lemma IV.1",
                                    "No label is below the true distance."};

// Once v has joined S, which is the only time that d[v] changes.
template <Weight W>
void lemma_iv_1(Vertex v, const SearchRecord<W>& run, Check& check) {
  check.exercised_if(run.in_second_stage());
  check.that(
      run.is_reachable(v) && !(run.d(v) < *run.distance(v)), [&] { return run.truth_text(v); }, v);
}

inline constexpr Claim monotone{
    "fb.lemma-IV.2", "Lemma IV.2",
    "Weights never fall (i) as edges leave Q, (ii) along Req[u], or (iii) as u's edges enter P, "
    "and (iv) keys never fall as edges leave P."};

// As e leaves Q.
template <Weight W>
void lemma_iv_2_i(const EdgeView<W>& e, const SearchRecord<W>& run, EdgeCheck& check) {
  check.exercised_if(true);
  check.that(!(e.c < run.last_weight_from_q()), "a heavier edge left before it (i)");
}

// As e is requested.
template <Weight W>
void lemma_iv_2_ii(const EdgeView<W>& e, const SearchRecord<W>& run, EdgeCheck& check) {
  check.that(!(e.c < run.out_of(e.u).last_requested),
             "a heavier edge of its tail was requested before it (ii)");
}

// Before e enters P.
template <Weight W>
void lemma_iv_2_iii(const EdgeView<W>& e, const SearchRecord<W>& run, EdgeCheck& check) {
  check.that(!(e.c < run.out_of(e.u).last_inserted),
             "a heavier edge of its tail entered before it (iii)");
}

// As e leaves P.
template <Weight W>
void lemma_iv_2_iv(const EdgeView<W>& e, const SearchRecord<W>& run, EdgeCheck& check) {
  check.that(!(run.key(e) < run.last_key_from_p()), "a larger key left before it (iv)");
}

inline constexpr Claim lightest_queued{"fb.lemma-IV.3", "Lemma IV.3",
                                       "If u in S has an out-pertinent or requested edge that has "
                                       "not left P, then P holds an edge of u that is no heavier."};

// After each iteration.
template <Weight W>
void lemma_iv_3(Vertex u, const SearchRecord<W>& run, Check& check) {
  const auto& edges = run.out_of(u);
  if (!run.is_in_s(u) || edges.pending.empty()) return;
  const W& lightest = *edges.pending.begin();
  check.exercised_if(run.in_second_stage());
  check.that(
      edges.in_p && !(lightest < *edges.in_p),
      [&] {
        return fmt::format(
            "vertex {} has a pending edge of weight {}, and P holds no edge of it that is as light",
            u, weight_text(lightest));
      },
      u);
}

inline constexpr Claim reaches_all{"fb.lemma-IV.4", "Lemma IV.4",
                                   "S ends as the set of reachable vertices."};

// At the end.
template <Weight W>
void lemma_iv_4(Vertex v, const SearchRecord<W>& run, Check& check) {
  check.exercised_if(run.in_second_stage());
  check.that(run.is_in_s(v) == run.is_reachable(v), [&] { return run.truth_text(v); }, v);
}

inline constexpr Claim requested_in_time{
    "fb.lemma-IV.5", "Lemma IV.5",
    "When (u, v) leaves P, every in-pertinent edge into v has been requested."};

// As e leaves P.
template <Weight W>
void lemma_iv_5(const EdgeView<W>& e, const SearchRecord<W>& run, EdgeCheck& check) {
  const auto& edges = run.into(e.v);
  check.exercised_if(edges.in_pertinent > 0);
  check.that(edges.in_pertinent_requested == edges.in_pertinent,
             "an in-pertinent edge into its head has not been requested");
}

inline constexpr Claim correctness{"fb.theorem-IV.6", "Theorem IV.6",
                                   "The result is a shortest-path tree."};

template <Weight W>
void theorem_iv_6(const Graph<W>& graph, Vertex source, const ShortestPaths<W>& result,
                  Findings& findings) {
  sssp_claims::check_answer(graph, source, result, findings, correctness, correctness);
}

inline constexpr Claim requests_pertinent{"fb.lemma-IV.7", "Lemma IV.7, Remark IV.8",
                                          "Every requested edge is in-pertinent and not "
                                          "out-pertinent, so the optional test never fires."};

// As e is requested.
template <Weight W>
void lemma_iv_7(const EdgeView<W>& e, const SearchRecord<W>& run, EdgeCheck& check) {
  edge_is_in_pertinent(e, run, check);
  check.that(!run.is_out_pertinent(e), "it is out-pertinent");
}

inline constexpr Claim queue_contents{
    "fb.lemma-IV.9", "Lemma IV.9",
    "(i) Q receives the in-pertinent edges, and a lightest other edge into each vertex outside the "
    "first ceil(n/2); (ii) P receives only pertinent edges, but for one a vertex."};

// Once e has entered Q.
template <Weight W>
void lemma_iv_9_i_no_more(const EdgeView<W>& e, const SearchRecord<W>& run, EdgeCheck& check) {
  check.that(run.into(e.v).others_inserted <= 1,
             "it is its head's second that is not in-pertinent (i)");
}

// At the end, for every edge of the graph.
template <Weight W>
void lemma_iv_9_i(const EdgeView<W>& e, const SearchRecord<W>& run, EdgeCheck& check) {
  const auto& edges = run.into(e.v);
  check.exercised_if(run.in_second_stage());
  if (run.is_in_pertinent(e)) {
    check.that(edges.in_pertinent_inserted == edges.in_pertinent,
               "Q did not receive each in-pertinent edge into its head once (i)");
  } else if (run.is_beyond_first_half(e.v)) {
    check.that(edges.others_inserted > 0 && !(e.c < edges.other),
               "Q did not receive a lightest edge into its head that is not in-pertinent (i)");
  } else {
    check.that(edges.others_inserted == 0,
               "Q received an edge into its head, which is among the first ceil(n/2) (i)");
  }
}

// Once e has entered P.
template <Weight W>
void lemma_iv_9_ii(const EdgeView<W>& e, const SearchRecord<W>& run, EdgeCheck& check) {
  check.that(run.out_of(e.u).inserted_not_pertinent <= 1,
             "it is its tail's second that is not pertinent (ii)");
}

}  // namespace pathproof::detail::fb_claims
