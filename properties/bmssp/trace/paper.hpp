#pragma once

#include <pathproof/audit/paper.hpp>

namespace pathproof::detail {

[[nodiscard]] const TracedPaper& traced_bmssp();
[[nodiscard]] std::vector<TracedSolver> printing_bmssp();

}  // namespace pathproof::detail
