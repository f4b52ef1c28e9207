#include <pathproof/solvers/benchmarks/own_contender.hpp>
#include <pathproof/solvers/bmssp_2026/bmssp_2026.hpp>

namespace pathproof::detail {

std::vector<Contender> bmssp_2026_contenders() {
  const auto solve = [](const auto& graph, Vertex source) { return bmssp_2026(graph, source); };
  return {{"bmssp-2026", sparse_bench_graphs, prepared_on<std::int64_t>(solve), {"bmssp"}, 1.5}};
}

}  // namespace pathproof::detail
