// Stops a watched solver that would never end. It is an error, so never a verdict of any kind.
#pragma once

#include <pathproof/model/graph.hpp>

#include <stdexcept>

namespace pathproof::detail {

class StepLimit {
 public:
  StepLimit() = default;
  // Thousands of steps for each vertex and edge: far more than any of the papers allows.
  template <Weight W>
  explicit StepLimit(const Graph<W>& graph)
      : left_(5'000 * (graph.vertex_count() + graph.edge_count())) {}

  void take() {
    if (left_-- == 0) throw std::runtime_error("the solver passed its step limit");
  }

 private:
  std::uint64_t left_ = 0;
};

}  // namespace pathproof::detail
