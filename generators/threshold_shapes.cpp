#include <pathproof/generators/threshold_shapes.hpp>

#include <algorithm>

namespace pathproof::detail::shapes {

// A path, a fan out of its end, the same fan closing again, and a path onward.
void spindle(Sketch& sketch) {
  const Vertex n = sketch.size();
  const Vertex opening = sketch.random.below(n / 8 + 1);
  const Vertex closing = n - 1 - sketch.random.below(n / 8 + 1);
  for (Vertex vertex = 1; vertex < n; ++vertex) {
    if (vertex > opening && vertex < closing) {
      sketch.link(opening, vertex);
      sketch.link(vertex, closing);
    } else if (vertex != closing || closing == opening + 1) {
      sketch.link(vertex - 1, vertex);
    }
  }
}

// A path, with jumps over stretches of any length that tie with it, or win or lose by 1.
void rivals(Sketch& sketch) {
  std::vector<Exact> along(1);
  for (Vertex vertex = 1; vertex < sketch.size(); ++vertex) {
    sketch.link(vertex - 1, vertex);
    along.push_back(along.back() + sketch.graph.edges.back().weight);
  }
  for (Vertex from = 0; from + 2 < sketch.size();) {
    const Vertex to = sketch.random.between(from + 2, sketch.size() - 1);
    const Exact length = along[to] - along[from] + Exact(std::min(sketch.random.between(-1, 2), 1));
    sketch.link(from, to, std::max(length, Exact{}));
    from = to;
  }
}

void thick(Sketch& sketch) {
  const std::size_t edges = 4 * std::size_t{sketch.size()};
  sketch.graph.vertex_count = std::min(sketch.size(), sketch.random.between<Vertex>(2, 8));
  while (sketch.graph.edges.size() < edges) sketch.link_anywhere(sketch.any_vertex());
}

// A balanced tree, with edges between neighbours in it.
void bushy(Sketch& sketch) {
  const auto children = sketch.random.between<Vertex>(2, 5);
  for (Vertex vertex = 1; vertex < sketch.size(); ++vertex) {
    sketch.link((vertex - 1) / children, vertex);
    if (sketch.random.one_in(2)) sketch.link(vertex, vertex - 1);
  }
}

// Each step of a path lowers the key of a hub, which has an edge back to every step.
void stale_keys(Sketch& sketch) {
  const Vertex hub = sketch.size() - 1;
  for (Vertex vertex = 0; vertex < hub; ++vertex) {
    if (vertex > 0) sketch.link(vertex - 1, vertex, Exact(1));
    sketch.link(vertex, hub, Exact(2 * std::int64_t{hub - vertex}));
    sketch.link(hub, vertex, Exact(1));
  }
}

// A path, with a costly jump from each step of its first half into its second. A search that keeps
// the keys of those jumps comes back to them in random order, and walks the path again. The path
// runs downward so that, after a degree transform, it still passes through the end of each jump.
void overtaken(Sketch& sketch) {
  const Vertex n = sketch.size();
  for (Vertex vertex = 1; vertex < n; ++vertex) {
    sketch.link((vertex + 1) % n, vertex, Exact(1));
    if (vertex <= n / 2) continue;
    sketch.link(vertex, vertex - n / 2, Exact(std::int64_t{n} * (1 + sketch.any_vertex())));
  }
}

// A narrow grid whose rungs are nearly free, so the best path changes rails all the time.
void strip(Sketch& sketch) {
  const auto width = std::clamp<Vertex>(sketch.size() / 4, 2, 10);
  for (Vertex vertex = 1; vertex < sketch.size(); ++vertex) {
    if (vertex >= width) sketch.link(vertex - width, vertex);
    if (vertex % width == 0) continue;
    sketch.link(vertex - 1, vertex, Exact(1));
    sketch.link(vertex, vertex - 1, Exact(1));
  }
}

}  // namespace pathproof::detail::shapes
