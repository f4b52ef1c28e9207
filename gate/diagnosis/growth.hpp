// A case as the last of a chain of parts, each with one edge or vertex more than the one before.
// Vertices join in order of distance, with the edge that gives each its distance, so no part has a
// distance that the next one changes. The work of a search then grows little at any one step.
#pragma once

#include <pathproof/generators/case.hpp>

namespace pathproof::detail {

class CaseGrowth {
 public:
  // It keeps the reference. The case has at most one query.
  explicit CaseGrowth(const Case& whole);

  // Part 1 is one vertex, and this part is the whole.
  [[nodiscard]] std::size_t steps() const { return steps_; }
  // Until the target has joined, the newest vertex stands in for it.
  [[nodiscard]] Case part(std::size_t step) const;

 private:
  const Case& whole_;
  // When each joins.
  std::vector<std::size_t> vertex_step_;
  std::vector<std::size_t> edge_step_;
  std::size_t steps_ = 0;
};

}  // namespace pathproof::detail
