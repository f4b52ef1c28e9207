#include <pathproof/solvers/benchmarks/own_contender.hpp>
#include <pathproof/solvers/bmssp/bmssp.hpp>

namespace pathproof::detail {

std::vector<Contender> bmssp_contenders() {
  const auto with_transform = [](bool transform) {
    return prepared_on<std::int64_t>([transform](const auto& graph, Vertex source) {
      return bmssp(graph, source, {.transform = transform});
    });
  };
  return {{"bmssp-untransformed",
           sparse_bench_graphs,
           with_transform(false),
           {"boost"},
           3,
           {{"random", 1.4}, {"grid", 1.7}}},
          {"bmssp", sparse_bench_graphs, with_transform(true), {"boost"}, 8, {{"grid", 6}}}};
}

}  // namespace pathproof::detail
