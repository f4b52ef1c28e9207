// Directed graphs with non-negative weights, and what a solver returns for one.
#pragma once

#include <pathproof/model/weight.hpp>

#include <cstdint>
#include <limits>
#include <numeric>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <vector>

namespace pathproof {

// Vertices count from 0.
using Vertex = std::uint32_t;
inline constexpr Vertex no_vertex = std::numeric_limits<Vertex>::max();

template <Weight W>
struct Edge {
  Vertex from = 0;
  Vertex to = 0;
  W weight{};
};

template <Weight W>
struct EdgeList {
  Vertex vertex_count = 0;
  std::vector<Edge<W>> edges;
};

// Makes the list symmetric: adds the reverse of every edge but the self loops.
template <Weight W>
void add_reverse_edges(EdgeList<W>& list) {
  const std::size_t given = list.edges.size();
  list.edges.reserve(2 * given);
  for (std::size_t i = 0; i < given; ++i) {
    const Edge<W>& edge = list.edges[i];
    if (edge.from != edge.to) list.edges.push_back({edge.to, edge.from, edge.weight});
  }
}

// An edge as its tail sees it.
template <Weight W>
struct Arc {
  Vertex to = 0;
  W weight{};
};

namespace detail {

template <Weight W>
class GraphBuilder;

inline void check_graph_size(Vertex vertices, std::size_t edges) {
  if (vertices == no_vertex || edges >= no_vertex) {
    throw std::invalid_argument("a graph holds fewer than 2^32 - 1 vertices and edges");
  }
}

}  // namespace detail

// Immutable adjacency arrays. Parallel edges and self loops are kept, and the edges of a vertex
// stay in the order given.
template <Weight W>
class Graph {
 public:
  // O(n + m). Weights are converted to W, if that cannot narrow them. Throws std::invalid_argument
  // on an endpoint out of range, and on a negative, infinite or NaN weight.
  template <Weight Given>
    requires requires(const Given& given) { W{given}; }
  explicit Graph(const EdgeList<Given>& list) {
    detail::check_graph_size(list.vertex_count, list.edges.size());
    first_arc_.resize(std::size_t{list.vertex_count} + 2);
    for (const auto& edge : list.edges) {
      if (edge.from >= list.vertex_count || edge.to >= list.vertex_count) {
        refuse(edge.from, edge.to, "has an endpoint that is not a vertex");
      }
      if (!detail::is_edge_weight(edge.weight)) {
        refuse(edge.from, edge.to, "has a weight that is negative or not finite");
      }
      ++first_arc_[edge.from + 2];
    }
    std::partial_sum(first_arc_.begin(), first_arc_.end(), first_arc_.begin());
    arcs_.resize(list.edges.size());
    for (const auto& edge : list.edges) {
      arcs_[first_arc_[edge.from + 1]++] = {edge.to, W{edge.weight}};
    }
    first_arc_.pop_back();
  }

  Graph(Vertex vertex_count, std::vector<Edge<W>> edges)
      : Graph(EdgeList<W>{vertex_count, std::move(edges)}) {}

  [[nodiscard]] Vertex vertex_count() const { return static_cast<Vertex>(first_arc_.size() - 1); }
  [[nodiscard]] std::size_t edge_count() const { return arcs_.size(); }

  [[nodiscard, gnu::always_inline]] std::span<const Arc<W>> out(Vertex tail) const {
    return {arcs_.data() + first_arc_[tail], arcs_.data() + first_arc_[tail + 1]};
  }

  // A number below edge_count() for an arc that `out` returned.
  [[nodiscard]] std::size_t index_of(const Arc<W>& arc) const { return &arc - arcs_.data(); }

 private:
  friend class detail::GraphBuilder<W>;

  Graph() = default;

  [[noreturn]] static void refuse(Vertex from, Vertex to, const char* cause) {
    throw std::invalid_argument("the edge " + std::to_string(from) + " -> " + std::to_string(to) +
                                " " + cause);
  }

  std::vector<std::uint32_t> first_arc_;
  std::vector<Arc<W>> arcs_;
};

template <Weight W>
Graph(const EdgeList<W>&) -> Graph<W>;

// An unreachable vertex has no distance. It and the source have the parent `no_vertex`.
template <Weight W>
struct ShortestPaths {
  std::vector<std::optional<W>> distance;
  std::vector<Vertex> parent;
};

namespace detail {

template <Weight W>
using Distances = std::vector<std::optional<W>>;

inline void check_source(Vertex source, Vertex vertex_count) {
  if (source >= vertex_count) {
    throw std::invalid_argument("the source " + std::to_string(source) + " is not a vertex");
  }
}

// The state in which every solver starts: the source at zero, and nothing else reached.
template <Weight W>
ShortestPaths<W> only_source(Vertex vertex_count, Vertex source) {
  check_source(source, vertex_count);
  ShortestPaths<W> paths{Distances<W>(vertex_count), std::vector<Vertex>(vertex_count, no_vertex)};
  paths.distance[source] = W{};
  return paths;
}

template <Weight W>
EdgeList<W> edge_list(const Graph<W>& graph) {
  EdgeList<W> list{graph.vertex_count(), {}};
  list.edges.reserve(graph.edge_count());
  for (Vertex tail = 0; tail < graph.vertex_count(); ++tail) {
    for (const auto& [head, weight] : graph.out(tail)) list.edges.push_back({tail, head, weight});
  }
  return list;
}

}  // namespace detail
}  // namespace pathproof
