#include <pathproof/gate/diagnosis/traits.hpp>
#include <pathproof/generators/edits.hpp>
#include <pathproof/model/text/named.hpp>
#include <pathproof/oracles/least_tuple_tree.hpp>

#include <algorithm>
#include <functional>

namespace pathproof::detail {
namespace {

// Given (key, edge) pairs, marks each edge that shares a key with an earlier one.
template <class Key>
std::vector<bool> mark_repeats(std::vector<std::pair<Key, std::size_t>> keyed, std::size_t edges) {
  std::ranges::sort(keyed);
  std::vector<bool> marked(edges);
  for (std::size_t i = 1; i < keyed.size(); ++i) {
    if (keyed[i].first == keyed[i - 1].first) marked[keyed[i].second] = true;
  }
  return marked;
}

bool is_sent_twice(const Case& input, const Edge<Exact>& edge) {
  return input.undirected && edge.from != edge.to;
}

bool any(const std::vector<bool>& marks) { return std::ranges::any_of(marks, std::identity{}); }

std::vector<Vertex> hops_from(const Graph<Exact>& graph, std::vector<Vertex> queue) {
  std::vector<Vertex> hops(graph.vertex_count(), no_vertex);
  for (const Vertex source : queue) hops[source] = 0;
  for (std::size_t next = 0; next < queue.size(); ++next) {
    for (const Arc<Exact>& arc : graph.out(queue[next])) {
      if (hops[arc.to] != no_vertex) continue;
      hops[arc.to] = hops[queue[next]] + 1;
      queue.push_back(arc.to);
    }
  }
  return hops;
}

std::size_t count_distinct_sources(Query query) {
  drop_repeated_sources(query);
  return query.sources.size();
}

}  // namespace

Trait parse_trait(std::string_view name) {
  for (const NamedTrait& named : named_traits) {
    if (named.need == name || named.name == std::string(name) + "s") return named.trait;
  }
  return find_named(named_traits, "precondition", name).trait;
}

std::vector<std::string> spelt(const std::set<Trait>& traits,
                               std::string_view NamedTrait::* spelling) {
  std::vector<std::string> words;
  words.reserve(traits.size());
  for (const Trait trait : traits) words.emplace_back(named(trait).*spelling);
  return words;
}

std::vector<bool> repeated_edges(const Case& input) {
  std::vector<std::pair<std::uint64_t, std::size_t>> keyed;
  for (const Edge<Exact>& edge : input.graph.edges) {
    std::uint64_t from = edge.from;
    std::uint64_t to = edge.to;
    if (input.undirected && from > to) std::swap(from, to);
    keyed.emplace_back(from << 32U | to, keyed.size());
  }
  return mark_repeats(std::move(keyed), input.graph.edges.size());
}

std::vector<bool> tied_edges(const Case& input) {
  const auto& edges = input.graph.edges;
  const auto distance = least_tuple_tree(sent_graph(input), last_query(input).sources).distance;
  std::vector<std::pair<Exact, std::size_t>> labels;
  for (std::size_t i = 0; i < edges.size(); ++i) {
    const auto& [from, to, weight] = edges[i];
    if (!distance[from]) continue;
    labels.emplace_back(*distance[from] + weight, i);
    if (is_sent_twice(input, edges[i])) labels.emplace_back(*distance[to] + weight, i);
  }
  std::vector<bool> tied = mark_repeats(labels, edges.size());
  for (const auto& [label, edge] : labels) {
    if (label == Exact{}) tied[edge] = true;
  }
  return tied;
}

std::vector<Vertex> hops_from_source(const Case& input) {
  return hops_from(sent_graph(input), last_query(input).sources);
}

Vertex most_hops(const Case& input) {
  const Graph<Exact> graph = sent_graph(input);
  Vertex most = 0;
  for (const Query& query :
       input.queries.empty() ? std::vector{last_query(input)} : input.queries) {
    if (query.bound) continue;
    const std::vector<Vertex> hops = hops_from(graph, query.sources);
    for (Vertex vertex = 0; vertex < hops.size(); ++vertex) {
      if (hops[vertex] != no_vertex && query.target.value_or(vertex) == vertex)
        most = std::max(most, hops[vertex]);
    }
  }
  return most;
}

void drop_repeated_sources(Query& query) {
  std::set<Vertex> seen;
  std::erase_if(query.sources, [&](Vertex source) { return !seen.insert(source).second; });
}

std::vector<Vertex> unreachable_vertices(const Case& input) {
  const std::vector<Vertex> hops = hops_from_source(input);
  std::vector<Vertex> missed;
  for (Vertex vertex = 0; vertex < hops.size(); ++vertex) {
    if (hops[vertex] == no_vertex) missed.push_back(vertex);
  }
  return missed;
}

bool has_trait(const Case& input, Trait trait) {
  if (trait == Trait::several_queries) return input.queries.size() > 1;
  const bool is_of_graph =
      trait == Trait::zero_weights || trait == Trait::parallel_edges || trait == Trait::self_loops;
  if (input.queries.size() > 1 && !is_of_graph) {
    Case alone = with_queries(input, {});
    return std::ranges::any_of(input.queries, [&](const Query& query) {
      alone = with_queries(std::move(alone), {query});
      return has_trait(alone, trait);
    });
  }
  const auto& edges = input.graph.edges;
  const Query query = last_query(input);
  switch (trait) {
    case Trait::zero_weights:
      return std::ranges::any_of(edges, [](const auto& edge) { return edge.weight == Exact{}; });
    case Trait::ties:
      return any(tied_edges(input));
    case Trait::parallel_edges:
      return any(repeated_edges(input));
    case Trait::self_loops:
      return std::ranges::any_of(edges, [](const auto& edge) { return edge.from == edge.to; });
    case Trait::unreachable:
      return !unreachable_vertices(input).empty();
    case Trait::other_sources:
      return std::ranges::max(query.sources) != 0;
    case Trait::same_ends:
      return query.target == input.source;
    case Trait::several_sources:
      return count_distinct_sources(query) > 1;
    case Trait::repeated_sources:
      return count_distinct_sources(query) < query.sources.size();
    case Trait::bounds:
      return query.bound.has_value();
    case Trait::several_queries:
      break;
  }
  return false;
}

Graph<Exact> sent_graph(const Case& input) {
  return input.undirected ? Graph(input.directed_edges()) : Graph(input.graph);
}

std::size_t sent_edge_count(const Case& input) {
  const auto twice = [&](const Edge<Exact>& edge) { return is_sent_twice(input, edge); };
  return input.graph.edges.size() + std::ranges::count_if(input.graph.edges, twice);
}

Exact total_weight(const Case& input) {
  Exact total;
  for (const Edge<Exact>& edge : input.graph.edges) {
    total = total + (is_sent_twice(input, edge) ? edge.weight + edge.weight : edge.weight);
  }
  return total;
}

Exact heaviest_weight(const Case& input) {
  Exact heaviest;
  for (const Edge<Exact>& edge : input.graph.edges) heaviest = std::max(heaviest, edge.weight);
  return heaviest;
}

bool has_fractions(const Case& input) {
  return std::ranges::any_of(input.graph.edges,
                             [](const auto& edge) { return edge.weight != edge.weight.floor(); });
}

}  // namespace pathproof::detail
