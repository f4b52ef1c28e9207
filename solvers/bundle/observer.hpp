// What Bundle Dijkstra tells an observer, in the paper's terms. Override the events of interest.
#pragma once

#include <pathproof/model/graph.hpp>

#include <span>
#include <vector>

namespace pathproof {

// What Section 3.1 constructs.
template <Weight W>
struct Bundles {
  // b(v), a nearest member of R. It is v for a member, and no_vertex where the component of v
  // holds none, so that the source cannot reach it.
  std::vector<Vertex> centre;
  // dist(v, b(v))
  std::vector<W> radius;
  // The balls, end to end: that of v starts at first_in_ball[v].
  std::vector<Arc<W>> ball_members;
  std::vector<std::size_t> first_in_ball;

  [[nodiscard]] bool is_sampled(Vertex vertex) const { return centre[vertex] == vertex; }

  // Ball(v): the vertices strictly nearer to v than b(v) is, each with its distance from v.
  [[nodiscard]] std::span<const Arc<W>> ball(Vertex vertex) const {
    return {ball_members.data() + first_in_ball[vertex],
            ball_members.data() + first_in_ball[vertex + 1]};
  }
};

template <Weight W>
struct BundleObserver {
  virtual ~BundleObserver() = default;

  // The graph that is searched, after any transform. All later events speak of its vertices, and
  // it lives until on_finish has returned. `sample` is R, or R1 for Algorithm 2.
  virtual void on_start(const Graph<W>& /*graph*/, Vertex /*source*/, double /*k*/,
                        const std::vector<bool>& /*sample*/) {}
  // The search from a vertex outside the sample ended, with these extracted, the vertex first.
  virtual void on_search(std::span<const Arc<W>> /*extracted*/) {}
  // They live until on_finish has returned.
  virtual void on_bundles(const Bundles<W>& /*bundles*/) {}

  // Algorithm 1. Step 1 follows on_extract, and visits each vertex of the bundle in turn.
  virtual void on_extract(Vertex /*u*/) {}
  virtual void on_visit(Vertex /*v*/) {}
  virtual void on_step_1_done() {}
  virtual void on_step_2_done() {}
  // Relax, called on this line, lowered a label. `depth` is 0, or how deep Step 3 has recursed.
  virtual void on_label(Vertex /*v*/, const W& /*label*/, int /*line*/, int /*depth*/) {}
  // Line 7, 9 or 17 has been run for this v, y or z1, whether or not it lowered a label.
  virtual void on_vertex_done(int /*line*/, Vertex /*vertex*/) {}
  // The same for line 12 and an edge out of z2, or line 15 and an edge out of x.
  virtual void on_edge_done(int /*line*/, Vertex /*tail*/, const Arc<W>& /*edge*/) {}
  // The loop of line 8, 10 or 16 has ended.
  virtual void on_loop_done(int /*line*/) {}
  virtual void on_finish() {}
};

}  // namespace pathproof
