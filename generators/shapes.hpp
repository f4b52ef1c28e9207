// Graph shapes. Each adds edges to a sketch of n >= 1 vertices, with vertex 0 as its natural
// source. families.cpp says what each is for.
#pragma once

#include <pathproof/generators/weights.hpp>
#include <pathproof/model/graph.hpp>

namespace pathproof::detail {

struct Sketch {
  Random& random;
  WeightStyle style;
  EdgeList<Exact> graph;

  [[nodiscard]] Vertex size() const { return graph.vertex_count; }
  Vertex any_vertex() { return random.below(size()); }
  void link(Vertex from, Vertex to) { link(from, to, draw_weight(random, style)); }
  void link(Vertex from, Vertex to, Exact weight) {
    graph.edges.push_back({from, to, std::move(weight)});
  }
  // An edge from the vertex to a random one.
  void link_anywhere(Vertex from) { link(from, any_vertex()); }
};

namespace shapes {

void sparse(Sketch& sketch);
void dense(Sketch& sketch);
void degree_two(Sketch& sketch);
void tree(Sketch& sketch);
void path(Sketch& sketch);
void grid(Sketch& sketch);
void star(Sketch& sketch);
void layered(Sketch& sketch);
void zero_cycles(Sketch& sketch);
void multigraph(Sketch& sketch);
void unreachable(Sketch& sketch);
void tiny(Sketch& sketch);
void shortcuts(Sketch& sketch);
void decrease_keys(Sketch& sketch);
void ladder(Sketch& sketch);
void fringed(Sketch& sketch);

// These draw their own weights.
void complete_exponential(Sketch& sketch);
void complete_uniform(Sketch& sketch);
void complete_root(Sketch& sketch);
void complete_direct(Sketch& sketch);

}  // namespace shapes
}  // namespace pathproof::detail
