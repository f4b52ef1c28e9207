// An array heap of vertices with decrease-key. Push and decrease take O(log n / log d)
// comparisons, pop O(d log n / log d). Checked against a sorted map by the claim dijkstra.heaps.
#pragma once

#include <pathproof/model/graph.hpp>
#include <pathproof/model/large_vector.hpp>

#include <algorithm>
#include <cassert>
#include <utility>
#include <vector>

namespace pathproof::detail {

template <class Key, std::size_t Arity>
class DaryHeap {
 public:
  struct Entry {
    Vertex vertex;
    Key key;
  };

  explicit DaryHeap(Vertex vertex_count) : position_(large_vector(vertex_count, absent)) {}

  [[nodiscard]] bool empty() const { return entries_.empty(); }
  [[nodiscard]] bool contains(Vertex vertex) const { return position_[vertex] != absent; }

  [[nodiscard]] const Key& least_key() const {
    assert(!empty());
    return entries_.front().key;
  }

  // The least entry, and then those among which the next least lies.
  [[nodiscard]] std::span<const Entry> upcoming() const {
    return std::span(entries_).first(std::min(entries_.size(), Arity + 1));
  }

  [[gnu::always_inline]] void prefetch(Vertex vertex) const {
    __builtin_prefetch(&position_[vertex]);
  }

  void push(Vertex vertex, Key key) {
    assert(!contains(vertex));
    entries_.emplace_back();
    sift_up(entries_.size() - 1, {vertex, std::move(key)});
  }

  // The new key must not exceed the old one.
  void decrease(Vertex vertex, Key key) {
    assert(contains(vertex));
    sift_up(position_[vertex], {vertex, std::move(key)});
  }

  Entry pop() {
    assert(!empty());
    Entry least = std::move(entries_.front());
    Entry last = std::move(entries_.back());
    entries_.pop_back();
    position_[least.vertex] = absent;
    if (!empty()) sift_down(std::move(last));
    return least;
  }

  // Costs the heap's size, not n.
  void clear() {
    for (const Entry& entry : entries_) position_[entry.vertex] = absent;
    entries_.clear();
  }

 private:
  static constexpr std::uint32_t absent = no_vertex;
  // A heap this small stays in cache, where prefetching only costs.
  static constexpr std::size_t cached_entries = 1024;

  void place(std::size_t slot, Entry&& entry) {
    position_[entry.vertex] = static_cast<std::uint32_t>(slot);
    entries_[slot] = std::move(entry);
  }

  void sift_up(std::size_t slot, Entry entry) {
    while (slot > 0) {
      const std::size_t parent = (slot - 1) / Arity;
      if (!(entry.key < entries_[parent].key)) break;
      place(slot, std::move(entries_[parent]));
      slot = parent;
    }
    place(slot, std::move(entry));
  }

  // Which child is least is a coin toss, so it is chosen by arithmetic rather than by a branch.
  static std::size_t lesser(const Entry* children, std::size_t a, std::size_t b) {
    return a + ((b - a) & -static_cast<std::size_t>(children[b].key < children[a].key));
  }

  [[nodiscard]] std::size_t least_child(std::size_t first) const {
    const Entry* children = &entries_[first];
    const std::size_t count = std::min(Arity, entries_.size() - first);
    if (Arity == 4 && count == 4) {
      const std::size_t left = children[1].key < children[0].key;
      const std::size_t right = 2 + (children[3].key < children[2].key);
      return first + lesser(children, left, right);
    }
    std::size_t least = 0;
    for (std::size_t child = 1; child < count; ++child) least = lesser(children, least, child);
    return first + least;
  }

  [[gnu::always_inline]] void prefetch_grandchildren(std::size_t first) const {
    if (Arity * (first + Arity) >= entries_.size()) return;
    for (std::size_t child = first; child < first + Arity; ++child)
      __builtin_prefetch(&entries_[Arity * child + 1]);
  }

  // The entry came from the bottom and most likely belongs there, so the hole goes all the way
  // down first. That saves a comparison on each level.
  void sift_down(Entry entry) {
    std::size_t slot = 0;
    for (std::size_t first = 1; first < entries_.size(); first = Arity * slot + 1) {
      if (entries_.size() > cached_entries) prefetch_grandchildren(first);
      const std::size_t least = least_child(first);
      place(slot, std::move(entries_[least]));
      slot = least;
    }
    sift_up(slot, std::move(entry));
  }

  std::vector<Entry> entries_;
  std::vector<std::uint32_t> position_;
};

}  // namespace pathproof::detail
