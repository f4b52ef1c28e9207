// Sets and lists that are allocated once and then cost their size, not n, each time they are used.
#pragma once

#include <pathproof/model/graph.hpp>
#include <pathproof/model/large_vector.hpp>

#include <memory>
#include <span>
#include <vector>

namespace pathproof::detail {

// A list that is filled and emptied over and over. It keeps its items alive when it shrinks, so
// that adding one is an assignment. g++ does not inline std::vector's push_back or assign.
template <class T>
class ReusedList {
 public:
  ReusedList() = default;
  ReusedList(const ReusedList& other) { append(other); }
  ReusedList(ReusedList&& other) noexcept { swap(other); }
  ReusedList& operator=(ReusedList other) noexcept {
    swap(other);
    return *this;
  }
  ~ReusedList() = default;

  [[gnu::always_inline]] void push_back(const T& item) {
    if (end_ == std::to_address(items_.end())) [[unlikely]] {
      grow(1);
    }
    *end_++ = item;
  }
  [[gnu::always_inline]] void append(std::span<const T> items) {
    if (std::to_address(items_.end()) - end_ < std::ssize(items)) [[unlikely]] {
      grow(items.size());
    }
    T* end = end_;
    for (const T& item : items) *end++ = item;
    end_ = end;
  }
  [[gnu::always_inline]] void assign(std::span<const T> items) {
    clear();
    append(items);
  }
  void pop_back() { --end_; }
  // Requires size <= size().
  void truncate(std::size_t size) { end_ = begin() + size; }
  void clear() { end_ = begin(); }
  void swap(ReusedList& other) noexcept {
    items_.swap(other.items_);
    std::swap(end_, other.end_);
  }

  [[nodiscard]] bool empty() const { return end_ == begin(); }
  [[nodiscard]] std::size_t size() const { return end_ - begin(); }
  [[nodiscard]] T& operator[](std::size_t i) { return items_[i]; }
  [[nodiscard]] const T& operator[](std::size_t i) const { return items_[i]; }
  [[nodiscard]] T& back() { return end_[-1]; }
  [[nodiscard]] T* begin() { return items_.data(); }
  [[nodiscard]] T* end() { return end_; }
  [[nodiscard]] const T* begin() const { return items_.data(); }
  [[nodiscard]] const T* end() const { return end_; }

 private:
  [[gnu::noinline]] void grow(std::size_t more) {
    const std::size_t used = size();
    items_.resize(2 * used + more);
    truncate(used);
  }

  std::vector<T> items_;
  // Not a count, which g++ would have to read again after each store to a 64-bit weight.
  T* end_ = nullptr;
};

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
  [[gnu::always_inline]] void prefetch(Vertex vertex) const {
    __builtin_prefetch(&words_[vertex / 64]);
  }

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
    members_.push_back(vertex);
    return true;
  }

  [[gnu::always_inline]] void clear() {
    for (const Vertex vertex : members()) present_.reset(vertex);
    members_.clear();
  }

  void assign(std::span<const Vertex> vertices) {
    clear();
    for (const Vertex vertex : vertices) insert(vertex);
  }

  [[gnu::always_inline]] void prefetch(Vertex vertex) const { present_.prefetch(vertex); }

  [[nodiscard]] bool contains(Vertex vertex) const { return present_.has(vertex); }
  [[nodiscard]] std::size_t size() const { return members_.size(); }
  // In order of insertion. Valid until the set changes.
  [[nodiscard]] std::span<const Vertex> members() const { return members_; }

 private:
  VertexBits present_;
  ReusedList<Vertex> members_;
};

}  // namespace pathproof::detail
