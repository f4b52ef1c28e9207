#include <pathproof/generators/complete.hpp>
#include <pathproof/generators/shapes.hpp>

#include <algorithm>
#include <numeric>

namespace pathproof::detail::shapes {
namespace {

Vertex square_side(Vertex n) {
  Vertex side = 1;
  while (std::uint64_t{side} * side < n) ++side;
  return side;
}

void add_random_edges(Sketch& sketch, std::size_t count) {
  for (; count > 0; --count) sketch.link_anywhere(sketch.any_vertex());
}

}  // namespace

void tree(Sketch& sketch) {
  for (Vertex vertex = 1; vertex < sketch.size(); ++vertex) {
    sketch.link(sketch.random.below(vertex), vertex);
  }
}

void sparse(Sketch& sketch) {
  tree(sketch);
  add_random_edges(sketch, 3 * std::size_t{sketch.size()} + 1);
}

void dense(Sketch& sketch) {
  const int percent = sketch.random.between(30, 100);
  for (Vertex from = 0; from < sketch.size(); ++from) {
    for (Vertex to = 0; to < sketch.size(); ++to) {
      if (from != to && sketch.random.below(100) < percent) sketch.link(from, to);
    }
  }
}

void degree_two(Sketch& sketch) {
  std::vector<Vertex> partner(sketch.size());
  std::iota(partner.begin(), partner.end(), 0);
  sketch.random.shuffle(partner);
  for (Vertex vertex = 0; vertex < sketch.size(); ++vertex) {
    sketch.link(vertex, (vertex + 1) % sketch.size());
    sketch.link(vertex, partner[vertex]);
  }
}

void path(Sketch& sketch) {
  for (Vertex vertex = 1; vertex < sketch.size(); ++vertex) sketch.link(vertex - 1, vertex);
}

void grid(Sketch& sketch) {
  const Vertex width = square_side(sketch.size());
  const auto link_both_ways = [&](Vertex a, Vertex b) {
    sketch.link(a, b);
    sketch.link(b, a, sketch.graph.edges.back().weight);
  };
  for (Vertex vertex = 1; vertex < sketch.size(); ++vertex) {
    if (vertex % width != 0) link_both_ways(vertex - 1, vertex);
    if (vertex >= width) link_both_ways(vertex - width, vertex);
  }
}

void star(Sketch& sketch) {
  for (Vertex leaf = 1; leaf < sketch.size(); ++leaf) sketch.link(0, leaf);
}

void layered(Sketch& sketch) {
  const Vertex width = sketch.random.between<Vertex>(2, square_side(sketch.size()) + 1);
  for (Vertex vertex = 1; vertex < sketch.size(); ++vertex) {
    const Vertex layer = (vertex - 1) / width;
    for (int edge = layer == 0 ? 1 : 3; edge > 0; --edge) {
      sketch.link(layer == 0 ? 0 : 1 + (layer - 1) * width + sketch.random.below(width), vertex);
    }
  }
}

void zero_cycles(Sketch& sketch) {
  for (Vertex first = 0; first < sketch.size();) {
    const Vertex length = std::min(sketch.random.between<Vertex>(1, 5), sketch.size() - first);
    for (Vertex i = 0; i < length; ++i) sketch.link(first + i, first + (i + 1) % length, Exact{});
    if (first > 0) sketch.link(sketch.random.below(first), first);
    first += length;
  }
  add_random_edges(sketch, sketch.size() / 2);
}

void multigraph(Sketch& sketch) {
  tree(sketch);
  add_random_edges(sketch, sketch.size() / 2);
  for (std::size_t i = sketch.graph.edges.size(); i-- > 0;) {
    const Edge<Exact> edge = sketch.graph.edges[i];
    if (sketch.random.one_in(2)) sketch.link(edge.from, edge.to);
    if (sketch.random.one_in(4)) sketch.link(edge.from, edge.to, edge.weight);
  }
  for (Vertex vertex = 0; vertex < sketch.size(); ++vertex) {
    if (sketch.random.one_in(3)) sketch.link(vertex, vertex);
  }
}

void unreachable(Sketch& sketch) {
  const Vertex reached = sketch.random.between<Vertex>(1, sketch.size());
  const Vertex touched = sketch.random.between(reached, sketch.size());
  for (Vertex vertex = 1; vertex < reached; ++vertex) {
    sketch.link(sketch.random.below(vertex), vertex);
    sketch.link(vertex, sketch.random.below(reached));
  }
  // Half the time the rest stays apart even when directions are ignored.
  const Vertex first_head = sketch.random.one_in(2) ? 0 : reached;
  for (Vertex vertex = reached; vertex < touched; ++vertex) {
    sketch.link(vertex, sketch.random.between(first_head, touched - 1));
  }
}

void tiny(Sketch& sketch) {
  sketch.graph.vertex_count = std::min(sketch.size(), sketch.random.between<Vertex>(1, 2));
  add_random_edges(sketch, sketch.random.below(4U));
}

void shortcuts(Sketch& sketch) {
  for (Vertex vertex = 1; vertex < sketch.size(); ++vertex) {
    const Vertex reach = std::min<Vertex>(vertex, 4);
    const Vertex near = vertex - sketch.random.between<Vertex>(1, std::min<Vertex>(reach, 2));
    sketch.link(near, vertex);
    // A jump costs about as much as the steps it passes over, so either may win.
    const Vertex jump = sketch.random.between<Vertex>(1, reach);
    if (vertex - jump == near) continue;
    sketch.link(vertex - jump, vertex, draw_weight(sketch.random, sketch.style) * Exact(jump));
  }
}

void decrease_keys(Sketch& sketch) {
  const Vertex spine = std::min(square_side(sketch.size()), Vertex{4});
  for (Vertex vertex = 0; vertex < spine; ++vertex) {
    if (vertex > 0) sketch.link(vertex - 1, vertex, Exact(1));
    for (Vertex leaf = spine; leaf < sketch.size(); ++leaf) {
      const std::int64_t band = std::int64_t{spine - vertex} * (sketch.size() + 1);
      sketch.link(vertex, leaf, Exact(band + sketch.any_vertex()));
    }
  }
}

void ladder(Sketch& sketch) {
  // The direct edges find every vertex at once, far too late, and farthest first. A label-
  // correcting search then moves each improvement along the path one step a round.
  for (Vertex vertex = sketch.size() - 1; vertex > 0; --vertex) {
    sketch.link(0, vertex, Exact(2 * std::int64_t{vertex}));
    if (vertex > 1) sketch.link(vertex - 1, vertex, Exact(1));
  }
}

void fringed(Sketch& sketch) {
  const Vertex core = (2 * sketch.size() + 2) / 3;
  Sketch inner{sketch.random, sketch.style, {core, {}}};
  shortcuts(inner);
  sketch.graph.edges = std::move(inner.graph.edges);
  for (Vertex leaf = core; leaf < sketch.size(); ++leaf) {
    sketch.link(sketch.random.below(core), leaf,
                draw_weight(sketch.random, sketch.style) * Exact(core));
  }
}

void complete_exponential(Sketch& sketch) {
  sketch.graph = complete_graph(sketch.random, sketch.size(), {});
}

void complete_uniform(Sketch& sketch) {
  sketch.graph = complete_graph(sketch.random, sketch.size(), {.uniform = true});
}

void complete_root(Sketch& sketch) {
  sketch.graph = complete_graph(sketch.random, sketch.size(), {.power = 0.5});
}

void complete_direct(Sketch& sketch) {
  sketch.graph = complete_graph_from_tree(sketch.random, sketch.size());
}

}  // namespace pathproof::detail::shapes
