// The manual's figures, each drawn from what a real run told its observer. To draw them again:
//   cmake --build build --target figures
#pragma once

#include <pathproof/cli/reports/html/svg.hpp>
#include <pathproof/model/graph.hpp>

#include <functional>

namespace pathproof::detail {

using Length = std::int64_t;

inline constexpr double figure_width = 720;

// A random street map. Every street runs both ways, and its weight is its length.
struct StreetMap {
  explicit StreetMap(std::uint64_t seed);

  // The streets and corners, faintly, with nothing marked.
  [[nodiscard]] Picture backdrop(std::string description) const;
  [[nodiscard]] Markup name(Vertex vertex, std::string_view text) const;

  static constexpr Vertex columns = 10;
  static constexpr Vertex rows = 6;
  static constexpr Vertex source = 2 * columns;
  std::vector<Spot> spots;
  Graph<Length> graph;
};

// The first picture that `attempt` makes, on seeds from 1 up.
[[nodiscard]] Picture first_picture(
    const std::function<std::optional<Picture>(std::uint64_t)>& attempt);

// Draws a sign at a spot, in a figure and in its legend.
using Sign = std::function<Markup(Spot)>;

[[nodiscard]] Sign marker_sign(std::size_t kind, double scale = 1.5);
[[nodiscard]] Sign circle_sign(double radius, const std::string& classes);
[[nodiscard]] Sign line_sign(const std::string& classes);

// Below the picture, in two columns.
void add_legend(Picture& picture, const std::vector<std::pair<Sign, std::string>>& entries);

[[nodiscard]] Picture recursion_figure();
[[nodiscard]] Picture pivots_figure();
[[nodiscard]] Picture bundles_figure();
[[nodiscard]] Picture lemma_6_figure();
[[nodiscard]] Picture pertinence_figure();

}  // namespace pathproof::detail
