// The lines of the ledger as claims. proofs/specs/bmssp_2026/ledger.spec derives each bound.
#pragma once

#include <pathproof/proofs/specification.hpp>
#include <pathproof/solvers/bmssp_2026/ledger.hpp>

#include <array>

namespace pathproof::detail::successor_claims {

inline constexpr std::array<BoundedLine, 9> ledger_lines{{
    {&successor::lines::base_case,
     {"bmssp-2026.ledger.base-case", "Lemma 3.9",
      "A base case with N pairs takes at most 3 lg N operations for each, and 3 for each edge."}},
    {&successor::lines::find_pivots,
     {"bmssp-2026.ledger.find-pivots", "Lemma 3.2",
      "FindPivots takes at most 7 operations for each edge that it scans, and 3 lg(k + delta) for "
      "each vertex that it extracts."}},
    {&successor::lines::pivots,
     {"bmssp-2026.ledger.pivots", "Lemma 3.9",
      "To choose a pivot, or to gather its set, takes fewer than 3k comparisons."}},
    {&successor::lines::relax,
     {"bmssp-2026.ledger.relax", "Lemma 3.9",
      "Lines 21 to 26 take at most 5 operations for each edge that leaves a U_i."}},
    {&successor::lines::unfinished,
     {"bmssp-2026.ledger.unfinished", "Lemma 3.9",
      "Lines 31 to 37 take at most 2|S| + |W| + 1 comparisons, and 4 operations for each edge that "
      "leaves W'."}},
    {&successor::lines::inserts,
     {"bmssp-2026.ledger.inserts", "Lemmas 3.4 and 3.8",
      "With at most N keys, an Insert takes at most 1 + 1.5 lg(3N/M + 1) comparisons."}},
    {&successor::lines::merge,
     {"bmssp-2026.ledger.merge", "Lemma 3.4", "Merge takes at most one comparison for each pair."}},
    {&successor::lines::pull,
     {"bmssp-2026.ledger.pull", "Lemma 3.4",
      "Pull costs at most one selection among as many pairs as it returns."}},
    {&successor::lines::splits,
     {"bmssp-2026.ledger.splits", "Lemma 3.4",
      "The blocks that are split hold at most 9 pairs for each one that is inserted, and 15 for "
      "each one that is merged, and a split is one selection."}},
}};
// Those that D has on its own.
inline constexpr std::span<const BoundedLine> queue_lines = std::span(ledger_lines).last(4);

[[nodiscard]] const Definitions& ledger_text();

}  // namespace pathproof::detail::successor_claims
