#include <pathproof/gate/traces/own_traces.hpp>
#include <pathproof/model/text/named.hpp>
#include <pathproof/solvers/bmssp/by_name.hpp>
#include <pathproof/solvers/bundle/by_name.hpp>
#include <pathproof/solvers/classical/by_name.hpp>
#include <pathproof/solvers/forward_backward/by_name.hpp>

namespace pathproof::detail {
namespace {

using W = TestWeight;
using Vertices = std::span<const Vertex>;

class Printer {
 public:
  Printer(const Graph<W>& input, const TraceSink& sink) : input_(input), sink_(sink) {}

 protected:
  void print(std::string_view name, const auto&... fields) {
    line_ = name;
    (add(fields), ...);
    sink_(line_ += '\n');
  }

  void print_if_transformed(const Graph<W>& graph, Vertex source) {
    if (&graph == &input_) return;
    print("@graph", graph.vertex_count(), source);
    for (Vertex u = 0; u < graph.vertex_count(); ++u) {
      for (const Arc<W>& arc : graph.out(u)) print("@edge", u, arc);
    }
  }

 private:
  void add(const std::string& word) { (line_ += ' ') += word; }
  void add(std::uint32_t number) { add(std::to_string(number)); }
  void add(const W& weight) { add(weight_text(weight)); }
  void add(const BmsspBound<W>& bound) { add(bound ? weight_text(bound->length) : "inf"); }
  void add(const BmsspLabel<W>& pair) {
    add(pair.vertex);
    add(pair.length);
  }
  void add(const Arc<W>& arc) {
    add(arc.to);
    add(arc.weight);
  }
  template <class Item>
  void add(std::span<const Item> items) {
    for (const Item& item : items) add(item);
  }

  const Graph<W>& input_;
  const TraceSink& sink_;
  std::string line_;
};

struct BmsspPrinter final : BmsspObserver<W>, Printer {
  using Printer::Printer;

  void on_start(const Graph<W>& graph, Vertex source, std::uint32_t k, std::uint32_t t) override {
    print("@params", k, t);
    print_if_transformed(graph, source);
    labels.resize(graph.vertex_count());
  }
  void on_label(const Label& label) override {
    const std::optional<W> old = std::exchange(labels[label.vertex], label.length);
    if (!old || !equal(*old, label.length)) print("@label", label.vertex, label.length);
  }
  void on_call(std::uint32_t level, const Bound& B, Vertices S) override {
    print("@call", level, B, S);
    is_first_iteration = true;
  }
  void on_pivots(Vertices P, Vertices reached, bool /*exited_early*/) override {
    print("@pivots", P, "/", reached);
  }
  void on_iteration(const Bound& progress,
                    const std::function<BmsspBlocks<W>()>& /*blocks*/) override {
    end_prepend();
    if (is_first_iteration) print("@least", progress);
  }
  void on_insert(const Label& pair, std::optional<std::size_t> /*edge*/) override {
    print("@insert", pair);
    print_spent();
  }
  void on_pull(const Bound& separator, Vertices keys) override {
    print("@pull", separator, keys);
    print_spent();
  }
  void on_delete(Vertices keys) override { print("@delete", keys); }
  // This one event comes before its operation.
  void on_prepend(Labels pairs, std::size_t /*from_edges*/) override {
    print("@prepend", pairs);
    is_prepending = true;
  }
  void on_return(const Bound& bound, Vertices U) override {
    end_prepend();
    print("@return", bound, U);
    is_first_iteration = false;
  }

  void end_prepend() {
    if (std::exchange(is_prepending, false)) print_spent();
  }
  // The line of the pivots pays for their Inserts, and for one more comparison each.
  void print_spent() {
    using namespace bmssp_lines;
    const Accounts accounts = meter.take_accounts();
    std::uint64_t spent = 0;
    for (const LedgerLine* line : {&pivots, &inserts, &splits, &medians, &prepend, &pull})
      spent += accounts.of(line);
    print("@spent", std::to_string(spent));
  }

  WorkMeter meter;
  Distances<W> labels;
  bool is_prepending = false;
  bool is_first_iteration = false;
};

struct DijkstraPrinter final : DijkstraObserver<W>, Printer {
  using Printer::Printer;

  void on_insert(Vertex v, const W& label) override { print("@queue", v, label); }
  void on_decrease(Vertex v, const W& label) override { print("@queue", v, label); }
  void on_extract(Vertex v, const W& label) override { print("@settle", v, label); }
};

struct BundlePrinter final : BundleObserver<W>, Printer {
  using Printer::Printer;

  void on_start(const Graph<W>& graph, Vertex source, double /*k*/,
                const std::vector<bool>& /*sample*/) override {
    print_if_transformed(graph, source);
  }
  void on_bundles(const Bundles<W>& bundles) override {
    for (Vertex v = 0; v < bundles.centre.size(); ++v) {
      if (bundles.centre[v] == no_vertex) continue;
      print("@bundle", v, bundles.centre[v], bundles.radius[v]);
      if (!bundles.is_sampled(v)) print("@ball", v, bundles.ball(v));
    }
  }
  void on_extract(Vertex u) override { print("@extract", u); }
  void on_step_1_done() override { print("@step2"); }
  void on_label(Vertex v, const W& label, int /*line*/, int /*depth*/) override {
    print("@label", v, label);
  }
};

struct ForwardBackwardPrinter final : ForwardBackwardObserver<W>, Printer {
  using Printer::Printer;

  void on_insert_p(Vertex u, Vertex v, const W& c, bool /*requested*/) override {
    print("@insert-p", u, v, c);
  }
  void on_extract_p(Vertex u, Vertex v, const W& c) override { print("@extract-p", u, v, c); }
  void on_insert_q(Vertex u, Vertex v, const W& c) override { print("@insert-q", u, v, c); }
  void on_extract_q(Vertex u, Vertex v, const W& c) override { print("@extract-q", u, v, c); }
  void on_request(Vertex u, Vertex v, const W& c) override { print("@request", u, v, c); }
  void on_settle(Vertex v, const W& d) override { print("@settle", v, d); }
};

struct Job {
  const Graph<W>& graph;
  Vertex source;
  const Parameters& parameters;
  const TraceSink& sink;
};

// Each passes its printer as the base class, and so runs the catalog's instance, or a mutant's.
template <bool repaired>
ShortestPaths<W> run_bmssp(const Job& job) {
  BmsspPrinter printer(job.graph, job.sink);
  BmsspObserver<W>& observer = printer;
  return bmssp(job.graph, job.source, bmssp_options(job.parameters, repaired), observer);
}

template <DijkstraHeap heap>
ShortestPaths<W> run_dijkstra(const Job& job) {
  DijkstraPrinter printer(job.graph, job.sink);
  DijkstraObserver<W>& observer = printer;
  return dijkstra(job.graph, job.source, heap, observer);
}

template <BundleVariant variant>
ShortestPaths<W> run_bundle(const Job& job) {
  BundlePrinter printer(job.graph, job.sink);
  BundleObserver<W>& observer = printer;
  return bundle_dijkstra(job.graph, job.source, bundle_options(job.parameters, variant), observer);
}

template <Scanner scanner>
ShortestPaths<W> run_forward_backward(const Job& job) {
  ForwardBackwardPrinter printer(job.graph, job.sink);
  return run_scanner<W>(scanner, SortedGraph<W>(job.graph), job.source, printer);
}

struct TracedSolver {
  std::string_view name;
  const TracedPaper& (*paper)();
  ShortestPaths<W> (*run)(const Job&);
};

constexpr auto solvers = std::to_array<TracedSolver>({
    {"bmssp", traced_bmssp, run_bmssp<true>},
    {"bmssp-published", traced_bmssp, run_bmssp<false>},
    {"dijkstra", traced_dijkstra, run_dijkstra<DijkstraHeap::four_ary>},
    {"dijkstra-binary", traced_dijkstra, run_dijkstra<DijkstraHeap::binary>},
    {"dijkstra-fibonacci", traced_dijkstra, run_dijkstra<DijkstraHeap::fibonacci>},
    {"bundle", traced_bundle, run_bundle<BundleVariant::simple>},
    {"bundle-improved", traced_bundle, run_bundle<BundleVariant::improved>},
    {"bundle-dense", traced_bundle, run_bundle<BundleVariant::dense>},
    {"forward-backward", traced_forward_backward, run_forward_backward<Scanner::forward_backward>},
    {"forward-backward-buckets", traced_forward_backward, run_forward_backward<Scanner::buckets>},
});

}  // namespace

const TracedPaper* paper_traced_by(std::string_view solver) {
  const auto* found = std::ranges::find(solvers, solver, &TracedSolver::name);
  return found == solvers.end() ? nullptr : &found->paper();
}

std::optional<OwnTrace> own_trace(std::string_view solver, const Case& input) {
  const TracedPaper* paper = paper_traced_by(solver);
  if (paper == nullptr) return std::nullopt;
  constexpr std::size_t most_bytes = 1U << 20U;
  OwnTrace trace{paper->name};
  try {
    run_traced(solver, input.audited_graph(), input.source, input.parameters,
               [&](std::string_view line) {
                 if (trace.text.size() > most_bytes) throw std::length_error("a long trace");
                 trace.text += line;
               });
  } catch (const std::exception&) {
    return std::nullopt;
  }
  return trace;
}

ShortestPaths<W> run_traced(std::string_view solver, const Graph<W>& graph, Vertex source,
                            const Parameters& parameters, const TraceSink& sink) {
  return find_named(solvers, "solver with a trace", solver).run({graph, source, parameters, sink});
}

}  // namespace pathproof::detail
