#include <pathproof/model/text/text.hpp>
#include <pathproof/properties/bmssp_2026/watch/call_tracker.hpp>

#include <fmt/format.h>

namespace pathproof::detail::successor_claims {

CallTracker::CallTracker(Findings& findings, const bmssp_claims::TruthTeller& teller,
                         TrueTree truth, const Sizes& sizes, bool repaired)
    : findings_(findings),
      teller_(teller),
      truth_(std::move(truth)),
      sizes_(sizes),
      repaired_(repaired),
      given_(sizes.n),
      keys_(sizes.n) {}

template <class Where, class Function, class... Arguments>
void CallTracker::apply(const Claim& claim, const Where& where, Function lemma,
                        Arguments&&... arguments) {
  if (!findings_.wants(claim)) return;
  Lemma check(claim, findings_, teller_, std::cref(where));
  lemma(std::forward<Arguments>(arguments)..., check);
}

std::string CallTracker::call_text() const {
  return fmt::format("level {}, S = {}, B = {}", current().level, set_text(current().S.members()),
                     current().target.B.text);
}

std::string CallTracker::loop_text() const {
  return fmt::format("level {}, iteration {}", current().level, current().i);
}

std::string CallTracker::return_text(const Returned& result) const {
  return fmt::format("{}: the call returned B' = {}, U = {}{}", call_text(), result.bound.text,
                     set_text(result.U.members()),
                     result.D == nullptr ? "" : " and the keys " + set_text(result.D->members()));
}

void CallTracker::call(std::uint32_t level, Limit B, Vertices S) {
  const std::size_t depth = calls_.size();
  if (depth > 0) {
    ++calls_.back().i;
    apply(item_3, [&] { return loop_text(); }, section_3_4_item_3, current());
  }
  if (depths_.size() == depth) depths_.emplace_back(sizes_.n);
  Depth& sets = depths_[depth];
  sets.S.assign(S);
  sets.union_of_U_i.clear();
  calls_.push_back({sizes_,
                    truth_,
                    depth,
                    level,
                    {&truth_, std::move(B), truth_.T(S)},
                    sets.S,
                    sets.union_of_U_i,
                    sets.returned});
  found_ = {};
  const auto where = [&] { return call_text(); };
  Lemma check(contract, findings_, teller_, where);
  calls_.back().premises_met = lemma_3_1_premises(current(), check);
  apply(item_2, where, section_3_4_item_2, current());
  if (depth == 0) return;
  const Call& caller = calls_[depth - 1];
  check.holds(level + 1 == caller.level, "its level is not one below its caller's");
  if (caller.premises_met) apply(frontier_split, where, lemma_3_6, current(), caller);
}

void CallTracker::search(Vertex root) { found_.searches.push_back({.relaxed = {{root}}}); }

void CallTracker::valid_edge(Vertex from, Vertex to) {
  std::vector<Link>& relaxed = found_.searches.back().relaxed;
  const auto old = std::ranges::find(relaxed, to, &Link::vertex);
  (old == relaxed.end() ? relaxed.emplace_back() : *old) = {to, from};
}

void CallTracker::search_end(SearchEnd end, std::span<const Link> K) {
  found_.searches.back().end = end;
  found_.searches.back().K.assign(K.begin(), K.end());
  if (end == SearchEnd::joined) findings_.reach("searches that join a tree");
  if (end == SearchEnd::dry) findings_.reach("searches that run dry");
}

void CallTracker::piece(std::span<const Link> F_j, Vertices P_j) {
  found_.pieces.push_back({{F_j.begin(), F_j.end()}, {P_j.begin(), P_j.end()}});
  ++calls_.back().pieces;
  if (!P_j.empty()) calls_.back().sets.push_back({found_.pieces.back().P_j});
}

void CallTracker::forest(Vertices Q, Vertices W) {
  Call& call = calls_.back();
  auto& set_of = depths_[call.depth].set_of;
  set_of.clear();
  std::vector<Vertex> P;
  for (std::size_t j = 0; j < call.sets.size(); ++j) {
    for (const Vertex v : call.sets[j].members) set_of.emplace_back(P.emplace_back(v), j);
  }
  std::ranges::sort(set_of);
  call.under_P = Frontier({&truth_, call.target.B, truth_.T(P)});
  pivots(P, Q, W);
  if (!call.premises_met) return;
  const auto where = [&] {
    std::vector<std::string> pieces;
    for (const Searches::Piece& piece : found_.pieces) {
      std::vector<Vertex> vertices;
      for (const Link& link : piece.F_j) vertices.push_back(link.vertex);
      pieces.push_back(set_text(vertices));
    }
    return fmt::format("{}: FindPivots made Q = {} and the pieces {}", call_text(), set_text(Q),
                       join(pieces, ", "));
  };
  apply(pivot_frontier, where, lemma_3_2_work, call, found_, Q);
  apply(pivot_trees, where, remark_3_3, call, found_, Q, W);
  apply(pivot_count, where, remark_3_3_count, call, repaired_);
  apply(partition, where, lemma_a_1, call, found_);
}

void CallTracker::pivots(Vertices P, Vertices Q, Vertices W) {
  if (!current().premises_met) return;
  const auto where = [&] {
    return fmt::format("{}: FindPivots returned P = {} and W = {}", call_text(), set_text(P),
                       set_text(W));
  };
  given_.assign(W);
  apply(pivot_frontier, where, lemma_3_2_frontier, current(), given_, P);
  apply(pivot_frontier, where, lemma_3_2_sizes, current(), Q, W);
}

void CallTracker::set_pivot(Vertex p_j) {
  Call& call = calls_.back();
  const auto& set_of = depths_[call.depth].set_of;
  const auto member = std::ranges::lower_bound(set_of, std::pair(p_j, std::size_t{0}));
  if (member != set_of.end() && member->first == p_j) call.sets[member->second].pivot = p_j;
}

void CallTracker::between_iterations(Vertices D, const IsLess& is_less) {
  Call& call = calls_.back();
  if (!call.premises_met) return;
  const auto where = [&] {
    return fmt::format("level {}, after {}: B' = {}, and D has the keys {}", call.level,
                       quantity(call.i, "iteration"), call.progress.text, set_text(D));
  };
  apply(proposition_1, where, lemma_3_7_proposition_1, call, D);
  apply(proposition_2, where, lemma_3_7_proposition_2, call, D);
  apply(proposition_3, where, lemma_3_7_proposition_3, call, D, is_less);
  apply(queue_premise, where, lemma_3_4_premise, call, D);
}

void CallTracker::gathered(Vertices overlooked, Vertices S_i) {
  const auto where = [&] {
    return fmt::format("level {}, iteration {}: S_i = {}", current().level, current().i + 1,
                       set_text(S_i));
  };
  if (current().premises_met)
    apply(gathering_step, where, lemma_3_7_gathering, current(), overlooked, S_i);
}

void CallTracker::adopt(Vertices W) {
  adopted_.assign(W.begin(), W.end());
  calls_.back().adopted = adopted_;
}

void CallTracker::edge_inserts(Scan scan, std::size_t edge, Vertex from, Vertex to) {
  if (edge >= inserted_.size()) inserted_.resize(edge + 1);
  const auto where = [&] {
    return fmt::format("{}: an edge caused an Insert {}", call_text(),
                       scan == Scan::base_case   ? "in the base case"
                       : scan == Scan::completed ? "on line 24"
                                                 : "on line 37");
  };
  auto& [anywhere, on_line_24] = inserted_[edge];
  apply(item_6, where, inserts_once, from, to, std::exchange(anywhere, true));
  if (scan == Scan::completed)
    apply(insert_once, where, inserts_once, from, to, std::exchange(on_line_24, true));
}

Returned CallTracker::returned(Limit bound, std::weak_ordering against_B, Vertices U,
                               std::optional<Vertices> D) {
  given_.assign(U);
  keys_.assign(D.value_or(Vertices{}));
  return {std::move(bound), against_B, given_, D ? &keys_ : nullptr};
}

void CallTracker::conclude_as_printed(const Returned& result) {
  const Call& call = current();
  const auto where = [&] { return return_text(result); };
  if (call.level > 0 && result.is_partial()) findings_.reach("partial calls");
  if (call.depth == 0) apply(item_1, where, section_3_4_item_1, call, result);
  if (!call.premises_met) return;
  if (call.level == 0) apply(base_case, where, algorithm_4, call, result);
  apply(returned_set, where, lemma_3_7_frontier, call, result);
}

void CallTracker::conclude(const Returned& result) {
  const Call& call = current();
  if (!call.premises_met) return;
  const auto where = [&] { return return_text(result); };
  apply(returned_set, where, lemma_3_7_result, call, result);
  apply(contract, where, lemma_3_1, call, result);
  apply(returned_size, where, lemma_3_8_sizes, call, result);
  apply(item_4, where, section_3_4_item_4, call, result, repaired_);
  apply(item_5, where, section_3_4_item_5, call, result);
}

void CallTracker::leave(const Returned& result) {
  const Vertices U = result.U.members();
  for (const Vertex vertex : U) current().returned_at_depth.insert(vertex);
  calls_.pop_back();
  if (calls_.empty()) return;
  Call& call = calls_.back();
  const auto where = [&] {
    return fmt::format("{}: the call returned B'_i = {} and U_i = {}", loop_text(),
                       result.bound.text, set_text(U));
  };
  if (call.premises_met) {
    apply(disjoint_results, where, lemma_3_8_disjoint, call, result);
    apply(item_5, where, section_3_4_item_5_children, call, result);
  }
  if (findings_.wants(proposition_1)) call.under_P.add_to_X(U);
  call.progress = result.bound;
  for (const Vertex vertex : U) {
    call.union_of_U_i.insert(vertex);
    call.beyond_U_i.rank = std::max(call.beyond_U_i.rank, truth_.beyond(vertex));
  }
}

}  // namespace pathproof::detail::successor_claims
