#include <pathproof/properties/classical/claims.hpp>
#include <pathproof/properties/classical/guard.hpp>
#include <pathproof/properties/library/own_solver.hpp>
#include <pathproof/properties/library/relay.hpp>
#include <pathproof/properties/sssp/answer.hpp>

#include <array>

namespace pathproof::detail {
namespace {

constexpr auto dijkstra_events =
    std::to_array<std::string_view>({"on_insert", "on_decrease", "on_extract"});

class DijkstraRelay final : public DijkstraObserver<TestWeight>, public Relay<DijkstraGuard> {
 public:
  DijkstraRelay(DijkstraObserver<TestWeight>& watcher, Vertex vertex_count, Findings& findings)
      : Relay(findings, vertex_count), watcher_(watcher) {}

  void on_insert(Vertex vertex, const TestWeight& label) override {
    note("on_insert").require_vertex(vertex);
    watcher_.on_insert(vertex, label);
  }

  void on_decrease(Vertex vertex, const TestWeight& label) override {
    note("on_decrease").require_vertex(vertex);
    watcher_.on_decrease(vertex, label);
  }

  void on_extract(Vertex vertex, const TestWeight& label) override {
    note("on_extract").settle(vertex);
    watcher_.on_extract(vertex, label);
  }

 private:
  DijkstraObserver<TestWeight>& watcher_;
};

}  // namespace
}  // namespace pathproof::detail

pathproof::CheckReport pathproof::check_dijkstra_lemmas(
    const TestedSolver<DijkstraObserver<TestWeight>&>& solve, const CheckOptions& options) {
  using namespace detail;
  const auto check = [&](const Case& input, Findings& findings) {
    const Graph<TestWeight> graph = input.audited_graph();
    const auto run = [&](DijkstraObserver<TestWeight>& watcher) {
      DijkstraRelay relay(watcher, graph.vertex_count(), findings);
      const ShortestPaths<TestWeight> paths = solve(graph, input.source, relay);
      sssp_claims::check_answer(graph, input.source, paths, findings);
      for (Vertex v = 0; v < graph.vertex_count() && v < paths.distance.size(); ++v) {
        if (paths.distance[v]) relay.guard().require_settled(v);
      }
    };
    dijkstra_claims::check_run(graph, input.source, run, findings);
  };
  return audit_own(lemma_suite(dijkstra_claims::invariant, "dijkstra", check), options,
                   dijkstra_events);
}
