// Algorithm 4: Dijkstra's algorithm from all of S. Its D is a binary heap, where the paper has a
// search tree, and is sorted once if it is returned. That keeps the same O(log t) for each pair.
#pragma once

#include <pathproof/model/vertex_set.hpp>
#include <pathproof/solvers/bmssp_2026/labels.hpp>
#include <pathproof/solvers/bmssp_2026/ledger.hpp>
#include <pathproof/solvers/queues/dary_heap.hpp>

namespace pathproof::detail::successor {

template <Weight W, class Nodes, class Watcher>
class BaseCase {
 public:
  using Label = BmsspLabel<W>;
  using Bound = BmsspBound<W>;

  BaseCase(const Nodes& graph, Labels<W, Watcher>& labels, std::uint64_t quota, bool repaired,
           Watcher& observer)
      : graph_(graph),
        labels_(labels),
        quota_(quota),
        repaired_(repaired),
        observer_(observer),
        heap_(graph.vertex_count()) {}

  // Returns B', and fills `complete` with U.
  Bound solve(const Bound& bound, std::span<const Vertex> sources, VertexSet& complete) {
    const Charge<W, lines::base_case> charge;
    for (const Vertex x : sources) insert(labels_[x]);  // line 1
    complete.clear();
    Bound reached = bound;
    while (!heap_.empty() && complete.size() <= quota_) {  // line 3
      const Vertex u = pull().vertex;
      // Line 4. Erratum 6: the edges of u may yet put a lower value in D.
      if (!repaired_) reached = least_value(bound);
      observer_.on_extract(u);
      complete.insert(u);
      for (const Arc<W>& arc : scan(graph_, u)) {
        if (const auto label = labels_.relax(Scan::base_case, u, arc, bound)) insert(*label);
      }
    }
    if (repaired_) reached = least_value(bound);
    left_.clear();
    while (!heap_.empty()) left_.push_back(pull());
    return reached;
  }

  // The D that it last returned, which has M = 1.
  template <class Visit>
  void for_each_block(Visit visit) const {
    for (const Label& pair : left_) visit(std::span(&pair, 1));
  }

 private:
  // A valid offer is never above the value that the heap holds.
  [[gnu::always_inline]] void insert(const Label& pair) {
    count_queue_operations<W>();
    prefetch_node(graph_, pair.vertex);
    heap_.contains(pair.vertex) ? heap_.decrease(pair.vertex, pair) : heap_.push(pair.vertex, pair);
  }

  [[gnu::always_inline]] Label pull() {
    count_queue_operations<W>();
    return heap_.pop().key;
  }

  [[nodiscard]] Bound least_value(const Bound& bound) const {
    return heap_.empty() ? bound : heap_.least_key();
  }

  const Nodes& graph_;
  Labels<W, Watcher>& labels_;
  std::uint64_t quota_;  // t^3
  bool repaired_;
  Watcher& observer_;
  DaryHeap<Label, 2> heap_;
  ReusedList<Label> left_;
};

}  // namespace pathproof::detail::successor
