// The files that a command may write beside its terminal output, and how it ends.
#pragma once

#include <pathproof/cli/command.hpp>
#include <pathproof/properties/result.hpp>

namespace pathproof::detail {

struct ReportFiles {
  std::optional<std::string> json;
};

[[nodiscard]] std::vector<Option> report_options(ReportFiles& files);

void write_report_files(const Report& report, const ReportFiles& files);

// Saves the witnesses in `out`, prints the report, writes the files, and returns the exit code.
[[nodiscard]] Exit publish(Report& report, const std::string& out, const ReportFiles& files,
                           bool verbose);

}  // namespace pathproof::detail
