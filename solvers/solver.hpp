// A solver as the program sees it: a name, and one way to call it.
#pragma once

#include <pathproof/model/graph.hpp>
#include <pathproof/model/parameters.hpp>

#include <cmath>
#include <functional>
#include <string_view>
#include <vector>

namespace pathproof {
namespace detail {

// log2, and at least 1, as it is meant inside O( ).
[[nodiscard]] inline double log_factor(double x) { return x <= 2 ? 1 : std::log2(x); }

}  // namespace detail

// A paper's bound on additions and comparisons, without its constant.
struct CostBound {
  std::string_view text;
  double (*at)(double n, double m) = nullptr;
  // The id of the claim that checks it. Without one, it is only declared.
  std::string_view claim = {};
};

template <Weight W>
struct Solver {
  std::string_view name;
  std::string_view summary;
  std::function<ShortestPaths<W>(const Graph<W>&, Vertex, const detail::Parameters&)> run;
  CostBound cost;
  // The names that `--param` may set.
  std::vector<std::string_view> parameters;
  bool needs_symmetric_graph = false;
  // It divides weights, which lies outside the comparison-addition model and is not counted.
  bool divides = false;
};

}  // namespace pathproof
