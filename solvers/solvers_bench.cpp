// Our solvers, through their public functions, each with the ratio that it aims for.
#include <pathproof/solvers/bmssp/bmssp.hpp>
#include <pathproof/solvers/bundle/bundle.hpp>
#include <pathproof/solvers/classical/dijkstra.hpp>
#include <pathproof/solvers/contender.hpp>
#include <pathproof/solvers/forward_backward/forward_backward.hpp>

#include <memory>

namespace pathproof::detail {
namespace {

// Exact weights are divided by `Scale`, to make decimals of them.
template <Weight W, std::int64_t Scale>
struct Units {
  static W from(std::int64_t weight) {
    if constexpr (std::integral<W>) {
      return weight;
    } else {
      return W(Exact(weight, Scale));
    }
  }
  static std::int64_t back(std::int64_t distance) { return distance; }
  static std::int64_t back(const Exact& distance) { return *(distance * Exact(Scale)).to_int64(); }
  static std::int64_t back(const Audited& distance) { return back(distance.value()); }
};

template <Weight W, std::int64_t Scale = 1, class Input = Graph<W>, class Solve>
auto on(Solve solve) {
  return [solve](const BenchGraph& given) {
    EdgeList<W> list{given.vertices, {}};
    for (const auto& [from, to, weight] : given.edges)
      list.edges.push_back({from, to, Units<W, Scale>::from(weight)});
    const auto graph = std::make_shared<Input>(Graph(list));
    const auto paths = std::make_shared<ShortestPaths<W>>();
    return Prepared{[=] { *paths = solve(*graph); },
                    [=] {
                      std::vector<std::int64_t> distances;
                      distances.reserve(paths->distance.size());
                      for (const auto& distance : paths->distance)
                        distances.push_back(distance ? Units<W, Scale>::back(*distance) : -1);
                      return distances;
                    }};
  };
}

}  // namespace

std::vector<Contender> our_contenders() {
  using Int = std::int64_t;
  const auto plain = [](const auto& graph) { return dijkstra(graph, 0); };
  const std::vector<std::string>& sparse = sparse_bench_graphs;
  return {
      {"dijkstra", sparse, on<Int>(plain), {"boost", "lemon"}, 0.8},
      {"dijkstra-exact", sparse, on<Exact>(plain), {"dijkstra"}, 2},
      {"dijkstra-decimal", sparse, on<Exact, 1000>(plain), {"dijkstra"}, 2},
      {"dijkstra-counted", sparse, on<Audited>(plain), {"dijkstra-exact"}, 1.3},
      {"bmssp-untransformed",
       sparse,
       on<Int>([](const auto& graph) { return bmssp(graph, 0, {.transform = false}); }),
       {"boost"},
       3},
      {"bmssp", sparse, on<Int>([](const auto& graph) { return bmssp(graph, 0); }), {"boost"}, 15},
      {"bundle-untransformed",
       {"grid"},
       on<Int>([](const auto& graph) {
         return bundle_dijkstra(graph, 0, {.k = 4, .transform = false});
       }),
       {"boost"},
       5},
      {"forward-backward-buckets",
       {"complete"},
       on<Int, 1, SortedGraph<Int>>(
           [](const auto& graph) { return forward_backward_buckets(graph, 0); }),
       {"boost"},
       0.05},
  };
}

}  // namespace pathproof::detail
