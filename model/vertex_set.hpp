// Sets of vertices that are allocated once and then cost their size, not n, each time they are used.
#pragma once

#include <pathproof/model/graph.hpp>
#include <pathproof/model/large_vector.hpp>

#include <span>
#include <vector>

namespace pathproof::detail {

// On a large graph only bits stay in cache. g++ does not inline those of std::vector<bool>.
class VertexBits {
 public:
  explicit VertexBits(Vertex vertex_count) : words_(vertex_count / 64 + 1) {
    thread_cells_filled += vertex_count;
  }

  [[nodiscard, gnu::always_inline]] bool has(Vertex vertex) const {
    return (words_[vertex / 64] & bit(vertex)) != 0;
  }
  [[gnu::always_inline]] void set(Vertex vertex) { words_[vertex / 64] |= bit(vertex); }
  [[gnu::always_inline]] void reset(Vertex vertex) { words_[vertex / 64] &= ~bit(vertex); }

 private:
  [[gnu::always_inline]] static std::uint64_t bit(Vertex vertex) {
    return std::uint64_t{1} << (vertex % 64);
  }

  std::vector<std::uint64_t> words_;
};

class VertexSet {
 public:
  explicit VertexSet(Vertex vertex_count) : present_(vertex_count) {}

  // False if the vertex was there already.
  [[gnu::always_inline]] bool insert(Vertex vertex) {
    if (present_.has(vertex)) return false;
    present_.set(vertex);
    if (size_ == members_.size()) [[unlikely]] {
      grow();
    }
    members_[size_++] = vertex;
    return true;
  }

  void clear() {
    for (const Vertex vertex : members()) present_.reset(vertex);
    size_ = 0;
  }

  void assign(std::span<const Vertex> vertices) {
    clear();
    for (const Vertex vertex : vertices) insert(vertex);
  }

  [[nodiscard]] bool contains(Vertex vertex) const { return present_.has(vertex); }
  [[nodiscard]] std::size_t size() const { return size_; }
  // In order of insertion. Valid until the set changes.
  [[nodiscard]] std::span<const Vertex> members() const { return {members_.data(), size_}; }

 private:
  [[gnu::noinline]] void grow() { members_.resize(2 * size_ + 16); }

  VertexBits present_;
  std::vector<Vertex> members_;
  std::size_t size_ = 0;
};

}  // namespace pathproof::detail
