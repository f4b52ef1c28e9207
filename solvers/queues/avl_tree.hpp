// Adelson-Velsky and Landis's balanced search tree (1962). Its user numbers the nodes and says
// where each goes, so only `lower_bound` compares keys: at most 1.5 lg(s + 1) times among s nodes,
// since a tree of height h has at least phi^h - 1. std::map promises no such constant, and a ledger
// needs one. Tested against a sorted list in avl_tree_test.cpp.
#pragma once

#include <algorithm>
#include <array>
#include <cassert>
#include <cstdint>
#include <cstdlib>
#include <vector>

namespace pathproof::detail {

template <class Key>
class AvlTree {
 public:
  using Node = std::uint32_t;
  // Stands for no node, and for the place after the last.
  static constexpr Node end = 0;

  [[nodiscard]] bool contains(Node node) const {
    return node < nodes_.size() && nodes_[node].height > 0;
  }
  [[nodiscard]] const Key& key(Node node) const { return nodes_[node].key; }
  [[nodiscard]] Node first() const { return first_; }
  // The tree must not be empty.
  [[nodiscard]] Node last() const { return outermost(root_, right); }

  [[nodiscard]] Node next(Node node) const {
    if (child(node, right) != end) return outermost(child(node, right), left);
    while (parent(node) != end && side_of(node) == right) node = parent(node);
    return parent(node);
  }

  // The first node whose key is not below this one.
  [[nodiscard]] Node lower_bound(const Key& sought) const {
    Node found = end;
    for (Node node = root_; node != end;) {
      const bool is_below = key(node) < sought;
      if (!is_below) found = node;
      node = child(node, is_below ? right : left);
    }
    return found;
  }

  // The key must lie between those of its two neighbours. O(log s).
  void insert_before(Node successor, Node node, const Key& key) {
    assert(node != end && !contains(node));
    if (node >= nodes_.size()) nodes_.resize(node + 1);
    nodes_[node] = {.key = key, .height = 1};
    if (successor == first_) first_ = node;
    const Node earlier = successor == end ? root_ : child(successor, left);
    if (root_ == end) {
      root_ = node;
    } else if (earlier == end) {
      attach(successor, left, node);
    } else {
      attach(outermost(earlier, right), right, node);
    }
    rebalance_from(parent(node));
  }

  // O(log s).
  void erase(Node node) {
    assert(contains(node));
    if (node == first_) first_ = next(node);
    Node lowest_changed = parent(node);
    if (child(node, left) == end || child(node, right) == end) {
      replace(node, child(node, child(node, left) == end ? right : left));
    } else {
      const Node heir = next(node);
      lowest_changed = parent(heir) == node ? heir : parent(heir);
      replace(heir, child(heir, right));
      for (const Side side : {left, right}) attach(heir, side, child(node, side));
      nodes_[heir].height = nodes_[node].height;
      replace(node, heir);
    }
    nodes_[node].height = 0;
    rebalance_from(lowest_changed);
  }

 private:
  enum Side : std::uint8_t { left, right };

  struct Entry {
    Key key{};
    std::array<Node, 2> children{end, end};
    Node parent = end;
    // 0 for a node that is not in the tree.
    int height = 0;
  };

  static Side other(Side side) { return side == left ? right : left; }
  [[nodiscard]] Node child(Node node, Side side) const { return nodes_[node].children[side]; }
  [[nodiscard]] Node parent(Node node) const { return nodes_[node].parent; }
  [[nodiscard]] int height(Node node, Side side) const { return nodes_[child(node, side)].height; }
  [[nodiscard]] Side side_of(Node node) const {
    return child(parent(node), left) == node ? left : right;
  }

  [[nodiscard]] Node outermost(Node node, Side side) const {
    while (child(node, side) != end) node = child(node, side);
    return node;
  }

  // Either may be given `end` as the new child, whose parent is never read.
  void attach(Node above, Side side, Node below) {
    nodes_[above].children[side] = below;
    nodes_[below].parent = above;
  }
  void replace(Node old, Node successor) {
    if (old != root_) return attach(parent(old), side_of(old), successor);
    root_ = successor;
    nodes_[successor].parent = end;
  }

  void update_height(Node node) {
    nodes_[node].height = 1 + std::max(height(node, left), height(node, right));
  }

  // The child on that side takes the node's place, and is returned.
  Node rotate(Node node, Side side) {
    const Node risen = child(node, side);
    replace(node, risen);
    attach(node, side, child(risen, other(side)));
    attach(risen, other(side), node);
    update_height(node);
    update_height(risen);
    return risen;
  }

  void rebalance_from(Node node) {
    for (; node != end; node = parent(node)) {
      const int height_before = nodes_[node].height;
      const int lean = height(node, right) - height(node, left);
      if (std::abs(lean) > 1) {
        const Side tall = lean > 0 ? right : left;
        const Node below = child(node, tall);
        if (height(below, other(tall)) > height(below, tall)) rotate(below, other(tall));
        node = rotate(node, tall);
      } else {
        update_height(node);
      }
      if (nodes_[node].height == height_before) return;
    }
  }

  std::vector<Entry> nodes_ = std::vector<Entry>(1);
  Node root_ = end;
  Node first_ = end;
};

}  // namespace pathproof::detail
