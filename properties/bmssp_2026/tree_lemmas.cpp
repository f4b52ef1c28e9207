// The recursion tree: the six items of Section 3.4, and Observation 3.5.
#include <pathproof/properties/bmssp_2026/watch/lemmas.hpp>

#include <fmt/format.h>

namespace pathproof::detail::successor_claims {

constexpr Claim item_1{"bmssp-2026.section-3.4.item-1", "Section 3.4, item 1",
                       "The first call returns every vertex that is within reach."};

void section_3_4_item_1(const Call& call, const Returned& result, Lemma& check) {
  std::vector<Vertex> reachable(call.truth.reachable());
  for (Vertex rank = 0; rank < reachable.size(); ++rank) reachable[rank] = call.truth.at_rank(rank);
  check.exercised_if(call.i > 0);
  check.same_set("U", result.U.members(), "the vertices within reach", reachable);
}

constexpr Claim item_2{"bmssp-2026.section-3.4.item-2", "Section 3.4, item 2",
                       "A call has at most t^2 2^(lt) sources at the paper's k, and lies at most "
                       "ceil(log n / t) deep."};

void section_3_4_item_2(const Call& call, Lemma& check) {
  check.exercised_if(call.S.size() > call.sizes.times_width(call.sizes.t, call.level));
  has_few_sources(call, check);
  check.at_most("its depth and level together", call.depth + call.level, "ceil(log n / t)",
                call.sizes.top_level());
}

constexpr Claim item_3{"bmssp-2026.section-3.4.item-3", "Section 3.4, item 3",
                       "A call makes no further call once |U| > t^3 2^(lt)."};

void section_3_4_item_3(const Call& caller, Lemma& check) {
  check.exercised_if(2 * caller.union_of_U_i.size() > caller.quota());
  check.at_most("it made another call, and |U|", caller.union_of_U_i.size(), "t^3 2^(lt)",
                caller.quota());
}

constexpr Claim item_4{"bmssp-2026.section-3.4.item-4", "Section 3.4, item 4",
                       "A full execution returns U~. At the paper's k a partial one has |U| > "
                       "t|S|, and with the trees "
                       "cut at s = k both have p <= |U|/k."};

void section_3_4_item_4(const Call& call, const Returned& result, bool repaired, Lemma& check) {
  if (result.is_full()) is_all_of_target(call, result, check);
  if (!call.sizes.has_small_pieces()) return;
  check.exercised_if(call.level > 0 && result.is_partial());
  if (result.is_partial())
    check.at_least("B' < B, and |U|", result.U.size(), "t|S| + 1",
                   call.sizes.t * call.S.size() + 1);
  repaired
      ? check.at_most("(k - 1) p", (call.sizes.k - 1) * call.sets.size(), "|U|", result.U.size())
      : check.at_most("k p", call.sizes.k * call.pieces, "|U|", result.U.size());
}

constexpr Claim item_5{
    "bmssp-2026.section-3.4.item-5", "Section 3.4, item 5",
    "Each U_i lies beyond the earlier ones. U is made of the U_i and W', with no vertex twice, and "
    "the calls of one layer return disjoint sets."};

void section_3_4_item_5_children(const Call& call, const Returned& child, Lemma& check) {
  check.exercised_if(call.i > 1);
  check.each("U_i", child.U.members(), "lies beyond every earlier U_i",
             [&](Vertex v) { return !call.truth.is_below(v, call.beyond_U_i); });
}

void section_3_4_item_5(const Call& call, const Returned& result, Lemma& check) {
  const Vertices U = result.U.members();
  check.disjoint("U", U, "the U of an earlier call of its layer", call.returned_at_depth);
  std::vector<Vertex> parts(call.union_of_U_i.members().begin(), call.union_of_U_i.members().end());
  check.each("a U_i", parts, "is in U", [&](Vertex v) { return result.U.contains(v); });
  if (!call.adopted) return;
  parts.insert(parts.end(), call.adopted->begin(), call.adopted->end());
  check.lists("the union of the U_i and W'", parts, "U", {U.begin(), U.end()});
}

constexpr Claim item_6{"bmssp-2026.section-3.4.item-6", "Section 3.4, item 6",
                       "In the whole run, an edge causes at most one Insert: on line 24, on line "
                       "37, or in a base case."};

constexpr Claim insert_once{"bmssp-2026.observation-3.5", "Observation 3.5",
                            "In the whole run, an edge reaches line 24 at most once."};

void inserts_once(Vertex from, Vertex to, bool inserted_before, Lemma& check) {
  check.exercised_if(true);
  const auto text = [&] { return fmt::format("the edge {} -> {} has done so before", from, to); };
  check.that(!inserted_before, text, to);
}

}  // namespace pathproof::detail::successor_claims
