// Remark 2: the order of Step 1's visits lacks Pettie and Ramachandran's hierarchy property.
#include <pathproof/properties/bundle/suites.hpp>
#include <pathproof/properties/sssp/answer.hpp>
#include <pathproof/solvers/bundle/catalog.hpp>

namespace pathproof::detail::bundle_claims {
namespace {

struct VisitRecorder final : BundleObserver<Audited> {
  void on_visit(Vertex vertex) override { visits.push_back(vertex); }
  std::vector<Vertex> visits;
};

// sep(start, v) for each v: the heaviest edge on the path between them in a minimum spanning
// tree, which is the least that the heaviest edge of any path can be.
Distances<Audited> separations(const Graph<Audited>& graph, Vertex start) {
  Distances<Audited> separation(graph.vertex_count());
  separation[start] = Audited{};
  for (std::vector<Vertex> open{start}; !open.empty();) {
    const Vertex tail = open.back();
    open.pop_back();
    for (const auto& [head, weight] : graph.out(tail)) {
      const Audited heaviest = std::max(*separation[tail], weight);
      if (separation[head] && !(heaviest < *separation[head])) continue;
      separation[head] = heaviest;
      open.push_back(head);
    }
  }
  return separation;
}

void check(const Case& input, Findings& findings) {
  const Graph<Audited> graph = input.audited_graph();
  BundleOptions options = bundle_options(input.parameters, BundleVariant::simple);
  options.transform = false;
  VisitRecorder recorder;
  BundleObserver<Audited>& observer = recorder;
  bundle_dijkstra(graph, input.source, options, observer);
  const Distances<Audited> distance = least_tuple_tree(graph, input.source).distance;
  for (std::size_t early = 0; early < recorder.visits.size() && findings.wants(no_hierarchy);
       ++early) {
    const Vertex v = recorder.visits[early];
    const Distances<Audited> separation = separations(graph, v);
    for (const Vertex u : std::span(recorder.visits).subspan(early + 1)) {
      // With sep = 0 the property contradicts itself, which would show nothing about the order.
      const bool broken =
          Audited{} < *separation[u] && !(*distance[v] < *distance[u] + *separation[u]);
      findings.require(no_hierarchy, !broken, [&] {
        return at_step(fmt::format("the run visited vertex {} before vertex {}", v, u),
                       fmt::format("their distances are {} and {}, and sep between them is {}",
                                   weight_text(distance[v]), weight_text(distance[u]),
                                   weight_text(separation[u])),
                       {v, u});
      });
    }
  }
}

}  // namespace

Suite hierarchy_suite() {
  return {.name = "hierarchy",
          .subject = "bundle",
          .checks = {{&no_hierarchy}},
          .cases = {200, 1'000, 10'000},
          .generate =
              [](const Draw& draw) {
                Case input = draw_case(draw);
                input.parameters.transform = false;
                return input;
              },
          .check = check,
          .on_given_graph = nullptr,
          .needs_symmetric_graph = true};
}

}  // namespace pathproof::detail::bundle_claims
