#include <pathproof/audit/traces/printer.hpp>
#include <pathproof/properties/bundle/trace/paper.hpp>
#include <pathproof/solvers/bundle/by_name.hpp>

namespace pathproof::detail {
namespace {

struct BundlePrinter final : BundleObserver<TestWeight>, Printer {
  using Printer::Printer;

  void on_start(const Graph<TestWeight>& graph, Vertex source, double /*k*/,
                const std::vector<bool>& /*sample*/) override {
    print_if_transformed(graph, source);
  }
  void on_bundles(const Bundles<TestWeight>& bundles) override {
    for (Vertex v = 0; v < bundles.centre.size(); ++v) {
      if (bundles.centre[v] == no_vertex) continue;
      print("@bundle", v, bundles.centre[v], bundles.radius[v]);
      if (!bundles.is_sampled(v)) print("@ball", v, bundles.ball(v));
    }
  }
  void on_extract(Vertex u) override { print("@extract", u); }
  void on_step_1_done() override { print("@step2"); }
  void on_label(Vertex v, const TestWeight& label, int /*line*/, int /*depth*/) override {
    print("@label", v, label);
  }
};

// It passes its printer as the base class, and so runs the catalog's instance, or a mutant's.
template <BundleVariant variant>
ShortestPaths<TestWeight> run_bundle(const Graph<TestWeight>& graph, Vertex source,
                                     const Parameters& parameters, const TraceSink& sink) {
  BundlePrinter printer(graph, sink);
  BundleObserver<TestWeight>& observer = printer;
  return bundle_dijkstra(graph, source, bundle_options(parameters, variant), observer);
}

}  // namespace

std::vector<TracedSolver> printing_bundle() {
  return {{"bundle", run_bundle<BundleVariant::simple>},
          {"bundle-improved", run_bundle<BundleVariant::improved>},
          {"bundle-dense", run_bundle<BundleVariant::dense>}};
}

}  // namespace pathproof::detail
