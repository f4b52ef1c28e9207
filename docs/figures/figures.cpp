#include "figures.hpp"

#include <pathproof/model/random.hpp>

namespace pathproof::detail {
namespace {

constexpr double block = figure_width / StreetMap::columns;

// Fills `spots` with the corners.
EdgeList<Length> draw_streets(std::uint64_t seed, std::vector<Spot>& spots) {
  constexpr Vertex columns = StreetMap::columns;
  Random random(seed);
  EdgeList<Length> list{columns * StreetMap::rows, {}};
  const auto shifted = [&](Vertex line) { return (line + 0.25 + random.uniform() / 2) * block; };
  const auto connect = [&](Vertex a, Vertex b) {
    list.edges.push_back({a, b, std::llround(1000 * std::abs(spots[a] - spots[b]))});
  };
  for (Vertex vertex = 0; vertex < list.vertex_count; ++vertex) {
    spots.push_back(Spot{shifted(vertex % columns), shifted(vertex / columns) * 0.85} +
                    Spot(0, 10));
    if (vertex % columns > 0) connect(vertex - 1, vertex);
    if (vertex >= columns && (vertex % columns == 0 || !random.one_in(4)))
      connect(vertex - columns, vertex);
  }
  add_reverse_edges(list);
  return list;
}

}  // namespace

StreetMap::StreetMap(std::uint64_t seed) : graph(draw_streets(seed, spots)) {}

Picture StreetMap::backdrop(std::string description) const {
  Picture picture{{figure_width, rows * block * 0.85 + 20}, std::move(description)};
  for (const Edge<Length>& edge : edge_list(graph).edges) {
    if (edge.from < edge.to) picture.shapes += svg_line(spots[edge.from], spots[edge.to], "grid");
  }
  for (const Spot spot : spots) picture.shapes += svg_circle(spot, 2.5, "solid faint");
  return picture;
}

Markup StreetMap::name(Vertex vertex, std::string_view text) const {
  return svg_text(spots[vertex] + Spot(-13, -18), text, "bold halo");
}

Picture first_picture(const std::function<std::optional<Picture>(std::uint64_t)>& attempt) {
  for (std::uint64_t seed = 1; seed < 1'000'000; ++seed) {
    if (std::optional<Picture> picture = attempt(seed)) return *std::move(picture);
  }
  throw std::runtime_error("no run showed what a figure needs");
}

Sign marker_sign(std::size_t kind, double scale) {
  return [=](Spot at) {
    return markup("<g transform='translate({} {}) scale({})'>{}</g>\n", at.real(), at.imag(), scale,
                  svg_marker({}, kind));
  };
}

Sign circle_sign(double radius, const std::string& classes) {
  return [=](Spot at) { return svg_circle(at, radius, classes); };
}

Sign line_sign(const std::string& classes) {
  return [=](Spot at) { return svg_line(at - 11.0, at + 11.0, classes); };
}

void add_legend(Picture& picture, const std::vector<std::pair<Sign, std::string>>& entries) {
  bool second = false;
  for (const auto& [sign, text] : entries) {
    if (!second) picture.size += Spot(0, 28);
    const Spot at(second ? figure_width / 2 + 20 : 30, picture.size.imag() - 14);
    picture.shapes += sign(at);
    picture.shapes += svg_text(at + 20.0, text, "start");
    second = !second;
  }
  picture.size += Spot(0, 8);
}

}  // namespace pathproof::detail
