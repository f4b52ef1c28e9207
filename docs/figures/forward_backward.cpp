#include <pathproof/generators/complete.hpp>
#include <pathproof/solvers/forward_backward/forward_backward.hpp>

#include "figures.hpp"
#include <set>

namespace pathproof::detail {
namespace {

struct QueuedEdges : ForwardBackwardObserver<Exact> {
  void on_insert_p(Vertex u, Vertex v, const Exact& /*c*/, bool from_requests) override {
    if (!from_requests) forward.emplace(u, v);
  }
  void on_insert_q(Vertex u, Vertex v, const Exact& /*c*/) override { backward.emplace(u, v); }
  void on_request(Vertex u, Vertex v, const Exact& /*c*/) override { requested.emplace(u, v); }
  void on_median(const Exact& distance) override { median = distance.to_double(); }

  std::set<std::pair<Vertex, Vertex>> forward, backward, requested;
  double median = 0;
};

}  // namespace

Picture pertinence_figure() {
  Random random(1);
  const EdgeList<Exact> list = complete_graph(random, 40, {});
  QueuedEdges run;
  const auto paths = forward_backward(SortedGraph(Graph(list)), 0, run);
  const auto distance = [&](Vertex vertex) { return paths.distance[vertex]->to_double(); };
  const double median = run.median;
  const double farthest = std::ranges::max(paths.distance)->to_double();
  const double heaviest = 2.1 * std::max(median, farthest - median);
  const auto at = [&](double d, double weight) {
    return Spot(30 + 660 * d / farthest, 370 - 330 * weight / heaviest);
  };

  Picture picture{{figure_width, 424}, "The edges that a run queued, by distance and by weight"};
  for (const auto& [end, colour] : {std::pair{0.0, "c0"}, {farthest, "c1"}}) {
    const Spot peak = at(end, 2 * std::abs(median - end));
    picture.shapes += markup("<path d='M{} {}V370H{}z' class='line thin tint {}'/>\n", peak.real(),
                             peak.imag(), at(median, 0).real(), colour);
  }
  picture.shapes += svg_line(at(median, 0), at(median, heaviest), "dashed");
  picture.shapes += svg_text(at(median, 0) + Spot(0, 16), "M", "bold");
  picture.shapes += svg_text(at(0, 0) + Spot(0, 16), "0");
  picture.shapes += svg_text({20, 20}, "↑ weight c", "start faint");
  picture.shapes += svg_text(at(median / 2, 0) + Spot(0, 16), "out-edges of u, at d[u]", "faint");
  picture.shapes += svg_text(at(median / 2, 0) + Spot(0, 36), "shaded: c ≤ 2(M − d[u])", "c0");
  const Spot right = at((median + farthest) / 2, 0);
  picture.shapes += svg_text(right + Spot(0, 16), "in-edges of v, at d[v]", "faint");
  picture.shapes += svg_text(right + Spot(0, 36), "shaded: c < 2(d[v] − M)", "c1");

  const Sign passed = circle_sign(1.2, "solid faint");
  const Sign forward = marker_sign(0, 0.9);
  const Sign requested = marker_sign(1, 0.9);
  const Sign waiting = circle_sign(3, "hollow c1");
  for (const auto& [u, v, exact] : list.edges) {
    const double weight = exact.to_double();
    if (weight > heaviest) continue;
    if (distance(u) <= median)
      picture.shapes += (run.forward.contains({u, v}) ? forward : passed)(at(distance(u), weight));
    if (distance(v) <= median) continue;
    const Sign& unrequested = run.backward.contains({u, v}) ? waiting : passed;
    picture.shapes +=
        (run.requested.contains({u, v}) ? requested : unrequested)(at(distance(v), weight));
  }
  add_legend(picture, {{forward, "entered P from its tail's list"},
                       {requested, "entered Q, and was requested"},
                       {passed, "not queued from this end"},
                       {waiting, "entered Q, and was not"}});
  return picture;
}

}  // namespace pathproof::detail
