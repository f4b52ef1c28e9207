// The lines of the proof of Lemma 3.9. proofs/specs/bmssp_2026/ledger.spec bounds each.
#pragma once

#include <pathproof/model/charge.hpp>

namespace pathproof::detail::successor::lines {

// t grows as sqrt(log n log log n), and k and the number of levels as sqrt(log n / log log n).
inline constexpr Growth with_t{0.5, 0.5};
inline constexpr Growth with_levels{0.5, -0.5};

inline constexpr LedgerLine base_case{"base-case", Growth{0, 1}};
inline constexpr LedgerLine find_pivots{"find-pivots", with_t};
inline constexpr LedgerLine pivots{"pivots", with_levels};
inline constexpr LedgerLine relax{"relax", with_levels};
inline constexpr LedgerLine unfinished{"unfinished", with_levels};
inline constexpr LedgerLine inserts{"inserts", with_t};
inline constexpr LedgerLine merge{"merge", with_levels};
inline constexpr LedgerLine pull{"pull", with_levels};
inline constexpr LedgerLine splits{"splits", with_levels};

}  // namespace pathproof::detail::successor::lines
