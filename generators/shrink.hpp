// The one shrinker. It tries simpler cases, and keeps each that still fails in the same way.
#pragma once

#include <pathproof/generators/case.hpp>

#include <algorithm>
#include <functional>

namespace pathproof::detail {

// A strict order with no endless descent, so shrinking stops: fewer vertices, edges, queries and
// steps, then plainer parameters, weights, bounds and choices.
[[nodiscard]] bool simpler(const Case& a, const Case& b);

// In vertices, edges and steps checked: a budget of work, not time, so that a seed always gives the
// same result. Small cases need a tenth of it.
inline constexpr std::int64_t shrinking_budget = 150'000;

[[nodiscard]] inline std::int64_t shrinking_cost(const Case& input) {
  return static_cast<std::int64_t>(input.graph.vertex_count + input.graph.edges.size() +
                                   input.steps.size());
}

// Tries to remove runs of items, halving the run's length down to `shortest`. `count()` is how many
// are left, and `remove(first, length)` returns whether those went.
template <class Count, class Remove>
void remove_runs(Count count, std::size_t shortest, Remove remove,
                 const std::function<bool()>& within_budget) {
  for (std::size_t length = count(); length >= std::max<std::size_t>(shortest, 1);
       length = (length + 1) / 2) {
    for (std::size_t first = 0; first < count() && within_budget();) {
      if (!remove(first, std::min(length, count() - first))) first += length;
    }
    if (length == 1) break;
  }
}

template <class Item>
void erase_range(std::vector<Item>& items, std::size_t first, std::size_t count) {
  const auto begin = items.begin() + static_cast<std::ptrdiff_t>(first);
  items.erase(begin, begin + static_cast<std::ptrdiff_t>(count));
}

// `still_fails` decides what "the same failure" is, and may reject cases that break a
// precondition. Edges go before vertices, so a failure that needs a size keeps its padding.
// Shrinking ends when no move helps, or when `within_budget` turns false.
[[nodiscard]] Case shrink(Case failing, const std::function<bool(const Case&)>& still_fails,
                          const std::function<bool()>& within_budget);

}  // namespace pathproof::detail
