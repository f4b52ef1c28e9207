// One call's sets P_j, with their pivots p_j and the set J. It compares no labels.
#pragma once

#include <pathproof/model/vertex_set.hpp>

namespace pathproof::detail::successor {

class PivotSets {
 public:
  using Index = std::uint32_t;

  // All levels share the table `set_of`. Each call puts back what it found there.
  PivotSets(Vertex vertex_count, std::vector<Index>& set_of)
      : remaining_(vertex_count), set_of_(set_of) {}

  // The set must not be empty. It starts in J.
  void add(std::span<const Vertex> members) {
    const auto j = static_cast<Index>(sets_.size());
    sets_.push_back({static_cast<Index>(members_.size()), static_cast<Index>(members.size())});
    leaderless_.push_back(j);
    for (const Vertex v : members) {
      members_.push_back({v, std::exchange(set_of_[v], j)});
      remaining_.set(v);
    }
  }

  void clear() {
    for (const auto& [v, outer_set] : members_) {
      set_of_[v] = outer_set;
      remaining_.reset(v);
    }
    members_.clear();
    sets_.clear();
  }

  [[nodiscard, gnu::always_inline]] bool contains(Vertex v) const { return remaining_.has(v); }
  // These require contains(v). The pivot is no_vertex while the set is in J.
  [[nodiscard]] Index set_of(Vertex v) const { return set_of_[v]; }
  [[nodiscard]] Vertex& pivot_of(Vertex v) { return sets_[set_of_[v]].pivot; }

  template <class Visit>
  void for_each_member(Index j, Visit visit) const {
    for (const Member& member : std::span(members_).subspan(sets_[j].start, sets_[j].size)) {
      if (contains(member.vertex)) visit(member.vertex);
    }
  }

  // Lines 17 to 20 of Algorithm 3.
  [[gnu::always_inline]] void remove(Vertex v) {
    if (!contains(v)) return;
    remaining_.reset(v);
    if (pivot_of(v) != v) return;
    pivot_of(v) = no_vertex;
    leaderless_.push_back(set_of(v));
  }

  // J
  [[nodiscard]] ReusedList<Index>& leaderless() { return leaderless_; }

 private:
  struct Member {
    Vertex vertex = no_vertex;
    Index outer_set = 0;
  };
  struct Set {
    Index start = 0;
    Index size = 0;
    Vertex pivot = no_vertex;
  };

  VertexBits remaining_;
  std::vector<Index>& set_of_;
  ReusedList<Member> members_;
  ReusedList<Set> sets_;
  ReusedList<Index> leaderless_;
};

}  // namespace pathproof::detail::successor
