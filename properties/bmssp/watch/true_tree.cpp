#include <pathproof/properties/bmssp/watch/true_tree.hpp>

#include <algorithm>

namespace pathproof::detail::bmssp_claims {

TrueTree::TrueTree(std::vector<Vertex> order, const std::vector<Vertex>& parent)
    : order_(std::move(order)), nodes_(parent.size()), incomplete_(2 * order_.size()) {
  // A parent comes before its children, so one pass back gives the sizes, and one on the places.
  for (Rank rank = reachable(); rank-- > 0;) {
    const Vertex vertex = order_[rank];
    Node& node = nodes_[vertex];
    node.rank = rank;
    ++node.end;
    if (parent[vertex] == no_vertex) continue;
    Node& above = nodes_[parent[vertex]];
    above.end += node.end;
    node.next_sibling = above.first_child;
    above.first_child = vertex;
  }
  for (const Vertex vertex : order_) {
    Node& node = nodes_[vertex];
    node.end += node.begin;
    incomplete_[order_.size() + node.begin] = node.rank;
    std::uint32_t next = node.begin + 1;
    for_each_child(vertex, no_rank, [&](Vertex child) {
      nodes_[child].begin = next;
      next += nodes_[child].end;
    });
  }
  for (std::size_t i = order_.size(); i-- > 1;) {
    incomplete_[i] = std::min(incomplete_[2 * i], incomplete_[2 * i + 1]);
  }
}

TrueTree::TrueTree(std::vector<Vertex> order, const std::vector<Vertex>& parent, OpenTies ties)
    : TrueTree(std::move(order), parent) {
  ties_ = std::move(ties);
  last_fork_.assign(parent.size(), no_vertex);
  for (const Vertex vertex : order_) {
    // A way in from the vertex's own subtree closes a cycle of weight zero, and is no path.
    std::erase_if(ties_.ways_in[vertex], [&](Vertex before) {
      return nodes_[vertex].begin <= nodes_[before].begin &&
             nodes_[before].begin < nodes_[vertex].end;
    });
    if (ties_.ways_in[vertex].size() > 1) {
      last_fork_[vertex] = vertex;
    } else if (parent[vertex] != no_vertex) {
      last_fork_[vertex] = last_fork_[parent[vertex]];
    }
  }
}

void TrueTree::set_complete(Vertex vertex, bool complete) {
  if (rank(vertex) == no_rank || is_complete(vertex) == complete) return;
  std::size_t i = order_.size() + nodes_[vertex].begin;
  incomplete_[i] = complete ? no_rank : rank(vertex);
  for (i /= 2; i >= 1; i /= 2)
    incomplete_[i] = std::min(incomplete_[2 * i], incomplete_[2 * i + 1]);
}

bool TrueTree::is_complete(Vertex vertex) const {
  return rank(vertex) != no_rank && incomplete_[order_.size() + nodes_[vertex].begin] == no_rank;
}

Rank TrueTree::least_incomplete_in(std::size_t begin, std::size_t end) const {
  Rank least = no_rank;
  for (begin += order_.size(), end += order_.size(); begin < end; begin /= 2, end /= 2) {
    if (begin % 2 == 1) least = std::min(least, incomplete_[begin++]);
    if (end % 2 == 1) least = std::min(least, incomplete_[--end]);
  }
  return least;
}

Subtrees TrueTree::T(std::span<const Vertex> S) const { return {*this, {S.begin(), S.end()}}; }

Subtrees TrueTree::T_of_complete(std::span<const Vertex> S) const {
  std::vector<Vertex> complete(S.begin(), S.end());
  std::erase_if(complete, [&](Vertex vertex) { return !is_complete(vertex); });
  return {*this, std::move(complete)};
}

Subtrees::Subtrees(const TrueTree& tree, std::vector<Vertex> roots)
    : tree_(&tree), tops_(std::move(roots)) {
  std::ranges::sort(tops_, {}, [&](Vertex root) { return tree.nodes_[root].begin; });
  std::uint32_t covered = 0;
  std::size_t kept = 0;
  for (const Vertex root : tops_) {
    if (tree.nodes_[root].end <= covered) continue;
    covered = tree.nodes_[root].end;
    tops_[kept++] = root;
    if (tree.leaves_ties_open()) nearest_ = std::min(nearest_, tree.ties_.nearer[root]);
  }
  tops_.resize(kept);
}

bool Subtrees::contains(Vertex vertex) const {
  if (tops_.empty() || tree_->rank(vertex) == no_rank) return false;
  const std::uint32_t place = tree_->nodes_[vertex].begin;
  const auto top = std::ranges::upper_bound(tops_, place, {},
                                            [&](Vertex root) { return tree_->nodes_[root].end; });
  return top != tops_.end() && tree_->nodes_[*top].begin <= place;
}

bool Subtrees::may_contain(Vertex vertex) const {
  if (contains(vertex)) return true;
  if (nearest_ == no_rank) return false;
  std::vector<Vertex> forks;
  const auto climb_from = [&](Vertex below) {
    const Vertex fork = tree_->last_fork_[below];
    if (fork != no_vertex && tree_->rank(fork) >= nearest_ && std::ranges::count(forks, fork) == 0)
      forks.push_back(fork);
  };
  climb_from(vertex);
  int patience = 64;
  for (std::size_t next = 0; next < forks.size();) {
    for (const Vertex before : tree_->ties_.ways_in[forks[next++]]) {
      if (contains(before) || --patience == 0) return true;
      climb_from(before);
    }
  }
  return false;
}

std::vector<Vertex> Subtrees::below(const Limit& B, std::span<const Vertex> favoured) const {
  std::vector<Vertex> found = below(B);
  if (!tree_->leaves_ties_open()) return found;
  for (const Vertex v : favoured) {
    const bool is_sure = tree_->is_below(v, B) && contains(v);
    if (!is_sure && tree_->may_be_below(v, B) && may_contain(v)) found.push_back(v);
  }
  return found;
}

std::vector<Vertex> Subtrees::walk(const Limit& B, const Subtrees& except,
                                   std::size_t enough) const {
  std::vector<Vertex> found;
  const auto meet = [&](Vertex vertex) {
    if (!except.contains(vertex)) found.push_back(vertex);
  };
  for (const Vertex top : tops_) {
    if (tree_->is_below(top, B)) meet(top);
  }
  for (std::size_t next = 0; next < found.size() && found.size() < enough; ++next) {
    tree_->for_each_child(found[next], B.rank, meet);
  }
  return found;
}

std::optional<Vertex> Subtrees::incomplete_outside(const Limit& B) const {
  if (B.rank <= complete_outside_ || !tree_->incomplete_below(B)) return std::nullopt;
  Rank least = no_rank;
  std::uint32_t gap = 0;
  for (const Vertex top : tops_) {
    least = std::min(least, tree_->least_incomplete_in(gap, tree_->nodes_[top].begin));
    gap = tree_->nodes_[top].end;
  }
  complete_outside_ = std::min(least, tree_->least_incomplete_in(gap, tree_->reachable()));
  const std::optional<Vertex> outside = tree_->vertex_below(complete_outside_, B);
  return outside && may_contain(*outside) ? std::nullopt : outside;
}

}  // namespace pathproof::detail::bmssp_claims
