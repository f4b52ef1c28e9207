#include <pathproof/properties/bmssp_2026/suites.hpp>
#include <pathproof/properties/sssp/transform.hpp>
#include <pathproof/solvers/bmssp_2026/by_name.hpp>

namespace pathproof::detail::successor_claims {

Case after_transform(const Case& input) {
  const SplitGraph<Exact> split = successor::to_degree(
      Graph(input.directed_edges()), successor::options_of(input.parameters, true).delta);
  return {.graph = edge_list(split.graph),
          .source = split.first_node[input.source],
          .parameters = input.parameters};
}

constexpr Claim transform{
    "bmssp-2026.transform", "Section 2.1",
    "The transform keeps every distance, leaves in- and out-degrees below delta, and makes at most "
    "n + 2m/(delta - 2) vertices, and m more edges than vertices."};

Suite transform_suite() {
  const auto check = [](const Case& input, Findings& findings) {
    const Graph<TestWeight> graph = input.audited_graph();
    const std::uint32_t delta = successor::options_of(input.parameters, true).delta;
    const std::size_t nodes = graph.vertex_count() + 2 * graph.edge_count() / (delta - 2);
    const SplitGraph<TestWeight> split = successor::to_degree(graph, delta);
    sssp_claims::check_split(transform, graph, input.source, split,
                             {delta - 1, nodes, split.graph.vertex_count() + graph.edge_count()},
                             findings);
  };
  return {.name = "transform",
          .subject = "bmssp-2026",
          .checks = {{&transform}},
          .cases = {300, 3'000, 100'000},
          .check = check};
}

}  // namespace pathproof::detail::successor_claims
