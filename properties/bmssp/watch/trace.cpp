#include <pathproof/model/text.hpp>
#include <pathproof/properties/bmssp/watch/trace.hpp>

#include <fmt/core.h>

namespace pathproof::detail::bmssp_claims {

Trace::Trace(Findings& findings, const Weigher& labels, TrueTree truth, const Sizes& sizes,
             bool repaired)
    : findings_(findings),
      labels_(labels),
      truth_(std::move(truth)),
      sizes_(sizes),
      repaired_(repaired),
      inserted_by_edge_(sizes.m) {
  calls_.reserve(sizes.top_level() + 1);
}

template <class Where, class Function, class... Arguments>
void Trace::apply(const Claim& claim, const Where& where, Function lemma,
                  Arguments&&... arguments) {
  if (!findings_.wants(claim)) return;
  Lemma check(claim, findings_, labels_, std::cref(where));
  lemma(std::forward<Arguments>(arguments)..., check);
}

std::string Trace::call_text() const {
  return fmt::format("level {}, S = {}, B = {}", current().level, set_text(current().S.members()),
                     current().B.text);
}

std::string Trace::loop_text() const {
  return fmt::format("level {}, iteration {}", current().level, current().i);
}

void Trace::call(std::uint32_t level, Limit B, Vertices S) {
  const std::size_t depth = calls_.size();
  if (depths_.size() == depth) depths_.emplace_back(sizes_.n);
  Depth& sets = depths_[depth];
  sets.S.assign(S);
  sets.W.clear();
  sets.union_of_U_i.clear();
  calls_.push_back({sizes_, labels_, depth, level, std::move(B), sets.S, truth_.T(S), sets.W,
                    sets.union_of_U_i, sets.returned, Keys(truth_)});
  Lemma check(contract, findings_, labels_, [this] { return call_text(); });
  calls_.back().premises_met = lemma_3_1_premises(current(), truth_, check);
}

void Trace::pivots(Vertices P, Vertices W, bool exited_early) {
  Call& call = calls_.back();
  call.P.assign(P.begin(), P.end());
  call.T_P = truth_.T(P);
  call.W.assign(W);
  call.exited_early = exited_early;
  call.slice = Slice(truth_, call.T_P, call.B);
  if (!call.premises_met) return;
  if (exited_early) findings_.reach("early exits");
  const auto where = [&] {
    return fmt::format("{}: FindPivots returned P = {} and W = {}", call_text(), set_text(P),
                       set_text(W));
  };
  apply(pivot_cover, where, lemma_3_2_cover, call, truth_);
  apply(pivot_sizes, where, lemma_3_2_sizes, call, truth_);
  if (!repaired_) apply(proof_step, where, lemma_3_9_step, call);
}

void Trace::iteration(Limit progress) {
  Call& call = calls_.back();
  ++call.i;
  call.progress = std::move(progress);
  if (!call.premises_met) return;
  call.slice.move_to(call.progress);
  const auto where = [&] {
    return fmt::format("level {}, before iteration {}: {} B' = {}", call.level, call.i,
                       call.i > 1 ? "the last call returned the bound" : "the pivots give",
                       call.progress.text);
  };
  apply(least_key, where, lemma_3_10, call);
  // These two give Lemma 3.6 its premise, so they run whoever asks.
  Lemma a(proposition_a, findings_, labels_, where);
  Lemma b(proposition_b, findings_, labels_, where);
  const bool incomplete_are_in_slice = lemma_3_7_a(call, truth_, a);
  call.D_is_frontier = lemma_3_7_b(call, truth_, b) && incomplete_are_in_slice;
}

void Trace::pull(const Pull& pull) {
  remove_keys(pull.S_i);
  const auto where = [&] {
    return fmt::format("{}: Pull returned S_i = {} and B_i = {}", loop_text(), set_text(pull.S_i),
                       pull.B_i.text);
  };
  if (current().D_is_frontier) apply(pull_minimum, where, lemma_3_6, current(), pull, truth_);
}

void Trace::add_key(Vertex key) {
  calls_.back().D.insert(key);
  ++calls_.back().insertions;
}

void Trace::remove_keys(Vertices keys) {
  for (const Vertex key : keys) {
    if (calls_.back().D.erase(key)) calls_.back().slice.doubt(key);
  }
}

void Trace::direct_insert(std::size_t edge, Vertex from, Vertex to) {
  const auto where = [&] { return loop_text(); };
  apply(insert_once, where, one_insert_an_edge, from, to, inserted_by_edge_[edge]);
  inserted_by_edge_[edge] = true;
}

void Trace::prepend(std::size_t size_of_K) {
  const auto where = [&] { return loop_text(); };
  if (current().premises_met) apply(queue_load, where, remark_3_5, current(), size_of_K);
}

void Trace::return_with(const Result& result) {
  const Call& call = current();
  const auto where = [&] {
    return fmt::format("{}: the call returned B' = {} and U = {}", call_text(), result.bound.text,
                       set_text(result.U));
  };
  if (call.level > 0 && result.is_partial()) findings_.reach("partial calls");
  if (call.premises_met) {
    apply(contract, where, lemma_3_1, call, result);
    apply(returned_set, where, lemma_3_7, call, result, truth_);
    if (call.level == 0) apply(base_case, where, algorithm_2, call, result, truth_);
    apply(size_upper, where, lemma_3_9_upper, call, result);
    apply(size_lower, where, lemma_3_9_lower, call, result);
    if (repaired_) apply(proof_step, where, lemma_3_9_repaired_step, call, result);
    apply(enough_work, where, lemma_3_11, call, result);
  }
  apply(recursion_tree, where, section_3_2, call, result, truth_);
  for (const Vertex vertex : result.U) call.returned_at_depth.insert(vertex);
  calls_.pop_back();
  if (!calls_.empty()) child_returned(result);
}

void Trace::child_returned(const Result& child) {
  Call& call = calls_.back();
  const auto where = [&] {
    return fmt::format("{}: the call returned B' = {} and U_i = {}", loop_text(), child.bound.text,
                       set_text(child.U));
  };
  if (call.premises_met) {
    const Vertices passed = call.slice.move_to(child.bound);
    apply(slices, where, remark_3_8, call, child.U, passed, truth_);
    apply(recursion_tree, where, section_3_2_children, call, child.U, truth_);
  }
  for (const Vertex vertex : child.U) {
    call.union_of_U_i.insert(vertex);
    call.beyond_U_i.rank = std::max(call.beyond_U_i.rank, truth_.rank(vertex) + 1);
  }
  call.size_of_U_i = child.U.size();
}

}  // namespace pathproof::detail::bmssp_claims
