// Features of a case that a program may rule out, and that a bug may need.
#pragma once

#include <pathproof/generators/case.hpp>

#include <array>
#include <set>
#include <string_view>

namespace pathproof::detail {

enum class Trait {
  zero_weights,
  ties,
  parallel_edges,
  self_loops,
  unreachable,
  other_sources,
  // Only queries have these.
  several_queries,
  same_ends,
  several_sources,
  repeated_sources,
  bounds
};

struct NamedTrait {
  std::string_view name;
  Trait trait;
  std::string_view plural;
  // The name of the need that a failure has for it.
  std::string_view need;
};

// In the order of Trait.
inline constexpr auto named_traits = std::to_array<NamedTrait>({
    {"zero-weights", Trait::zero_weights, "zero weights", "zero-weight"},
    {"ties", Trait::ties, "ties", "tie"},
    {"parallel-edges", Trait::parallel_edges, "parallel edges", "parallel-edges"},
    {"self-loops", Trait::self_loops, "self loops", "self-loop"},
    {"unreachable", Trait::unreachable, "unreachable vertices", "unreachable"},
    {"other-sources", Trait::other_sources, "sources other than the first vertex", "source"},
    {"several-queries", Trait::several_queries, "several queries on one graph", "earlier-query"},
    {"same-ends", Trait::same_ends, "queries from a vertex to itself", "same-ends"},
    {"several-sources", Trait::several_sources, "several sources", "several-sources"},
    {"repeated-sources", Trait::repeated_sources, "sources listed twice", "repeated-source"},
    {"bounds", Trait::bounds, "finite bounds", "bound"},
});

[[nodiscard]] constexpr const NamedTrait& named(Trait trait) {
  return named_traits.at(static_cast<std::size_t>(trait));
}

// By its name, in the plural or singular, or by the name of the need that a failure has for it.
// Throws an InputError that lists the names.
[[nodiscard]] Trait parse_trait(std::string_view name);

// One spelling of each trait: NamedTrait::name or NamedTrait::plural.
[[nodiscard]] std::vector<std::string> spelt(
    const std::set<Trait>& traits, std::string_view NamedTrait::* spelling = &NamedTrait::name);

// In any of its queries.
[[nodiscard]] bool has_trait(const Case& input, Trait trait);

// Keeps the first mention of each source.
void drop_repeated_sources(Query& query);

// For each edge: another with the same ends comes before it.
[[nodiscard]] std::vector<bool> repeated_edges(const Case& input);

// The next three are about the search from the sources of the last query.

// For each edge: the label that it offers, d(tail) + weight, is the source's or an earlier edge's.
// With none such, a search never meets two equal keys.
[[nodiscard]] std::vector<bool> tied_edges(const Case& input);

// The fewest edges from the source to each vertex, or no_vertex.
[[nodiscard]] std::vector<Vertex> hops_from_source(const Case& input);

[[nodiscard]] std::vector<Vertex> unreachable_vertices(const Case& input);

// The most edges that a search needed, at the fewest, for a vertex that it was asked about. A
// search within a bound does not count.
[[nodiscard]] Vertex most_hops(const Case& input);

// As the program sees them: an undirected edge counts once in each direction.
[[nodiscard]] Graph<Exact> sent_graph(const Case& input);
[[nodiscard]] std::size_t sent_edge_count(const Case& input);
[[nodiscard]] Exact total_weight(const Case& input);

[[nodiscard]] Exact heaviest_weight(const Case& input);
[[nodiscard]] bool has_fractions(const Case& input);

}  // namespace pathproof::detail
