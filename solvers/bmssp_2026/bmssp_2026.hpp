// The successor of BMSSP: Duan, Mao, Shu and Yin, "A Faster Directed Single-Source Shortest Path
// Algorithm" (arXiv:2602.07868v2). On a sparse graph, O(m sqrt(log n log log n)) additions and
// comparisons.
#pragma once

#include <pathproof/model/parameters.hpp>
#include <pathproof/solvers/bmssp_2026/recursion.hpp>
#include <pathproof/solvers/bmssp_2026/transform.hpp>
#include <pathproof/solvers/silent.hpp>

namespace pathproof {

struct Bmssp2026Options {
  // By default the paper's, for the graph that is searched. k is from 1 to 2^20, and t from 1 to
  // 30. The paper itself needs t >= 2, and takes k = ceil(t / log t).
  std::optional<std::uint32_t> k = std::nullopt;
  std::optional<std::uint32_t> t = std::nullopt;
  // Without the transform the distances are the same, but the time bound is lost.
  bool transform = true;
  // False follows the pseudocode to the letter, with errata 6 and 7.
  bool repaired = true;
  // The degree bound of the transform, from 3.
  std::uint32_t delta = detail::successor::papers_delta;
};

namespace detail::successor {

// What only the audit varies.
template <Weight W>
struct Variation {
  // In place of all or none.
  std::optional<Repairs> repairs = std::nullopt;
  // For a first call other than the paper's, on a graph that is not transformed: the labels that it
  // finds besides the source's, its S, its B and its level.
  std::span<const BmsspLabel<W>> labels = {};
  std::span<const Vertex> sources = {};
  BmsspBound<W> bound = {};
  std::uint32_t level = UINT32_MAX;
};

[[nodiscard]] inline Sizes sizes_for(Vertex n, const Bmssp2026Options& options) {
  const std::uint32_t t = options.t.value_or(papers_t(n, options.delta));
  const std::uint32_t k = options.k.value_or(papers_k(t));
  if (k < 1 || k > max_k || t < 1 || t > max_t)
    throw std::invalid_argument("bmssp_2026 needs k from 1 to 2^20, and t from 1 to 30");
  return {k, t};
}

template <Weight W, template <class> class Nodes, class Watcher>
Labels<W, Watcher> search(const Nodes<W>& graph, Vertex source, const Bmssp2026Options& options,
                          Watcher& observer, const Variation<W>& variation) {
  enter_phase<W>(Phase::search);
  const Sizes sizes = sizes_for(graph.vertex_count(), options);
  note_parameter<W>("k", sizes.k);
  note_parameter<W>("t", sizes.t);
  if constexpr (!is_silent<Watcher>) observer.on_start(graph, source, sizes);
  Labels<W, Watcher> labels(graph.vertex_count(), source, observer);
  for (const BmsspLabel<W>& label : variation.labels) labels.assign(label);
  const bool all = options.repaired;
  Recursion<W, Nodes<W>, Watcher>(graph, labels, sizes,
                                  variation.repairs.value_or(Repairs{all, all, all}), observer)
      .solve(variation.level, variation.bound,
             variation.sources.empty() ? std::span<const Vertex>(&source, 1) : variation.sources);
  return labels;
}

template <Weight W, class Watcher>
ShortestPaths<W> solve(const Graph<W>& graph, Vertex source, const Bmssp2026Options& options,
                       Watcher& observer, const Variation<W>& variation = {}) {
  check_source(source, graph.vertex_count());
  if (options.delta < 3) throw std::invalid_argument("bmssp_2026 needs a delta of at least 3");
  if (!options.transform) return search(graph, source, options, observer, variation).paths();
  enter_phase<W>(Phase::transform);
  count_scans<W>(graph.edge_count());
  const auto on_groups = [&](const auto& nodes, const Groups& groups) {
    const auto labels = search(nodes, groups.first_node[source], options, observer, variation);
    return merge_groups<W>(
        groups, [&](Vertex node) { return labels.length(node); },
        [&](Vertex node) { return labels.predecessor(node); });
  };
  if constexpr (is_silent<Watcher>) {
    if (options.delta == 3) {
      const DegreeTwoView<W> view(graph);
      return on_groups(view, view);
    }
  }
  const SplitGraph<W> split = to_degree(graph, options.delta);
  return on_groups(split.graph, split);
}

}  // namespace detail::successor

template <Weight W>
ShortestPaths<W> bmssp_2026(const Graph<W>& graph, Vertex source,
                            const Bmssp2026Options& options = {}) {
  detail::Silent<detail::successor::Observer<W>> observer;
  return detail::successor::solve(graph, source, options, observer);
}

}  // namespace pathproof
