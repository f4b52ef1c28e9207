// The one judge of an answer, for the audit, the gate, `verify` and `check`. It finds a fault as
// data, and answer_text.hpp words it.
#pragma once

#include <pathproof/oracles/enumeration.hpp>
#include <pathproof/oracles/least_tuple_tree.hpp>
#include <pathproof/oracles/tolerance.hpp>
#include <pathproof/oracles/verifiers.hpp>

namespace pathproof::detail {

template <Weight W>
[[nodiscard]] bool same_distance(const std::optional<W>& a, const std::optional<W>& b) {
  return a && b ? equal(*a, *b) : !a && !b;
}

enum class AnswerFlaw {
  distance,            // `length` is not the distance of `vertex`
  beyond_bound,        // `vertex` lies beyond the bound, and has a distance
  missing_parent,      // `vertex` can be reached, and has no parent
  stray_parent,        // `vertex` is the source or cannot be reached, and has a parent
  unreachable_parent,  // `parent` cannot be reached
  parent_without_edge,
  cycle_of_parents,
  long_branch,  // the parents trace a path of `length`, which is not shortest
  path_jumps,   // the step does not start at `vertex`, where the path stands
  step_without_edge,
  path_revisits,
  path_misses_target,  // it ends at `vertex`
  long_path,           // its edges sum to `length`
};

template <Weight W>
struct AnswerFault {
  AnswerFlaw flaw;
  Vertex vertex;
  // As the answer gives them.
  Vertex parent = no_vertex;
  std::optional<W> length;
  // The cycle of parents, or the two ends of a path's wrong step.
  std::vector<Vertex> walk;
  // Of a wrong step, from 1.
  std::size_t step = 0;
  std::size_t more_wrong_distances = 0;
  // Set if the answer is one path.
  Vertex target = no_vertex;
};

// Names the nearest wrong vertex, since an error there is the cause of those beyond it.
template <Weight W>
[[nodiscard]] std::optional<AnswerFault<W>> find_distance_fault(
    const LeastTupleTree<W>& truth, const Distances<W>& labels,
    [[maybe_unused]] const Exact& tolerance) {
  const Distances<W>& distance = truth.distance;
  std::vector<Vertex> wrong;
  for (const Vertex vertex : truth.order) {
    if constexpr (std::same_as<W, Exact>) {
      if (!is_within(labels[vertex], distance[vertex], tolerance)) wrong.push_back(vertex);
    } else if (!same_distance(labels[vertex], distance[vertex])) {
      wrong.push_back(vertex);
    }
  }
  for (Vertex vertex = 0; vertex < labels.size(); ++vertex) {
    if (labels[vertex] && !distance[vertex]) wrong.push_back(vertex);
  }
  if (wrong.empty()) return std::nullopt;
  return AnswerFault<W>{.flaw = AnswerFlaw::distance,
                        .vertex = wrong.front(),
                        .length = labels[wrong.front()],
                        .more_wrong_distances = wrong.size() - 1};
}

// For a search that labels only the vertices within a bound. One at the bound, or within the
// tolerance of it, may have its distance or none.
[[nodiscard]] inline std::optional<AnswerFault<Exact>> find_bounded_fault(
    const LeastTupleTree<Exact>& truth, Distances<Exact> labels, const Exact& bound,
    const Exact& tolerance) {
  for (const Vertex vertex : truth.order) {
    const Exact& distance = *truth.distance[vertex];
    if (!labels[vertex]) {
      if (distance >= bound || is_within(bound, distance, tolerance)) labels[vertex] = distance;
    } else if (distance > bound && !is_within(bound, distance, tolerance)) {
      return AnswerFault<Exact>{
          .flaw = AnswerFlaw::beyond_bound, .vertex = vertex, .length = labels[vertex]};
    }
  }
  return find_distance_fault(truth, labels, tolerance);
}

// An answer has a distance for each vertex, and either a parent for each or no parents.
template <Weight W>
class AnswerJudge {
 public:
  using Fault = AnswerFault<W>;

  struct Ruling {
    bool distances_are_right;
    // And any parents form a shortest-path tree.
    bool all_is_right;
  };

  // It keeps the reference.
  AnswerJudge(const Graph<W>& graph, Vertex source) : graph_(graph), source_(source) {}

  // Exact, and in linear time.
  [[nodiscard]] Ruling rule(const ShortestPaths<W>& answer) const {
    const bool is_tree = !answer.parent.empty() && !check_parents(graph_, source_, answer);
    const bool right = is_tree ? no_path_beats(answer.distance) : are_true(answer.distance);
    return {right, right && (is_tree || answer.parent.empty())};
  }

  // Each distance, and the length of each path that the parents trace, may be off by `tolerance`
  // times the true distance, if W is Exact. With no tolerance, a right answer takes linear time.
  [[nodiscard]] std::optional<Fault> find_fault(const ShortestPaths<W>& answer,
                                                const Exact& tolerance = {}) const {
    const bool is_exact = tolerance == Exact{};
    if (is_exact && rule(answer).all_is_right) return std::nullopt;
    std::optional<Fault> fault = find_distance_fault(truth(), answer.distance, tolerance);
    if (!fault && !answer.parent.empty()) fault = tree_fault(answer.parent, tolerance);
    if (!fault && is_exact)
      throw std::logic_error("the certificate rejects an answer that the oracle accepts");
    return fault;
  }

  // For one target: its distance, and a path as the two ends of each edge in turn.
  [[nodiscard]] std::optional<Fault> find_path_fault(Vertex target,
                                                     const std::optional<W>& distance,
                                                     std::span<const Vertex> ends) const {
    if (!same_distance(distance, truth().distance[target]))
      return Fault{
          .flaw = AnswerFlaw::distance, .vertex = target, .length = distance, .target = target};
    if (!distance) return std::nullopt;
    std::vector<bool> visited(graph_.vertex_count());
    Vertex at = source_;
    W length{};
    for (std::size_t i = 0; i < ends.size(); i += 2) {
      const Vertex to = ends[i + 1];
      const auto wrong_step = [&](AnswerFlaw flaw) {
        return Fault{
            .flaw = flaw, .vertex = at, .walk = {ends[i], to}, .step = i / 2 + 1, .target = target};
      };
      visited[at] = true;
      if (ends[i] != at) return wrong_step(AnswerFlaw::path_jumps);
      const W* weight = lightest_edge(at, to);
      if (weight == nullptr) return wrong_step(AnswerFlaw::step_without_edge);
      if (visited[to]) return wrong_step(AnswerFlaw::path_revisits);
      length = add(length, *weight);
      at = to;
    }
    if (at == target && equal(length, *distance)) return std::nullopt;
    return Fault{.flaw = at == target ? AnswerFlaw::long_path : AnswerFlaw::path_misses_target,
                 .vertex = at,
                 .length = length,
                 .target = target};
  }

  // Computed on first use. It puts the vertices in order, which `rule` must spare a proof.
  [[nodiscard]] const LeastTupleTree<W>& truth() const {
    if (!truth_) truth_ = least_tuple_tree(graph_, source_);
    return *truth_;
  }

 private:
  [[nodiscard]] bool are_true(const Distances<W>& labels) const {
    if (!is_tiny(graph_)) return !check_distances(graph_, source_, labels);
    return std::ranges::equal(labels, enumerated_distances(graph_, source_), same_distance<W>);
  }

  // For labels that are lengths of real paths. Each comparison has only one possible outcome if
  // they are right, so it adds no branch to a proof.
  [[nodiscard]] bool no_path_beats(const Distances<W>& labels) const {
    bool beaten = false;
    const auto offer = [&](Vertex vertex, const W& length) {
      beaten = beaten || !labels[vertex] || length < *labels[vertex];
    };
    if (is_tiny(graph_)) {
      for_each_simple_path(graph_, source_, [&](const std::vector<Vertex>& path, const W& length) {
        offer(path.back(), length);
      });
      return !beaten;
    }
    for (Vertex tail = 0; tail < labels.size(); ++tail) {
      if (!labels[tail]) continue;
      for (const Arc<W>& arc : graph_.out(tail)) offer(arc.to, add(*labels[tail], arc.weight));
    }
    return !beaten;
  }

  [[nodiscard]] std::optional<AnswerFlaw> parent_flaw(Vertex vertex, Vertex parent) const {
    const bool needs_one = vertex != source_ && truth().distance[vertex];
    if (needs_one != (parent != no_vertex))
      return needs_one ? AnswerFlaw::missing_parent : AnswerFlaw::stray_parent;
    if (!needs_one) return std::nullopt;
    if (parent >= graph_.vertex_count()) return AnswerFlaw::parent_without_edge;
    if (!truth().distance[parent]) return AnswerFlaw::unreachable_parent;
    return std::nullopt;
  }

  [[nodiscard]] std::optional<Fault> tree_fault(const std::vector<Vertex>& parent,
                                                const Exact& tolerance) const {
    for (Vertex vertex = 0; vertex < parent.size(); ++vertex) {
      if (const auto flaw = parent_flaw(vertex, parent[vertex]))
        return Fault{*flaw, vertex, parent[vertex]};
    }
    if (const auto start = find_cycle_of_parents(parent)) {
      std::vector<Vertex> cycle{*start, parent[*start]};
      while (cycle.back() != *start) cycle.push_back(parent[cycle.back()]);
      std::ranges::reverse(cycle);
      return Fault{AnswerFlaw::cycle_of_parents, *start, parent[*start], {}, std::move(cycle)};
    }
    // Whole paths are measured, so that detours which each fit the tolerance cannot add up.
    const auto [lengths, flaw] = measure_tree(graph_, source_, parent);
    // By now, a missing edge is the only flaw that it can find.
    if (flaw) return Fault{AnswerFlaw::parent_without_edge, flaw->vertex, parent[flaw->vertex]};
    const std::optional<Fault> wrong = find_distance_fault(truth(), lengths, tolerance);
    if (!wrong) return std::nullopt;
    return Fault{AnswerFlaw::long_branch, wrong->vertex, parent[wrong->vertex], wrong->length};
  }

  [[nodiscard]] const W* lightest_edge(Vertex from, Vertex to) const {
    const W* lightest = nullptr;
    for (const Arc<W>& arc : graph_.out(from)) {
      if (arc.to == to && (lightest == nullptr || arc.weight < *lightest)) lightest = &arc.weight;
    }
    return lightest;
  }

  const Graph<W>& graph_;
  Vertex source_;
  mutable std::optional<LeastTupleTree<W>> truth_;
};

}  // namespace pathproof::detail
