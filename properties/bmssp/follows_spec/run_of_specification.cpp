#include <pathproof/properties/bmssp/follows_spec/run_of_specification.hpp>

namespace pathproof::detail::bmssp_claims {
namespace {

// The axioms cost n^2 for each set of the run.
constexpr Vertex most_followed_vertices = 32;
constexpr std::size_t most_followed_edges = 128;
constexpr std::size_t most_edges_to_transform = 16;

bool is_small(const Case& input) {
  const std::size_t most_edges =
      input.parameters.transform.value_or(true) ? most_edges_to_transform : most_followed_edges;
  return input.graph.vertex_count <= most_followed_vertices &&
         input.directed_edges().edges.size() <= most_edges;
}

}  // namespace

Suite on_small_cases(Suite suite) {
  suite.generate = [any = std::move(suite.generate)](const Draw& draw) {
    Case input = any(draw);
    while (!is_small(input)) input = any(draw);
    return input;
  };
  suite.on_given_graph = [all = std::move(suite.on_given_graph)](const Case& input) {
    std::vector<Case> runs = all(input);
    std::erase_if(runs, std::not_fn(is_small));
    return runs;
  };
  suite.batch = 100;
  suite.evidence = fmt::format(
      "Follows runs on graphs of at most {} vertices and {} edges, or {} edges if the "
      "transform is on.",
      most_followed_vertices, most_followed_edges, most_edges_to_transform);
  return suite;
}

}  // namespace pathproof::detail::bmssp_claims
