#include <pathproof/audit/runner/given_graph.hpp>
#include <pathproof/model/random.hpp>

#include <map>
#include <tuple>

namespace pathproof::detail {

Case as_undirected(Case input) {
  std::map<std::tuple<Vertex, Vertex, Exact>, std::size_t> unpaired;
  for (const auto& [from, to, weight] : input.graph.edges) {
    if (from < to) ++unpaired[{from, to, weight}];
  }
  std::vector<Edge<Exact>> kept;
  for (Edge<Exact>& edge : input.graph.edges) {
    const auto twin =
        edge.from > edge.to ? unpaired.find({edge.to, edge.from, edge.weight}) : unpaired.end();
    if (twin == unpaired.end()) {
      kept.push_back(std::move(edge));
    } else if (--twin->second == 0) {
      unpaired.erase(twin);
    }
  }
  input.graph.edges = std::move(kept);
  input.undirected = true;
  return input;
}

std::uint64_t graph_digest(const Case& input) {
  std::uint64_t digest = derive_seed(input.graph.vertex_count, input.source);
  for (const auto& [from, to, weight] : input.graph.edges) {
    digest = derive_seed(derive_seed(derive_seed(digest, from), to), weight.to_string());
  }
  return digest;
}

}  // namespace pathproof::detail
