// The classical solvers by name. by_name.cpp holds their one instance on TestWeight.
#pragma once

#include <pathproof/model/counted.hpp>
#include <pathproof/solvers/classical/bellman_ford.hpp>
#include <pathproof/solvers/classical/dijkstra.hpp>
#include <pathproof/solvers/solver.hpp>

namespace pathproof {

extern template ShortestPaths<TestWeight> dijkstra(const Graph<TestWeight>&, Vertex, DijkstraHeap,
                                                   DijkstraObserver<TestWeight>&);
extern template ShortestPaths<TestWeight> bellman_ford(const Graph<TestWeight>&, Vertex);

namespace detail {

inline constexpr CostBound fibonacci_bound{"m + n log n",
                                           [](double n, double m) { return m + n * log_factor(n); },
                                           "dijkstra.fibonacci-cost"};

template <Weight W>
std::vector<Solver<W>> classical_solvers() {
  const auto on_heap = [](DijkstraHeap heap) {
    return [heap](const Graph<W>& graph, Vertex source, const Parameters&) {
      DijkstraObserver<W> observer;
      return dijkstra(graph, source, heap, observer);
    };
  };
  constexpr CostBound array_heap{"m log n", [](double n, double m) { return m * log_factor(n); }};
  return {
      {"dijkstra", "Dijkstra's algorithm on a 4-ary heap", on_heap(DijkstraHeap::four_ary),
       array_heap},
      {"dijkstra-binary", "Dijkstra's algorithm on a binary heap", on_heap(DijkstraHeap::binary),
       array_heap},
      {"dijkstra-fibonacci", "Dijkstra's algorithm on a Fibonacci heap",
       on_heap(DijkstraHeap::fibonacci), fibonacci_bound},
      {"bellman-ford",
       "Bellman-Ford, in rounds",
       [](const Graph<W>& graph, Vertex source, const Parameters&) {
         return bellman_ford(graph, source);
       },
       {"n m", [](double n, double m) { return n * m; }}},
  };
}

}  // namespace detail
}  // namespace pathproof
