#include <pathproof/cli/reports/html/svg.hpp>

#include <array>

namespace pathproof::detail {

Markup picture_style() {
  return {R"(
:root { --paper: #fff; --panel: #f4f5f7; --ink: #1c2128; --faint: #57606a; --rule: #d3d8de;
  --blue: #0b5cad; --amber: #935400; --green: #17692f; --red: #b81d2c; --violet: #7a3fc0; }
@media screen and (prefers-color-scheme: dark) {
  :root { --paper: #12161c; --panel: #1c222b; --ink: #e4e9ef; --faint: #a0aab6; --rule: #39424e;
    --blue: #74b6ff; --amber: #f0b452; --green: #68d184; --red: #ff8d8d; --violet: #c9a4ff; }
}
svg { color: var(--ink); font: 13px system-ui, sans-serif; }
svg text { fill: currentColor; text-anchor: middle; dominant-baseline: central; }
svg .start { text-anchor: start; }
svg .end { text-anchor: end; }
svg .bold { font-weight: 700; }
svg .halo { stroke: var(--paper); stroke-width: 6; stroke-linejoin: round; paint-order: stroke; }
svg .line { fill: none; stroke: currentColor; stroke-width: 1.5; }
svg .hollow { fill: var(--paper); stroke: currentColor; stroke-width: 1.5; }
svg .solid { fill: currentColor; }
svg .tint { fill: currentColor; fill-opacity: .14; }
svg .thin { stroke-width: 1; }
svg .thick { stroke-width: 3.5; }
svg .dashed { stroke-dasharray: 6 4; }
svg .paper { color: var(--paper); }
svg .grid { color: var(--rule); }
svg .faint { color: var(--faint); }
svg .c0 { color: var(--blue); }
svg .c1 { color: var(--amber); }
svg .c2 { color: var(--green); }
svg .c3 { color: var(--red); }
svg .c4 { color: var(--violet); }
svg .c5 { color: var(--ink); }
)"};
}

Markup svg_text(Spot at, std::string_view text, std::string_view classes) {
  return markup("<text x='{}' y='{}' class='{}'>{}</text>\n", at.real(), at.imag(), classes, text);
}

Markup svg_line(Spot from, Spot to, std::string_view classes) {
  return markup("<path d='M{} {}L{} {}' class='line {}'/>\n", from.real(), from.imag(), to.real(),
                to.imag(), classes);
}

Markup svg_circle(Spot centre, double radius, std::string_view classes) {
  return markup("<circle cx='{}' cy='{}' r='{}' class='{}'/>\n", centre.real(), centre.imag(),
                radius, classes);
}

Markup svg_marker(Spot at, std::size_t kind) {
  static constexpr std::array<std::string_view, marker_count> outlines{
      "m-3.5 0a3.5 3.5 0 0 0 7 0a3.5 3.5 0 0 0-7 0z",
      "m-3.5-3.5h7v7h-7z",
      "m0-5l4.5 8h-9z",
      "m0-5l5 5-5 5-5-5z",
      "m0 5l4.5-8h-9z",
      "m-1.5-5h3v3.5h3.5v3h-3.5v3.5h-3v-3.5h-3.5v-3h3.5z"};
  return markup("<path d='M{} {}{}' class='solid c{}'/>\n", at.real(), at.imag(), outlines.at(kind),
                kind);
}

Markup inline_svg(const Picture& picture) {
  return markup(
      "<svg xmlns='http://www.w3.org/2000/svg' role='img' aria-label='{0}' width='{1}' "
      "height='{2}' viewBox='0 0 {1} {2}' style='--width: {1}px'>\n{3}</svg>\n",
      picture.description, picture.size.real(), picture.size.imag(), picture.shapes);
}

std::string svg_file(const Picture& picture) {
  const Markup shapes =
      markup("<style>{}</style>\n<rect width='100%' height='100%' rx='8' class='solid paper'/>\n{}",
             picture_style(), picture.shapes);
  return inline_svg({picture.size, picture.description, shapes}).source;
}

}  // namespace pathproof::detail
