#pragma once

#include <pathproof/audit/paper.hpp>

namespace pathproof::detail {

[[nodiscard]] const TracedPaper& traced_forward_backward();
[[nodiscard]] std::vector<TracedSolver> printing_forward_backward();

}  // namespace pathproof::detail
