#include <pathproof/audit/growth.hpp>
#include <pathproof/model/named.hpp>
#include <pathproof/properties/classical/claims.hpp>
#include <pathproof/properties/specification_files.hpp>
#include <pathproof/properties/sssp/answer.hpp>
#include <pathproof/solvers/classical/catalog.hpp>

namespace pathproof::detail::dijkstra_claims {
namespace {

// An edge costs one comparison to relax and two to decrease. A pop scans at most 1.44 log n roots,
// and pays for as many links; each decrease pays for two more. That is 5m + 3n log n + O(n).
constexpr GrowthLimit cost_limit{&fibonacci_cost, fibonacci_bound.text, 5};

class Watcher final : public DijkstraObserver<Audited> {
 public:
  Watcher(const Graph<Audited>& graph, Vertex source, Findings& findings)
      : truth_(least_tuple_tree(graph, source)),
        settled_(graph.vertex_count()),
        findings_(findings) {}

  void on_insert(Vertex vertex, const Audited& label) override {
    ++insertions;
    require_unsettled(vertex, label);
  }

  void on_decrease(Vertex vertex, const Audited& label) override {
    ++decreases;
    require_unsettled(vertex, label);
    if (settled_[vertex]) throw std::logic_error("a key was decreased outside the heap");
  }

  void on_extract(Vertex vertex, const Audited& label) override {
    const auto step = [&] {
      return fmt::format("vertex {} was settled at {}", vertex, weight_text(label));
    };
    findings_.exercise(invariant, ++extractions > 2);
    findings_.require(invariant, sssp_claims::same_distance({label}, truth_.distance[vertex]), [&] {
      return at_step(step(), sssp_claims::truth_text(truth_, vertex), {vertex});
    });
    findings_.require(invariant, !(label < last_), [&] {
      return at_step(step(), "the one before it was at " + weight_text(last_), {vertex});
    });
    settled_[vertex] = true;
    last_ = label;
  }

  std::size_t insertions = 0;
  std::size_t extractions = 0;
  std::size_t decreases = 0;

 private:
  void require_unsettled(Vertex vertex, const Audited& label) {
    findings_.require(invariant, !settled_[vertex], [&] {
      return at_step(fmt::format("vertex {} had been settled", vertex),
                     "it was queued again at " + weight_text(label), {vertex});
    });
  }

  LeastTupleTree<Audited> truth_;
  std::vector<bool> settled_;
  Audited last_;
  Findings& findings_;
};

Suite run_suite(std::string subject, DijkstraHeap heap) {
  return {.name = "invariants",
          .subject = std::move(subject),
          .checks = {{&invariant}, {&operations}},
          .cases = {500, 10'000, 200'000},
          .check = [heap](const Case& input, Findings& findings) {
            const Graph<Audited> graph = input.audited_graph();
            const auto run = [&](DijkstraObserver<Audited>& observer) {
              dijkstra(graph, input.source, heap, observer);
            };
            check_run(graph, input.source, run, findings);
          }};
}

}  // namespace

void check_run(const Graph<Audited>& graph, Vertex source, const WatchedRun& run,
               Findings& findings) {
  Watcher watcher(graph, source, findings);
  run(watcher);
  const std::size_t n = graph.vertex_count();
  findings.exercise(operations, watcher.decreases > 0);
  findings.require(operations,
                   watcher.insertions <= n && watcher.extractions <= n &&
                       watcher.decreases <= graph.edge_count(),
                   [&] {
                     return at_step(
                         "a run on " + size_text(n, graph.edge_count()),
                         fmt::format("it made {} insertions, {} extractions and {} decrease-keys",
                                     watcher.insertions, watcher.extractions, watcher.decreases));
                   });
}

Suite cost_suite(const Solver<Audited>& solver) {
  const auto check = [solver](const Case& input, Findings& findings) {
    const Graph<Audited> graph = input.audited_graph();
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
              {&invariant, &follows_spec, &operations, &heaps, &fibonacci_cost},
              heap_suites()};
  paper.solvers = classical_solvers<Audited>();
  paper.suites.push_back(cost_suite(find_named(paper.solvers, "solver", "dijkstra-fibonacci")));
  for (const auto& [subject, heap] : {std::pair{"dijkstra", DijkstraHeap::four_ary},
                                      std::pair{"dijkstra-binary", DijkstraHeap::binary},
                                      std::pair{"dijkstra-fibonacci", DijkstraHeap::fibonacci}}) {
    paper.suites.push_back(run_suite(subject, heap));
    paper.suites.push_back(follows_spec_suite(subject, heap));
  }
  paper.proofs = bounded_proofs();
  paper.specifications = specifications_in("dijkstra");
  return paper;
}

}  // namespace pathproof::detail::dijkstra_claims
