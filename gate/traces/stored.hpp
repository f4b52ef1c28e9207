// What a traced run adds to the gate's JSON.
#pragma once

#include <pathproof/audit/results/stored.hpp>
#include <pathproof/audit/traces/verdict.hpp>

namespace pathproof::detail {

// Each adds its fields to the current object, or reads them from it.
// To be written, the tally's claims need their verdicts.
void trace_tally_fields(Archive& archive, TraceTally& tally);
void lemma_detail_fields(Archive& archive, LemmaDetails& details);

}  // namespace pathproof::detail
