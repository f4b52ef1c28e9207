// Puts a solver behind the bounded protocol of `pathproof gate`.
#include <cstdlib>
#include <functional>
#include <iostream>
#include <limits>
#include <queue>
#include <string>
#include <utility>
#include <vector>

// Sums of the gate's whole weights stay below 2^53, so a double holds them exactly.
struct Arc {
  int head = 0;
  double weight = 0;
};

// For each vertex, the edges that leave it. Loops and parallel edges occur.
using Graph = std::vector<std::vector<Arc>>;

// Built once for each graph, so that state left over between queries shows.
class Solver {
 public:
  explicit Solver(Graph graph) : graph_(std::move(graph)) {}

  // Replace this body with a call of your solver.
  //
  // A source may be listed twice, and the bound may be infinite. Returns each vertex's distance
  // from the nearest source, with infinity if it is unreachable or beyond the bound. A vertex at
  // exactly the bound may have either.
  std::vector<double> distances(const std::vector<int>& sources, double bound) {
    std::vector<double> distances(graph_.size(), std::numeric_limits<double>::infinity());
    using Entry = std::pair<double, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    for (const int source : sources) queue.emplace(0, source);
    while (!queue.empty()) {
      const auto [distance, tail] = queue.top();
      queue.pop();
      if (distance > bound || distance >= distances[tail]) continue;
      distances[tail] = distance;
      for (const auto& [head, weight] : graph_[tail]) queue.emplace(distance + weight, head);
    }
    return distances;
  }

 private:
  Graph graph_;
};

int main() {
  std::ios::sync_with_stdio(false);
  std::cout.precision(17);
  // Case after case until the input ends, which serves with and without --batch.
  for (int n = 0, m = 0, q = 0; std::cin >> n >> m >> q;) {
    Graph graph(n);
    for (int tail = 0; m > 0; --m) {
      Arc arc;
      std::cin >> tail >> arc.head >> arc.weight;
      graph[tail].push_back(arc);
    }
    Solver solver(std::move(graph));
    for (int count = 0; q > 0; --q) {
      // A stream does not read "inf" as a number.
      std::string word;
      std::cin >> word >> count;
      const double bound = std::strtod(word.c_str(), nullptr);
      std::vector<int> sources(count);
      for (int& source : sources) std::cin >> source;
      for (const double distance : solver.distances(sources, bound)) std::cout << distance << ' ';
      std::cout << '\n';
    }
    std::cout.flush();
  }
}
