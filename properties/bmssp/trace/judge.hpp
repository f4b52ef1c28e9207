#pragma once

#include <pathproof/audit/traces/traced_run.hpp>

namespace pathproof::detail::bmssp_claims {

inline constexpr std::string_view several_sources = "calls with several sources";
inline constexpr std::string_view thinned_pivots = "pivots fewer than the sources";
inline constexpr std::string_view full_base_cases = "base cases that stop at k";
inline constexpr std::string_view deep_calls = "calls three deep";

// Replays the calls of a trace under the lemmas of properties/bmssp.
void judge_calls(TracedRun& run);

void film_calls(const TracedRun& run, Camera& camera);
[[nodiscard]] std::vector<Listing> listings();

}  // namespace pathproof::detail::bmssp_claims
