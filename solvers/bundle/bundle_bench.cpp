#include <pathproof/solvers/benchmarks/own_contender.hpp>
#include <pathproof/solvers/bundle/bundle.hpp>

namespace pathproof::detail {

std::vector<Contender> bundle_contenders() {
  const auto solve = [](const auto& graph, Vertex source) {
    return bundle_dijkstra(graph, source, {.k = 4, .transform = false});
  };
  return {{"bundle-untransformed", {"grid"}, prepared_on<std::int64_t>(solve), {"boost"}, 3}};
}

}  // namespace pathproof::detail
