#include <pathproof/properties/bmssp/guard.hpp>
#include <pathproof/properties/bmssp/suites.hpp>
#include <pathproof/properties/bmssp/watcher.hpp>
#include <pathproof/properties/library/own_solver.hpp>
#include <pathproof/properties/library/relay.hpp>

#include <array>

namespace pathproof::detail {
namespace {

// Without on_delete it is the published algorithm, which the lemmas refute.
constexpr auto bmssp_events = std::to_array<std::string_view>(
    {"on_start", "on_finish", "on_test", "on_label", "on_call", "on_return", "on_forest_edge",
     "on_pivots", "on_iteration", "on_pull", "on_insert", "on_prepend"});

class BmsspRelay final : public BmsspObserver<TestWeight>, public Relay<BmsspGuard> {
 public:
  BmsspRelay(const Case& input, Findings& findings)
      : Relay(findings), input_(input), watcher_(true, findings) {}

  void on_start(const Graph<TestWeight>& graph, Vertex source, std::uint32_t k,
                std::uint32_t t) override {
    note("on_start").start(graph.vertex_count(), k, t);
    guard().require_vertex(source);
    const BmsspOptions asked = bmssp_options(input_.parameters, true);
    require_as_asked(k == asked.k.value_or(k) && t == asked.t.value_or(t), "k and t");
    if (!asked.transform) require_untransformed(graph, source, input_);
    edge_count_ = graph.edge_count();
    watcher_.on_start(graph, source, k, t);
  }

  void on_finish() override {
    note("on_finish").finish();
    watcher_.on_finish();
  }

  void on_test(BmsspLine line, const Label& candidate, bool passed) override {
    note("on_test").require_labelled(candidate.predecessor);
    guard().require_vertex(candidate.vertex);
    watcher_.on_test(line, candidate, passed);
  }

  void on_label(const Label& label) override {
    note("on_label").label(label.vertex);
    if (label.predecessor != no_vertex) guard().require_vertex(label.predecessor);
    watcher_.on_label(label);
  }

  void on_call(std::uint32_t level, const Bound& bound, Vertices sources) override {
    note("on_call").call(level, sources);
    check_bound(bound);
    watcher_.on_call(level, bound, sources);
  }

  void on_return(const Bound& reached, Vertices vertices) override {
    note("on_return").leave();
    guard().require_vertices(vertices);
    check_bound(reached);
    watcher_.on_return(reached, vertices);
  }

  void on_forest_edge(Vertex from, Vertex to) override {
    note("on_forest_edge").require_stage(finding_pivots);
    guard().require_vertices(std::array{from, to});
    watcher_.on_forest_edge(from, to);
  }

  void on_pivots(Vertices pivots, Vertices reached, bool exited_early) override {
    note("on_pivots").pivots();
    guard().require_vertices(pivots);
    guard().require_vertices(reached);
    watcher_.on_pivots(pivots, reached, exited_early);
  }

  void on_iteration(const Bound& progress,
                    const std::function<BmsspBlocks<TestWeight>()>& blocks) override {
    note("on_iteration").advance(looping, pulling);
    check_bound(progress);
    watcher_.on_iteration(progress, blocks);
  }

  void on_pull(const Bound& separator, Vertices keys) override {
    note("on_pull").advance(pulling, pulled);
    guard().require_vertices(keys);
    check_bound(separator);
    watcher_.on_pull(separator, keys);
  }

  void on_insert(const Label& pair, std::optional<std::size_t> edge) override {
    note("on_insert").require_stage(looping);
    guard().require_vertex(pair.vertex);
    guard().require(!edge || *edge < edge_count_, "names an edge that the graph does not have");
    watcher_.on_insert(pair, edge);
  }

  void on_prepend(Labels pairs, std::size_t from_edges) override {
    note("on_prepend").require_stage(looping);
    for (const Label& pair : pairs) guard().require_vertex(pair.vertex);
    watcher_.on_prepend(pairs, from_edges);
  }

  void on_delete(Vertices keys) override {
    note("on_delete").require_stage(looping);
    guard().require_vertices(keys);
    watcher_.on_delete(keys);
  }

 private:
  using enum BmsspGuard::Stage;

  void check_bound(const Bound& bound) const {
    if (bound) guard().require_vertex(bound->vertex);
  }

  const Case& input_;
  bmssp_claims::Watcher<TestWeight> watcher_;
  std::size_t edge_count_ = 0;
};

}  // namespace
}  // namespace pathproof::detail

pathproof::CheckReport pathproof::check_bmssp_lemmas(
    const TestedSolver<const BmsspOptions&, BmsspObserver<TestWeight>&>& solve,
    const CheckOptions& options) {
  using namespace detail;
  const auto check = [&](const Case& input, Findings& findings) {
    const Graph<TestWeight> graph = input.audited_graph();
    BmsspRelay relay(input, findings);
    const auto paths = solve(graph, input.source, bmssp_options(input.parameters, true), relay);
    sssp_claims::check_answer(graph, input.source, paths, findings);
    relay.guard().require_finished();
  };
  Suite suite = lemma_suite(bmssp_claims::returned_set, "bmssp", check);
  suite.generate = [](const Draw& draw) {
    return draw.random.one_in(4) ? bmssp_claims::draw_fringed_case(draw)
                                 : bmssp_claims::draw_case(draw);
  };
  return audit_own(std::move(suite), options, bmssp_events);
}
