// Cases a second of the gate.
#include <pathproof/audit/runner/by_jobs.hpp>
#include <pathproof/gate/gate.hpp>

namespace pathproof::detail {
namespace {

// On the Boost Graph adapter, with a new process for each case or with one for all.
void gate_speed(benchmark::State& state, bool batch) {
  const RunOptions options{.effort = Effort::quick, .jobs = static_cast<unsigned>(state.range(0))};
  std::uint64_t cases = 0;
  while (state.KeepRunning()) {
    const GateReport report = run_gate({.invocation = {{PATHPROOF_GATED_PROGRAM}, batch},
                                        .options = options,
                                        .out = PATHPROOF_GATED_PROGRAM ".out"});
    if (report.verdict != GateVerdict::passed) state.SkipWithError("the adapter did not pass");
    cases += report.cases;
  }
  state.SetItemsProcessed(static_cast<std::int64_t>(cases));
}

BENCHMARK_CAPTURE(gate_speed, process_per_case, false)->Apply(by_jobs);
BENCHMARK_CAPTURE(gate_speed, batch, true)->Apply(by_jobs);

}  // namespace
}  // namespace pathproof::detail
