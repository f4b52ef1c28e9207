// Ties the code to specs/system.spec: each event of a run must be one of its actions.
#include <pathproof/proofs/specification.hpp>

#include "delta_stepping.hpp"
#include "paper.hpp"
#include <set>

namespace stepping {
namespace {

constexpr Claim right{"stepping.right", "Theorem 1", "A run that ends has the true distances."};
constexpr Claim follows_spec{"stepping.follows-spec", "The algorithm",
                             "Every run of the code is a run of the system that is proved."};

const Definitions& system() {
  static const Definitions text = definitions_of("system.spec", embedded_specifications());
  return text;
}

struct State {
  std::map<Vertex, Exact> labels;
  std::set<Vertex> waiting;
  std::set<std::size_t> pending;
  Exact limit;
  bool open = false;
};

class Steps final : public Observer<TestWeight> {
 public:
  Steps(const Graph<TestWeight>& graph, const Case& input, Findings& findings)
      : graph_(graph),
        edges_(input),
        run_(system(), follows_spec, findings, {{{input.source, Exact{}}}, {input.source}}) {
    edges_.define_distances_in(run_);
    run_.define("labelled", [](const State& s, Vertex v) { return s.labels.contains(v); });
    run_.define("label", [](const State& s, Vertex v) {
      return s.labels.contains(v) ? s.labels.at(v) : Exact{};
    });
    run_.define("waiting", [](const State& s, Vertex v) { return s.waiting.contains(v); });
    run_.define("pending", [](const State& s, std::size_t e) { return s.pending.contains(e); });
    run_.define("limit", [](const State& s) { return s.limit; });
    run_.define("open", [](const State& s) { return s.open; });
  }

  void on_start(const TestWeight& delta) override {
    run_.define("delta", [value = delta.value()] { return value; });
    run_.start();
  }

  void on_open(const TestWeight& limit) override {
    run_.now().limit = limit.value();
    run_.now().open = true;
    run_.step("action.begin", {limit.value()});
  }

  void on_take(Vertex u) override {
    run_.now().waiting.erase(u);
    for (const auto& arc : graph_.out(u)) run_.now().pending.insert(graph_.index_of(arc));
    run_.step("action.take", {u});
  }

  void on_edge(std::size_t edge, Vertex head, const TestWeight& label) override {
    State& now = run_.now();
    const bool is_new = !now.labels.contains(head) || now.labels[head] != label.value();
    now.pending.erase(edge);
    now.labels[head] = label.value();
    if (is_new) now.waiting.insert(head);
    run_.step(is_new ? "action.lower" : "action.keep", {edge});
  }

  void on_close(const TestWeight& /*limit*/) override {
    run_.now().open = false;
    run_.step("action.close");
  }

  void finish() { run_.finish(); }

 private:
  const Graph<TestWeight>& graph_;
  NumberedEdges edges_;
  Follower<State> run_;
};

void follow_run(const Case& input, Findings& findings) {
  const Graph<TestWeight> graph = input.audited_graph();
  Steps steps(graph, input, findings);
  delta_stepping(graph, input.source, width.value_in<TestWeight>(input.parameters), steps);
  steps.finish();
}

// Each step evaluates formulas about every vertex and edge, so the graphs are small.
Case small_case(const Draw& draw) {
  Case input;
  do {
    input = any_case({draw.random, draw.size / 4, draw.index});
  } while (input.graph.edges.size() > 60);
  return input;
}

}  // namespace

void add_follows_spec(Paper& paper) {
  paper.specifications = embedded_specifications();
  paper.claims.insert(paper.claims.end(), {&right, &follows_spec});
  paper.suites.push_back(
      {.name = "follows-spec",
       .subject = "delta",
       .checks = {{.claim = &follows_spec, .must_reach = [] { return system().actions(); }}},
       .cases = {200, 1'000, 20'000},
       .generate = small_case,
       .check = follow_run,
       .on_given_graph = nullptr});
}

}  // namespace stepping
