#include <pathproof/solvers/bmssp/bmssp.hpp>

#include "figures.hpp"

namespace pathproof::detail {
namespace {

struct Call {
  std::uint32_t level = 0;
  BmsspBound<Length> bound;
  std::vector<Vertex> sources, pivots, complete;
  std::vector<std::pair<Vertex, Vertex>> forest;
  bool partial = false;
};

// The calls of one run, in the order in which they returned.
struct Recording : BmsspObserver<Length> {
  Recording(const StreetMap& map, std::uint32_t k, std::uint32_t t) {
    distance = bmssp(map.graph, StreetMap::source, {k, t, false}, *this).distance;
  }

  void on_call(std::uint32_t level, const Bound& bound, Vertices sources) override {
    open.push_back({level, bound, {sources.begin(), sources.end()}});
  }
  void on_forest_edge(Vertex from, Vertex to) override {
    open.back().forest.emplace_back(from, to);
  }
  void on_pivots(Vertices pivots, Vertices /*W*/, bool /*exited_early*/) override {
    open.back().pivots.assign(pivots.begin(), pivots.end());
  }
  void on_return(const Bound& reached, Vertices complete) override {
    Call& call = calls.emplace_back(std::move(open.back()));
    open.pop_back();
    call.partial = below(reached, call.bound);
    call.complete.assign(complete.begin(), complete.end());
  }

  std::vector<Call> open, calls;
  Distances<Length> distance;
};

Markup box(Spot corner, Spot size, bool partial) {
  return markup("<rect x='{}' y='{}' width='{}' height='{}' rx='4' class='{}'/>\n", corner.real(),
                corner.imag(), size.real(), size.imag(),
                partial ? "line dashed c1" : "line tint c0");
}

// A call in which FindPivots kept some sources, and dropped others that had grown a tree.
bool is_telling(const Call& call) {
  const auto is_source = [&](Vertex v) { return std::ranges::count(call.sources, v) > 0; };
  const auto from_dropped = [&](const auto& edge) {
    return is_source(edge.first) && std::ranges::count(call.pivots, edge.first) == 0;
  };
  return call.sources.size() >= 5 && call.pivots.size() == 2 &&
         std::ranges::any_of(call.forest, from_dropped) &&
         std::ranges::none_of(call.forest, is_source, &std::pair<Vertex, Vertex>::second);
}

}  // namespace

Picture recursion_figure() {
  const StreetMap map(1);
  const Recording run(map, 2, 2);
  constexpr double cell = 10.6;
  const auto x_of = [&](Vertex vertex) {
    const auto nearer = [&](const auto& distance) { return distance < run.distance[vertex]; };
    return 76 + cell * static_cast<double>(std::ranges::count_if(run.distance, nearer));
  };
  const std::uint32_t top = run.calls.back().level;
  const auto y_of = [&](std::uint32_t level) { return 34.0 + 46 * (top - level); };
  Picture picture{{figure_width, y_of(0) + 54}, "BMSSP's calls, by level and by distance"};
  for (std::uint32_t level = 0; level <= top; ++level)
    picture.shapes += svg_text({14, y_of(level)}, fmt::format("level {}", level), "start");
  const Sign returned = circle_sign(2, "solid");
  const Sign pivot = marker_sign(3, 0.9);
  for (const Call& call : run.calls) {
    if (call.complete.empty()) continue;
    const double y = y_of(call.level);
    const auto [first, last] = std::ranges::minmax(call.complete, {}, x_of);
    picture.shapes +=
        box({x_of(first) - 4, y - 15}, {x_of(last) - x_of(first) + 8, 30}, call.partial);
    for (const Vertex vertex : call.complete) {
      const Sign& sign = std::ranges::count(call.pivots, vertex) > 0 ? pivot : returned;
      picture.shapes += sign({x_of(vertex), y});
    }
  }
  picture.shapes +=
      svg_text({390, y_of(0) + 34}, "the vertices, from nearest to farthest", "faint");
  const auto box_sign = [](bool partial) {
    return [=](Spot at) { return box(at - Spot(11, 8), {22, 16}, partial); };
  };
  add_legend(picture, {{box_sign(false), "a successful call"},
                       {returned, "a vertex that the call returned, in U"},
                       {box_sign(true), "a partial call"},
                       {pivot, "one that was also its pivot"}});
  return picture;
}

Picture pivots_figure() {
  return first_picture([](std::uint64_t seed) -> std::optional<Picture> {
    const StreetMap map(seed);
    const Recording run(map, 3, 3);
    const auto call = std::ranges::find_if(run.calls, is_telling);
    if (call == run.calls.end()) return std::nullopt;
    Picture picture = map.backdrop("One call of FindPivots");
    const Sign source = circle_sign(10, "hollow");
    const Sign reached = marker_sign(0);
    const Sign pivot = marker_sign(3);
    for (const auto& [from, to] : call->forest) {
      picture.shapes += svg_line(map.spots[from], map.spots[to], "thick c0");
      picture.shapes += reached(map.spots[to]);
    }
    for (const Vertex vertex : call->sources) picture.shapes += source(map.spots[vertex]);
    for (const Vertex vertex : call->pivots) picture.shapes += pivot(map.spots[vertex]);
    picture.shapes += map.name(StreetMap::source, "s");
    add_legend(picture, {{source, "the frontier S"},
                         {reached, "reached within k rounds, below B"},
                         {pivot, "a pivot: its tree has k vertices or more"},
                         {line_sign("thick c0"), "the forest F"}});
    return picture;
  });
}

}  // namespace pathproof::detail
