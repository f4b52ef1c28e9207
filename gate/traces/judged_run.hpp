// Joins the verdict on a trace to the one on the distances.
#pragma once

#include <pathproof/audit/traces/traced_run.hpp>
#include <pathproof/gate/process/tested_program.hpp>

namespace pathproof::detail {

// `attempt` holds the fault of its answer, if any. The contract must ask for a trace.
void judge_trace_too(const Contract& contract, const Case& input, JudgedRun& attempt);

// The contract must ask for a trace.
[[nodiscard]] TraceSettings trace_settings(const Contract& contract);

}  // namespace pathproof::detail
