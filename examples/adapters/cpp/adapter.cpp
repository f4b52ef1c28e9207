// Puts a solver behind the protocol of `pathproof gate`. With --parents it prints the tree too.
#include "pathproof_trace.hpp"
#include <algorithm>
#include <functional>
#include <iostream>
#include <limits>
#include <queue>
#include <string_view>
#include <utility>
#include <vector>

// Sums of the gate's whole weights stay below 2^53, so a double holds them exactly.
struct Arc {
  int head = 0;
  double weight = 0;
};

// For each vertex, the edges that leave it. Loops and parallel edges occur.
using Graph = std::vector<std::vector<Arc>>;

struct Answer {
  // Infinity for an unreachable vertex.
  std::vector<double> distances;
  // -1 for none. It may be empty unless you use --parents.
  std::vector<int> parents;
};

// Replace this body with a call of your solver.
Answer solve(const Graph& graph, int source) {
  std::vector<double> distances(graph.size(), std::numeric_limits<double>::infinity());
  std::vector<int> parents(graph.size(), -1);
  using Entry = std::pair<double, int>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
  distances[source] = 0;
  queue.emplace(0, source);
  while (!queue.empty()) {
    const auto [distance, tail] = queue.top();
    queue.pop();
    if (distance > distances[tail]) continue;
    trace("settle", tail, distance);
    for (const auto& [head, weight] : graph[tail]) {
      if (distance + weight >= distances[head]) continue;
      distances[head] = distance + weight;
      parents[head] = tail;
      queue.emplace(distances[head], head);
    }
  }
  return {std::move(distances), std::move(parents)};
}

template <class Number>
void print_line(const std::vector<Number>& numbers) {
  std::cout.precision(17);
  for (const Number number : numbers) std::cout << number << ' ';
  std::cout << '\n';
}

int main(int argc, char** argv) {
  const bool with_parents = std::count(argv, argv + argc, std::string_view("--parents")) > 0;
  std::ios::sync_with_stdio(false);
  // Case after case until the input ends, which serves with and without --batch.
  for (int n = 0, m = 0, source = 0; std::cin >> n >> m >> source;) {
    Graph graph(n);
    for (int tail = 0; m > 0; --m) {
      Arc arc;
      std::cin >> tail >> arc.head >> arc.weight;
      graph[tail].push_back(arc);
    }
    const Answer answer = solve(graph, source);
    print_line(answer.distances);
    if (with_parents) print_line(answer.parents);
    std::cout.flush();
  }
}
