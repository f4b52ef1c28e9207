#include <pathproof/cli/reports/outcome.hpp>
#include <pathproof/properties/registry.hpp>

namespace pathproof::detail {

Exit exit_for(const Report& report, const Result& result) {
  if (report.command == "replay") {
    if (result.verdict == Verdict::refuted) return Exit::finding;
    const bool lost_example =
        find_claim(papers(), result.claim)->method == Method::witness && !result.witness;
    return lost_example || !result.error.empty() ? Exit::inconclusive : Exit::ok;
  }
  if (result.verdict == Verdict::refuted && !result.expected) return Exit::finding;
  // A shard may hold too few cases to decide anything, and that must not fail its job.
  const bool whole = report.options.shard.count == 1;
  return (whole && !result.expected) || !result.error.empty() ? Exit::inconclusive : Exit::ok;
}

Exit exit_for(const Report& report) {
  Exit exit =
      report.options.shard.count == 1 && report.results.empty() ? Exit::inconclusive : Exit::ok;
  for (const Result& result : report.results) {
    const Exit own = exit_for(report, result);
    if (own == Exit::finding) return own;
    if (own != Exit::ok) exit = own;
  }
  return exit;
}

Exit exit_for(const GateReport& report) {
  if (report.verdict == GateVerdict::inconclusive) return Exit::inconclusive;
  return report.verdict == GateVerdict::failed ? Exit::finding : Exit::ok;
}

}  // namespace pathproof::detail
