#include <pathproof/gate/tree_check.hpp>
#include <pathproof/model/text/text.hpp>
#include <pathproof/oracles/tolerance.hpp>
#include <pathproof/oracles/verifiers.hpp>

#include <fmt/core.h>

#include <array>

namespace pathproof::detail {

std::optional<VertexFault> TreeCheck::first_fault(const Exact& tolerance) const {
  if (auto fault = shape_fault()) return fault;
  return length_fault(tolerance);
}

// Whether the parents form a tree on the reachable vertices.
std::optional<VertexFault> TreeCheck::shape_fault() const {
  for (Vertex vertex = 0; vertex < names_.size(); ++vertex) {
    const Vertex parent = parent_[vertex];
    const auto fault = [&](std::string proof) {
      return VertexFault{vertex, parent_claim(vertex), std::move(proof)};
    };
    if (parent == no_vertex) {
      if (vertex != source_ && truth_.distance[vertex]) return fault(shortest_path_to(vertex));
    } else if (vertex == source_) {
      return fault("it is the source, which has none");
    } else if (!truth_.distance[vertex]) {
      return fault("no path leads to it, so it has none");
    } else if (!truth_.distance[parent]) {
      return fault(fmt::format("no path leads to {}", names_.shown(parent)));
    }
  }
  const auto start = find_cycle_of_parents(parent_);
  if (!start) return std::nullopt;
  std::vector<Vertex> cycle{*start};
  do {
    cycle.push_back(parent_[cycle.back()]);
  } while (cycle.back() != *start);
  std::ranges::reverse(cycle);
  return VertexFault{*start, parent_claim(*start),
                     "the parents form the cycle " + names_.shown(cycle)};
}

// Whole paths are measured, so that detours which each fit the tolerance cannot add up.
std::optional<VertexFault> TreeCheck::length_fault(const Exact& tolerance) const {
  const auto [length, flaw] = measure_tree(graph_, source_, parent_);
  // After shape_fault, the only flaw that is left is a missing edge.
  if (flaw) {
    const Vertex vertex = flaw->vertex;
    return VertexFault{vertex, parent_claim(vertex),
                       "there is no edge " + names_.shown(std::array{parent_[vertex], vertex})};
  }
  const std::vector<Vertex> wrong = wrong_vertices(length, truth_, tolerance);
  if (wrong.empty()) return std::nullopt;
  const Vertex vertex = wrong.front();
  return VertexFault{vertex,
                     fmt::format("{}, and so a path of length {}", parent_claim(vertex),
                                 weight_text(length[vertex])),
                     shortest_path_to(vertex)};
}

std::string TreeCheck::parent_claim(Vertex vertex) const {
  const Vertex parent = parent_[vertex];
  return parent == no_vertex ? "gives it no parent" : "gives it the parent " + names_.shown(parent);
}

std::string TreeCheck::shortest_path_to(Vertex vertex) const {
  if (vertex == source_) return "it is the source, at distance 0";
  return fmt::format("its shortest path, {}, has length {}", names_.shown(truth_.path_to(vertex)),
                     weight_text(truth_.distance[vertex]));
}

}  // namespace pathproof::detail
