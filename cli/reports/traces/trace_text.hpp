// What a traced run of the gate checked, and what it could not.
#pragma once

#include <pathproof/cli/reports/gate_text.hpp>

namespace pathproof::detail {

// The claims, errata and branches. Nothing unless the run was traced.
void add_trace_evidence(const GateReport& report, std::vector<GateLine>& lines);

// What a pass of a traced run is evidence of.
[[nodiscard]] std::string trace_meaning(const GateReport& report);

}  // namespace pathproof::detail
