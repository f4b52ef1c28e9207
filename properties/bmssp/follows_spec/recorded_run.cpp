#include <pathproof/properties/bmssp/follows_spec/recorded_run.hpp>

namespace pathproof::detail::bmssp_claims {

void RunValues::start(const Graph<TestWeight>& graph, Vertex first, std::uint32_t its_k,
                      std::uint32_t its_t) {
  n = graph.vertex_count();
  source = first;
  k = its_k;
  t = its_t;
  for (Vertex tail = 0; tail < n; ++tail) {
    for (const auto& arc : graph.out(tail)) edges.push_back({tail, arc.to, arc.weight.value()});
  }
  edges.emplace_back();
  sets.element(Members(n));
  labellings.element(Tuples(n));
  pairs.element({Members(n), Tuples(n)});
  bound_of({});
}

Element RunValues::bound_of(const BmsspBound<TestWeight>& bound) {
  return bounds.element(bound ? std::optional(tuple_of(*bound)) : std::nullopt);
}

Element RunValues::set_of(Vertices vertices) {
  Element set = 0;
  add(set, vertices);
  return set;
}

void RunValues::add(Element& set, Vertices more) {
  Members members = sets[set];
  for (const Vertex v : more) members[v] = true;
  set = sets.element(members);
}

void RunValues::insert(Element& held, const Tuple& pair) {
  Pairs next = pairs[held];
  if (!next.keys[pair.vertex] || pair < next.values[pair.vertex]) next.values[pair.vertex] = pair;
  next.keys[pair.vertex] = true;
  held = pairs.element(next);
}

void RunValues::erase(Element& held, Vertices keys) {
  Pairs next = pairs[held];
  for (const Vertex key : keys) next.keys[key] = false;
  held = pairs.element(next);
}

void RunValues::replace(Element& held, std::span<const std::span<const Label>> blocks) {
  Pairs next{Members(n), pairs[held].values};
  for (const std::span<const Label> block : blocks) {
    for (const Label& pair : block) {
      next.keys[pair.vertex] = true;
      next.values[pair.vertex] = tuple_of(pair);
    }
  }
  held = pairs.element(next);
}

std::vector<bool> RunValues::edges_from(Vertices tails) const {
  std::vector<bool> leaving(edges.size());
  for (Element edge = 0; edge + 1 < edges.size(); ++edge)
    leaving[edge] = std::ranges::count(tails, edges[edge].from) > 0;
  return leaving;
}

}  // namespace pathproof::detail::bmssp_claims
