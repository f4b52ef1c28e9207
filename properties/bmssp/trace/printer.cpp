#include <pathproof/audit/traces/printer.hpp>
#include <pathproof/properties/bmssp/trace/paper.hpp>
#include <pathproof/solvers/bmssp/by_name.hpp>

namespace pathproof::detail {
namespace {

struct BmsspPrinter final : BmsspObserver<TestWeight>, Printer {
  using Printer::Printer;

  void on_start(const Graph<TestWeight>& graph, Vertex source, std::uint32_t k,
                std::uint32_t t) override {
    print("@params", k, t);
    print_if_transformed(graph, source);
    labels.resize(graph.vertex_count());
  }
  void on_label(const Label& label) override {
    const std::optional<TestWeight> old = std::exchange(labels[label.vertex], label.length);
    if (!old || !equal(*old, label.length)) print("@label", label.vertex, label.length);
  }
  void on_call(std::uint32_t level, const Bound& B, Vertices S) override {
    print("@call", level, length_of(B), S);
    is_first_iteration = true;
  }
  void on_pivots(Vertices P, Vertices reached, bool /*exited_early*/) override {
    print("@pivots", P, "/", reached);
  }
  void on_iteration(const Bound& progress,
                    const std::function<BmsspBlocks<TestWeight>()>& /*blocks*/) override {
    end_prepend();
    if (is_first_iteration) print("@least", length_of(progress));
  }
  void on_insert(const Label& pair, std::optional<std::size_t> /*edge*/) override {
    print("@insert", pair.vertex, pair.length);
    print_spent();
  }
  void on_pull(const Bound& separator, Vertices keys) override {
    print("@pull", length_of(separator), keys);
    print_spent();
  }
  void on_delete(Vertices keys) override { print("@delete", keys); }
  // This one event comes before its operation.
  void on_prepend(Labels pairs, std::size_t /*from_edges*/) override {
    std::vector<Arc<TestWeight>> listed;
    for (const Label& pair : pairs) listed.push_back({pair.vertex, pair.length});
    print("@prepend", std::span<const Arc<TestWeight>>(listed));
    is_prepending = true;
  }
  void on_return(const Bound& bound, Vertices U) override {
    end_prepend();
    print("@return", length_of(bound), U);
    is_first_iteration = false;
  }

  static std::string length_of(const Bound& bound) {
    return bound ? weight_text(bound->length) : "inf";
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
  Distances<TestWeight> labels;
  bool is_prepending = false;
  bool is_first_iteration = false;
};

// It passes its printer as the base class, and so runs the catalog's instance, or a mutant's.
template <bool repaired>
ShortestPaths<TestWeight> run_bmssp(const Graph<TestWeight>& graph, Vertex source,
                                    const Parameters& parameters, const TraceSink& sink) {
  BmsspPrinter printer(graph, sink);
  BmsspObserver<TestWeight>& observer = printer;
  return bmssp(graph, source, bmssp_options(parameters, repaired), observer);
}

}  // namespace

std::vector<TracedSolver> printing_bmssp() {
  return {{"bmssp", run_bmssp<true>}, {"bmssp-published", run_bmssp<false>}};
}

}  // namespace pathproof::detail
