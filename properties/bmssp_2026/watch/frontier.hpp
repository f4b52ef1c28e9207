// Section 2.4: the target U~(B, S) of a call, and frontiers for it.
#pragma once

#include <pathproof/properties/bmssp/watch/phrases.hpp>

namespace pathproof::detail::successor_claims {

using bmssp_claims::Lemma;
using bmssp_claims::Limit;
using bmssp_claims::Subtrees;
using bmssp_claims::TrueTree;
using Vertices = std::span<const Vertex>;

// U~(B, S)
struct Target {
  const TrueTree* truth = nullptr;
  Limit B;
  Subtrees T_S;

  // Exact, unless the tree leaves ties open.
  [[nodiscard]] bool may_hold(Vertex v) const {
    return truth->may_be_below(v, B) && T_S.may_contain(v);
  }
};

// <X, Y> for one target, where X only grows. A check costs about |Y|, and what X has gained.
class Frontier {
 public:
  Frontier() = default;
  explicit Frontier(Target target);

  void add_to_X(Vertices more);

  struct Names {
    std::string_view X;
    std::string_view Y;
    std::string_view target;
  };
  // That X is part of the target. It is all that can be asked where Y is not known.
  bool check_X(const Names& names, Lemma& check) const;
  // X must hold all that was added, and no more.
  bool check(const Names& names, const VertexSet& X, Vertices Y, Lemma& check);

 private:
  Target target_;
  // Every member of the target that is not complete and in X lies under one of these.
  std::vector<Vertex> open_;
  std::optional<Vertex> stray_;
};

}  // namespace pathproof::detail::successor_claims
