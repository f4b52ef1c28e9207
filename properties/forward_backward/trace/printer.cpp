#include <pathproof/audit/traces/printer.hpp>
#include <pathproof/properties/forward_backward/trace/paper.hpp>
#include <pathproof/solvers/forward_backward/by_name.hpp>

namespace pathproof::detail {
namespace {

struct ForwardBackwardPrinter final : ForwardBackwardObserver<TestWeight>, Printer {
  using Printer::Printer;

  void on_insert_p(Vertex u, Vertex v, const TestWeight& c, bool /*requested*/) override {
    print("@insert-p", u, v, c);
  }
  void on_extract_p(Vertex u, Vertex v, const TestWeight& c) override {
    print("@extract-p", u, v, c);
  }
  void on_insert_q(Vertex u, Vertex v, const TestWeight& c) override {
    print("@insert-q", u, v, c);
  }
  void on_extract_q(Vertex u, Vertex v, const TestWeight& c) override {
    print("@extract-q", u, v, c);
  }
  void on_request(Vertex u, Vertex v, const TestWeight& c) override { print("@request", u, v, c); }
  void on_settle(Vertex v, const TestWeight& d) override { print("@settle", v, d); }
};

template <Scanner scanner>
ShortestPaths<TestWeight> run_forward_backward(const Graph<TestWeight>& graph, Vertex source,
                                               const Parameters& /*parameters*/,
                                               const TraceSink& sink) {
  ForwardBackwardPrinter printer(graph, sink);
  return run_scanner<TestWeight>(scanner, SortedGraph<TestWeight>(graph), source, printer);
}

}  // namespace

std::vector<TracedSolver> printing_forward_backward() {
  return {{"forward-backward", run_forward_backward<Scanner::forward_backward>},
          {"forward-backward-buckets", run_forward_backward<Scanner::buckets>}};
}

}  // namespace pathproof::detail
