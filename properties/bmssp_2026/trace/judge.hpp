// Checks the lemmas on a trace of BMSSP's successor.
#pragma once

#include <pathproof/audit/traces/trace.hpp>

namespace pathproof::detail::successor_claims {

inline constexpr std::string_view several_sources = "calls with several sources";
inline constexpr std::string_view deep_calls = "calls three levels down";
inline constexpr std::string_view full_base_cases = "base cases that stop at their limit";

inline constexpr Place base_bound{"Algorithm 4", 4, 4,
                                  "B' is the least value in D after the last edges are relaxed"};
inline constexpr Place merging{"Algorithm 3", 15, 15,
                               "D_i is merged into D, and then the keys of U_i leave D"};
inline constexpr Place result_bound{"Algorithm 3", 30, 30,
                                    "B' is B if D has run empty, and otherwise the last B'_i"};

void judge_calls(TracedRun& run);

}  // namespace pathproof::detail::successor_claims
