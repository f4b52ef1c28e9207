#include <pathproof/properties/forward_backward/guard.hpp>
#include <pathproof/properties/forward_backward/watcher.hpp>
#include <pathproof/properties/library/own_solver.hpp>
#include <pathproof/properties/library/relay.hpp>

#include <array>

namespace pathproof::detail {
namespace {

constexpr auto forward_backward_events =
    std::to_array<std::string_view>({"on_insert_p", "on_extract_p", "on_insert_q", "on_extract_q",
                                     "on_request", "on_settle", "on_median", "on_iteration_end"});

class ForwardBackwardRelay final : public ForwardBackwardObserver<TestWeight>,
                                   Relay<ForwardBackwardGuard> {
 public:
  ForwardBackwardRelay(const Case& input, const Graph<TestWeight>& graph, Findings& findings)
      : Relay(findings, input.directed_edges(), input.source),
        watcher_(graph, input.source, findings) {}

  void on_insert_p(Vertex u, Vertex v, const TestWeight& c, bool requested) override {
    note("on_insert_p").insert_p({u, v, c.value()}, requested);
    watcher_.on_insert_p(u, v, c, requested);
  }

  void on_extract_p(Vertex u, Vertex v, const TestWeight& c) override {
    note("on_extract_p").extract_p({u, v, c.value()});
    watcher_.on_extract_p(u, v, c);
  }

  void on_insert_q(Vertex u, Vertex v, const TestWeight& c) override {
    note("on_insert_q").insert_q({u, v, c.value()});
    watcher_.on_insert_q(u, v, c);
  }

  void on_extract_q(Vertex u, Vertex v, const TestWeight& c) override {
    note("on_extract_q").extract_q({u, v, c.value()});
    watcher_.on_extract_q(u, v, c);
  }

  void on_request(Vertex u, Vertex v, const TestWeight& c) override {
    note("on_request").request({u, v, c.value()});
    watcher_.on_request(u, v, c);
  }

  void on_settle(Vertex v, const TestWeight& d) override {
    note("on_settle").settle(v);
    watcher_.on_settle(v, d);
  }

  void on_median(const TestWeight& median) override {
    note("on_median");
    watcher_.on_median(median);
  }

  void on_iteration_end() override {
    note("on_iteration_end");
    watcher_.on_iteration_end();
  }

  void finish() { watcher_.finish(); }

 private:
  fb_claims::Watcher<TestWeight> watcher_;
};

}  // namespace
}  // namespace pathproof::detail

pathproof::CheckReport pathproof::check_forward_backward_lemmas(
    const TestedSolver<ForwardBackwardObserver<TestWeight>&>& solve, const CheckOptions& options) {
  using namespace detail;
  using fb_claims::correctness;
  const auto check = [&](const Case& input, Findings& findings) {
    const Graph<TestWeight> graph = input.audited_graph();
    ForwardBackwardRelay relay(input, graph, findings);
    const auto paths = solve(graph, input.source, relay);
    relay.finish();
    sssp_claims::check_answer(graph, input.source, paths, findings);
    sssp_claims::check_answer(graph, input.source, paths, findings, correctness, correctness);
  };
  return audit_own(lemma_suite(correctness, "forward-backward", check), options,
                   forward_backward_events);
}
