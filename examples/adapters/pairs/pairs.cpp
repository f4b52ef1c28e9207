// Puts a solver behind the pairs protocol of `pathproof gate`.
#include <functional>
#include <iostream>
#include <limits>
#include <queue>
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

  // Replace this body with a call of your solver. Returns infinity if there is no path.
  double distance(int source, int target) {
    std::vector<bool> settled(graph_.size());
    using Entry = std::pair<double, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    queue.emplace(0, source);
    while (!queue.empty()) {
      const auto [distance, tail] = queue.top();
      queue.pop();
      if (tail == target) return distance;
      if (settled[tail]) continue;
      settled[tail] = true;
      for (const auto& [head, weight] : graph_[tail]) queue.emplace(distance + weight, head);
    }
    return std::numeric_limits<double>::infinity();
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
    for (int source = 0, target = 0; q > 0; --q) {
      std::cin >> source >> target;
      std::cout << solver.distance(source, target) << '\n';
    }
    std::cout.flush();
  }
}
