// Fredman and Tarjan's heap (1987), on vertices. Amortised comparisons: O(1) for push and
// decrease, O(log n) for pop. Checked against a sorted map by the claim dijkstra.heaps.
#pragma once

#include <pathproof/model/graph.hpp>
#include <pathproof/model/large_vector.hpp>
#include <pathproof/model/vertex_set.hpp>

#include <algorithm>
#include <array>
#include <cassert>
#include <utility>
#include <vector>

namespace pathproof::detail {

template <class Key>
class FibonacciHeap {
 public:
  struct Entry {
    Vertex vertex;
    Key key;
  };

  explicit FibonacciHeap(Vertex vertex_count) : slot_of_(large_vector(vertex_count, none)) {
    by_rank_.fill(none);
  }

  [[nodiscard]] bool empty() const { return roots_.empty(); }
  [[nodiscard]] bool contains(Vertex vertex) const { return slot_of_[vertex] != none; }

  [[nodiscard]] const Key& key_of(Vertex vertex) const {
    assert(contains(vertex));
    return nodes_[slot_of_[vertex]].key;
  }

  // The vertex that `pop` would give, with no comparison.
  [[nodiscard]] Vertex least() const {
    assert(!empty());
    return nodes_[least_].vertex;
  }

  [[gnu::always_inline]] void push(Vertex vertex, Key key) {
    assert(!contains(vertex));
    const Slot slot = slot_of_[vertex] = take_slot();
    nodes_[slot] = {.key = std::move(key), .vertex = vertex};
    roots_.push_back(slot);
    offer_as_least(slot);
  }

  // The new key must not exceed the old one.
  void decrease(Vertex vertex, Key key) {
    assert(contains(vertex));
    const Slot slot = slot_of_[vertex];
    nodes_[slot].key = std::move(key);
    Slot parent = nodes_[slot].parent;
    if (parent != none) {
      if (!less(slot, parent)) return;
      cut(slot);
      // A node that loses its second child is cut too, which keeps ranks logarithmic.
      while (nodes_[parent].parent != none && std::exchange(nodes_[parent].marked, true)) {
        cut(std::exchange(parent, nodes_[parent].parent));
      }
    }
    offer_as_least(slot);
  }

  Entry pop() {
    assert(!empty());
    Node& node = nodes_[least_];
    for (Slot child = node.first_child; child != none; child = nodes_[child].next) {
      nodes_[child].parent = none;
      roots_.push_back(child);
    }
    slot_of_[node.vertex] = none;
    spare_.push_back(least_);
    consolidate();
    return {node.vertex, std::move(node.key)};
  }

  // Costs the heap's largest size since it was last cleared, not n.
  void clear() {
    for (const Node& node : nodes_) slot_of_[node.vertex] = none;
    nodes_.clear();
    spare_.clear();
    roots_.clear();
    least_ = none;
  }

 private:
  // Nodes are reused, so they take the space of the heap at its largest, not n, and stay in cache.
  using Slot = std::uint32_t;
  static constexpr Slot none = no_vertex;

  struct Node {
    Key key{};
    Vertex vertex = no_vertex;
    Slot parent = none;
    Slot first_child = none;
    Slot previous = none;
    Slot next = none;
    std::uint8_t rank = 0;
    bool marked = false;
  };

  [[nodiscard]] bool less(Slot a, Slot b) const { return nodes_[a].key < nodes_[b].key; }

  [[gnu::always_inline]] Slot take_slot() {
    if (spare_.empty()) {
      nodes_.push_back({});
      return static_cast<Slot>(nodes_.size() - 1);
    }
    const Slot slot = spare_.back();
    spare_.pop_back();
    return slot;
  }

  [[gnu::always_inline]] void offer_as_least(Slot root) {
    if (least_ == none || (root != least_ && less(root, least_))) least_ = root;
  }

  void cut(Slot slot) {
    Node& node = nodes_[slot];
    Node& parent = nodes_[node.parent];
    (node.previous == none ? parent.first_child : nodes_[node.previous].next) = node.next;
    if (node.next != none) nodes_[node.next].previous = node.previous;
    --parent.rank;
    node.parent = none;
    roots_.push_back(slot);
  }

  [[gnu::always_inline]] Slot link(Slot root, Slot child) {
    if (less(child, root)) std::swap(root, child);
    Node& node = nodes_[child];
    node.parent = root;
    node.marked = false;
    node.previous = none;
    node.next = std::exchange(nodes_[root].first_child, child);
    if (node.next != none) nodes_[node.next].previous = child;
    ++nodes_[root].rank;
    return root;
  }

  // Drops the least root, links the others until their ranks differ, and finds the next least.
  void consolidate() {
    std::size_t ranks = 0;
    for (Slot root : roots_) {
      if (root == least_) continue;
      while (by_rank_[nodes_[root].rank] != none) {
        root = link(root, std::exchange(by_rank_[nodes_[root].rank], none));
      }
      by_rank_[nodes_[root].rank] = root;
      ranks = std::max<std::size_t>(ranks, nodes_[root].rank + 1);
    }
    roots_.clear();
    least_ = none;
    for (std::size_t rank = 0; rank < ranks; ++rank) {
      if (by_rank_[rank] == none) continue;
      roots_.push_back(std::exchange(by_rank_[rank], none));
      offer_as_least(roots_.back());
    }
  }

  std::vector<Slot> slot_of_;
  ReusedList<Node> nodes_;
  ReusedList<Slot> spare_;
  ReusedList<Slot> roots_;
  // A rank is at most log n to the base of the golden ratio: below 47 for 32-bit vertices.
  std::array<Slot, 48> by_rank_{};
  Slot least_ = none;
};

}  // namespace pathproof::detail
