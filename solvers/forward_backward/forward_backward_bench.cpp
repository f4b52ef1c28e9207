#include <pathproof/solvers/benchmarks/own_contender.hpp>
#include <pathproof/solvers/forward_backward/forward_backward.hpp>

namespace pathproof::detail {

std::vector<Contender> forward_backward_contenders() {
  const auto prepare = prepared_on<std::int64_t, 1, SortedGraph<std::int64_t>>(
      [](const auto& graph, Vertex source) { return forward_backward_buckets(graph, source); });
  return {{"forward-backward-buckets", {"complete"}, prepare, {"boost"}, 0.05}};
}

}  // namespace pathproof::detail
