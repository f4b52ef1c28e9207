#include <pathproof/solvers/bundle/bundle.hpp>

#include "figures.hpp"

namespace pathproof::detail {
namespace {

// When, and on which line of Algorithm 1, a vertex got its final label.
struct LastLabel {
  std::size_t time = 0;
  int line = 0;
};

struct BundleRun : BundleObserver<Length> {
  explicit BundleRun(std::uint64_t seed) : map(seed), last(map.spots.size()) {
    const BundleOptions options{.k = 6, .seed = derive_seed(seed, "R"), .transform = false};
    paths = bundle_dijkstra(map.graph, StreetMap::source, options, *this);
  }

  void on_bundles(const Bundles<Length>& built) override { bundles = built; }
  void on_label(Vertex v, const Length& /*label*/, int line, int /*depth*/) override {
    last[v] = {++time, line};
  }

  [[nodiscard]] bool in_ball(Vertex member, Vertex of) const {
    return std::ranges::count(bundles.ball(of), member, &Arc<Length>::to) > 0;
  }
  [[nodiscard]] Length centre_distance(Vertex v) const {
    return *paths.distance[bundles.centre[v]];
  }

  [[nodiscard]] Markup ball(Vertex of, const Sign& sign) const {
    Markup shapes;
    for (const Arc<Length>& member : bundles.ball(of)) shapes += sign(map.spots[member.to]);
    return shapes;
  }
  [[nodiscard]] Markup spoke(Vertex v, std::string_view classes) const {
    return svg_line(map.spots[v], map.spots[bundles.centre[v]], classes);
  }
  [[nodiscard]] Markup sample() const {
    Markup shapes;
    for (Vertex v = 0; v < map.spots.size(); ++v) {
      if (bundles.is_sampled(v)) shapes += marker_sign(1, 1.7)(map.spots[v]);
    }
    return shapes += map.name(StreetMap::source, "s");
  }

  StreetMap map;
  Bundles<Length> bundles;
  ShortestPaths<Length> paths;
  std::vector<LastLabel> last;
  std::size_t time = 0;
};

// Draws the lemma for v, if line 12 gave v its distance across an edge between two separate balls.
std::optional<Picture> lemma_6_at(const BundleRun& run, Vertex v) {
  if (run.last[v].line != 12) return std::nullopt;
  const auto& [map, parent] = std::tie(run.map, run.paths.parent);
  const Vertex z2 = parent[v];
  const Vertex z1 = parent[z2];
  if (z1 == no_vertex || z1 == StreetMap::source) return std::nullopt;
  const Vertex y = parent[z1];
  const bool across = run.in_ball(z2, v) && !run.in_ball(z1, v) && run.in_ball(z1, y) &&
                      !run.in_ball(z2, y) && run.last[z1].time < run.last[v].time &&
                      run.last[v].time < run.last[z2].time;
  const Length now = run.centre_distance(v);
  if (!across || run.centre_distance(y) <= now || run.centre_distance(z1) < now ||
      run.centre_distance(z2) < now || run.centre_distance(parent[y]) >= now) {
    return std::nullopt;
  }

  Picture picture = map.backdrop("The vertices z1 and z2 of Lemma 6, on a shortest path");
  const Sign near_y = circle_sign(11, "line dashed c4");
  const Sign near_v = circle_sign(13, "line thin tint c0");
  picture.shapes += run.ball(y, near_y);
  picture.shapes += run.ball(v, near_v);
  for (Vertex at = v; at != StreetMap::source; at = parent[at])
    picture.shapes += svg_line(map.spots[parent[at]], map.spots[at], at == z2 ? "thick c3" : "c5");
  for (const Vertex end : {y, v}) picture.shapes += run.spoke(end, "dashed c1");
  picture.shapes += run.sample();
  for (const auto& [vertex, name] : {std::pair{y, "y"},
                                     {z1, "z1"},
                                     {z2, "z2"},
                                     {v, "v"},
                                     {run.bundles.centre[y], "b(y)"},
                                     {run.bundles.centre[v], "b(v)"}}) {
    picture.shapes += map.name(vertex, name);
  }
  add_legend(picture, {{line_sign("c5"), "the shortest path from s to v"},
                       {near_y, "Ball(y)"},
                       {line_sign("thick c3"), "its edge from one ball to the other"},
                       {near_v, "Ball(v)"},
                       {line_sign("dashed c1"), "to the nearest member of R"},
                       {marker_sign(1, 1.7), "the sample R"}});
  return picture;
}

}  // namespace

Picture bundles_figure() {
  const BundleRun run(2);
  Picture picture = run.map.backdrop("The bundles of a street map, and one ball");
  const auto spoke_length = [&](Vertex v) {
    return std::abs(run.map.spots[v] - run.map.spots[run.bundles.centre[v]]);
  };
  Vertex widest = 0;
  for (Vertex v = 0; v < run.map.spots.size(); ++v) {
    if (!run.bundles.is_sampled(v)) picture.shapes += run.spoke(v, "c1");
    if (run.bundles.centre[v] != StreetMap::source && spoke_length(v) > spoke_length(widest))
      widest = v;
  }
  const Sign in_ball = circle_sign(11, "line tint c0");
  picture.shapes += run.ball(widest, in_ball);
  picture.shapes += run.sample();
  picture.shapes += run.map.name(widest, "v");
  picture.shapes += run.map.name(run.bundles.centre[widest], "b(v)");
  add_legend(picture, {{marker_sign(1, 1.7), "the sample R"},
                       {in_ball, "Ball(v): nearer to v than b(v) is"},
                       {line_sign("c1"), "from a vertex to its bundle's member of R"},
                       {line_sign("grid"), "an edge of the graph"}});
  return picture;
}

Picture lemma_6_figure() {
  return first_picture([](std::uint64_t seed) {
    const BundleRun run(seed);
    std::optional<Picture> picture;
    for (Vertex v = 0; v < run.map.spots.size() && !picture; ++v) picture = lemma_6_at(run, v);
    return picture;
  });
}

}  // namespace pathproof::detail
