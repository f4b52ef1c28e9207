// pathproof's own solvers: weights, graphs, options and an observer.
#include <pathproof/model/counted.hpp>
#include <pathproof/solvers/bmssp/bmssp.hpp>
#include <pathproof/solvers/bundle/bundle.hpp>
#include <pathproof/solvers/classical/dijkstra.hpp>
#include <pathproof/solvers/forward_backward/forward_backward.hpp>

#include <iostream>

using namespace pathproof;

struct CallCounter final : BmsspObserver<int> {
  void on_call(std::uint32_t /*level*/, const Bound& /*B*/, Vertices /*S*/) override { ++calls; }
  int calls = 0;
};

int main() try {
  const Graph<int> graph(3, {{0, 1, 3}, {1, 2, 4}, {0, 2, 9}});
  const ShortestPaths<int> paths = dijkstra(graph, 0);
  std::cout << "distance " << *paths.distance[2] << " through " << paths.parent[2] << '\n';

  const EdgeList<Exact> tenths{
      3, {{0, 1, Exact::parse("0.1")}, {1, 2, Exact::parse("0.7")}, {0, 2, Exact(4, 5)}}};
  const OperationCounter counter;
  const auto exact = dijkstra(Graph<Counted<Exact>>(tenths), 0, DijkstraHeap::fibonacci);
  std::cout << exact.distance[2]->value().to_string() << " in " << counter.counts().additions
            << " additions\n";

  CallCounter observer;
  bmssp(graph, 0, {.k = 2, .t = 1, .transform = false}, observer);
  std::cout << observer.calls << " calls\n";

  const Graph<int> both_ways(3, {{0, 1, 3}, {1, 0, 3}, {1, 2, 4}, {2, 1, 4}});
  std::cout << "bundle " << *bundle_dijkstra(both_ways, 0).distance[2] << '\n';
  std::cout << "sorted " << *forward_backward(SortedGraph(graph), 0).distance[2] << '\n';
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
