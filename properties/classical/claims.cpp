#include <pathproof/audit/growth.hpp>
#include <pathproof/model/text/named.hpp>
#include <pathproof/properties/classical/claims.hpp>
#include <pathproof/properties/classical/trace/paper.hpp>
#include <pathproof/properties/specification_files.hpp>
#include <pathproof/solvers/classical/by_name.hpp>

namespace pathproof::detail::dijkstra_claims {
namespace {

// An edge costs one comparison to relax and two to decrease. A pop scans at most 1.44 log n roots,
// and pays for as many links; each decrease pays for two more. That is 5m + 3n log n + O(n).
constexpr GrowthLimit cost_limit{&fibonacci_cost, fibonacci_bound.text, 5};

Suite run_suite(std::string subject, DijkstraHeap heap) {
  return {.name = "invariants",
          .subject = std::move(subject),
          .checks = {{&invariant}, {&operations}},
          .cases = {500, 10'000, 200'000},
          .check = [heap](const Case& input, Findings& findings) {
            const Graph<TestWeight> graph = input.audited_graph();
            const auto run = [&](DijkstraObserver<TestWeight>& observer) {
              dijkstra(graph, input.source, heap, observer);
            };
            check_run(graph, input.source, run, findings);
          }};
}

}  // namespace

// On a Fibonacci heap, comparisons stay within a constant times m + n log n.
Suite cost_suite(const Solver<TestWeight>& solver) {
  const auto check = [solver](const Case& input, Findings& findings) {
    const Graph<TestWeight> graph = input.audited_graph();
    const OperationCounter counter;
    solver.run(graph, input.source, {});
    const double n = graph.vertex_count();
    require_within(cost_limit, "comparisons", n, counter.counts().comparisons,
                   fibonacci_bound.at(n, static_cast<double>(graph.edge_count())), findings);
  };
  return ladder_suite(std::string(solver.name), cost_limit,
                      {"sparse", "grid", "decrease-keys", "ladder"}, false, check);
}

Paper paper() {
  Paper paper{"Dijkstra's algorithm",
              {&invariant, &follows_spec, &terminates, &operations, &heaps, &fibonacci_cost},
              heap_suites()};
  paper.solvers = classical_solvers<TestWeight>();
  paper.suites.push_back(cost_suite(find_named(paper.solvers, "solver", "dijkstra-fibonacci")));
  for (const auto& [subject, heap] : {std::pair{"dijkstra", DijkstraHeap::four_ary},
                                      std::pair{"dijkstra-binary", DijkstraHeap::binary},
                                      std::pair{"dijkstra-fibonacci", DijkstraHeap::fibonacci}}) {
    paper.suites.push_back(run_suite(subject, heap));
    paper.suites.push_back(follows_spec_suite(subject, heap));
  }
  paper.proofs = bounded_proofs();
  paper.specifications = specifications_in("dijkstra");
  paper.published = {"dijkstra", "dijkstra-binary", "dijkstra-fibonacci", "bellman-ford",
                     "specification"};
  paper.trace = &traced_dijkstra();
  paper.traced_solvers = printing_dijkstra();
  return paper;
}

}  // namespace pathproof::detail::dijkstra_claims
