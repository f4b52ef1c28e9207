#include <pathproof/gate/protocol/fit.hpp>
#include <pathproof/gate/protocol/queries.hpp>
#include <pathproof/generators/edits.hpp>
#include <pathproof/oracles/least_tuple_tree.hpp>

#include <algorithm>
#include <bit>

namespace pathproof::detail {
namespace {

class QueryDrawer {
 public:
  QueryDrawer(const Contract& contract, const Case& input, Random& random)
      : contract_(contract), input_(input), graph_(sent_graph(input)), random_(random) {}

  std::vector<Query> draw(std::size_t fewest) && {
    // A program may search the whole graph for each query.
    const std::size_t items = graph_.vertex_count() + graph_.edge_count();
    const std::size_t most = std::clamp<std::size_t>(20'000 / items, fewest, 16);
    asked_.push_back(plain_query(contract_, input_));
    for (std::size_t count = random_.between(fewest, most); asked_.size() < count;) ask();
    // Then the widest search is not always the first.
    if (random_.one_in(2)) std::ranges::reverse(asked_);
    if (items <= 40 && random_.one_in(8)) outlast_a_byte();
    return std::move(asked_);
  }

 private:
  void ask() {
    asked_.push_back(contract_.protocol == Protocol::pairs ? next_pair(asked_.back())
                                                           : next_bounded(asked_.back()));
  }

  // A search that stamps its labels with the query's number, to spare clearing them, takes old
  // labels for new when that number wraps round. The queries between must leave those labels alone.
  void outlast_a_byte() {
    const Vertex lone = any_vertex();
    const Query narrow =
        contract_.protocol == Protocol::pairs ? Query{{lone}, lone} : Query{{lone}, {}, Exact{}};
    asked_.resize(random_.between<std::size_t>(250, 255), narrow);
    while (asked_.size() < 270) ask();
  }

  Vertex any_vertex() { return random_.below(graph_.vertex_count()); }

  // Most pairs of a directed graph have no path, so targets are found by walking.
  Vertex walk_from(Vertex vertex) {
    const auto scale = random_.below(std::bit_width(graph_.vertex_count()) + 1);
    for (auto steps = random_.between(1U, 2U << scale); steps > 0; --steps) {
      if (graph_.out(vertex).empty()) break;
      vertex = random_.pick(graph_.out(vertex)).to;
    }
    return vertex;
  }

  // Most are related to the last one, whose labels and queue a program may have kept.
  Query next_pair(const Query& last) {
    const Vertex source = last.sources.front();
    const Vertex target = last.target.value();
    const Vertex other = any_vertex();
    switch (random_.below(10)) {
      case 0:
        return {{other}, other};
      case 1:
        return {{target}, source};
      case 2:
        return {{other}, target};
      case 3:
        return {{target}, random_.one_in(2) ? other : walk_from(target)};
      case 4:
        return {{source}, random_.one_in(2) ? other : walk_from(source)};
      case 5:
        return {{other}, any_vertex()};
      case 6:
        return {{input_.source}, walk_from(input_.source)};
      case 7:
        return ends_of_an_edge();
      default:
        return {{other}, walk_from(other)};
    }
  }

  // A search that stops when it first sees its target takes this edge, even if a detour is shorter.
  Query ends_of_an_edge() {
    if (input_.graph.edges.empty()) return plain_query(contract_, input_);
    const Edge<Exact>& edge = random_.pick(input_.graph.edges);
    return {{edge.from}, edge.to};
  }

  Query next_bounded(const Query& last) {
    Query query{random_.one_in(4) ? last.sources : draw_sources()};
    if (!random_.one_in(4)) query.bound = draw_bound(query.sources);
    return query;
  }

  std::vector<Vertex> draw_sources() {
    const Vertex n = graph_.vertex_count();
    const std::array<Vertex, 4> counts{1, 2, random_.between(2U, 5U), random_.between(1U, n)};
    Query query{{random_.one_in(2) ? input_.source : any_vertex()}};
    // One source may lie on the way from another.
    for (Vertex count = random_.pick(counts); count > 1; --count) {
      query.sources.push_back(count < 4 && random_.one_in(2) ? walk_from(query.sources.back())
                                                             : any_vertex());
    }
    drop_repeated_sources(query);
    if (random_.one_in(4)) query.sources.push_back(Vertex{random_.pick(query.sources)});
    random_.shuffle(query.sources);
    return std::move(query.sources);
  }

  // At a distance, or just to one side of it. It is whole if the weights are, and fits their type.
  Exact draw_bound(std::span<const Vertex> sources) {
    const auto truth = least_tuple_tree(graph_, sources);
    Exact bound = *truth.distance[random_.pick(truth.order)];
    const Exact step = bound == bound.floor() ? Exact(1) : Exact(1, 1000);
    const std::array near{bound, bound + step, bound - step, bound - step,
                          (bound * Exact(1, 2)).floor()};
    const Exact most(contract_.limits_sum() ? exact_sum_limit - 1 : INT64_MAX);
    return std::clamp(random_.pick(near), Exact{}, most);
  }

  const Contract& contract_;
  const Case& input_;
  Graph<Exact> graph_;
  Random& random_;
  std::vector<Query> asked_;
};

}  // namespace

Query plain_query(const Contract& contract, const Case& input) {
  if (contract.protocol != Protocol::pairs) return {{input.source}};
  return {{input.source}, input.graph.vertex_count > 1 ? farthest_target(input) : input.source};
}

void fit_queries(const Contract& contract, Case& input, Random& random, std::size_t fewest) {
  const auto bars = [&](Trait trait) { return contract.without.contains(trait); };
  std::vector<Query> queries = std::exchange(input.queries, {});
  const Query plain = plain_query(contract, input);
  if (queries.empty()) queries = QueryDrawer(contract, input, random).draw(fewest);
  for (Query& query : queries) {
    if (bars(Trait::repeated_sources)) drop_repeated_sources(query);
    if (bars(Trait::several_sources)) query.sources.resize(1);
    if (bars(Trait::bounds)) query.bound.reset();
  }
  std::erase_if(queries, [&](const Query& query) {
    input = with_queries(std::move(input), {query});
    return std::ranges::any_of(
        std::array{Trait::same_ends, Trait::other_sources, Trait::unreachable, Trait::ties},
        [&](Trait trait) { return bars(trait) && has_trait(input, trait); });
  });
  if (queries.empty()) queries = {plain};
  if (bars(Trait::several_queries)) queries = {random.pick(queries)};
  input = with_queries(std::move(input), std::move(queries));
}

}  // namespace pathproof::detail
