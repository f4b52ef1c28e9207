// The two sets that Algorithm 3's loop keeps in step: the keys of D, and T_[b,B)(P) as b moves. A
// question about either costs what has changed since it was last asked.
#pragma once

#include <pathproof/properties/bmssp/watch/true_tree.hpp>

#include <ranges>
#include <set>
#include <utility>

namespace pathproof::detail::bmssp_claims {

class Keys {
 public:
  explicit Keys(const TrueTree& tree) : tree_(&tree) {}

  void insert(Vertex key) {
    ranks_.insert(tree_->rank(key));
    new_.push_back(key);
  }
  bool erase(Vertex key) { return ranks_.erase(tree_->rank(key)) > 0; }

  [[nodiscard]] bool contains(Vertex key) const { return ranks_.contains(tree_->rank(key)); }
  [[nodiscard]] std::size_t size() const { return ranks_.size(); }

  // Those whose true distance is below B, nearest first.
  [[nodiscard]] auto below(const Limit& B) const {
    return std::ranges::subrange(ranks_.begin(), ranks_.lower_bound(B.rank)) |
           std::views::transform([this](Rank rank) { return tree_->at_rank(rank); });
  }

  // Those that came since this was last asked, and are still there.
  std::span<const Vertex> newcomers() {
    asked_.clear();
    std::swap(asked_, new_);
    std::erase_if(asked_, [&](Vertex key) { return !contains(key); });
    return asked_;
  }

 private:
  const TrueTree* tree_;
  std::set<Rank> ranks_;
  std::vector<Vertex> new_;
  std::vector<Vertex> asked_;
};

// Kept by its roots: the members whose parent is no member.
class Slice {
 public:
  Slice() = default;
  // Starts with b at zero.
  Slice(const TrueTree& tree, const Subtrees& pivots, const Limit& B)
      : tree_(&tree), limit_(B.rank) {
    for (const Vertex top : pivots.tops()) {
      if (tree.is_below(top, B)) add_root(top);
    }
  }

  // Moves b, and returns the vertices that left the slice. With erratum 1, b can move back.
  std::span<const Vertex> move_to(const Limit& b) {
    const Rank start = b.rank;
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

  // Nearest first.
  [[nodiscard]] auto roots_below(const Limit& bound) const {
    return std::ranges::subrange(roots_.begin(), roots_.lower_bound(bound.rank)) |
           std::views::transform([this](Rank rank) { return tree_->at_rank(rank); });
  }

  // Asks for another look at the vertex, in case it is a root.
  void doubt(Vertex vertex) { doubted_.push_back(vertex); }

  // A root that fails the test. A root that passes is not tested again until it is doubted.
  template <class Test>
  std::optional<Vertex> root_failing(Test passes) {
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
