#include <pathproof/solvers/benchmarks/contender.hpp>

#include <lemon/dijkstra.h>
#include <lemon/static_graph.h>

#include <memory>

namespace pathproof::detail {
namespace {

using Digraph = lemon::StaticDigraph;
using Weights = Digraph::ArcMap<std::int64_t>;

struct State {
  Digraph graph;
  Weights weights{graph};
  std::unique_ptr<lemon::Dijkstra<Digraph, Weights>> search;
};

Prepared prepare(const BenchGraph& input) {
  const auto state = std::make_shared<State>();
  std::vector<std::pair<int, int>> ends;
  ends.reserve(input.edges.size());
  for (const BenchEdge& edge : input.edges) ends.emplace_back(edge.from, edge.to);
  state->graph.build(static_cast<int>(input.vertices), ends.begin(), ends.end());
  for (int i = 0; i < state->graph.arcNum(); ++i)
    state->weights[Digraph::arc(i)] = input.edges[i].weight;
  return {[=](std::uint32_t source) {
            state->search =
                std::make_unique<lemon::Dijkstra<Digraph, Weights>>(state->graph, state->weights);
            state->search->run(Digraph::node(static_cast<int>(source)));
          },
          [=] {
            std::vector<std::int64_t> distances(state->graph.nodeNum(), -1);
            for (int i = 0; i < state->graph.nodeNum(); ++i) {
              if (state->search->reached(Digraph::node(i)))
                distances[i] = state->search->dist(Digraph::node(i));
            }
            return distances;
          }};
}

}  // namespace

std::vector<Contender> lemon_contenders() { return {{"lemon", sparse_bench_graphs, prepare}}; }

}  // namespace pathproof::detail
