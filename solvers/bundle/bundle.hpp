// Bundle Dijkstra: Duan, Mao, Shu and Yin, "A Randomized Algorithm for Single-Source Shortest Path
// on Undirected Real-Weighted Graphs" (FOCS 2023). O(m sqrt(log n log log n)) additions and
// comparisons, in expectation or with high probability. The distances are right for any R.
#pragma once

#include <pathproof/model/symmetry.hpp>
#include <pathproof/solvers/bundle/construction.hpp>
#include <pathproof/solvers/bundle/sample.hpp>
#include <pathproof/solvers/bundle/search.hpp>
#include <pathproof/solvers/bundle/transform.hpp>
#include <pathproof/solvers/silent.hpp>

#include <functional>

namespace pathproof {

enum class BundleVariant {
  simple,    // Section 3.1
  improved,  // Algorithm 2
  dense,     // Algorithm 2, with Section 5's transform and k
};

struct BundleOptions {
  BundleVariant variant = BundleVariant::simple;
  // From 1 to 2^32 - 1. By default the paper's.
  std::optional<double> k = std::nullopt;
  // A seed gives the same R on every platform.
  std::uint64_t seed = 0;
  // R itself (R1 for Algorithm 2), in place of a random one. The source is always added. With the
  // transform on, a vertex stands for the first of its nodes.
  std::optional<std::vector<Vertex>> sample = std::nullopt;
  bool transform = true;
};

namespace detail {

// The paper finds distances only. A walk from the source along tight edges adds a tree, in O(m).
template <Weight W, class Nodes>
ShortestPaths<W> with_tree(const Nodes& graph, Vertex source, Distances<W> distance) {
  const Charge<W, bundle_lines::tree> charge;
  const auto is_tight = [&](const W& sum, const W& label) {
    if constexpr (std::floating_point<W>) {
      // Labels are summed in many orders, so they agree with an edge only up to rounding.
      return sum <= label * (1 + 4 * std::numeric_limits<W>::epsilon() *
                                     static_cast<W>(graph.vertex_count()));
    } else {
      return !(label < sum);
    }
  };
  std::vector<Vertex> parent = large_vector(graph.vertex_count(), no_vertex);
  std::vector<Vertex> queue;
  reserve_large(queue, graph.vertex_count());
  queue.push_back(source);
  for (std::size_t next = 0; next < queue.size(); ++next) {
    const Vertex tail = queue[next];
    look_ahead(graph, queue, queue[next], Prefetched{parent}, Prefetched{distance});
    for (const auto& [head, weight] : scan(graph, tail)) {
      if (head == source || parent[head] != no_vertex || !distance[head]) continue;
      if (!is_tight(add(*distance[tail], weight), *distance[head])) continue;
      parent[head] = tail;
      queue.push_back(head);
    }
  }
  return {std::move(distance), std::move(parent)};
}

// `node_of` maps a vertex of the caller's graph to one of this graph.
template <Weight W, template <class> class Nodes, class NodeOf, class Observer>
ShortestPaths<W> bundle_as_given(const Nodes<W>& graph, Vertex source, double k,
                                 const BundleOptions& options, NodeOf node_of, Observer& observer) {
  note_parameter<W>("k", k);
  enter_phase<W>(Phase::construction);
  std::vector<bool> sample(graph.vertex_count());
  if (options.sample) {
    for (const Vertex member : *options.sample) sample[node_of(member)] = true;
    sample[source] = true;
  } else {
    sample = draw_sample(graph.vertex_count(), source, k, options.seed);
  }
  if constexpr (!is_silent<Observer>) observer.on_start(graph, source, k, sample);
  const std::size_t limit =
      options.variant == BundleVariant::simple ? no_search_limit : search_limit(k);
  Bundles<W> bundles = construct_bundles(graph, sample, limit, observer);  // line 1
  observer.on_bundles(bundles);

  enter_phase<W>(Phase::search);
  Distances<W> distance = search_bundles(graph, source, bundles, observer);
  observer.on_finish();
  bundles = {};  // The tree takes their space.
  return with_tree(graph, source, std::move(distance));
}

template <Weight W, template <class> class Nodes, class Observer>
ShortestPaths<W> bundle_on_groups(const Nodes<W>& graph, const Groups& groups, Vertex source,
                                  double k, const BundleOptions& options, Observer& observer) {
  const auto node_of = [&](Vertex vertex) { return groups.first_node[vertex]; };
  const ShortestPaths<W> nodes =
      bundle_as_given(graph, node_of(source), k, options, node_of, observer);
  return merge_groups<W>(
      groups, [&](Vertex node) { return nodes.distance[node]; },
      [&](Vertex node) { return nodes.parent[node]; });
}

template <Weight W>
void check_bundle_input(const Graph<W>& graph, Vertex source, const BundleOptions& options) {
  const Uncounted uncounted;
  check_source(source, graph.vertex_count());
  if (options.k && !(*options.k >= 1 && *options.k <= no_vertex)) {
    throw std::invalid_argument("Bundle Dijkstra needs k from 1 to 2^32 - 1");
  }
  if (options.sample &&
      std::ranges::any_of(*options.sample, [&](Vertex v) { return v >= graph.vertex_count(); })) {
    throw std::invalid_argument("a member of R is not a vertex");
  }
  if (const auto edge = find_one_way_edge(graph)) {
    throw std::invalid_argument("Bundle Dijkstra needs a symmetric graph, and the edge " +
                                std::to_string(edge->from) + " -> " + std::to_string(edge->to) +
                                " has no reverse of the same weight");
  }
}

}  // namespace detail

// The graph must hold each undirected edge in both directions; otherwise this throws
// std::invalid_argument, naming an edge.
template <Weight W, std::derived_from<BundleObserver<W>> Observer>
ShortestPaths<W> bundle_dijkstra(const Graph<W>& graph, Vertex source, const BundleOptions& options,
                                 Observer& observer) {
  detail::check_bundle_input(graph, source, options);
  const Vertex n = graph.vertex_count();
  const bool dense = options.variant == BundleVariant::dense;
  const double k = options.k.value_or(
      dense ? detail::dense_k(n, detail::undirected_edge_count(graph)) : detail::sparse_k(n));
  if (!options.transform)
    return detail::bundle_as_given(graph, source, k, options, std::identity{}, observer);

  detail::enter_phase<W>(detail::Phase::transform);
  detail::count_scans<W>(graph.edge_count());
  if constexpr (detail::is_silent<Observer>) {
    if (!dense) {
      const detail::DegreeThreeView<W> view(graph);
      return detail::bundle_on_groups(view, view, source, k, options, observer);
    }
  }
  const auto split = dense ? detail::to_average_degree(graph) : detail::to_degree_three(graph);
  return detail::bundle_on_groups(split.graph, split, source, k, options, observer);
}

template <Weight W>
ShortestPaths<W> bundle_dijkstra(const Graph<W>& graph, Vertex source,
                                 const BundleOptions& options = {}) {
  detail::Silent<BundleObserver<W>> observer;
  return bundle_dijkstra(graph, source, options, observer);
}

}  // namespace pathproof
