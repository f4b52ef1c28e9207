#include <pathproof/gate/protocol/fit.hpp>
#include <pathproof/gate/protocol/queries.hpp>
#include <pathproof/generators/edits.hpp>

#include <algorithm>

namespace pathproof::detail {
namespace {

// Returns whether any edge went.
bool drop_edges(Case& input, const std::vector<bool>& marked) {
  std::vector<Edge<Exact>> kept;
  for (std::size_t i = 0; i < marked.size(); ++i) {
    if (!marked[i]) kept.push_back(std::move(input.graph.edges[i]));
  }
  input.graph.edges = std::move(kept);
  return input.graph.edges.size() < marked.size();
}

std::int64_t even_share(const Case& input) {
  const auto edges = static_cast<std::int64_t>(sent_edge_count(input));
  return (exact_sum_limit - 1) / std::max<std::int64_t>(edges, 1);
}

void cap_weights(Case& input, std::int64_t cap, Random& random) {
  for (Edge<Exact>& edge : input.graph.edges) {
    if (edge.weight <= Exact(cap)) continue;
    edge.weight = Exact(cap - random.below(std::min<std::int64_t>(cap, 4)));
  }
}

void remove_ties(const Contract& contract, Case& input, Random& random) {
  if (!has_trait(input, Trait::ties)) return;
  // First blur the weights, where there is room. What still ties after that has to go.
  const std::int64_t cap = std::min(contract.max_weight.value_or(INT64_MAX), even_share(input));
  const std::int64_t top =
      std::min(heaviest_weight(input).floor(), Exact(cap)).to_int64().value_or(cap) + 1;
  const auto m = static_cast<std::int64_t>(input.graph.edges.size());
  const std::int64_t spread = std::min((cap - 1) / top, 100 * m * m);
  for (Edge<Exact>& edge : input.graph.edges) {
    edge.weight = spread > 1 ? edge.weight * Exact(spread) + Exact(1 + random.below(spread))
                             : Exact(1 + random.below(cap));
  }
  constexpr int patient_rounds = 6;
  for (int round = 0; drop_edges(input, tied_edges(input)); ++round) {
    if (round >= patient_rounds) input.graph.edges.resize(input.graph.edges.size() / 2);
  }
}

// Each new vertex hangs from a random earlier one that the source reaches.
void grow_reachable(Case& input, Vertex least, Random& random) {
  input = without_vertices(input, unreachable_vertices(input));
  for (Vertex& n = input.graph.vertex_count; n < least; ++n) {
    input.graph.edges.push_back({random.below(n), n, Exact(1 + random.below(9))});
  }
}

// Weights of 2 and 3 in turn keep the labels that lead back along the path apart from all others.
void make_tieless_path(Case& input, Vertex n) {
  input.graph = {n, {}};
  input.source = 0;
  input.queries.clear();
  for (Vertex vertex = 1; vertex < n; ++vertex) {
    const int weight = input.undirected && n > 2 ? 2 + static_cast<int>(vertex % 2) : 1;
    input.graph.edges.push_back({vertex - 1, vertex, Exact(weight)});
  }
}

void choose_target(Case& input, Vertex least, Random& random) {
  if (input.graph.edges.empty()) {
    input.graph = {std::max<Vertex>(2, least), {{0, 1, Exact(1)}}};
    input.source = 0;
  }
  const Vertex n = input.graph.vertex_count;
  input.target =
      random.one_in(2) ? farthest_target(input) : (input.source + 1 + random.below(n - 1)) % n;
}

}  // namespace

Vertex farthest_target(const Case& input) {
  const std::vector<Vertex> hops = hops_from_source(input);
  Vertex target = input.source == 0 ? 1 : 0;
  for (Vertex vertex = 0; vertex < hops.size(); ++vertex) {
    if (vertex == input.source || hops[vertex] == no_vertex) continue;
    if (hops[target] == no_vertex || hops[vertex] >= hops[target]) target = vertex;
  }
  return target;
}

void fit(const Contract& contract, Case& input, Random& random) {
  const auto bars = [&](Trait trait) { return contract.without.contains(trait); };
  const Vertex least = std::max(contract.min_vertices, bars(Trait::same_ends) ? 2U : 1U);
  input.graph.vertex_count = std::max(input.graph.vertex_count, least);
  if (least > 1 && bars(Trait::unreachable)) grow_reachable(input, least, random);
  if (bars(Trait::self_loops)) {
    std::erase_if(input.graph.edges, [](const Edge<Exact>& edge) { return edge.from == edge.to; });
  }
  if (bars(Trait::parallel_edges)) drop_edges(input, repeated_edges(input));
  if (bars(Trait::zero_weights)) {
    for (Edge<Exact>& edge : input.graph.edges) {
      if (edge.weight == Exact{}) edge.weight = Exact(1);
    }
  }
  if (contract.max_weight) cap_weights(input, *contract.max_weight, random);
  if (contract.limits_sum() && total_weight(input) >= Exact(exact_sum_limit)) {
    cap_weights(input, even_share(input), random);
  }
  if (bars(Trait::ties)) remove_ties(contract, input, random);
  if (bars(Trait::unreachable)) input = without_vertices(input, unreachable_vertices(input));
  // The tied edges that had to go took too many vertices with them.
  if (input.graph.vertex_count < least) make_tieless_path(input, least);
  if (bars(Trait::other_sources)) input = with_source_first(input);
  if (contract.asks_for_path()) choose_target(input, least, random);
  if (contract.has_queries()) fit_queries(contract, input, random);
}

}  // namespace pathproof::detail
