// LEMON's Dijkstra behind the gate's protocol.
//   g++ -O2 -std=c++17 lemon.cpp -o lemon && pathproof gate -- ./lemon
#include <lemon/dijkstra.h>
#include <lemon/smart_graph.h>

#include <cstdint>
#include <iostream>

using Graph = lemon::SmartDigraph;
using Weights = Graph::ArcMap<std::int64_t>;

int main() {
  std::ios::sync_with_stdio(false);
  for (int n = 0, m = 0, source = 0; std::cin >> n >> m >> source;) {
    Graph graph;
    Weights weights(graph);
    for (int vertex = 0; vertex < n; ++vertex) graph.addNode();
    for (int from = 0, to = 0; m > 0; --m) {
      std::cin >> from >> to;
      std::cin >> weights[graph.addArc(Graph::nodeFromId(from), Graph::nodeFromId(to))];
    }
    lemon::Dijkstra<Graph, Weights> search(graph, weights);
    search.run(Graph::nodeFromId(source));
    for (int vertex = 0; vertex < n; ++vertex) {
      const Graph::Node node = Graph::nodeFromId(vertex);
      std::cout << (search.reached(node) ? search.dist(node) : -1) << '\n';
    }
    std::cout.flush();
  }
}
