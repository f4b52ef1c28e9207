// The claims of Section 2, which speak of single labels: they are real paths, their predecessors
// form a tree, and the short comparison agrees with that of whole paths.
#pragma once

#include <pathproof/model/text.hpp>
#include <pathproof/oracles/least_tuple_tree.hpp>
#include <pathproof/properties/bmssp/claims.hpp>
#include <pathproof/solvers/bmssp/label.hpp>

#include <fmt/core.h>

#include <utility>

namespace pathproof::detail::bmssp_claims {

template <Weight W>
class LabelWatcher {
 public:
  using Label = BmsspLabel<W>;

  LabelWatcher(const Graph<W>& graph, Vertex source, Findings& findings)
      : graph_(graph), source_(source), findings_(findings), states_(graph.vertex_count()) {}

  [[nodiscard]] const std::optional<Label>& operator[](Vertex vertex) const {
    return states_[vertex].label;
  }

  void on_test(const Label& candidate, bool passed) {
    const State& head = states_[candidate.vertex];
    if (!head.label || !findings_.wants(label_order) || takes_another_parallel_edge(candidate))
      return;
    const bool whole_passes = std::is_lteq(
        compare_whole(candidate.length, step_to(candidate), head.label->length, paths_[head.path]));
    findings_.require(label_order, passed == whole_passes, [&] {
      return at_step(fmt::format("the test of {} against {} {}", text(candidate), text(*head.label),
                                 passed ? "passed" : "failed"),
                     "the whole tuples say the opposite", {candidate.vertex});
    });
  }

  void on_label(const Label& label) {
    State& state = states_[label.vertex];
    const W* weight = find_edge(label);
    if (findings_.wants(sound_labels)) check_soundness(label, weight != nullptr);
    if (findings_.wants(label_order)) record_path(label, weight);
    const std::optional<Label> old = std::exchange(state.label, label);
    if (findings_.wants(label_tree)) check_no_cycle(label, old);
  }

  void on_finish(const LeastTupleTree<W>& truth) {
    findings_.exercise(label_tree, truth.order.size() > 2);
    for (Vertex vertex = 0; vertex < states_.size(); ++vertex) {
      const std::optional<Label>& label = states_[vertex].label;
      findings_.require(
          label_tree, (label ? label->predecessor : no_vertex) == truth.parent[vertex], [&] {
            return at_step(fmt::format("the run ended with vertex {} at {}", vertex,
                                       label ? text(*label) : "inf"),
                           "its least path is " + path_text(truth.path_to(vertex)), {vertex});
          });
    }
  }

 private:
  // A whole path, as its last vertex and the path before it. Paths never change once stored.
  struct Path {
    Vertex last;
    std::uint32_t before;
    std::uint32_t vertices;
  };
  struct State {
    std::optional<Label> label;
    std::uint32_t path = 0;
    const W* last_weight = nullptr;
    // Where the search for this vertex's edge last ended. The solver scans in order, so the next
    // search is short.
    std::uint32_t cursor = 0;
  };

  static std::string text(const Label& label) {
    if (label.predecessor == no_vertex) return weight_text(label.length);
    return fmt::format("{} (by {} -> {})", weight_text(label.length), label.predecessor,
                       label.vertex);
  }

  // The weight of an edge that extends the predecessor's label to this one; null if none does.
  const W* find_edge(const Label& label) {
    if (label.predecessor == no_vertex || !states_[label.predecessor].label) return nullptr;
    State& tail = states_[label.predecessor];
    const auto arcs = graph_.out(label.predecessor);
    for (std::size_t tries = 0; tries < arcs.size(); ++tries) {
      const Arc<W>& arc = arcs[tail.cursor];
      if (arc.to == label.vertex && equal(add(tail.label->length, arc.weight), label.length)) {
        return &arc.weight;
      }
      tail.cursor = static_cast<std::uint32_t>((tail.cursor + 1) % arcs.size());
    }
    return nullptr;
  }

  // A tuple names a path by its vertices, so it says nothing of which parallel edge was taken.
  bool takes_another_parallel_edge(const Label& candidate) {
    const State& head = states_[candidate.vertex];
    return head.label->predecessor == candidate.predecessor && head.last_weight != nullptr &&
           !equal(add(states_[candidate.predecessor].label->length, *head.last_weight),
                  candidate.length) &&
           equal(candidate.length, head.label->length);
  }

  // By induction, a label that extends a real path by an edge is a real path.
  void check_soundness(const Label& label, bool extends_a_label) {
    const std::optional<Label>& old = states_[label.vertex].label;
    const auto step = [&] {
      return fmt::format("vertex {} got the label {}", label.vertex, text(label));
    };
    const bool starts =
        label.vertex == source_ && label.predecessor == no_vertex && equal(label.length, W{});
    findings_.exercise(sound_labels, old.has_value());
    findings_.require(sound_labels, starts || extends_a_label, [&] {
      return at_step(step(), "no edge extends its predecessor's label to that", {label.vertex});
    });
    findings_.require(sound_labels, !old || !(old->length < label.length),
                      [&] { return at_step(step(), "it had " + text(*old), {label.vertex}); });
  }

  // While no label rises and each lies above its predecessor's, there can be no cycle. Once that
  // fails, only a walk can tell.
  void check_no_cycle(const Label& label, const std::optional<Label>& old) {
    if (label.predecessor == no_vertex) return;
    const auto key = [](const Label& x) { return Label{x.length, x.vertices}; };
    const std::optional<Label>& above = states_[label.predecessor].label;
    descending_ =
        descending_ && above && key(*above) < key(label) && (!old || key(label) <= key(*old));
    if (descending_) return;
    Vertex vertex = label.predecessor;
    for (std::size_t steps = 0;
         vertex != no_vertex && vertex != label.vertex && steps < states_.size(); ++steps) {
      vertex = states_[vertex].label ? states_[vertex].label->predecessor : no_vertex;
    }
    findings_.require(label_tree, vertex == no_vertex, [&] {
      return at_step(fmt::format("vertex {} got the label {}", label.vertex, text(label)),
                     "that closes a cycle of predecessors", {label.vertex});
    });
  }

  [[nodiscard]] Path step_to(const Label& label) const {
    const std::uint32_t before =
        label.predecessor == no_vertex ? 0 : states_[label.predecessor].path;
    return {label.vertex, before, paths_[before].vertices + 1};
  }

  std::weak_ordering compare_whole(const W& length_a, Path a, const W& length_b, Path b) {
    if (const auto by_length = compare(length_a, length_b); std::is_neq(by_length))
      return by_length;
    findings_.exercise(label_order, a.last != b.last || a.before != b.before);
    if (a.vertices != b.vertices) return a.vertices <=> b.vertices;
    for (; a.last == b.last && a.before != b.before; a = paths_[a.before], b = paths_[b.before]) {
    }
    return a.last <=> b.last;
  }

  // Also compares the new label with the one assigned before it, both ways.
  void record_path(const Label& label, const W* weight) {
    State& state = states_[label.vertex];
    const Path path = step_to(label);
    if (previous_ != no_vertex && previous_ != label.vertex) {
      const State& other = states_[previous_];
      const auto whole = compare_whole(label.length, path, other.label->length, paths_[other.path]);
      findings_.require(label_order, (label <=> *other.label) == whole, [&] {
        return at_step(fmt::format("{} was compared with {}", text(label), text(*other.label)),
                       "the whole tuples give another order", {label.vertex, previous_});
      });
    }
    previous_ = label.vertex;
    state.last_weight = weight;
    if (state.label && paths_[state.path].before == path.before) return;
    state.path = static_cast<std::uint32_t>(paths_.size());
    paths_.push_back(path);
  }

  const Graph<W>& graph_;
  Vertex source_;
  Findings& findings_;
  std::vector<State> states_;
  // The first is the empty path.
  std::vector<Path> paths_{{no_vertex, 0, 0}};
  Vertex previous_ = no_vertex;
  bool descending_ = true;
};

}  // namespace pathproof::detail::bmssp_claims
