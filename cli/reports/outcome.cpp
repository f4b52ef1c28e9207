#include <pathproof/cli/reports/outcome.hpp>

namespace pathproof::detail {

Exit exit_for(const Report& report, const Result& result) {
  // A replay asks whether the witness still fails, be it of a known erratum or not.
  if (result.verdict == Verdict::refuted && (!result.expected || report.command == "replay"))
    return Exit::finding;
  // A shard may hold too few cases to decide anything, and that must not fail its job.
  const bool undecided = result.verdict == Verdict::inconclusive && report.options.shard.count == 1;
  return undecided || !result.error.empty() ? Exit::inconclusive : Exit::ok;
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
