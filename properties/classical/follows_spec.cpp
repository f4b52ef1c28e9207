// The claim dijkstra.follows-spec: each event of a run is an action of
// proofs/specs/dijkstra/system.spec.
#include <pathproof/generators/families.hpp>
#include <pathproof/proofs/prover/any_size/files.hpp>
#include <pathproof/proofs/prover/numbered_edges.hpp>
#include <pathproof/properties/classical/claims.hpp>
#include <pathproof/properties/specification_files.hpp>
#include <pathproof/solvers/classical/by_name.hpp>

namespace pathproof::detail::dijkstra_claims {
namespace {

const Definitions& transition_system() {
  static const Definitions system = definitions_of("system.spec", specifications_in("dijkstra"));
  return system;
}

struct State {
  Distances<Exact> label;
  std::vector<bool> settled;
  std::vector<bool> pending;
  bool returned = false;
};

class Stepper final : public DijkstraObserver<TestWeight> {
 public:
  Stepper(const Case& input, Findings& findings)
      : edges_(input),
        run_(transition_system(), follows_spec, findings,
             {Distances<Exact>(input.graph.vertex_count),
              std::vector<bool>(input.graph.vertex_count),
              std::vector<bool>(edges_.no_edge() + 1)}) {
    edges_.define_distances_in(run_);
    run_.define("labelled", [](const State& s, Vertex v) { return s.label[v].has_value(); });
    run_.define("label", [](const State& s, Vertex v) { return s.label[v].value_or(Exact{}); });
    run_.define("settled", [](const State& s, Vertex v) { return s.settled[v]; });
    run_.define("pending", [](const State& s, std::size_t e) { return s.pending[e]; });
    run_.define("returned", [](const State& s) { return s.returned; });
  }

  void on_insert(Vertex vertex, const TestWeight& label) override {
    run_.now().label[vertex] = label.value();
    if (std::exchange(started_, true)) {
      step("action.insert", {take_edge_to(vertex)});
    } else {
      stop_unless(run_.start());
    }
  }

  void on_decrease(Vertex vertex, const TestWeight& label) override {
    run_.now().label[vertex] = label.value();
    step("action.decrease", {take_edge_to(vertex)});
  }

  void on_keep(Vertex vertex) override { step("action.keep", {take_edge_to(vertex)}); }

  void on_extract(Vertex vertex, const TestWeight& label) override {
    run_.now().settled[vertex] = true;
    for (std::size_t e = 0; e < edges_.no_edge(); ++e)
      run_.now().pending[e] = edges_[e].from == vertex;
    step("action.extract", {vertex, label.value()});
  }

  void finish(const Distances<TestWeight>& returned) {
    for (Vertex v = 0; v < run_.now().label.size(); ++v) {
      run_.now().label[v] = returned.at(v) ? std::optional(returned[v]->value()) : std::nullopt;
    }
    run_.now().returned = true;
    step("action.return");
    run_.finish();
  }

 private:
  void step(std::string_view action, RunChecker::Arguments arguments = {}) {
    stop_unless(run_.step(action, arguments));
  }

  // Events name only the head. The solver takes parallel edges in the order given.
  std::size_t take_edge_to(Vertex head) {
    std::vector<bool>& pending = run_.now().pending;
    const std::size_t taken =
        edges_.first([&](std::size_t e) { return edges_[e].to == head && pending[e]; });
    pending[taken] = false;
    return taken;
  }

  NumberedEdges edges_;
  Follower<State> run_;
  bool started_ = false;
};

void follow_run(DijkstraHeap heap, const Case& input, Findings& findings) try {
  Stepper stepper(input, findings);
  DijkstraObserver<TestWeight>& observer = stepper;
  const auto paths = dijkstra(input.audited_graph(), input.source, heap, observer);
  stepper.finish(paths.distance);
} catch (const Strayed&) {
  return;
}

}  // namespace

Suite follows_spec_suite(std::string subject, DijkstraHeap heap) {
  return {.name = "follows-spec",
          .subject = std::move(subject),
          .checks = {{.claim = &follows_spec,
                      .must_reach = [] { return transition_system().actions(); }}},
          .cases = {200, 600, 40'000},
          .generate = [](const Draw& draw) { return random_case(draw.random, 4 + draw.size / 5); },
          .check = std::bind_front(follow_run, heap),
          .on_given_graph = if_size_at_most<2'000>};
}

}  // namespace pathproof::detail::dijkstra_claims
