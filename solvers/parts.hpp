// The parts that shortest-path algorithms are built from. See docs/parts.md.
#pragma once

#include <pathproof/solvers/bmssp/block_list.hpp>
#include <pathproof/solvers/bmssp/transform.hpp>
#include <pathproof/solvers/bundle/transform.hpp>
#include <pathproof/solvers/queues/dary_heap.hpp>
#include <pathproof/solvers/queues/fibonacci_heap.hpp>

namespace pathproof {

using detail::DaryHeap;
using detail::FibonacciHeap;
using detail::SplitGraph;
using detail::to_degree_three;
using detail::to_degree_two;

template <Weight W>
using BlockList = detail::BlockList<W, /*charges=*/false>;

// The answer for the graph that was split, from one for `split.graph`. It adds and compares
// nothing.
template <Weight W>
[[nodiscard]] ShortestPaths<W> unsplit(const SplitGraph<W>& split, const ShortestPaths<W>& paths) {
  return detail::merge_groups<W>(
      split, [&](Vertex node) { return paths.distance[node]; },
      [&](Vertex node) { return paths.parent[node]; });
}

}  // namespace pathproof
