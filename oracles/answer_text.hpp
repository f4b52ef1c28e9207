// The words for a fault that the judge of an answer found.
#pragma once

#include <pathproof/model/text/text.hpp>
#include <pathproof/oracles/answer_judge.hpp>

#include <fmt/format.h>

namespace pathproof::detail {

[[nodiscard]] inline std::string vertex_number(Vertex vertex) { return std::to_string(vertex); }

// "its true distance is 4 (0 -> 1 -> 3)"
template <Weight W>
[[nodiscard]] std::string truth_text(const LeastTupleTree<W>& truth, Vertex vertex,
                                     const VertexText& name = vertex_number) {
  const bool one_source = truth.order.size() == 1 || truth.hops[truth.order[1]] > 0;
  if (!truth.distance[vertex])
    return "no path leads to it from " + (one_source ? name(truth.order.front()) : "any source");
  if (truth.hops[vertex] == 0)
    return one_source ? "it is the source, at distance 0" : "it is a source, at distance 0";
  return fmt::format("its true distance is {} ({})", weight_text(truth.distance[vertex]),
                     path_text(truth.path_to(vertex), name));
}

// "gives vertex 2 the distance 3". `written` is how the answer spelt it, if it was text.
template <Weight W>
[[nodiscard]] std::string distance_claim(const std::string& vertex,
                                         const std::optional<W>& distance,
                                         std::string_view written) {
  if (distance) {
    return fmt::format("gives vertex {} the distance {}", vertex,
                       written.empty() ? weight_text(distance) : std::string(written));
  }
  return fmt::format("says that vertex {} is unreachable{}", vertex,
                     written.empty() ? "" : fmt::format(" ({})", written));
}

struct FaultText {
  // Completes "the answer ...".
  std::string claim;
  // Completes "but ...".
  std::string proof;
  // Completes "and ...", unless it is empty.
  std::string remark;
};

template <Weight W>
[[nodiscard]] FaultText fault_text(const AnswerFault<W>& fault, const LeastTupleTree<W>& truth,
                                   const VertexText& name = vertex_number,
                                   std::string_view written = {}) {
  const std::string vertex = name(fault.vertex);
  const std::string true_distance = truth_text(truth, fault.vertex, name);
  const auto of_parent = [&](std::string proof, const std::string& consequence = "") {
    const std::string parent =
        fault.parent == no_vertex ? "no parent" : "the parent " + name(fault.parent);
    return FaultText{fmt::format("gives vertex {} {}{}", vertex, parent, consequence),
                     std::move(proof), "every distance is right"};
  };
  const auto of_path = [&](std::string claim, std::string proof) {
    return FaultText{std::move(claim), std::move(proof),
                     "as for the target, " + truth_text(truth, fault.target, name)};
  };
  const auto of_step = [&](std::string proof) {
    return of_path(
        fmt::format("has {} as step {} of its path", path_text(fault.walk, name), fault.step),
        std::move(proof));
  };
  switch (fault.flaw) {
    using enum AnswerFlaw;
    case distance: {
      const std::size_t more = fault.more_wrong_distances;
      return {distance_claim(vertex, fault.length, written), true_distance,
              more == 0 ? "" : quantity(more, "more distance is", "more distances are") + " wrong"};
    }
    case beyond_bound:
      return {distance_claim(vertex, fault.length, written),
              true_distance + ", which is beyond the bound"};
    case missing_parent:
      return of_parent(true_distance);
    case stray_parent:
      return of_parent(true_distance + ", so it has none");
    case unreachable_parent:
      return of_parent("no path leads to " + name(fault.parent));
    case parent_without_edge:
      return of_parent(fmt::format("there is no edge {} -> {}", name(fault.parent), vertex));
    case cycle_of_parents:
      return of_parent("the parents form the cycle " + path_text(fault.walk, name));
    case long_branch:
      return of_parent(true_distance, ", and so a path of length " + weight_text(fault.length));
    case path_jumps:
      return of_step("the path stands at " + vertex);
    case step_without_edge:
      return of_step("there is no such edge");
    case path_revisits:
      return of_step("that visits a vertex again");
    case path_misses_target:
      return of_path("ends its path at " + vertex, "the target is " + name(fault.target));
    case long_path:
      return {fmt::format("gives vertex {} a path of length {}", vertex, weight_text(fault.length)),
              true_distance};
  }
  throw std::logic_error("a flaw of an answer has no words");
}

}  // namespace pathproof::detail
