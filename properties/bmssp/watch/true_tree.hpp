// The true shortest-path tree, arranged so that a question about a call costs about as much as
// the call, not n. It holds no weights: a vertex's rank is its place in the order of distances,
// and a bound becomes the number of vertices below it.
#pragma once

#include <pathproof/model/graph.hpp>

#include <algorithm>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace pathproof::detail::bmssp_claims {

using Rank = std::uint32_t;
// The rank of an unreachable vertex, which is below no bound.
inline constexpr Rank no_rank = UINT32_MAX;

// A bound.
struct Limit {
  // The number of vertices whose true distance is below it.
  Rank rank = 0;
  // Its length, if the run is to be explained.
  std::string text;
};

class Subtrees;

class TrueTree {
 public:
  // `order` lists the reachable vertices by rising distance.
  TrueTree(std::vector<Vertex> order, const std::vector<Vertex>& parent);

  [[nodiscard]] Rank reachable() const { return static_cast<Rank>(order_.size()); }
  [[nodiscard]] Rank rank(Vertex vertex) const { return nodes_[vertex].rank; }
  [[nodiscard]] Vertex at_rank(Rank rank) const { return order_[rank]; }

  // Calls visit(child) for the children with a rank below the limit.
  template <class Visit>
  void for_each_child(Vertex vertex, Rank limit, Visit visit) const {
    for (Vertex child = nodes_[vertex].first_child; child != no_vertex && rank(child) < limit;
         child = nodes_[child].next_sibling) {
      visit(child);
    }
  }

  // Every vertex starts incomplete. O(log n).
  void set_complete(Vertex vertex, bool complete);
  [[nodiscard]] bool is_complete(Vertex vertex) const;
  // d(v) < B
  [[nodiscard]] bool is_below(Vertex vertex, const Limit& B) const { return rank(vertex) < B.rank; }
  // The nearest incomplete vertex, if it is below B.
  [[nodiscard]] std::optional<Vertex> incomplete_below(const Limit& B) const {
    return vertex_below(incomplete_[1], B);
  }

  // T(S) and T(S*). Each costs O(|S| log |S|).
  [[nodiscard]] Subtrees T(std::span<const Vertex> S) const;
  [[nodiscard]] Subtrees T_of_complete(std::span<const Vertex> S) const;

 private:
  friend class Subtrees;

  struct Node {
    Rank rank = no_rank;
    // The subtree is the range [begin, end) of a preorder walk.
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    // Siblings are linked by rising rank.
    Vertex first_child = no_vertex;
    Vertex next_sibling = no_vertex;
  };

  [[nodiscard]] std::optional<Vertex> vertex_below(Rank rank, const Limit& B) const {
    return rank < B.rank ? std::optional(at_rank(rank)) : std::nullopt;
  }
  [[nodiscard]] Rank least_incomplete_in(std::size_t begin, std::size_t end) const;

  std::vector<Vertex> order_;
  std::vector<Node> nodes_;
  // A tree of minima over the preorder: the rank of an incomplete vertex, else no_rank.
  std::vector<Rank> incomplete_;
};

// T(S), for some set S.
class Subtrees {
 public:
  Subtrees() = default;
  Subtrees(const TrueTree& tree, std::vector<Vertex> roots);

  [[nodiscard]] bool contains(Vertex vertex) const;
  // The roots that lie under no other.
  [[nodiscard]] const std::vector<Vertex>& tops() const { return tops_; }

  // T_<B(S), and the part of it outside another. Each costs the size of its answer.
  [[nodiscard]] std::vector<Vertex> below(const Limit& B) const { return walk(B, {}, SIZE_MAX); }
  [[nodiscard]] std::vector<Vertex> below_outside(const Limit& B, const Subtrees& except) const {
    return walk(B, except, SIZE_MAX);
  }
  // min(|T_<B(S)|, cap), at about that cost.
  [[nodiscard]] std::size_t count_below(const Limit& B, std::size_t cap) const {
    return std::min(walk(B, {}, cap).size(), cap);
  }
  // An incomplete vertex below B that is outside: none exactly when T(S) holds them all.
  [[nodiscard]] std::optional<Vertex> incomplete_outside(const Limit& B) const;

 private:
  [[nodiscard]] std::vector<Vertex> walk(const Limit& B, const Subtrees& except,
                                         std::size_t enough) const;

  const TrueTree* tree_ = nullptr;
  std::vector<Vertex> tops_;
  // Every vertex outside with a lower rank was seen complete, and so it stays.
  mutable Rank complete_outside_ = 0;
};

}  // namespace pathproof::detail::bmssp_claims
