#pragma once

#include <pathproof/audit/traces/trace.hpp>
#include <pathproof/audit/paper.hpp>

namespace pathproof::detail {

[[nodiscard]] const TracedPaper& traced_bmssp_2026();
[[nodiscard]] std::vector<TracedSolver> printing_bmssp_2026();

}  // namespace pathproof::detail
