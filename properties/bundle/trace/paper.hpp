#pragma once

#include <pathproof/audit/paper.hpp>

namespace pathproof::detail {

[[nodiscard]] const TracedPaper& traced_bundle();
[[nodiscard]] std::vector<TracedSolver> printing_bundle();

}  // namespace pathproof::detail
