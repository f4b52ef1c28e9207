// Features of a case that a program may rule out, and that a bug may need.
#pragma once

#include <pathproof/generators/case.hpp>

#include <array>
#include <set>
#include <string_view>

namespace pathproof::detail {

enum class Trait { zero_weights, ties, parallel_edges, self_loops, unreachable, other_sources };

struct NamedTrait {
  std::string_view name;
  Trait trait;
  std::string_view plural;
};

// In the order of Trait.
inline constexpr auto named_traits = std::to_array<NamedTrait>({
    {"zero-weights", Trait::zero_weights, "zero weights"},
    {"ties", Trait::ties, "ties"},
    {"parallel-edges", Trait::parallel_edges, "parallel edges"},
    {"self-loops", Trait::self_loops, "self loops"},
    {"unreachable", Trait::unreachable, "unreachable vertices"},
    {"other-sources", Trait::other_sources, "sources other than the first vertex"},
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

[[nodiscard]] bool has_trait(const Case& input, Trait trait);

// For each edge: another with the same ends comes before it.
[[nodiscard]] std::vector<bool> repeated_edges(const Case& input);

// For each edge: the label that it offers, d(tail) + weight, is the source's or an earlier edge's.
// With none such, a search never meets two equal keys.
[[nodiscard]] std::vector<bool> tied_edges(const Case& input);

// The fewest edges from the source to each vertex, or no_vertex.
[[nodiscard]] std::vector<Vertex> hops_from_source(const Case& input);

[[nodiscard]] std::vector<Vertex> unreachable_vertices(const Case& input);

// As the program sees them: an undirected edge counts once in each direction.
[[nodiscard]] Graph<Exact> sent_graph(const Case& input);
[[nodiscard]] std::size_t sent_edge_count(const Case& input);
[[nodiscard]] Exact total_weight(const Case& input);

[[nodiscard]] Exact heaviest_weight(const Case& input);
[[nodiscard]] bool has_fractions(const Case& input);

}  // namespace pathproof::detail
