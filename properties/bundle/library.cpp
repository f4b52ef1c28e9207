#include <pathproof/properties/bundle/guard.hpp>
#include <pathproof/properties/bundle/watcher.hpp>
#include <pathproof/properties/library/own_solver.hpp>
#include <pathproof/properties/library/relay.hpp>

namespace pathproof::detail {
namespace {

class BundleRelay final : public BundleObserver<TestWeight>, public Relay<BundleGuard> {
 public:
  BundleRelay(const Case& input, Findings& findings)
      : Relay(findings), input_(input), watcher_(findings) {}

  void on_start(const Graph<TestWeight>& graph, Vertex source, double k,
                const std::vector<bool>& sample) override {
    note("on_start").start(graph.vertex_count(), source);
    guard().require(sample.size() == graph.vertex_count(),
                    "needs one entry a vertex in its sample");
    const BundleOptions asked = bundle_options(input_.parameters, {});
    require_as_asked(k == asked.k.value_or(k), "k");
    if (!asked.transform) require_untransformed(graph, source, input_);
    if (!asked.transform && asked.sample) {
      std::vector<bool> members(graph.vertex_count());
      for (const Vertex member : *asked.sample) members[member] = true;
      members[source] = true;
      require_as_asked(sample == members, "sample");
    }
    watcher_.on_start(graph, source, k, sample);
  }

  void on_search(std::span<const Arc<TestWeight>> extracted) override {
    note("on_search").search(extracted);
    watcher_.on_search(extracted);
  }

  void on_bundles(const Bundles<TestWeight>& bundles) override {
    note("on_bundles").all_bundles(bundles);
    watcher_.on_bundles(bundles);
  }

  void on_extract(Vertex u) override {
    note("on_extract").extract(u);
    watcher_.on_extract(u);
  }

  void on_step_1_done() override {
    note("on_step_1_done").end_step_1();
    watcher_.on_step_1_done();
  }

  void on_step_2_done() override {
    note("on_step_2_done").end_step_2();
    watcher_.on_step_2_done();
  }

  void on_label(Vertex v, const TestWeight& label, int line, int depth) override {
    note("on_label").label(v);
    watcher_.on_label(v, label, line, depth);
  }

  // The watcher's own on_finish goes on to run our search, which is no evidence about this solver.
  void on_finish() override {
    note("on_finish").finish();
    watcher_.end_search();
  }

 private:
  const Case& input_;
  bundle_claims::Watcher<TestWeight> watcher_;
};

}  // namespace
}  // namespace pathproof::detail

pathproof::CheckReport pathproof::check_bundle_lemmas(
    const TestedSolver<const BundleOptions&, BundleObserver<TestWeight>&>& solve,
    BundleVariant variant, const CheckOptions& options) {
  using namespace detail;
  const auto check = [&](const Case& input, Findings& findings) {
    const Graph<TestWeight> graph = input.audited_graph();
    BundleRelay relay(input, findings);
    const auto paths = solve(graph, input.source, bundle_options(input.parameters, variant), relay);
    sssp_claims::check_answer(graph, input.source, paths, findings);
    relay.guard().require_finished();
  };
  std::vector<std::string_view> events{"on_start",       "on_bundles",     "on_extract",
                                       "on_step_1_done", "on_step_2_done", "on_label",
                                       "on_finish"};
  const bool simple = variant == BundleVariant::simple;
  if (!simple) events.emplace_back("on_search");
  return audit_own(
      lemma_suite(bundle_claims::construction, simple ? "bundle" : "bundle-improved", check),
      options, events);
}
