// A gate report in words, for the terminal and for the other renderings.
#pragma once

#include <pathproof/gate/report.hpp>

namespace pathproof::detail {

struct GateLine {
  std::string lead;
  std::string text;
  // Its spaces and line breaks matter.
  bool verbatim = false;
};

void add_explanation(const Explanation& explanation, std::vector<GateLine>& lines);

// What follows the verdict, such as "wrong-distance after 12 cases".
[[nodiscard]] std::string gate_headline(const GateReport& report);

// The failure in full, unless it has a section; or else what the run covered and what it left out.
[[nodiscard]] std::vector<GateLine> gate_lines(const GateReport& report);

struct GateSection {
  const GateFailure* failure;
  // What tells it from the others, such as "crash, needs self-loop".
  std::string title;
  std::vector<GateLine> lines;
};

// One for each failure of a run under --keep-going, to follow its lines.
[[nodiscard]] std::vector<GateSection> gate_sections(const GateReport& report);

// The program and its arguments, quoted for a shell.
[[nodiscard]] std::string gate_program(const GateReport& report);

[[nodiscard]] std::string gate_text(const GateReport& report);

}  // namespace pathproof::detail
