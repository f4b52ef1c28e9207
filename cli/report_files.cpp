#include <pathproof/cli/report_files.hpp>
#include <pathproof/cli/reports/count_text.hpp>
#include <pathproof/cli/reports/gate_text.hpp>
#include <pathproof/cli/reports/text.hpp>
#include <pathproof/model/errors.hpp>
#include <pathproof/model/io/output_file.hpp>
#include <pathproof/properties/gate/stored.hpp>
#include <pathproof/properties/report_json.hpp>

#include <fmt/core.h>

namespace pathproof::detail {
namespace {

Exit exit_for(const Report& report) {
  // A shard may hold too few cases to decide anything, and that must not fail its job.
  const bool whole = report.options.shard.count == 1;
  Exit exit = whole && report.results.empty() ? Exit::inconclusive : Exit::ok;
  for (const Result& result : report.results) {
    if (result.verdict == Verdict::refuted && !result.expected) return Exit::finding;
    if ((whole && !result.expected) || !result.error.empty()) exit = Exit::inconclusive;
  }
  return exit;
}

}  // namespace

std::vector<Option> report_options(ReportFiles& files) {
  return {text_option("--json", "FILE", "Also write the results as JSON", files.json)};
}

void write_report_files(const Report& report, const ReportFiles& files) {
  if (files.json) write_file(*files.json, report_json(report));
}

Exit publish(Report& report, const std::string& out, const ReportFiles& files, bool verbose) {
  // A folder that cannot be written must not cost the user the run's results.
  std::exception_ptr unsaved;
  try {
    for (Result& result : report.results) {
      if (result.witness) save_witness(out, *result.witness);
    }
  } catch (const InputError&) {
    unsaved = std::current_exception();
  }
  print_report(report, verbose);
  write_report_files(report, files);
  if (unsaved) std::rethrow_exception(unsaved);
  return exit_for(report);
}

Exit publish(const GateReport& report, const ReportFiles& files) {
  fmt::print("{}", gate_text(report));
  if (files.json) write_file(*files.json, gate_report_json(report));
  if (report.verdict == GateVerdict::inconclusive) return Exit::inconclusive;
  return report.verdict == GateVerdict::failed ? Exit::finding : Exit::ok;
}

Exit publish(const CountReport& report, const ReportFiles& files) {
  print_counts(report);
  if (files.json) write_file(*files.json, count_json(report));
  return Exit::ok;
}

}  // namespace pathproof::detail
