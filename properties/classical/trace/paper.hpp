#pragma once

#include <pathproof/audit/paper.hpp>

namespace pathproof::detail {

[[nodiscard]] const TracedPaper& traced_dijkstra();
[[nodiscard]] std::vector<TracedSolver> printing_dijkstra();

}  // namespace pathproof::detail
