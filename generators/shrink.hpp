// The one shrinker. It tries simpler cases, and keeps each that still fails in the same way.
#pragma once

#include <pathproof/generators/case.hpp>

#include <functional>

namespace pathproof::detail {

// A strict order with no endless descent, so shrinking stops: fewer vertices, edges and steps,
// then plainer parameters, weights and choices.
[[nodiscard]] bool simpler(const Case& a, const Case& b);

// In vertices, edges and steps checked: a budget of work, not time, so that a seed always gives the
// same result. Small cases need a tenth of it.
inline constexpr std::int64_t shrinking_budget = 150'000;

[[nodiscard]] inline std::int64_t shrinking_cost(const Case& input) {
  return static_cast<std::int64_t>(input.graph.vertex_count + input.graph.edges.size() +
                                   input.steps.size());
}

// `still_fails` decides what "the same failure" is, and may reject cases that break a
// precondition. Edges go before vertices, so a failure that needs a size keeps its padding.
// Shrinking ends when no move helps, or when `within_budget` turns false.
[[nodiscard]] Case shrink(Case failing, const std::function<bool(const Case&)>& still_fails,
                          const std::function<bool()>& within_budget);

}  // namespace pathproof::detail
