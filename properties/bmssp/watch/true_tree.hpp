// The true shortest-path tree, arranged so that a question about a call costs about as much as
// the call, not n. It holds no weights: a vertex's rank is its place in the order of distances,
// and a bound becomes the number of vertices below it.
//
// Another program may break ties in its own way. For it the tree holds what is so however they are
// broken, and the questions that start with `may` ask what is so for some way of breaking them.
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
  // The number of vertices after those that a tie may put on either side of it.
  Rank tied = 0;
};

struct OpenTies {
  // For each vertex, those that come just before it on some shortest path.
  std::vector<std::vector<Vertex>> ways_in;
  // For each vertex, the number of those that are strictly nearer.
  std::vector<Rank> nearer;
};

class Subtrees;

class TrueTree {
 public:
  // `order` lists the reachable vertices by rising distance.
  TrueTree(std::vector<Vertex> order, const std::vector<Vertex>& parent);
  // Here a parent is the last vertex that all shortest paths to its child pass.
  TrueTree(std::vector<Vertex> order, const std::vector<Vertex>& parent, OpenTies ties);

  [[nodiscard]] bool leaves_ties_open() const { return !ties_.nearer.empty(); }
  // Whether, with ties left open, the vertex has several shortest paths.
  [[nodiscard]] bool has_several_paths(Vertex vertex) const {
    return leaves_ties_open() && last_fork_[vertex] != no_vertex;
  }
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
  [[nodiscard]] bool may_be_below(Vertex vertex, const Limit& B) const {
    return rank(vertex) < B.rank + B.tied;
  }
  // A vertex with a lower rank than this cannot be farther than the given one.
  [[nodiscard]] Rank beyond(Vertex vertex) const {
    return leaves_ties_open() ? ties_.nearer[vertex] : rank(vertex) + 1;
  }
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
  OpenTies ties_;
  // For each vertex, the last on its path that has several ways in, or no_vertex.
  std::vector<Vertex> last_fork_;
};

// T(S), for some set S.
class Subtrees {
 public:
  Subtrees() = default;
  Subtrees(const TrueTree& tree, std::vector<Vertex> roots);

  [[nodiscard]] bool contains(Vertex vertex) const;
  // Its search is cut short among very many ties, and then says yes.
  [[nodiscard]] bool may_contain(Vertex vertex) const;
  // The roots that lie under no other.
  [[nodiscard]] const std::vector<Vertex>& tops() const { return tops_; }

  // T_<B(S), and the part of it outside another. Each costs the size of its answer.
  [[nodiscard]] std::vector<Vertex> below(const Limit& B) const { return walk(B, {}, SIZE_MAX); }
  // Open ties are broken so that it comes as near as it can to the `favoured` set.
  [[nodiscard]] std::vector<Vertex> below(const Limit& B, std::span<const Vertex> favoured) const;
  [[nodiscard]] std::vector<Vertex> below_outside(const Limit& B, const Subtrees& except) const {
    return walk(B, except, SIZE_MAX);
  }
  // min(|T_<B(S)|, cap), at about that cost.
  [[nodiscard]] std::size_t count_below(const Limit& B, std::size_t cap) const {
    return std::min(walk(B, {}, cap).size(), cap);
  }
  // An incomplete vertex below B that is outside: none if T(S) holds them all, or may hold the
  // nearest.
  [[nodiscard]] std::optional<Vertex> incomplete_outside(const Limit& B) const;

 private:
  [[nodiscard]] std::vector<Vertex> walk(const Limit& B, const Subtrees& except,
                                         std::size_t enough) const;

  const TrueTree* tree_ = nullptr;
  std::vector<Vertex> tops_;
  // No vertex with a lower rank may be a member.
  Rank nearest_ = no_rank;
  // Every vertex outside with a lower rank was seen complete, and so it stays.
  mutable Rank complete_outside_ = 0;
};

}  // namespace pathproof::detail::bmssp_claims
