// What a traced run adds to the gate's JSON.
#pragma once

#include <pathproof/audit/results/stored.hpp>
#include <pathproof/gate/traces/verdict.hpp>

namespace pathproof::detail {

// Each pair adds its fields to an object, and reads them from one.
// `claims` stand in for the tally's own, which have no verdicts yet.
void write_tally(Json& document, const TraceTally& tally, const std::vector<Result>& claims);
[[nodiscard]] TraceTally read_tally(const Json& document);
void write_lemma_details(Json& failure, const LemmaDetails& details);
[[nodiscard]] LemmaDetails read_lemma_details(const Json& failure);

}  // namespace pathproof::detail
