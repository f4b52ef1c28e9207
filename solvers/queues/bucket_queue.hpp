// The two-level bucket queue of Wilson and Zwick's Section VI, on vertices. It is right for any
// keys, and takes O(1) an operation when they are spread as the paper's are.
// Checked against a sorted map by the claim fb.theorem-VI.1.
#pragma once

#include <pathproof/model/counted.hpp>
#include <pathproof/solvers/queues/dary_heap.hpp>

#include <cmath>

namespace pathproof {
namespace detail {

// Each never orders two weights the wrong way round, though it may make them equal.
template <class W>
  requires std::is_arithmetic_v<W>
[[nodiscard]] double to_double(W weight) {
  return static_cast<double>(weight);
}
[[nodiscard]] inline double to_double(const Exact& weight) { return weight.to_double(); }
template <Weight W>
[[nodiscard]] auto to_double(const Counted<W>& weight)
    -> decltype(detail::to_double(weight.value())) {
  return detail::to_double(weight.value());
}

}  // namespace detail

// A weight that can be divided by a bucket's width: a built-in number, Exact, or either Counted.
// That lies outside the comparison-addition model, so no proof for all weights covers its users.
template <class W>
concept DivisibleWeight = Weight<W> && requires(const W& weight) { detail::to_double(weight); };

namespace detail {

template <DivisibleWeight W>
class BucketQueue {
 public:
  using Entry = typename DaryHeap<W, 2>::Entry;

  // As many high-level buckets as vertices. The last takes every key beyond the others.
  BucketQueue(Vertex vertex_count, double width)
      : width_(width > 0 && std::isfinite(width) ? width : 1),
        items_(vertex_count),
        high_(vertex_count, no_vertex),
        heap_(vertex_count) {}

  [[nodiscard]] bool empty() const { return size_ == 0; }

  // A vertex is in the queue at most once.
  void push(Vertex vertex, W key) {
    ++size_;
    const double place = detail::to_double(key) / width_;
    const std::size_t high = index_of(place, high_.size());
    items_[vertex] = {std::move(key), place};
    if (high >= next_high_) return link(high_[high], vertex);
    // Looking at the least key may have moved us past this one's bucket. The heap still orders it.
    const std::size_t low = high + 1 == next_high_ ? low_index(place) : 0;
    if (low >= next_low_) return link(low_[low], vertex);
    heap_.push(vertex, std::move(items_[vertex].key));
  }

  const W& least_key() {
    advance();
    return heap_.least_key();
  }

  Entry pop() {
    advance();
    --size_;
    return heap_.pop();
  }

 private:
  struct Item {
    W key{};
    // The key, in widths.
    double place = 0;
    Vertex next = no_vertex;
  };

  static std::size_t index_of(double place, std::size_t count) {
    return place < static_cast<double>(count) ? static_cast<std::size_t>(place) : count - 1;
  }

  [[nodiscard]] std::size_t low_index(double place) const {
    const double within = place - static_cast<double>(next_high_ - 1);
    return index_of(within * static_cast<double>(low_.size()), low_.size());
  }

  void link(Vertex& first, Vertex vertex) { items_[vertex].next = std::exchange(first, vertex); }

  // A low-level bucket is a list until it is reached, and the binary heap from then on.
  void advance() {
    assert(!empty());
    while (heap_.empty()) {
      if (next_low_ == low_.size()) activate_next_bucket();
      for (Vertex vertex = low_[next_low_++]; vertex != no_vertex; vertex = items_[vertex].next) {
        heap_.push(vertex, std::move(items_[vertex].key));
      }
    }
  }

  // Splits the next high-level bucket into as many equal parts as it has items.
  void activate_next_bucket() {
    while (high_[next_high_] == no_vertex) ++next_high_;
    const Vertex first = high_[next_high_++];
    std::size_t count = 0;
    for (Vertex vertex = first; vertex != no_vertex; vertex = items_[vertex].next) ++count;
    low_.assign(count, no_vertex);
    next_low_ = 0;
    for (Vertex vertex = first; vertex != no_vertex;) {
      const Vertex moved = std::exchange(vertex, items_[vertex].next);
      link(low_[low_index(items_[moved].place)], moved);
    }
  }

  double width_;
  std::size_t size_ = 0;
  std::vector<Item> items_;
  // The first vertex of each bucket's list. The active high-level bucket is next_high_ - 1.
  std::vector<Vertex> high_;
  std::vector<Vertex> low_;
  std::size_t next_high_ = 0;
  std::size_t next_low_ = 0;
  DaryHeap<W, 2> heap_;
};

}  // namespace detail
}  // namespace pathproof
