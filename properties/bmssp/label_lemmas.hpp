// The claims of Section 2, which speak of single labels: they are real paths, their predecessors
// form a tree, and the short comparison agrees with that of whole paths.
#pragma once

#include <pathproof/audit/check.hpp>
#include <pathproof/model/text/text.hpp>
#include <pathproof/oracles/least_tuple_tree.hpp>
#include <pathproof/properties/bmssp/claims.hpp>
#include <pathproof/properties/bmssp/watch/whole_paths.hpp>

#include <fmt/format.h>

#include <utility>

namespace pathproof::detail::bmssp_claims {

template <Weight W>
std::string label_text(const BmsspLabel<W>& label) {
  if (label.predecessor == no_vertex) return weight_text(label.length);
  return fmt::format("{} (by {} -> {})", weight_text(label.length), label.predecessor,
                     label.vertex);
}

// Where a failure is, as a label is assigned.
template <Weight W>
auto assignment_of(const BmsspLabel<W>& label) {
  return [&label] {
    return fmt::format("vertex {} got the label {}", label.vertex, label_text(label));
  };
}

inline constexpr Claim sound_labels{"bmssp.sound-labels", "Section 2",
                                    "A label is the length of a real path, and never rises."};

// By induction, a label that extends a real path by an edge is a real path.
template <Weight W>
void check_sound(const BmsspLabel<W>& label, const std::optional<BmsspLabel<W>>& old,
                 bool starts_or_extends_a_path, Check check) {
  check.exercised_if(old.has_value());
  check.that(
      starts_or_extends_a_path, [] { return "no edge extends its predecessor's label to that"; },
      label.vertex);
  check.that(
      !old || !(old->length < label.length), [&] { return "it had " + label_text(*old); },
      label.vertex);
}

inline constexpr Claim label_tree{
    "bmssp.assumption-2.1.tree", "Assumption 2.1",
    "The predecessors form a tree at every moment, and end as the tree of least tuples."};

template <Weight W>
void check_no_cycle(Vertex start, const CurrentLabels<W>& labels, Check check) {
  Vertex vertex = labels[start]->predecessor;
  for (std::size_t steps = 0; vertex != no_vertex && vertex != start && steps < labels.size();
       ++steps) {
    vertex = labels[vertex] ? labels[vertex]->predecessor : no_vertex;
  }
  check.that(vertex == no_vertex, [] { return "that closes a cycle of predecessors"; }, start);
}

template <Weight W>
void check_final_tree(const CurrentLabels<W>& labels, const LeastTupleTree<W>& truth, Check check) {
  check.exercised_if(truth.order.size() > 2);
  for (Vertex v = 0; v < labels.size(); ++v) {
    const auto contradiction = [&] {
      return fmt::format("vertex {} is at {}, and its least path is {}", v,
                         labels[v] ? label_text(*labels[v]) : "inf", path_text(truth.path_to(v)));
    };
    check.that((labels[v] ? labels[v]->predecessor : no_vertex) == truth.parent[v], contradiction,
               v);
  }
}

inline constexpr Claim label_order{
    "bmssp.assumption-2.1.order", "Assumption 2.1",
    "The constant-time comparison of labels agrees with the order of whole path tuples, except "
    "between paths that differ in a choice of parallel edge."};

// The test d[u] + w <= d[v].
template <Weight W>
void check_test_order(const BmsspLabel<W>& candidate, const BmsspLabel<W>& old, bool passed,
                      const WholePaths<W>& paths, const Claim& claim, Findings& findings) {
  if (paths.takes_another_parallel_edge(candidate)) return;
  const WholeOrder whole = paths.compare_with_label_of(candidate, old.vertex);
  findings.exercise(claim, whole.broke_a_tie);
  findings.require(claim, passed == std::is_lteq(whole.order), [&] {
    return at_step(fmt::format("the test of {} against {} {}", label_text(candidate),
                               label_text(old), passed ? "passed" : "failed"),
                   "the whole tuples say the opposite", {candidate.vertex});
  });
}

// The labels of two different vertices.
template <Weight W>
void check_label_order(const BmsspLabel<W>& label, const BmsspLabel<W>& other,
                       const WholePaths<W>& paths, const Claim& claim, Findings& findings) {
  const WholeOrder whole = paths.compare_with_label_of(label, other.vertex);
  findings.exercise(claim, whole.broke_a_tie);
  findings.require(claim, (label <=> other) == whole.order, [&] {
    return at_step(fmt::format("{} was compared with {}", label_text(label), label_text(other)),
                   "the whole tuples give another order", {label.vertex, other.vertex});
  });
}

inline constexpr Claim bound_order{"bmssp.assumption-2.1.bounds", "Assumption 2.1", bounds_differ,
                                   Method::witness};

// BMSSP's successor has the same labels, and makes the same four claims of them.
struct LabelClaims {
  const Claim& sound;
  const Claim& tree;
  const Claim& order;
  const Claim& bounds;
};

template <Weight W>
class LabelWatcher {
 public:
  using Label = BmsspLabel<W>;

  LabelWatcher(const Graph<W>& graph, Vertex source, const LabelClaims& claims, Findings& findings)
      : source_(source),
        claims_(claims),
        findings_(findings),
        labels_(graph.vertex_count()),
        paths_(graph, labels_) {}

  [[nodiscard]] const std::optional<Label>& operator[](Vertex vertex) const {
    return labels_[vertex];
  }

  void on_test(const Label& candidate, bool passed) {
    const std::optional<Label>& old = labels_[candidate.vertex];
    if (old && findings_.wants(claims_.order))
      check_test_order(candidate, *old, passed, paths_, claims_.order, findings_);
  }

  // A bound was once a label. Paths only fall, so its own is no less than its vertex's is now.
  void on_call(const BmsspBound<W>& bound) {
    std::optional<BoundPath>& known = bounds_.emplace_back();
    if (bound && findings_.wants(claims_.bounds) && is_current(*bound))
      known = {*bound, paths_.path_of(bound->vertex)};
  }
  void on_return() { bounds_.pop_back(); }

  // Whether the offer is below the innermost call's bound, where the four fields say that it is
  // not.
  void on_test_of_bound(const Label& offer) {
    const std::optional<BoundPath>& bound = bounds_.back();
    if (!bound || offer.vertex != bound->label.vertex || std::is_neq(offer <=> bound->label) ||
        !is_current(offer)) {
      return;
    }
    findings_.exercise(claims_.bounds);
    findings_.require(claims_.bounds, !paths_.is_before(offer, bound->path), [&] {
      return at_step(fmt::format("the offer {} has the four fields of the call's bound, so it is "
                                 "not below it",
                                 label_text(offer)),
                     fmt::format("vertex {} has since changed its predecessor, so the offer's "
                                 "whole tuple is below the bound's",
                                 paths_.last_change(offer, bound->path)),
                     {offer.vertex});
    });
  }

  void on_label(const Label& label) {
    const W* weight = paths_.last_edge_of(label);
    if (findings_.wants(claims_.sound)) {
      const bool starts =
          label.vertex == source_ && label.predecessor == no_vertex && equal(label.length, W{});
      check_sound(label, labels_[label.vertex], starts || weight != nullptr,
                  {claims_.sound, findings_, assignment_of(label)});
    }
    if (findings_.wants(claims_.order)) {
      const Vertex other = std::exchange(last_labelled_, label.vertex);
      if (other != no_vertex && other != label.vertex)
        check_label_order(label, *labels_[other], paths_, claims_.order, findings_);
    }
    if (findings_.wants(claims_.order) || findings_.wants(claims_.bounds))
      paths_.record(label, weight);
    const std::optional<Label> old = std::exchange(labels_[label.vertex], label);
    if (findings_.wants(claims_.tree) && may_close_a_cycle(label, old)) {
      check_no_cycle(label.vertex, labels_, {claims_.tree, findings_, assignment_of(label)});
    }
  }

  void on_finish(const LeastTupleTree<W>& truth) {
    check_final_tree(labels_, truth, {claims_.tree, findings_, [] { return "the run ended"; }});
  }

 private:
  struct BoundPath {
    Label label;
    std::uint32_t path = 0;
  };

  [[nodiscard]] bool is_current(const Label& label) const {
    const std::optional<Label>& current = labels_[label.vertex];
    return current && std::is_eq(label <=> *current);
  }

  // While no label rises and each lies above its predecessor's, there can be no cycle.
  bool may_close_a_cycle(const Label& label, const std::optional<Label>& old) {
    if (label.predecessor == no_vertex) return false;
    const auto key = [](const Label& x) { return Label{x.length, x.vertices}; };
    const std::optional<Label>& above = labels_[label.predecessor];
    descending_ =
        descending_ && above && key(*above) < key(label) && (!old || key(label) <= key(*old));
    return !descending_;
  }

  Vertex source_;
  LabelClaims claims_;
  Findings& findings_;
  CurrentLabels<W> labels_;
  WholePaths<W> paths_;
  // One for each call that is under way.
  std::vector<std::optional<BoundPath>> bounds_;
  Vertex last_labelled_ = no_vertex;
  bool descending_ = true;
};

}  // namespace pathproof::detail::bmssp_claims
