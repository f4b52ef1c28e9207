// The files that a command may write beside its terminal output, and how it ends.
#pragma once

#include <pathproof/audit/results/result.hpp>
#include <pathproof/audit/runner/catalog.hpp>
#include <pathproof/audit/runner/count.hpp>
#include <pathproof/cli/command.hpp>
#include <pathproof/gate/report.hpp>

namespace pathproof::detail {

struct Dossier;

struct ReportFiles {
  std::optional<std::string> json;
  std::optional<std::string> junit;
  std::optional<std::string> html;
  std::optional<std::string> markdown;

  // Throws an InputError if one of them is this input. Call it before any work.
  void protect(const std::string& input) const;
};

[[nodiscard]] std::vector<Option> report_options(ReportFiles& files);
[[nodiscard]] Option markdown_option(ReportFiles& files);

// Writes the files, prints the report, and returns the exit code.
[[nodiscard]] Exit publish(const Catalog& catalog, const Report& report, const ReportFiles& files,
                           bool verbose);

// The same, after it has saved the witnesses in `out`.
[[nodiscard]] Exit publish(const Catalog& catalog, Report& report, const std::string& out,
                           const ReportFiles& files, bool verbose);

// The same for the gate. The second is for a run that has already saved its witness.
[[nodiscard]] Exit publish(GateReport& report, const std::string& out, const ReportFiles& files);
[[nodiscard]] Exit publish(const GateReport& report, const ReportFiles& files);

// The same for the results of several commands.
[[nodiscard]] Exit publish(const Catalog& catalog, Dossier& dossier, const std::string& out,
                           const ReportFiles& files);

// The same for counts, which have no witnesses and no verdict.
[[nodiscard]] Exit publish(const CountReport& report, const ReportFiles& files, bool verbose);

}  // namespace pathproof::detail
