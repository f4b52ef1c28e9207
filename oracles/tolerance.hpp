// Compares claimed distances with the true ones, up to a relative error.
#pragma once

#include <pathproof/model/exact.hpp>
#include <pathproof/oracles/least_tuple_tree.hpp>

#include <cmath>

namespace pathproof::detail {

// Whether `claimed` differs from `truth` by at most `tolerance` times `truth`. Nothing is near
// infinity but itself. Requires a tolerance of at most 1.
[[nodiscard]] inline bool is_within(const std::optional<Exact>& claimed,
                                    const std::optional<Exact>& truth, const Exact& tolerance) {
  if (!claimed || !truth || *claimed == *truth) return claimed == truth;
  // Doubles settle all but the near calls, and spare most of the big-number arithmetic. A subnormal
  // one has too few digits for that.
  constexpr double rounding = 1e-15;
  const double scale = truth->to_double();
  const double error = std::abs(claimed->to_double() / scale - 1);
  if (std::isnormal(scale) && error + rounding < tolerance.to_double()) return true;
  return std::max(*claimed, *truth) - std::min(*claimed, *truth) <= *truth * tolerance;
}

// Nearest first, since an error there is the cause of those beyond it, and the unreachable last.
[[nodiscard]] inline std::vector<Vertex> wrong_vertices(const Distances<Exact>& claimed,
                                                        const LeastTupleTree<Exact>& truth,
                                                        const Exact& tolerance) {
  std::vector<Vertex> wrong;
  for (const Vertex vertex : truth.order) {
    if (!is_within(claimed[vertex], truth.distance[vertex], tolerance)) wrong.push_back(vertex);
  }
  for (Vertex vertex = 0; vertex < claimed.size(); ++vertex) {
    if (claimed[vertex] && !truth.distance[vertex]) wrong.push_back(vertex);
  }
  return wrong;
}

}  // namespace pathproof::detail
