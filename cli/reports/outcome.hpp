// What results mean for a job that ran pathproof: its exit code, and from that the status of a
// JUnit case and the tone of a page.
#pragma once

#include <pathproof/audit/results/result.hpp>
#include <pathproof/cli/command.hpp>
#include <pathproof/gate/report.hpp>

namespace pathproof::detail {

[[nodiscard]] Exit exit_for(const Report& report, const Result& result);
[[nodiscard]] Exit exit_for(const Report& report);
[[nodiscard]] Exit exit_for(const GateReport& report);

}  // namespace pathproof::detail
