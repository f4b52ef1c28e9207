// T_[b,B)(P) as b moves, kept by its roots, so that a move costs the vertices it passes.
#pragma once

#include <pathproof/properties/bmssp/true_tree.hpp>

#include <set>

namespace pathproof::detail::bmssp_claims {

class Slice {
 public:
  Slice() = default;
  // Starts with b at zero.
  Slice(const TrueTree& tree, const Subtrees& pivots, Rank limit) : tree_(&tree), limit_(limit) {
    for (const Vertex top : pivots.tops()) {
      if (tree.rank(top) < limit) add_root(top);
    }
  }

  // Moves b, and returns the vertices that left the slice. With erratum 1, b can move back.
  std::span<const Vertex> move_to(Rank start) {
    for (; !passed_.empty() && tree_->rank(passed_.back()) >= start; passed_.pop_back()) {
      tree_->for_each_child(passed_.back(), limit_,
                            [&](Vertex child) { roots_.erase(tree_->rank(child)); });
      add_root(passed_.back());
    }
    const std::size_t before = passed_.size();
    while (!roots_.empty() && *roots_.begin() < start) {
      passed_.push_back(tree_->at_rank(*roots_.begin()));
      roots_.erase(roots_.begin());
      tree_->for_each_child(passed_.back(), limit_, [&](Vertex child) { add_root(child); });
    }
    return std::span(passed_).subspan(before);
  }

  // Asks for another look at the vertex, in case it is a root.
  void doubt(Vertex vertex) { doubted_.push_back(vertex); }

  // A root that fails the test. A root that passes is not tested again until it is doubted.
  template <class Test>
  std::optional<Vertex> find_root_failing(Test passes) {
    for (; !doubted_.empty(); doubted_.pop_back()) {
      const Vertex vertex = doubted_.back();
      if (roots_.contains(tree_->rank(vertex)) && !passes(vertex)) return vertex;
    }
    return std::nullopt;
  }

 private:
  void add_root(Vertex vertex) {
    roots_.insert(tree_->rank(vertex));
    doubt(vertex);
  }

  const TrueTree* tree_ = nullptr;
  Rank limit_ = 0;
  std::set<Rank> roots_;
  std::vector<Vertex> passed_;
  std::vector<Vertex> doubted_;
};

}  // namespace pathproof::detail::bmssp_claims
