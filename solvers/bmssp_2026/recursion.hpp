// Algorithm 3. Audited by bmssp-2026.lemma-3.1 and the claims from bmssp-2026.lemma-3.6 on.
#pragma once

#include <pathproof/solvers/bmssp_2026/base_case.hpp>
#include <pathproof/solvers/bmssp_2026/block_tree.hpp>
#include <pathproof/solvers/bmssp_2026/find_pivots.hpp>

namespace pathproof::detail::successor {

// Each mends one of the errata 6, 7 and 8.
struct Repairs {
  bool base_bound = true;
  bool stale_keys = true;
  bool empty_queue = true;
};

template <Weight W, class Nodes, class Watcher>
class Recursion {
 public:
  using Label = BmsspLabel<W>;
  using Bound = BmsspBound<W>;
  using Vertices = std::span<const Vertex>;

  Recursion(const Nodes& graph, Labels<W, Watcher>& labels, Sizes sizes, Repairs repairs,
            Watcher& observer)
      : graph_(graph),
        labels_(labels),
        sizes_(sizes),
        repairs_(repairs),
        observer_(observer),
        pivot_finder_(graph, labels, sizes.k, observer),
        base_case_(graph, labels, sizes.quota(0), repairs.base_bound, observer),
        set_of_(large_vector<PivotSets::Index>(graph.vertex_count())) {
    const std::uint32_t levels = top_level(graph.vertex_count(), sizes.t);
    levels_.reserve(levels);
    while (levels_.size() < levels) levels_.emplace_back(graph.vertex_count(), set_of_);
  }
  Recursion(const Recursion&) = delete;

  // On the top level, if that is lower.
  void solve(std::uint32_t level, const Bound& bound, Vertices sources) {
    VertexSet complete(graph_.vertex_count());
    call(std::min(level, static_cast<std::uint32_t>(levels_.size())), bound, sources, complete);
  }

 private:
  // A level has one call under way at a time, so its calls share their space, and cost their own
  // size rather than n.
  struct Level {
    Level(Vertex n, std::vector<PivotSets::Index>& set_of)
        : queue(n), sets(n, set_of), reached(n), lower_sources(n), lower_complete(n) {}

    BlockTree<W> queue;        // D
    PivotSets sets;            // each P_j
    VertexSet reached;         // W
    ReusedList<Vertex> keys;   // what Pull returned, and at the end W'
    VertexSet lower_sources;   // S_i
    VertexSet lower_complete;  // U_i
  };

  // Passes on the D of the latest call on this level.
  template <class Use>
  auto with_queue(std::uint32_t level, Use use) const {
    return level == 0 ? use(base_case_) : use(levels_[level - 1].queue);
  }

  [[nodiscard]] auto view_of_queue(std::uint32_t level) const {
    return [this, level] { return with_queue(level, [](auto& D) { return blocks_of<W>(D); }); };
  }

  // BMSSP(B, S, l). Returns B', and fills `complete` with U.
  Bound call(std::uint32_t level, const Bound& bound, Vertices sources, VertexSet& complete) {
    observer_.on_call(level, bound, sources);
    Bound progress = level == 0 ? base_case_.solve(bound, sources, complete)  // line 2
                                : divide(level, bound, sources, complete);
    observer_.on_return(progress, complete.members(), view_of_queue(level));
    return progress;
  }

  Bound divide(std::uint32_t level, const Bound& bound, Vertices sources, VertexSet& complete) {
    Level& here = levels_[level - 1];
    here.queue.initialize(sizes_.block_size(level), bound);       // line 3
    pivot_finder_.find(bound, sources, here.sets, here.reached);  // line 4
    Bound progress = bound;                                       // B'
    select_pivots(here, [&](const Label& pivot) {                 // lines 5 to 8
      if (below(pivot, progress)) progress = pivot;
    });
    complete.clear();
    while (true) {
      observer_.on_loop(progress, view_of_queue(level));
      if (complete.size() > sizes_.quota(level) || here.queue.empty()) break;  // line 9
      const Bound separator = here.queue.pull(here.keys);                      // line 10: B_i
      observer_.on_pull(separator, here.keys);
      gather_sources(here, separator);
      progress = call(level - 1, separator, here.lower_sources.members(), here.lower_complete);
      with_queue(level - 1, [&](const auto& lower) { here.queue.merge(lower); });  // line 15
      retire_completed(here, complete);
      relax_completed(here, separator, bound);
      select_pivots(here, [](const Label& /*pivot*/) {});  // lines 27 to 29
    }
    // Erratum 8: the last lower call may have stopped short of B, and yet left nothing to do.
    if (repairs_.empty_queue && here.queue.empty()) progress = bound;
    here.sets.clear();
    hand_back(here, sources, progress, bound, complete);
    return progress;
  }

  [[gnu::always_inline]] void insert(Level& here, const Label& pair) {
    here.queue.insert(pair);
    observer_.on_insert(pair);
  }

  // For each j in J. The text does not allow for a P_j that has since become empty.
  template <class Note>
  void select_pivots(Level& here, Note note) {
    const Charge<W, lines::pivots> charge;
    for (const PivotSets::Index j : here.sets.leaderless()) {
      Bound least;
      here.sets.for_each_member(j, [&](Vertex v) {
        if (below(labels_[v], least)) least = labels_[v];
      });
      if (!least) continue;
      here.sets.pivot_of(least->vertex) = least->vertex;
      observer_.on_select(least->vertex);
      insert(here, *least);
      note(*least);
    }
    here.sets.leaderless().clear();
  }

  // Lines 11 to 13.
  void gather_sources(Level& here, const Bound& separator) {
    const Charge<W, lines::pivots> charge;
    here.lower_sources.assign(here.keys);
    for (const Vertex x : here.keys) {
      if (!here.sets.contains(x) || here.sets.pivot_of(x) != x) continue;
      here.sets.for_each_member(here.sets.set_of(x), [&](Vertex v) {
        if (v != x && below(labels_[v], separator)) here.lower_sources.insert(v);
      });
    }
  }

  // Lines 16 to 20, and the union of line 30.
  void retire_completed(Level& here, VertexSet& complete) {
    const Vertices completed = here.lower_complete.members();
    for (const Vertex u : completed) {
      here.sets.remove(u);
      complete.insert(u);
    }
    observer_.on_merge();
    // Erratum 7: as published, a vertex that the lower call completed stays in D at an old value.
    if (!repairs_.stale_keys) return;
    for (const Vertex u : completed) here.queue.erase(u);
    observer_.on_delete(completed);
  }

  // Lines 21 to 26.
  void relax_completed(Level& here, const Bound& separator, const Bound& bound) {
    const Charge<W, lines::relax> charge;
    const auto relax = [&](Vertex u, const Arc<W>& arc) __attribute__((always_inline)) {
      const auto label = labels_.relax(Scan::completed, u, arc, bound);
      if (!label || below(*label, separator)) return;
      insert(here, *label);                     // line 24
      if (!here.sets.contains(arc.to)) return;  // line 25
      Vertex& pivot = here.sets.pivot_of(arc.to);
      if (pivot != no_vertex && *label < labels_[pivot])
        observer_.on_replace(std::exchange(pivot, arc.to), arc.to);
    };
    for_each_edge_from(graph_, here.lower_complete.members(), relax, labels_);
  }

  // Lines 31 to 38.
  void hand_back(Level& here, Vertices sources, const Bound& progress, const Bound& bound,
                 VertexSet& complete) {
    const Charge<W, lines::unfinished> charge;
    observer_.on_leave(progress);
    if (below(progress, bound)) {
      for (const Label& label : labels_.of(sources)) {
        if (!below(label, progress) && below(label, bound)) insert(here, label);  // line 33
      }
    }
    here.keys.clear();
    for (const Label& label : labels_.of(here.reached.members())) {  // line 34
      if (!complete.contains(label.vertex) && below(label, progress))
        here.keys.push_back(label.vertex);
    }
    for (const Vertex u : here.keys) complete.insert(u);
    observer_.on_adopt(here.keys);
    const auto relax = [&](Vertex u, const Arc<W>& arc) __attribute__((always_inline)) {
      const auto label = labels_.relax(Scan::unfinished, u, arc, bound);
      if (label && !below(*label, progress)) insert(here, *label);  // line 37
    };
    for_each_edge_from(graph_, here.keys, relax, labels_);
  }

  const Nodes& graph_;
  Labels<W, Watcher>& labels_;
  Sizes sizes_;
  Repairs repairs_;
  Watcher& observer_;
  PivotFinder<W, Nodes, Watcher> pivot_finder_;
  BaseCase<W, Nodes, Watcher> base_case_;
  std::vector<PivotSets::Index> set_of_;
  std::vector<Level> levels_;
};

}  // namespace pathproof::detail::successor
