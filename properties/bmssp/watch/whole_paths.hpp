// The whole path behind each label, for the comparison that Assumption 2.1 defines.
#pragma once

#include <pathproof/solvers/bmssp/label.hpp>

#include <vector>

namespace pathproof::detail::bmssp_claims {

template <Weight W>
using CurrentLabels = std::vector<std::optional<BmsspLabel<W>>>;

struct WholeOrder {
  std::weak_ordering order;
  // The paths differ, and are equally long. In a proof: the comparison's outcome takes in that tie.
  bool broke_a_tie = false;
};

template <Weight W>
class WholePaths {
 public:
  using Label = BmsspLabel<W>;

  WholePaths(const Graph<W>& graph, const CurrentLabels<W>& labels)
      : graph_(graph), labels_(labels), states_(graph.vertex_count()) {}

  // The weight of an edge that extends the predecessor's label to this one; null if none does.
  const W* last_edge_of(const Label& label) {
    if (label.predecessor == no_vertex || !labels_[label.predecessor]) return nullptr;
    const W& before = labels_[label.predecessor]->length;
    std::uint32_t& cursor = states_[label.predecessor].cursor;
    const auto arcs = graph_.out(label.predecessor);
    for (std::size_t tries = 0; tries < arcs.size(); ++tries) {
      const Arc<W>& arc = arcs[cursor];
      if (arc.to == label.vertex && equal(add(before, arc.weight), label.length))
        return &arc.weight;
      cursor = static_cast<std::uint32_t>((cursor + 1) % arcs.size());
    }
    return nullptr;
  }

  // Just before the label is assigned.
  void record(const Label& label, const W* last_weight) {
    State& state = states_[label.vertex];
    const Path path = step_to(label);
    state.last_weight = last_weight;
    if (labels_[label.vertex] && paths_[state.path].before == path.before) return;
    state.path = static_cast<std::uint32_t>(paths_.size());
    paths_.push_back(path);
  }

  // A tuple names a path by its vertices, so it says nothing of which parallel edge was taken.
  [[nodiscard]] bool takes_another_parallel_edge(const Label& candidate) const {
    const Label& old = *labels_[candidate.vertex];
    const W* last_weight = states_[candidate.vertex].last_weight;
    return old.predecessor == candidate.predecessor && last_weight != nullptr &&
           !equal(add(labels_[candidate.predecessor]->length, *last_weight), candidate.length) &&
           equal(candidate.length, old.length);
  }

  // The candidate extends its predecessor's path.
  [[nodiscard]] WholeOrder compare_with_label_of(const Label& candidate, Vertex vertex) const {
    std::optional<WholeOrder> if_tied;
    const std::weak_ordering order = compare(candidate.length, labels_[vertex]->length, [&] {
      return if_tied.emplace(order_of(step_to(candidate), paths_[states_[vertex].path])).order;
    });
    return {order, if_tied && if_tied->broke_a_tie && if_tied->order == order};
  }

  [[nodiscard]] std::uint32_t path_of(Vertex vertex) const { return states_[vertex].path; }

  // These two are for a candidate that is as long as the stored path, and has as many vertices.
  [[nodiscard]] bool is_before(const Label& candidate, std::uint32_t path) const {
    return std::is_lt(order_of(step_to(candidate), paths_[path]).order);
  }
  // The last vertex that the two reach by different predecessors. They must differ.
  [[nodiscard]] Vertex last_change(const Label& candidate, std::uint32_t path) const {
    Path a = step_to(candidate);
    for (Path b = paths_[path]; paths_[a.before].last == paths_[b.before].last;
         b = paths_[b.before])
      a = paths_[a.before];
    return a.last;
  }

 private:
  // A whole path, as its last vertex and the path before it. Paths never change once stored.
  struct Path {
    Vertex last;
    std::uint32_t before;
    std::uint32_t vertices;
  };
  struct State {
    std::uint32_t path = 0;
    const W* last_weight = nullptr;
    // Where the search for this vertex's edge last ended. The solver scans in order, so the next
    // search is short.
    std::uint32_t cursor = 0;
  };

  [[nodiscard]] Path step_to(const Label& label) const {
    const std::uint32_t before =
        label.predecessor == no_vertex ? 0 : states_[label.predecessor].path;
    return {label.vertex, before, paths_[before].vertices + 1};
  }

  // Of two paths that are equally long.
  [[nodiscard]] WholeOrder order_of(Path a, Path b) const {
    const bool differ = a.last != b.last || a.before != b.before;
    if (a.vertices != b.vertices) return {a.vertices <=> b.vertices, differ};
    for (; a.last == b.last && a.before != b.before; a = paths_[a.before], b = paths_[b.before]) {
    }
    return {a.last <=> b.last, differ};
  }

  const Graph<W>& graph_;
  const CurrentLabels<W>& labels_;
  std::vector<State> states_;
  // The first is the empty path.
  std::vector<Path> paths_{{no_vertex, 0, 0}};
};

}  // namespace pathproof::detail::bmssp_claims
