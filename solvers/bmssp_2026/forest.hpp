// The trees that FindPivots grows, and Algorithm 5, which cuts them into edge-disjoint pieces.
// Audited by bmssp-2026.lemma-A.1.
#pragma once

#include <pathproof/model/vertex_set.hpp>
#include <pathproof/solvers/bmssp_2026/observer.hpp>

namespace pathproof::detail::successor {

// It holds finished trees, and after them the subgraph K of the search that is under way.
class Forest {
 public:
  // A vertex's place in the order of arrival.
  using Node = std::uint32_t;

  explicit Forest(Vertex vertex_count)
      : present_(vertex_count), node_of_(large_vector<Node>(vertex_count)) {}

  void clear() {
    first_of_search_ = 0;
    drop_search();
  }

  [[nodiscard, gnu::always_inline]] bool contains(Vertex v) const { return present_.has(v); }
  // These two require contains(v).
  [[nodiscard]] bool is_in_search(Vertex v) const { return node_of_[v] >= first_of_search_; }
  [[nodiscard]] Node place_in_search(Vertex v) const { return node_of_[v] - first_of_search_; }
  [[nodiscard]] std::span<const Link> search() const {
    return std::span<const Link>(links_).subspan(first_of_search_);
  }

  // Adds a vertex to K, or gives one of K a new edge.
  [[gnu::always_inline]] void add(Link link) {
    present_.set(link.vertex);
    node_of_[link.vertex] = static_cast<Node>(links_.size());
    links_.push_back(link);
  }
  void relink(Link link) { links_[node_of_[link.vertex]] = link; }

  // K becomes part of a tree, by an edge from one of its vertices, which is made its root.
  void join(Link link) {
    while (link.vertex != no_vertex)
      link = {std::exchange(links_[node_of_[link.vertex]].above, link.above), link.vertex};
    keep_search();
  }
  void keep_search() { first_of_search_ = static_cast<Node>(links_.size()); }
  void drop_search() {
    for (const Link& link : search()) present_.reset(link.vertex);
    links_.truncate(first_of_search_);
  }

  // Calls report(piece) for pieces of `size` to 3 size - 1 vertices. No tree may be smaller.
  template <class Report>
  void partition(std::size_t size, Report report) {
    children_.assign(links_.size(), {});
    for (Node node = 0; node < links_.size(); ++node) {
      if (links_[node].above == no_vertex) continue;
      children_[node].next = std::exchange(children_[node_of_[links_[node].above]].first, node);
    }
    for (Node node = 0; node < links_.size(); ++node) {
      if (links_[node].above == no_vertex) partition_tree(node, size, report);
    }
  }

 private:
  static constexpr Node none = UINT32_MAX;
  struct Children {
    Node first = none;
    // The next child of its own parent.
    Node next = none;
  };
  // One call of Partition. Its U is its root, and all of `open_` from `start` on.
  struct Frame {
    Node root = none;
    std::size_t start = 0;
  };

  // Joins can make a tree as deep as it is large, so the recursion has a stack of its own.
  template <class Report>
  void partition_tree(Node top, std::size_t size, Report& report) {
    open_.clear();
    // The latest group is held back, since what is left at the end joins it.
    group_.clear();
    frames_.clear();
    frames_.push_back({top, 0});
    while (true) {
      const Node root = frames_.back().root;
      if (const Node child = children_[root].first; child != none) {  // line 4
        children_[root].first = children_[child].next;
        frames_.push_back({child, open_.size()});
        continue;
      }
      frames_.pop_back();  // line 9
      if (frames_.empty()) break;
      open_.push_back(links_[root]);  // line 5
      const auto [above, start] = frames_.back();
      if (open_.size() - start + 1 < size) continue;  // line 6
      if (!group_.empty()) report(std::span<const Link>(group_));
      group_.assign(std::span<const Link>(open_).subspan(start));  // line 7
      group_.push_back({links_[above].vertex});
      open_.truncate(start);  // line 8
    }
    // The group's root is among what is left.
    if (!group_.empty()) group_.pop_back();
    group_.append(open_);
    group_.push_back(links_[top]);
    report(std::span<const Link>(group_));
  }

  VertexBits present_;
  std::vector<Node> node_of_;
  ReusedList<Link> links_;
  Node first_of_search_ = 0;
  std::vector<Children> children_;
  ReusedList<Frame> frames_;
  ReusedList<Link> open_;
  ReusedList<Link> group_;
};

}  // namespace pathproof::detail::successor
