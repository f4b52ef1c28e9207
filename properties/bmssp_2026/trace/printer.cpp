#include <pathproof/audit/traces/printer.hpp>
#include <pathproof/properties/bmssp_2026/trace/paper.hpp>
#include <pathproof/solvers/bmssp_2026/by_name.hpp>

namespace pathproof::detail {
namespace {

struct SuccessorPrinter final : successor::Observer<TestWeight>, Printer {
  using Printer::Printer;

  void on_start(const Graph<TestWeight>& graph, Vertex source, successor::Sizes sizes) override {
    print("@params", sizes.k, sizes.t);
    print_if_transformed(graph, source);
  }
  void on_label(const Label& label) override { print("@label", label.vertex, label.length); }
  void on_call(std::uint32_t level, const Bound& B, Vertices S) override {
    print("@call", level, length_of(B), S);
  }
  void on_piece(std::span<const successor::Link> /*F_j*/, Vertices P_j) override {
    P.insert(P.end(), P_j.begin(), P_j.end());
  }
  void on_pivots(Vertices /*Q*/, Vertices reached) override {
    print("@pivots", Vertices(std::exchange(P, {})), "/", reached);
  }
  void on_return(const Bound& bound, Vertices U, const Queue& queue) override {
    std::vector<Vertex> keys;
    for (const std::span<const Label> block : queue())
      std::ranges::transform(block, std::back_inserter(keys), &Label::vertex);
    print("@return", length_of(bound), U, "/", Vertices(keys));
  }

  static std::string length_of(const Bound& bound) {
    return bound ? weight_text(bound->length) : "inf";
  }

  std::vector<Vertex> P;
};

// It passes its printer as the base class, and so runs the catalog's instance, or a mutant's.
template <bool repaired>
ShortestPaths<TestWeight> run_successor(const Graph<TestWeight>& graph, Vertex source,
                                        const Parameters& parameters, const TraceSink& sink) {
  SuccessorPrinter printer(graph, sink);
  successor::Observer<TestWeight>& observer = printer;
  return successor::solve(graph, source, successor::options_of(parameters, repaired), observer);
}

}  // namespace

std::vector<TracedSolver> printing_bmssp_2026() {
  return {{"bmssp-2026", run_successor<true>}, {"bmssp-2026-published", run_successor<false>}};
}

}  // namespace pathproof::detail
