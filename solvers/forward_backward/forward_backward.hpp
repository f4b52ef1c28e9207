// Wilson and Zwick, "A forward-backward single-source shortest paths algorithm" (FOCS 2013). Given
// sorted lists, it scans O(n) edges of a complete graph with exponential weights.
#pragma once

#include <pathproof/solvers/forward_backward/search.hpp>
#include <pathproof/solvers/queues/bucket_queue.hpp>
#include <pathproof/solvers/silent.hpp>

#include <bit>

namespace pathproof {
namespace detail {

// The paper's width is Theta(1/(n log n)) for weights of mean 1, when a vertex's lightest edge
// weighs about 1/n. Measuring that on a few vertices fits the width to any scale.
template <class Lists>
double bucket_width(const Lists& lists) {
  constexpr Vertex most_sampled = 64;
  double sum = 0;
  double count = 0;
  for (Vertex vertex = 0; vertex < std::min(lists.vertex_count(), most_sampled); ++vertex) {
    if (const auto lightest = lists.out(vertex, 0)) {
      sum += detail::to_double(lightest->weight);
      ++count;
    }
  }
  return sum / std::max(count, 1.0) / std::bit_width(lists.vertex_count());
}

}  // namespace detail

// On binary heaps. `Lists` is a SortedGraph, or any other SortedLists.
template <class Lists, class Observer, Weight W = typename Lists::WeightType>
  requires std::derived_from<Lists, SortedLists<W>> &&
           std::derived_from<Observer, ForwardBackwardObserver<W>>
ShortestPaths<W> forward_backward(const Lists& lists, Vertex source, Observer& observer) {
  using Queue = detail::DaryHeap<W, 2>;
  const Vertex n = lists.vertex_count();
  return detail::ForwardBackwardSearch<W, Lists, Queue, Observer>(lists, source, Queue(n), Queue(n),
                                                                  observer)
      .run();
}

template <class Lists, Weight W = typename Lists::WeightType>
ShortestPaths<W> forward_backward(const Lists& lists, Vertex source) {
  detail::Silent<ForwardBackwardObserver<W>> observer;
  return forward_backward(lists, source, observer);
}

// On Section VI's bucket queues: O(n) time in all on the paper's graphs, and right on any.
template <class Lists, class Observer, DivisibleWeight W = typename Lists::WeightType>
  requires std::derived_from<Lists, SortedLists<W>> &&
           std::derived_from<Observer, ForwardBackwardObserver<W>>
ShortestPaths<W> forward_backward_buckets(const Lists& lists, Vertex source, Observer& observer) {
  using Queue = detail::BucketQueue<W>;
  const Vertex n = lists.vertex_count();
  detail::check_source(source, n);
  const double width = detail::bucket_width(lists);
  return detail::ForwardBackwardSearch<W, Lists, Queue, Observer>(lists, source, Queue(n, width),
                                                                  Queue(n, width), observer)
      .run();
}

template <class Lists, DivisibleWeight W = typename Lists::WeightType>
ShortestPaths<W> forward_backward_buckets(const Lists& lists, Vertex source) {
  detail::Silent<ForwardBackwardObserver<W>> observer;
  return forward_backward_buckets(lists, source, observer);
}

}  // namespace pathproof
