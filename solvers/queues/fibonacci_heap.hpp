// Fredman and Tarjan's heap (1987), on vertices. Amortised comparisons: O(1) for push and
// decrease, O(log n) for pop. Checked against a sorted map by the claim dijkstra.heaps.
#pragma once

#include <pathproof/model/graph.hpp>
#include <pathproof/model/large_vector.hpp>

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

  explicit FibonacciHeap(Vertex vertex_count) : nodes_(large_vector<Node>(vertex_count)) {
    by_rank_.fill(no_vertex);
  }

  [[nodiscard]] bool empty() const { return roots_.empty(); }
  [[nodiscard]] bool contains(Vertex vertex) const { return nodes_[vertex].present; }

  [[nodiscard]] const Key& key_of(Vertex vertex) const { return nodes_[vertex].key; }

  // The vertex that `pop` would give, with no comparison.
  [[nodiscard]] Vertex least() const {
    assert(!empty());
    return least_;
  }

  void push(Vertex vertex, Key key) {
    assert(!contains(vertex));
    nodes_[vertex] = {.key = std::move(key), .present = true};
    roots_.push_back(vertex);
    offer_as_least(vertex);
  }

  // The new key must not exceed the old one.
  void decrease(Vertex vertex, Key key) {
    assert(contains(vertex));
    nodes_[vertex].key = std::move(key);
    Vertex parent = nodes_[vertex].parent;
    if (parent != no_vertex) {
      if (!less(vertex, parent)) return;
      cut(vertex);
      // A node that loses its second child is cut too, which keeps ranks logarithmic.
      while (nodes_[parent].parent != no_vertex && std::exchange(nodes_[parent].marked, true)) {
        cut(std::exchange(parent, nodes_[parent].parent));
      }
    }
    offer_as_least(vertex);
  }

  Entry pop() {
    assert(!empty());
    const Vertex vertex = least_;
    while (nodes_[vertex].first_child != no_vertex) cut(nodes_[vertex].first_child);
    nodes_[vertex].present = false;
    consolidate();
    return {vertex, std::move(nodes_[vertex].key)};
  }

  // Costs the heap's size, not n.
  void clear() {
    while (!roots_.empty()) {
      Node& node = nodes_[roots_.back()];
      roots_.pop_back();
      node.present = false;
      for (Vertex child = node.first_child; child != no_vertex; child = nodes_[child].next) {
        roots_.push_back(child);
      }
    }
    least_ = no_vertex;
  }

 private:
  struct Node {
    Key key{};
    Vertex parent = no_vertex;
    Vertex first_child = no_vertex;
    Vertex previous = no_vertex;
    Vertex next = no_vertex;
    std::uint8_t rank = 0;
    bool marked = false;
    bool present = false;
  };

  [[nodiscard]] bool less(Vertex a, Vertex b) const { return nodes_[a].key < nodes_[b].key; }

  void offer_as_least(Vertex root) {
    if (least_ == no_vertex || (root != least_ && less(root, least_))) least_ = root;
  }

  void cut(Vertex vertex) {
    Node& node = nodes_[vertex];
    Node& parent = nodes_[node.parent];
    (node.previous == no_vertex ? parent.first_child : nodes_[node.previous].next) = node.next;
    if (node.next != no_vertex) nodes_[node.next].previous = node.previous;
    --parent.rank;
    node.parent = no_vertex;
    roots_.push_back(vertex);
  }

  Vertex link(Vertex root, Vertex child) {
    if (less(child, root)) std::swap(root, child);
    Node& node = nodes_[child];
    node.parent = root;
    node.marked = false;
    node.previous = no_vertex;
    node.next = std::exchange(nodes_[root].first_child, child);
    if (node.next != no_vertex) nodes_[node.next].previous = child;
    ++nodes_[root].rank;
    return root;
  }

  // Links roots until their ranks differ, and finds the least.
  void consolidate() {
    std::size_t ranks = 0;
    for (Vertex root : roots_) {
      if (!contains(root)) continue;
      while (by_rank_[nodes_[root].rank] != no_vertex) {
        root = link(root, std::exchange(by_rank_[nodes_[root].rank], no_vertex));
      }
      by_rank_[nodes_[root].rank] = root;
      ranks = std::max<std::size_t>(ranks, nodes_[root].rank + 1);
    }
    roots_.clear();
    least_ = no_vertex;
    for (std::size_t rank = 0; rank < ranks; ++rank) {
      if (by_rank_[rank] == no_vertex) continue;
      roots_.push_back(std::exchange(by_rank_[rank], no_vertex));
      offer_as_least(roots_.back());
    }
  }

  std::vector<Node> nodes_;
  std::vector<Vertex> roots_;
  // A rank is at most log n to the base of the golden ratio: below 47 for 32-bit vertices.
  std::array<Vertex, 48> by_rank_{};
  Vertex least_ = no_vertex;
};

}  // namespace pathproof::detail
