// The true shortest-path tree, arranged so that a question about a call costs about as much as
// the call, not n. It holds no weights: a vertex's rank is its place in the order of distances,
// and a bound becomes the number of vertices below it.
#pragma once

#include <pathproof/model/graph.hpp>

#include <optional>
#include <span>
#include <vector>

namespace pathproof::detail::bmssp_claims {

using Rank = std::uint32_t;
// The rank of an unreachable vertex, which is below no bound.
inline constexpr Rank no_rank = UINT32_MAX;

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
  // The least rank of an incomplete vertex, or no_rank.
  [[nodiscard]] Rank least_incomplete() const { return incomplete_[1]; }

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

  [[nodiscard]] Rank least_incomplete_in(std::size_t begin, std::size_t end) const;

  std::vector<Vertex> order_;
  std::vector<Node> nodes_;
  // A tree of minima over the preorder: the rank of an incomplete vertex, else no_rank.
  std::vector<Rank> incomplete_;
};

// T(S). Building it costs O(|S| log |S|).
class Subtrees {
 public:
  enum class Roots { all, complete };

  Subtrees() = default;
  Subtrees(const TrueTree& tree, std::span<const Vertex> roots, Roots which = Roots::all);

  [[nodiscard]] bool contains(Vertex vertex) const;
  // The roots that lie under no other.
  [[nodiscard]] const std::vector<Vertex>& tops() const { return tops_; }
  // T_<limit(S), cut short soon after it passes `enough` vertices.
  [[nodiscard]] std::vector<Vertex> below(Rank limit, std::size_t enough) const;
  // An incomplete vertex below the limit that is outside: none exactly when T(S) holds them all.
  [[nodiscard]] std::optional<Vertex> incomplete_outside(Rank limit) const;

 private:
  const TrueTree* tree_ = nullptr;
  std::vector<Vertex> tops_;
};

}  // namespace pathproof::detail::bmssp_claims
