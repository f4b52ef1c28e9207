// What every picture shares: its colours, its classes and its frame.
#pragma once

#include <pathproof/cli/reports/html/markup.hpp>

#include <complex>

namespace pathproof::detail {

// x + iy in pixels, with y pointing down.
using Spot = std::complex<double>;

struct Picture {
  Spot size;
  // For a reader who cannot see it.
  std::string description;
  Markup shapes;
};

// The colours for light, dark and print, and the classes that shapes use.
[[nodiscard]] Markup picture_style();

// `classes` may add "start" or "end" to the default, which is centred on the spot.
[[nodiscard]] Markup svg_text(Spot at, std::string_view text, std::string_view classes = "");
[[nodiscard]] Markup svg_line(Spot from, Spot to, std::string_view classes);
[[nodiscard]] Markup svg_circle(Spot centre, double radius, std::string_view classes);

// The classes c0 to c5 are colours, and each has a marker of its own shape.
inline constexpr std::size_t marker_count = 6;
[[nodiscard]] Markup svg_marker(Spot at, std::size_t kind);

// For a page that has picture_style.
[[nodiscard]] Markup inline_svg(const Picture& picture);

// With its own style and background, so that it can be read on any page.
[[nodiscard]] std::string svg_file(const Picture& picture);

}  // namespace pathproof::detail
