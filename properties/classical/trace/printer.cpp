#include <pathproof/audit/traces/printer.hpp>
#include <pathproof/properties/classical/trace/paper.hpp>
#include <pathproof/solvers/classical/by_name.hpp>

namespace pathproof::detail {
namespace {

struct DijkstraPrinter final : DijkstraObserver<TestWeight>, Printer {
  using Printer::Printer;

  void on_insert(Vertex v, const TestWeight& label) override { print("@queue", v, label); }
  void on_decrease(Vertex v, const TestWeight& label) override { print("@queue", v, label); }
  void on_extract(Vertex v, const TestWeight& label) override { print("@settle", v, label); }
};

// It passes its printer as the base class, and so runs the catalog's instance, or a mutant's.
template <DijkstraHeap heap>
ShortestPaths<TestWeight> run_dijkstra(const Graph<TestWeight>& graph, Vertex source,
                                       const Parameters& /*parameters*/, const TraceSink& sink) {
  DijkstraPrinter printer(graph, sink);
  DijkstraObserver<TestWeight>& observer = printer;
  return dijkstra(graph, source, heap, observer);
}

}  // namespace

std::vector<TracedSolver> printing_dijkstra() {
  return {{"dijkstra", run_dijkstra<DijkstraHeap::four_ary>},
          {"dijkstra-binary", run_dijkstra<DijkstraHeap::binary>},
          {"dijkstra-fibonacci", run_dijkstra<DijkstraHeap::fibonacci>}};
}

}  // namespace pathproof::detail
