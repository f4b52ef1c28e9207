// A gate report for the terminal.
#pragma once

#include <pathproof/properties/gate/report.hpp>

namespace pathproof::detail {

[[nodiscard]] std::string gate_text(const GateReport& report);

// What a run without a failure covered, and what it left out, as labelled lines.
[[nodiscard]] std::vector<Explanation::Line> gate_evidence(const GateReport& report);

// The command that runs the program on the failure again, quoted for a shell.
[[nodiscard]] std::string gate_replay_command(const GateReport& report);

}  // namespace pathproof::detail
