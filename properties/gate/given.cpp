#include <pathproof/generators/edits.hpp>
#include <pathproof/properties/gate/fit.hpp>
#include <pathproof/properties/gate/given.hpp>
#include <pathproof/properties/given_graph.hpp>

#include <algorithm>
#include <tuple>

namespace pathproof::detail {
namespace {

bool is_symmetric(const EdgeList<Exact>& graph) {
  std::vector<std::tuple<Vertex, Vertex, Exact>> forward;
  std::vector<std::tuple<Vertex, Vertex, Exact>> backward;
  for (const auto& [from, to, weight] : graph.edges) {
    if (from < to) forward.emplace_back(from, to, weight);
    if (from > to) backward.emplace_back(to, from, weight);
  }
  std::ranges::sort(forward);
  std::ranges::sort(backward);
  return forward == backward;
}

}  // namespace

Case restated(const Contract& contract, Case input) {
  if (contract.undirected && !input.undirected) {
    if (is_symmetric(input.graph)) input = as_undirected(std::move(input));
    input.undirected = true;
  }
  if (contract.without.contains(Trait::other_sources)) input = with_source_first(input);
  if (!contract.asks_for_path()) {
    input.target.reset();
  } else if (!input.target && input.graph.vertex_count > 1) {
    input.target = farthest_target(input);
  }
  return input;
}

}  // namespace pathproof::detail
