// The claims sssp.distances and sssp.tree, on one answer.
#pragma once

#include <pathproof/audit/check.hpp>
#include <pathproof/model/text/text.hpp>
#include <pathproof/oracles/certificate.hpp>
#include <pathproof/oracles/enumeration.hpp>
#include <pathproof/oracles/least_tuple_tree.hpp>
#include <pathproof/properties/sssp/claims.hpp>

#include <fmt/core.h>

namespace pathproof::detail::sssp_claims {

template <Weight W>
[[nodiscard]] bool same_distance(const std::optional<W>& a, const std::optional<W>& b) {
  return a && b ? equal(*a, *b) : !a && !b;
}

// The first vertex at which the two differ. `a` must be no longer than `b`.
template <Weight W>
[[nodiscard]] std::optional<Vertex> first_difference(const Distances<W>& a, const Distances<W>& b) {
  for (Vertex vertex = 0; vertex < a.size(); ++vertex) {
    if (!same_distance(a[vertex], b[vertex])) return vertex;
  }
  return std::nullopt;
}

// "its true distance is 4 (0 -> 1 -> 3)"
template <Weight W>
[[nodiscard]] std::string truth_text(const LeastTupleTree<W>& truth, Vertex vertex) {
  if (!truth.distance[vertex]) return "it cannot be reached";
  return fmt::format("its true distance is {} ({})", weight_text(truth.distance[vertex]),
                     path_text(truth.path_to(vertex)));
}

// A vertex whose label is not its distance. `labels_are_paths` says that each label is already
// known to be the length of a real path.
template <Weight W>
std::optional<Vertex> find_wrong_label(const Graph<W>& graph, Vertex source,
                                       const Distances<W>& labels, bool labels_are_paths) {
  if (!is_tiny(graph)) return first_difference(labels, least_tuple_tree(graph, source).distance);
  if (!labels_are_paths) return first_difference(labels, enumerated_distances(graph, source));
  // Comparing paths with labels only, never with each other, adds no branches to a proof.
  std::optional<Vertex> beaten;
  for_each_simple_path(graph, source, [&](const std::vector<Vertex>& path, const W& length) {
    const std::optional<W>& label = labels[path.back()];
    if (!beaten && (!label || length < *label)) beaten = path.back();
  });
  return beaten;
}

template <Weight W>
Explanation wrong_label(const Graph<W>& graph, Vertex source, const ShortestPaths<W>& paths,
                        Vertex v) {
  return at_step(
      fmt::format("the solver gave vertex {} the distance {}", v, weight_text(paths.distance[v])),
      truth_text(least_tuple_tree(graph, source), v), {v});
}

template <Weight W>
bool has_way_out(const Graph<W>& graph, Vertex source) {
  return std::ranges::any_of(graph.out(source),
                             [&](const Arc<W>& arc) { return arc.to != source; });
}

// The parents form a tree from the source, whose paths have the lengths returned.
template <Weight W>
bool parents_form_a_tree(const Graph<W>& graph, Vertex source, const ShortestPaths<W>& paths,
                         const Claim& claim, Findings& findings) {
  const auto flaw = check_parents(graph, source, paths);
  if (!flaw) return true;
  const Vertex v = flaw->vertex;
  Check check(claim, findings, [&] {
    return fmt::format(
        "the solver gave vertex {} the distance {} and {}", v, weight_text(paths.distance[v]),
        paths.parent[v] == no_vertex ? "no parent" : fmt::format("the parent {}", paths.parent[v]));
  });
  const auto contradiction = [&] {
    return flaw->kind == Rejection<W>::Kind::cycle_of_parents
               ? "its parents lead round a cycle"
               : "that is not how a tree from the source reaches it";
  };
  return check.that(false, contradiction, v);
}

// The distances equal the oracle's, and the parents form a shortest-path tree: a tree that attains
// those distances. A paper's own theorem of correctness may stand in for the two claims.
template <Weight W>
void check_answer(const Graph<W>& graph, Vertex source, const ShortestPaths<W>& paths,
                  Findings& findings, const Claim& on_distances = distances,
                  const Claim& on_tree = tree) {
  if (!findings.wants(on_distances) && !findings.wants(on_tree)) return;
  const Vertex n = graph.vertex_count();
  const bool is_whole = paths.distance.size() == n && paths.parent.size() == n;
  const bool is_tree = is_whole && parents_form_a_tree(graph, source, paths, on_tree, findings);
  const std::optional<Vertex> wrong =
      is_whole ? find_wrong_label(graph, source, paths.distance, is_tree) : std::nullopt;
  for (const Claim* claim : {&on_distances, &on_tree}) {
    findings.exercise(*claim, has_way_out(graph, source));
    findings.require(*claim, is_whole,
                     [] { return at_step("the solver returned", "not one entry a vertex"); });
    findings.require(*claim, !wrong, [&] { return wrong_label(graph, source, paths, *wrong); });
  }
}

}  // namespace pathproof::detail::sssp_claims
