#pragma once

#include <pathproof/audit/paper.hpp>
#include <pathproof/audit/traces/trace.hpp>

namespace pathproof::detail {

[[nodiscard]] const TracedPaper& traced_bmssp_2026();
[[nodiscard]] std::vector<TracedSolver> printing_bmssp_2026();

}  // namespace pathproof::detail
