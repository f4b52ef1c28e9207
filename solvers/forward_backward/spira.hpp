// Spira's algorithm (1973), as in Figure 1 of Wilson and Zwick. It scans an edge only once the one
// before it has left the queue: about n ln n edges on a complete graph with random weights.
#pragma once

#include <pathproof/model/sorted_graph.hpp>
#include <pathproof/solvers/forward_backward/observer.hpp>
#include <pathproof/solvers/queues/dary_heap.hpp>
#include <pathproof/solvers/silent.hpp>

namespace pathproof {

// `Lists` is a SortedGraph, or any other SortedLists. Only out-lists are read.
template <class Lists, class Observer, Weight W = typename Lists::WeightType>
  requires std::derived_from<Lists, SortedLists<W>> &&
           std::derived_from<Observer, ForwardBackwardObserver<W>>
ShortestPaths<W> spira(const Lists& lists, Vertex source, Observer& observer) {
  const Vertex n = lists.vertex_count();
  ShortestPaths<W> paths = detail::only_source<W>(n, source);
  detail::DaryHeap<W, 2> queue(n);  // P, by tail: a vertex has at most one edge in it
  std::vector<Arc<W>> queued(n);
  std::vector<std::uint32_t> scanned(n);
  const auto forward = [&](Vertex u) {
    std::optional<Arc<W>> arc = lists.out(u, scanned[u]++);
    if (!arc) return;
    detail::count_scans<W>();
    detail::count_queue_operations<W>();
    observer.on_insert_p(u, arc->to, arc->weight, false);
    queue.push(u, detail::add(*paths.distance[u], arc->weight));
    queued[u] = *std::move(arc);
  };

  forward(source);
  for (Vertex settled = 1; settled < n && !queue.empty(); observer.on_iteration_end()) {
    detail::count_queue_operations<W>();
    auto [u, key] = queue.pop();
    const Vertex v = queued[u].to;
    observer.on_extract_p(u, v, queued[u].weight);
    forward(u);
    if (paths.distance[v]) continue;
    observer.on_settle(v, key);
    paths.distance[v] = std::move(key);
    paths.parent[v] = u;
    ++settled;
    forward(v);
  }
  return paths;
}

template <class Lists, Weight W = typename Lists::WeightType>
ShortestPaths<W> spira(const Lists& lists, Vertex source) {
  detail::Silent<ForwardBackwardObserver<W>> observer;
  return spira(lists, source, observer);
}

}  // namespace pathproof
