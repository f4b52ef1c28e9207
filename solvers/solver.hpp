// A solver as the program sees it: a name, and one way to call it.
#pragma once

#include <pathproof/model/graph.hpp>
#include <pathproof/model/parameters.hpp>

#include <functional>
#include <string_view>
#include <vector>

namespace pathproof::detail {

template <Weight W>
struct Solver {
  std::string_view name;
  std::string_view summary;
  std::function<ShortestPaths<W>(const Graph<W>&, Vertex, const Parameters&)> run;
  // The names that `--param` may set.
  std::vector<std::string_view> parameters;
  bool needs_symmetric_graph = false;
};

}  // namespace pathproof::detail
