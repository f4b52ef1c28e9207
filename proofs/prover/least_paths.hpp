// A case's tree of least paths, as proofs/theory/path-order.spec sees it.
#pragma once

#include <pathproof/proofs/prover/numbered_edges.hpp>

#include <map>

namespace pathproof::detail {

// The tuple of proofs/theory/path-order.spec, with an order of its own so that no solver's is
// trusted.
struct Tuple {
  Exact length;
  std::uint32_t vertices = 0;
  Vertex vertex = no_vertex;
  Vertex predecessor = no_vertex;

  auto operator<=>(const Tuple&) const = default;
};

class LeastPaths {
 public:
  // Nothing stands for a number that no formula reads, such as the label of a vertex with none.
  using Path = std::optional<Tuple>;

  explicit LeastPaths(const Case& input)
      : edges_(input), truth_(least_tuple_tree(Graph(input.directed_edges()), input.source)) {
    admit({});
    for (Vertex v = 0; v < truth_.distance.size(); ++v) admit(distance(v));
  }

  [[nodiscard]] const NumberedEdges& edges() const { return edges_; }

  [[nodiscard]] Path distance(Vertex v) const {
    if (!truth_.distance[v]) return std::nullopt;
    return Tuple{*truth_.distance[v], truth_.hops[v] + 1, v, truth_.parent[v]};
  }

  [[nodiscard]] Path extended(const Path& path, std::size_t e) const {
    if (!path) return std::nullopt;
    return Tuple{path->length + edges_[e].weight, path->vertices + 1, edges_[e].to, edges_[e].from};
  }

  // The Real of a path is its place among those that were admitted before define_in.
  void admit(const Path& path) { places_[path]; }
  [[nodiscard]] std::int64_t place(const Path& path) const { return places_.at(path); }
  [[nodiscard]] const Path& path_at(const Exact& place) const {
    return paths_.at(place.to_int64().value());
  }

  // The graph, and the functions that path-order.spec declares. `has(X, v)` is its (in v X).
  template <class State, class Has>
  void define_in(Follower<State>& run, Has has) {
    paths_.clear();
    for (auto& [path, place] : places_) {
      place = std::ssize(paths_);
      paths_.push_back(path);
    }
    edges_.define_graph_in(run);
    define_tree_in(run);
    run.define("T", [this, has](std::size_t X, Vertex v) { return depth(has, X, v).has_value(); });
    run.define("depth-under",
               [this, has](std::size_t X, Vertex v) { return depth(has, X, v).value_or(0); });
    run.define("streak", [this, has](std::size_t X, Vertex v) {
      std::int64_t members = 0;
      for (; v != no_vertex && has(X, v); v = truth_.parent[v]) ++members;
      return members;
    });
  }

 private:
  [[nodiscard]] bool is_tree_edge(std::size_t e) const {
    const Path to_tail = distance(edges_[e].from);
    return e != edges_.no_edge() && to_tail && extended(to_tail, e) == distance(edges_[e].to);
  }

  // The edges on the path to v after the first member of X, if it meets one.
  template <class Has>
  [[nodiscard]] std::optional<std::int64_t> depth(const Has& has, std::size_t X, Vertex v) const {
    if (!truth_.distance[v]) return std::nullopt;
    std::optional<std::int64_t> found;
    for (std::int64_t edges = 0; v != no_vertex; v = truth_.parent[v], ++edges) {
      if (has(X, v)) found = edges;
    }
    return found;
  }

  template <class State>
  void define_tree_in(Follower<State>& run) const {
    run.define("reachable", [this](Vertex v) { return truth_.distance[v].has_value(); });
    run.define("d", [this](Vertex v) { return place(distance(v)); });
    run.define("hops", [this](Vertex v) { return truth_.hops[v]; });
    run.define("last-edge", [this](Vertex v) {
      return edges_.first([&](std::size_t e) { return edges_[e].to == v && is_tree_edge(e); });
    });
    run.define("tree-edge", [this](std::size_t e) { return is_tree_edge(e); });
    run.define("on-path", [this](Vertex x, Vertex v) {
      if (!truth_.distance[v]) return false;
      while (v != x && v != no_vertex) v = truth_.parent[v];
      return v == x;
    });
    run.define("extended",
               [this](const Exact& x, std::size_t e) { return place(extended(path_at(x), e)); });
  }

  NumberedEdges edges_;
  LeastTupleTree<Exact> truth_;
  std::map<Path, std::int64_t> places_;
  std::vector<Path> paths_;
};

}  // namespace pathproof::detail
