#include <pathproof/gate/diagnosis/needs.hpp>
#include <pathproof/gate/diagnosis/traits.hpp>
#include <pathproof/generators/edits.hpp>
#include <pathproof/model/random.hpp>
#include <pathproof/model/text/text.hpp>
#include <pathproof/oracles/least_tuple_tree.hpp>

#include <fmt/format.h>

#include <algorithm>

namespace pathproof::detail {
namespace {

template <class Map>
Case with_weights(Case input, Map map) {
  for (Edge<Exact>& edge : input.graph.edges) edge.weight = map(edge.weight);
  return input;
}

Case scaled(Case input, const Exact& factor) {
  for (Query& query : input.queries) {
    if (query.bound) query.bound = *query.bound * factor;
  }
  return with_weights(std::move(input), [&](const Exact& weight) { return weight * factor; });
}

std::size_t count_ties(const Case& input) { return std::ranges::count(tied_edges(input), true); }

// An edge from the source to each vertex that it reaches, 1 heavier than the distance.
Case star_with_same_ties(Case input) {
  const auto tree = least_tuple_tree(Graph(input.directed_edges()), input.source);
  input.graph.edges.clear();
  for (const Vertex vertex : std::span(tree.order).subspan(1)) {
    input.graph.edges.push_back({input.source, vertex, *tree.distance[vertex] + Exact(1)});
  }
  return input;
}

// Fewer vertices or edges than this are a pattern, not a size.
constexpr Vertex notable = 8;

class Experiments {
 public:
  Experiments(Case failing, const std::function<Retrial(const Case&)>& trial)
      : shrunk_(std::move(failing)), trial_(trial) {}

  std::vector<Need> run() && {
    if (!shrunk_.queries.empty()) queries();
    make_room();
    zero_weights();
    ties();
    parallel_edges();
    self_loops();
    unreachable();
    layout();
    weight_size();
    few_vertices();
    graph_size();
    return std::move(needs_);
  }

 private:
  void test(std::string name, std::string evidence, const std::vector<Case>& changes) {
    bool passed = false;
    for (const Case& changed : changes) {
      const Retrial result = trial_(changed);
      if (result == Retrial::fails) return;
      passed = passed || result == Retrial::passes;
    }
    if (passed) needs_.push_back({std::move(name), std::move(evidence)});
  }

  [[nodiscard]] Case with_last_query(Query query) const {
    std::vector<Query> queries = shrunk_.queries;
    queries.back() = std::move(query);
    return with_queries(shrunk_, std::move(queries));
  }

  // Shrinking has left the query that fails at the end.
  void queries() {
    const Query last = shrunk_.queries.back();
    const Case alone = with_queries(shrunk_, {last});
    if (shrunk_.queries.size() > 1) {
      test("earlier-query", "state left by an earlier query: right when the last is asked alone",
           {alone});
    }
    if (has_trait(alone, Trait::same_ends)) {
      Case longer = with_last_query({last.sources, shrunk_.graph.vertex_count});
      longer.graph.edges.push_back({longer.source, longer.graph.vertex_count++, Exact(1)});
      test("same-ends", "a target that is the source: right with a target one edge away", {longer});
    }
    Query distinct = last;
    drop_repeated_sources(distinct);
    if (distinct.sources.size() < last.sources.size()) {
      test("repeated-source", "a source that is listed twice: right when it is listed once",
           {with_last_query(distinct)});
    }
    if (distinct.sources.size() > 1) {
      test("several-sources", "several sources: right from the first alone, and from the last",
           {with_last_query({{distinct.sources.front()}, {}, last.bound}),
            with_last_query({{distinct.sources.back()}, {}, last.bound})});
    }
    if (last.bound)
      test("bound", "a bound: right with inf in its place", {with_last_query({last.sources})});
  }

  // With all weights scaled up, one can be nudged or split and every other path keeps its rank.
  void make_room() {
    for (const std::int64_t factor : {1000, 16}) {
      roomy_ = scaled(shrunk_, Exact(factor));
      nudge_ = factor / 4;
      if (trial_(roomy_) == Retrial::fails) return;
    }
    roomy_ = shrunk_;
  }

  void zero_weights() {
    if (!has_trait(shrunk_, Trait::zero_weights)) return;
    const auto lift = [](const Exact& weight) { return weight == Exact{} ? Exact(1) : weight; };
    for (const Case& changed :
         {with_weights(roomy_, lift), with_weights(shrunk_, lift), star_with_same_ties(shrunk_)}) {
      if (trial_(changed) != Retrial::fails) continue;
      // Shrinking makes zeros of any tie. With them gone, the tie can be tested by itself.
      shrunk_ = changed;
      return make_room();
    }
    test("zero-weight", "a zero weight: right with 1 in its place", {with_weights(shrunk_, lift)});
  }

  void ties() {
    const std::size_t ties = count_ties(roomy_);
    if (ties == 0) return;
    constexpr int draws = 6;
    Random random(0);
    std::vector<Case> changes;
    for (int draw = 0; draw < draws; ++draw) {
      const std::int64_t most = std::max(nudge_, 2 * static_cast<std::int64_t>(ties));
      Case nudged = with_weights(roomy_, [&](const Exact& weight) {
        return weight == Exact{} ? weight : weight + Exact(random.below(most));
      });
      if (count_ties(nudged) <= ties / 2) changes.push_back(std::move(nudged));
    }
    test("tie", "a tie: right when equal path lengths are nudged apart", changes);
  }

  void parallel_edges() {
    const std::vector<bool> repeated = repeated_edges(roomy_);
    Case split = roomy_;
    for (std::size_t i = 0; i < repeated.size(); ++i) {
      const Edge<Exact> edge = split.graph.edges[i];
      if (!repeated[i] || edge.from == edge.to) continue;
      const Exact half = (edge.weight * Exact(1, 2)).floor();
      const Vertex middle = split.graph.vertex_count++;
      split.graph.edges[i] = {edge.from, middle, edge.weight - half};
      split.graph.edges.push_back({middle, edge.to, half});
    }
    if (split.graph.vertex_count == roomy_.graph.vertex_count) return;
    test("parallel-edges", "parallel edges: right when a new vertex splits the later ones",
         {split});
  }

  void self_loops() {
    if (!has_trait(shrunk_, Trait::self_loops)) return;
    Case opened = shrunk_;
    for (Edge<Exact>& edge : opened.graph.edges) {
      if (edge.from == edge.to) edge.to = shrunk_.graph.vertex_count;
    }
    ++opened.graph.vertex_count;
    test("self-loop", "a self loop: right when it leads to a new vertex instead", {opened});
  }

  void unreachable() {
    Case joined = shrunk_;
    Exact weight = heaviest_weight(shrunk_);
    if (weight == Exact{}) weight = Exact(1);
    for (const Vertex vertex : unreachable_vertices(shrunk_)) {
      joined.graph.edges.push_back({joined.source, vertex, weight});
    }
    if (joined.graph.edges.size() == shrunk_.graph.edges.size()) return;
    test("unreachable", "an unreachable vertex: right with an edge to each from the source",
         {joined});
  }

  void layout() {
    if (shrunk_.source != 0) {
      test("source", "a source that is not the first vertex: right when it is renumbered",
           {with_source_first(shrunk_)});
    }
    if (shrunk_.graph.edges.size() < 2) return;
    Case reversed = shrunk_;
    std::ranges::reverse(reversed.graph.edges);
    test("edge-order", "this order of the edges: right when they are listed backwards", {reversed});
  }

  void weight_size() {
    if (has_fractions(shrunk_)) {
      Case whole = shrunk_;
      for (int places = 0; places < 15 && has_fractions(whole); ++places) {
        whole = scaled(whole, Exact(10));
      }
      test("decimal-weight", "a decimal weight: right when all are scaled to whole numbers",
           {whole});
    }
    const Exact heaviest = heaviest_weight(shrunk_);
    if (heaviest <= Exact(ordinary_weight)) return;
    // Only the large weights change. They keep their order, and their decimal places.
    std::vector<Exact> large;
    for (const Edge<Exact>& edge : shrunk_.graph.edges) {
      if (edge.weight >= Exact(ordinary_weight / 2)) large.push_back(edge.weight);
    }
    std::ranges::sort(large);
    const Case lighter = with_weights(shrunk_, [&](const Exact& weight) {
      if (weight < large.front()) return weight;
      const auto rank = std::ranges::lower_bound(large, weight) - large.begin();
      return Exact(ordinary_weight / 2 + rank * (ordinary_weight / 2) / std::ssize(large)) +
             (weight - weight.floor());
    });
    test("large-weight",
         fmt::format("a large weight ({}): right with none above {}", heaviest.to_string(),
                     ordinary_weight),
         {lighter});
  }

  // The new vertices lie beyond all others, and their distances differ.
  void few_vertices() {
    if (shrunk_.graph.vertex_count >= notable) return;
    Case larger = shrunk_;
    for (Exact weight = total_weight(shrunk_); larger.graph.vertex_count <= notable;) {
      weight = weight + Exact(1);
      larger.graph.edges.push_back({larger.source, larger.graph.vertex_count++, weight});
    }
    Case padded = shrunk_;
    padded.graph.vertex_count = larger.graph.vertex_count;
    test("few-vertices",
         fmt::format("a tiny graph: right with more vertices added, to make {}", notable + 1),
         {padded, larger});
  }

  void graph_size() {
    const Vertex n = shrunk_.graph.vertex_count;
    const std::size_t m = shrunk_.graph.edges.size();
    if (std::max<std::size_t>(n, m) < notable) return;
    Case half =
        without_vertices(shrunk_, std::span<const Vertex>(farthest_first(shrunk_)).first(n / 2));
    half.graph.edges.resize(std::min(half.graph.edges.size(), (m + 1) / 2));
    test("size",
         fmt::format("a size ({}): right on half of it", size_text(n, sent_edge_count(shrunk_))),
         {half});
  }

  Case shrunk_;
  Case roomy_;
  std::int64_t nudge_ = 0;
  const std::function<Retrial(const Case&)>& trial_;
  std::vector<Need> needs_;
};

}  // namespace

std::vector<Need> find_needs(Case failing, const std::function<Retrial(const Case&)>& trial) {
  return Experiments(std::move(failing), trial).run();
}

}  // namespace pathproof::detail
