// The claims of Section III, on one parent array and one threshold M.
#pragma once

#include <pathproof/oracles/verifiers.hpp>
#include <pathproof/properties/forward_backward/claims.hpp>
#include <pathproof/properties/sssp/answer.hpp>

namespace pathproof::detail::fb_claims {

// A case may spell out M and the tree in its choices: each parent plus one, or 0 for none.
inline constexpr std::size_t threshold_choice = 2;
inline constexpr std::size_t first_parent_choice = 4;

[[nodiscard]] inline std::vector<Vertex> listed_parents(const Case& input) {
  std::vector<Vertex> parent(input.graph.vertex_count);
  for (Vertex vertex = 0; vertex < parent.size(); ++vertex) {
    const auto listed =
        static_cast<Vertex>(input.choice(first_parent_choice + vertex, parent.size() + 1));
    parent[vertex] = listed == 0 ? no_vertex : listed - 1;
  }
  return parent;
}

[[nodiscard]] inline std::string parents_text(const std::vector<Vertex>& parent) {
  std::vector<std::string> edges;
  for (Vertex vertex = 0; vertex < parent.size() && edges.size() < 24; ++vertex) {
    if (parent[vertex] != no_vertex) edges.push_back(fmt::format("{}>{}", parent[vertex], vertex));
  }
  return "the tree {" + join(edges, " ") + "}";
}

// Both verifiers, the second with the median and with `threshold`, against every edge.
// The parents must form a tree, and `labels` be its lengths.
template <Weight W>
void check_verifiers(const Graph<W>& graph, const SortedLists<W>& lists,
                     const std::vector<Vertex>& parent, const Distances<W>& labels,
                     const W& threshold, Findings& findings) {
  const EdgeList<W> all = edge_list(graph);
  const bool wrong = std::ranges::any_of(
      all.edges, [&](const Edge<W>& edge) { return is_violated(labels, edge); });
  findings.exercise(verifiers, all.edges.size() > 1);
  findings.reach(wrong ? "wrong trees" : "right trees");
  const auto judge = [&](const Verification<W>& result, const auto& name) {
    const auto& named = result.violated;
    const bool proven = named && is_violated(labels, *named) &&
                        std::ranges::any_of(graph.out(named->from), [&](const Arc<W>& arc) {
                          return arc.to == named->to && !(named->weight < arc.weight);
                        });
    findings.require(verifiers, wrong ? proven : !named, [&] {
      return at_step(
          fmt::format("{} {} {}", name(), named ? "rejected" : "accepted", parents_text(parent)),
          named ? "the edge that it named proves nothing" : "an edge offers a shorter path");
    });
  };
  judge(verify_forward_only(lists, labels), [] { return "the forward-only verifier"; });
  for (const std::optional<W>& m : {median_label(labels), std::optional(threshold)}) {
    judge(verify_forward_backward(lists, labels, m), [&] {
      return fmt::format("the forward-backward verifier, with M = {},", weight_text(m));
    });
  }
}

}  // namespace pathproof::detail::fb_claims
