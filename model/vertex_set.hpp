// A set of vertices that is allocated once and then costs its size, not n, each time it is used.
#pragma once

#include <pathproof/model/graph.hpp>
#include <pathproof/model/large_vector.hpp>

#include <span>
#include <vector>

namespace pathproof::detail {

class VertexSet {
 public:
  explicit VertexSet(Vertex vertex_count) : present_(vertex_count) {
    thread_cells_filled += vertex_count;
  }

  // False if the vertex was there already.
  bool insert(Vertex vertex) {
    if (present_[vertex]) return false;
    present_[vertex] = true;
    members_.push_back(vertex);
    return true;
  }

  void clear() {
    for (const Vertex vertex : members_) present_[vertex] = false;
    members_.clear();
  }

  void assign(std::span<const Vertex> vertices) {
    clear();
    for (const Vertex vertex : vertices) insert(vertex);
  }

  [[nodiscard]] bool contains(Vertex vertex) const { return present_[vertex]; }
  [[nodiscard]] std::size_t size() const { return members_.size(); }
  // In order of insertion. Valid until the set changes.
  [[nodiscard]] std::span<const Vertex> members() const { return members_; }

 private:
  std::vector<bool> present_;
  std::vector<Vertex> members_;
};

}  // namespace pathproof::detail
