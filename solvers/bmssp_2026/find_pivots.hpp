// Algorithm 2. Audited by bmssp-2026.lemma-3.2 and bmssp-2026.remark-3.3.
#pragma once

#include <pathproof/solvers/bmssp_2026/forest.hpp>
#include <pathproof/solvers/bmssp_2026/labels.hpp>
#include <pathproof/solvers/bmssp_2026/ledger.hpp>
#include <pathproof/solvers/bmssp_2026/pivot_sets.hpp>
#include <pathproof/solvers/queues/fibonacci_heap.hpp>

namespace pathproof::detail::successor {

template <Weight W, class Nodes, class Watcher>
class PivotFinder {
 public:
  using Bound = BmsspBound<W>;

  PivotFinder(const Nodes& graph, Labels<W, Watcher>& labels, std::size_t k, Watcher& observer)
      : graph_(graph),
        labels_(labels),
        k_(k),
        observer_(observer),
        heap_(largest_search()),
        forest_(graph.vertex_count()),
        unplaced_(graph.vertex_count()) {}

  // Adds each P_j to `sets`, and fills `reached` with W.
  void find(const Bound& bound, std::span<const Vertex> sources, PivotSets& sets,
            VertexSet& reached) {
    const Charge<W, lines::find_pivots> charge;
    forest_.clear();
    reached.clear();
    dry_.clear();
    for (const Vertex& x : sources) {
      look_ahead(graph_, sources, x, labels_);
      if (forest_.contains(x) || grows_a_tree(x, bound)) {  // line 3
        unplaced_.set(x);
        continue;
      }
      dry_.push_back(x);  // lines 18 and 19
      for (const Link& link : forest_.search()) reached.insert(link.vertex);
      forest_.drop_search();
    }
    forest_.partition(k_, [&](std::span<const Link> piece) { place(piece, sets); });  // line 20
    observer_.on_pivots(dry_, reached.members());
  }

 private:
  // A search stops only between two vertices' edges.
  [[nodiscard]] Vertex largest_search() const {
    std::size_t degree = 0;
    for (Vertex v = 0; v < graph_.vertex_count(); ++v)
      degree = std::max(degree, graph_.out(v).size());
    return static_cast<Vertex>(std::min<std::size_t>(k_ + degree, graph_.vertex_count()));
  }

  // Lines 4 to 17. The heap knows a vertex by its place in K.
  bool grows_a_tree(Vertex x, const Bound& bound) {
    observer_.on_search(x);
    heap_.clear();
    enter(labels_[x], no_vertex);                             // line 4
    while (!heap_.empty() && forest_.search().size() < k_) {  // line 5
      const Vertex u = heap_.pop().key.vertex;
      count_queue_operations<W>();
      observer_.on_extract(u);
      for (const Arc<W>& arc : scan(graph_, u)) {
        const auto label = labels_.relax(Scan::search, u, arc, bound);  // line 8
        if (!label) continue;
        if (!forest_.contains(arc.to)) {
          enter(*label, u);  // line 16
        } else if (forest_.is_in_search(arc.to)) {
          forest_.relink({arc.to, u});  // line 14
          count_queue_operations<W>();
          heap_.decrease(forest_.place_in_search(arc.to), *label);
        } else {
          observer_.on_search_end(SearchEnd::joined, forest_.search());
          forest_.join({u, arc.to});  // line 11
          return true;
        }
      }
    }
    const bool is_tree = forest_.search().size() >= k_;  // line 17
    observer_.on_search_end(is_tree ? SearchEnd::new_tree : SearchEnd::dry, forest_.search());
    if (is_tree) forest_.keep_search();
    return is_tree;
  }

  [[gnu::always_inline]] void enter(const BmsspLabel<W>& label, Vertex from) {
    count_queue_operations<W>();
    heap_.push(static_cast<Vertex>(forest_.search().size()), label);
    forest_.add({label.vertex, from});
  }

  // Line 22. The text takes a pivot from every P_j, but many are empty, and we drop those.
  void place(std::span<const Link> piece, PivotSets& sets) {
    members_.clear();
    for (const Link& link : piece) {
      if (!unplaced_.has(link.vertex)) continue;
      unplaced_.reset(link.vertex);
      members_.push_back(link.vertex);
    }
    observer_.on_piece(piece, members_);
    if (!members_.empty()) sets.add(members_);
  }

  const Nodes& graph_;
  Labels<W, Watcher>& labels_;
  std::size_t k_;
  Watcher& observer_;
  // Scratch space. FindPivots ends before the next call begins, so all levels share it.
  FibonacciHeap<BmsspLabel<W>> heap_;  // H
  Forest forest_;
  VertexBits unplaced_;         // S \ Q, until a piece takes them
  ReusedList<Vertex> dry_;      // Q
  ReusedList<Vertex> members_;  // P_j
};

}  // namespace pathproof::detail::successor
