// A gate report as a table for a project's README.
#pragma once

#include <pathproof/gate/report.hpp>

namespace pathproof::detail {

[[nodiscard]] std::string gate_markdown(const GateReport& report);

}  // namespace pathproof::detail
