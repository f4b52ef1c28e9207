// The statements of Section III on trees and pertinent edges, each above its check.
#include <pathproof/properties/forward_backward/edge_check.hpp>
#include <pathproof/properties/forward_backward/suites.hpp>
#include <pathproof/properties/forward_backward/verifier_claims.hpp>

namespace pathproof::detail::fb_claims {

constexpr Claim tree_check{"fb.tree-check", "Section III",
                           "A parent array is accepted exactly when it has no cycle, no "
                           "missing edge and no other root than the source."};

namespace {

// By definition: each vertex with a parent climbs real edges to the source, which has none.
bool is_rooted_tree(const Graph<Exact>& graph, Vertex source, const std::vector<Vertex>& parent) {
  std::vector<bool> climbs(parent.size());
  climbs[source] = parent[source] == no_vertex;
  for (std::vector<Vertex> open{source}; !open.empty();) {
    const Vertex tail = open.back();
    open.pop_back();
    for (const Arc<Exact>& arc : graph.out(tail)) {
      if (parent[arc.to] != tail || climbs[arc.to] || arc.to == source) continue;
      climbs[arc.to] = true;
      open.push_back(arc.to);
    }
  }
  for (Vertex vertex = 0; vertex < parent.size(); ++vertex) {
    if (parent[vertex] != no_vertex && !climbs[vertex]) return false;
  }
  return true;
}

// Returns the lengths of the paths in the tree, if it is one.
std::optional<Distances<Exact>> check_tree(const Graph<Exact>& graph, Vertex source,
                                           const std::vector<Vertex>& parent, Findings& findings) {
  const bool is_tree = is_rooted_tree(graph, source, parent);
  MeasuredTree<Exact> measured = measure_tree(graph, source, parent);
  const bool accepts = !measured.flaw;
  Check check(tree_check, findings, [&] {
    return fmt::format("the tree check {} {}", accepts ? "accepted" : "rejected",
                       parents_text(parent));
  });
  check.exercised_if(!is_tree);
  if (accepts) {
    check.that(is_tree && !check_parents(graph, source, {measured.labels, parent}),
               [] { return "it is no tree rooted at the source with those lengths"; });
  } else {
    check.that(!is_tree, [] { return "it is a tree rooted at the source"; });
  }
  if (!accepts || !is_tree) return std::nullopt;
  return std::move(measured.labels);
}

}  // namespace

constexpr Claim one_direction{"fb.remark-III.3", "Remark III.3",
                              "For any M, each edge of a shortest-path tree is pertinent, "
                              "and no edge is pertinent in both directions."};

namespace {

// Here d is the true distances.
void remark_iii_3(const Edge<Exact>& e, const Distances<Exact>& d, const Threshold<Exact>& m,
                  EdgeCheck check) {
  if (!d[e.from]) return;
  const bool out = m.is_out_pertinent(d[e.from], e.weight);
  const bool in = m.is_in_pertinent(d[e.to], e.weight);
  const bool on_shortest_path = *d[e.from] + e.weight == d[e.to];
  check.exercised_if(true);
  check.that(!(out && in), "it is pertinent in both directions");
  check.that(out || in || !on_shortest_path, "it lies on a shortest path, and is not pertinent");
}

}  // namespace

constexpr Claim pertinent_suffice{
    "fb.lemma-III.4", "Lemma III.4",
    "For any labels and any M, if no pertinent edge is violated then no edge is."};
constexpr Claim strict_suffice{
    "fb.remark-III.6", "Remark III.6",
    "It is enough to check the tree edges, and those with c < 2(M - d[u]) or c < 2(d[v] - M)."};

namespace {

// Both say that a violated edge shows among the edges checked. We check the stronger fact behind
// them: each violated edge is itself among those.
void lemma_iii_4(const Edge<Exact>& e, const Distances<Exact>& d, const Threshold<Exact>& m,
                 EdgeCheck check) {
  if (!is_violated(d, e)) return;
  check.exercised_if(true);
  check.that(m.is_out_pertinent(d[e.from], e.weight) || m.is_in_pertinent(d[e.to], e.weight),
             "it is violated, and is not pertinent");
}

void remark_iii_6(const Edge<Exact>& e, const Distances<Exact>& d, const Threshold<Exact>& m,
                  EdgeCheck check) {
  if (!is_violated(d, e)) return;
  check.exercised_if(true);
  check.that(
      m.is_strictly_out_pertinent(d[e.from], e.weight) || m.is_in_pertinent(d[e.to], e.weight),
      "it is violated, and meets neither strict inequality");
}

void check_case(const Case& input, Findings& findings) {
  const EdgeList<Exact> all = input.directed_edges();
  const Graph graph(all);
  const LeastTupleTree<Exact> truth = least_tuple_tree(graph, input.source);
  const std::vector<Vertex> parent = trial_parents(input, all, truth);
  const std::optional<Distances<Exact>> d = check_tree(graph, input.source, parent, findings);
  if (!d) return;

  const Exact m = trial_threshold(input, all, *d);
  check_verifiers<Exact>(graph, SortedGraph(graph), parent, *d, m, findings);
  const Threshold<Exact> threshold(m);
  for (const Edge<Exact>& e : all.edges) {
    const auto where = [&] {
      return fmt::format("take M = {} and {}", m.to_string(),
                         EdgeView<Exact>{e.from, e.to, e.weight}.text());
    };
    const auto on = [&](const Claim& claim) {
      return EdgeCheck(claim, findings, std::cref(where), e.from, e.to);
    };
    remark_iii_3(e, truth.distance, threshold, on(one_direction));
    lemma_iii_4(e, *d, threshold, on(pertinent_suffice));
    remark_iii_6(e, *d, threshold, on(strict_suffice));
  }
}

}  // namespace

Suite verifier_suite() {
  return {.name = "trees",
          .subject = "verifiers",
          .checks = {{&tree_check},
                     {&verifiers},
                     {&one_direction},
                     {&pertinent_suffice},
                     {&strict_suffice}},
          .cases = {1'500, 20'000, 400'000},
          .generate = [](const Draw& draw) { return with_choices(any_case(draw), draw.random, 4); },
          .check = check_case,
          .on_given_graph = with_each_change};
}

}  // namespace pathproof::detail::fb_claims
