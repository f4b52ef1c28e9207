#include <pathproof/generators/edits.hpp>
#include <pathproof/model/vertex_set.hpp>

#include <algorithm>
#include <numeric>

namespace pathproof::detail {

Case with_queries(Case input, std::vector<Query> queries) {
  input.queries = std::move(queries);
  if (!input.queries.empty()) input.source = input.queries.back().sources.front();
  return input;
}

Query last_query(const Case& input) {
  return input.queries.empty() ? Query{{input.source}, input.target} : input.queries.back();
}

void retarget(Case& input, Vertex target) {
  (input.queries.empty() ? input.target : input.queries.back().target) = target;
}

Case renamed(Case input, const std::vector<Vertex>& names, Vertex vertex_count) {
  input.graph.vertex_count = vertex_count;
  input.source = names[input.source];
  if (input.target) input.target = names[*input.target];
  for (Edge<Exact>& edge : input.graph.edges) {
    edge.from = names[edge.from];
    edge.to = names[edge.to];
  }
  std::erase_if(input.graph.edges, [](const Edge<Exact>& edge) {
    return edge.from == no_vertex || edge.to == no_vertex;
  });
  const auto rename_set = [&](std::vector<Vertex>& members) {
    for (Vertex& member : members) member = names[member];
    std::erase(members, no_vertex);
    std::ranges::sort(members);
    members.erase(std::unique(members.begin(), members.end()), members.end());
  };
  if (auto& sample = input.parameters.sample) rename_set(*sample);
  for (OwnParameter& parameter : input.parameters.own) {
    auto* members = parameter.as<std::vector<Vertex>>();
    if (members != nullptr && !parameter.is_fixed) rename_set(*members);
  }
  input.parameters.keep_vertices_below(vertex_count);
  std::vector<Query> kept;
  for (Query& query : input.queries) {
    for (Vertex& source : query.sources) source = names[source];
    std::erase(query.sources, no_vertex);
    if (query.target) query.target = names[*query.target];
    if (!query.sources.empty() && query.target != no_vertex) kept.push_back(std::move(query));
  }
  return with_queries(std::move(input), std::move(kept));
}

Case without_vertices(const Case& input, std::span<const Vertex> dropped) {
  std::vector<Vertex> names(input.graph.vertex_count);
  const std::optional<Vertex> target = last_query(input).target;
  for (const Vertex vertex : dropped) {
    if (vertex != input.source && vertex != target) names[vertex] = no_vertex;
  }
  Vertex kept = 0;
  for (Vertex& name : names) {
    if (name != no_vertex) name = kept++;
  }
  return renamed(input, names, kept);
}

Case merged(Case input, Vertex gone, Vertex kept) {
  const Vertex n = input.graph.vertex_count;
  std::vector<Vertex> names(n);
  for (Vertex vertex = 0; vertex < n; ++vertex) names[vertex] = vertex > gone ? vertex - 1 : vertex;
  names[gone] = names[kept];
  return renamed(std::move(input), names, n - 1);
}

Case contracted(const Case& input, std::size_t edge, bool keep_lengths) {
  const auto& [tail, head, weight] = input.graph.edges[edge];
  Case rest = input;
  rest.graph.edges.erase(rest.graph.edges.begin() + static_cast<std::ptrdiff_t>(edge));
  for (Edge<Exact>& other : rest.graph.edges) {
    if (keep_lengths && (other.from == head || (input.undirected && other.to == head))) {
      other.weight = other.weight + weight;
    }
  }
  return merged(std::move(rest), head, tail);
}

Case folded(const Case& input, Vertex vertex_count) {
  std::vector<Vertex> names(input.graph.vertex_count);
  for (Vertex vertex = 0; vertex < names.size(); ++vertex) names[vertex] = vertex % vertex_count;
  return renamed(input, names, vertex_count);
}

std::vector<Vertex> farthest_first(const Case& input) {
  const Graph<Exact> graph(input.directed_edges());
  VertexSet seen(graph.vertex_count());
  seen.insert(input.source);
  for (std::size_t next = 0; next < seen.size(); ++next) {
    for (const Arc<Exact>& arc : graph.out(seen.members()[next])) seen.insert(arc.to);
  }
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) seen.insert(vertex);
  return {seen.members().rbegin(), seen.members().rend()};
}

Case with_source_first(const Case& input) {
  std::vector<Vertex> names(input.graph.vertex_count);
  std::iota(names.begin(), names.end(), 0);
  for (Vertex vertex = 0; vertex < input.source; ++vertex) ++names[vertex];
  names[input.source] = 0;
  return renamed(input, names, input.graph.vertex_count);
}

Case nudged(Case input, Random& random) {
  std::vector<Edge<Exact>>& edges = input.graph.edges;
  const auto any_vertex = [&] { return random.below(input.graph.vertex_count); };
  // Near another edge's, so that it keeps the graph's scale.
  const auto any_weight = [&] {
    const Exact like = edges.empty() ? Exact(4) : random.pick(edges).weight;
    return random.one_in(2) ? like * Exact(random.below(4U)) : like + Exact(random.below(4U));
  };
  const auto step = [&](std::optional<std::uint32_t>& value, std::uint32_t most) {
    if (value) value = std::clamp(*value + random.below(3U), 2U, most + 1) - 1;
  };
  const unsigned change = random.below(edges.empty() ? 3U : 8U);
  if (change == 0) {
    edges.push_back({any_vertex(), any_vertex(), any_weight()});
  } else if (change == 1) {
    edges.push_back({any_vertex(), input.graph.vertex_count++, any_weight()});
  } else if (change == 2) {
    step(input.parameters.k, max_k);
    step(input.parameters.t, max_t);
    if (auto& sample = input.parameters.sample) {
      if (const Vertex vertex = any_vertex(); std::erase(*sample, vertex) == 0)
        sample->insert(std::ranges::lower_bound(*sample, vertex), vertex);
    }
  } else {
    const auto edge = edges.begin() + random.below(std::ssize(edges));
    if (change == 3) {
      edges.erase(edge);
    } else if (change == 4) {
      edge->to = any_vertex();
    } else {
      edge->weight = any_weight();
    }
  }
  return input;
}

}  // namespace pathproof::detail
