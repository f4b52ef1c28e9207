// Section III on right trees, on near misses, and on arrays that are no trees.
#include <pathproof/properties/forward_backward/suites.hpp>
#include <pathproof/properties/forward_backward/verifier_claims.hpp>

namespace pathproof::detail::fb_claims {
namespace {

constexpr std::uint32_t kinds_of_change = 8;

// The edge outside the tree that misses being on a shortest path by the least, if any does.
std::optional<Edge<Exact>> nearest_miss(const EdgeList<Exact>& all,
                                        const Distances<Exact>& distance) {
  std::optional<Edge<Exact>> nearest;
  Exact least;
  for (const Edge<Exact>& edge : all.edges) {
    if (!distance[edge.from] || edge.from == edge.to) continue;
    const Exact slack = *distance[edge.from] + edge.weight - *distance[edge.to];
    if (slack == Exact{} || (nearest && slack >= least)) continue;
    nearest = edge;
    least = slack;
  }
  return nearest;
}

std::vector<Vertex> changed_parents(const Case& input, const EdgeList<Exact>& all,
                                    const LeastTupleTree<Exact>& truth) {
  std::vector<Vertex> parent = truth.parent;
  const auto any_vertex = [&](std::size_t index) {
    return static_cast<Vertex>(input.choice(index, parent.size()));
  };
  const std::size_t kind = input.choice(0, kinds_of_change);
  std::optional<Edge<Exact>> edge;
  if (kind == 1 || kind == 2) edge = nearest_miss(all, truth.distance);
  if ((kind == 3 || kind == 4) && !all.edges.empty())
    edge = all.edges[input.choice(1, all.edges.size())];
  if (edge) parent[edge->to] = edge->from;
  if (kind == 5) parent[any_vertex(1)] = no_vertex;
  if (kind == 6) parent[any_vertex(1)] = any_vertex(2);
  return parent;
}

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

// Often the M at which some edge is just out-pertinent, since that is where < and <= differ.
Exact choose_threshold(const Case& input, const EdgeList<Exact>& all,
                       const Distances<Exact>& labels) {
  if (all.edges.empty()) return {};
  const Edge<Exact>& edge = all.edges[input.choice(2, all.edges.size())];
  Exact half = edge.weight * Exact(1, 2);
  switch (input.choice(3, 4)) {
    case 0:
      return labels[edge.from].value_or(Exact{}) + half;
    case 1:
      return std::max(labels[edge.to].value_or(half), half) - half;
    case 2:
      return labels[edge.to].value_or(Exact{});
    default:
      return half;
  }
}

// Lemma III.4 and Remark III.6 say that a violated edge shows among the pertinent ones. We check
// the stronger fact behind them: each violated edge is itself among them.
void check_pertinence(const EdgeList<Exact>& all, const LeastTupleTree<Exact>& truth,
                      const Distances<Exact>& labels, const Exact& m, Findings& findings) {
  const Threshold<Exact> threshold(m);
  for (const Edge<Exact>& edge : all.edges) {
    const auto require = [&](const Claim& claim, bool holds, std::string_view fault) {
      findings.exercise(claim);
      findings.require(claim, holds, [&] {
        return at_step(fmt::format("take M = {} and the edge {}>{}:{}", m.to_string(), edge.from,
                                   edge.to, edge.weight.to_string()),
                       std::string(fault), {edge.from, edge.to});
      });
    };
    if (is_violated(labels, edge)) {
      const bool in = threshold.is_in_pertinent(labels[edge.to], edge.weight);
      require(pertinent_suffice, in || threshold.is_out_pertinent(labels[edge.from], edge.weight),
              "it is violated, and is not pertinent");
      require(strict_suffice,
              in || threshold.is_strictly_out_pertinent(labels[edge.from], edge.weight),
              "it is violated, and meets neither strict inequality");
    }
    const Distances<Exact>& distance = truth.distance;
    if (!distance[edge.from]) continue;
    const bool out = threshold.is_out_pertinent(distance[edge.from], edge.weight);
    const bool in = threshold.is_in_pertinent(distance[edge.to], edge.weight);
    const bool tight = *distance[edge.from] + edge.weight == distance[edge.to];
    require(one_direction, !(out && in), "it is pertinent in both directions");
    require(one_direction, out || in || !tight, "it lies on a shortest path, and is not pertinent");
  }
}

void check(const Case& input, Findings& findings) {
  const EdgeList<Exact> all = input.directed_edges();
  const Graph graph(all);
  const LeastTupleTree<Exact> truth = least_tuple_tree(graph, input.source);
  const bool listed = input.choices.size() > first_parent_choice;
  const std::vector<Vertex> parent =
      listed ? listed_parents(input) : changed_parents(input, all, truth);
  const bool is_tree = is_rooted_tree(graph, input.source, parent);
  const MeasuredTree<Exact> measured = measure_tree(graph, input.source, parent);
  findings.exercise(tree_check, !is_tree);
  const bool measured_right =
      measured.flaw ? !is_tree
                    : is_tree && !check_parents(graph, input.source, {measured.labels, parent});
  findings.require(tree_check, measured_right, [&] {
    return at_step(fmt::format("the tree check {} {}", measured.flaw ? "rejected" : "accepted",
                               parents_text(parent)),
                   measured.flaw ? "it is a tree rooted at the source"
                                 : "it is no tree rooted at the source with those lengths");
  });
  if (measured.flaw || !is_tree) return;

  const Exact m = listed ? Exact(input.choices[threshold_choice])
                         : choose_threshold(input, all, measured.labels);
  check_verifiers<Exact>(graph, SortedGraph(graph), parent, measured.labels, m, findings);
  check_pertinence(all, truth, measured.labels, m, findings);
}

std::vector<Case> with_each_change(const Case& input) {
  std::vector<Case> variants;
  for (std::uint32_t i = 0; i < 2 * kinds_of_change; ++i) {
    variants.push_back(input);
    variants.back().choices = {i, 7919 * i, 104729 * i + 1, i / 2};
  }
  // Giving the source a parent makes sure of one array that is no tree.
  variants.back().choices = {6, input.source, input.source};
  return variants;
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
          .check = check,
          .on_given_graph = with_each_change};
}

}  // namespace pathproof::detail::fb_claims
