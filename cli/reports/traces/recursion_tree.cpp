#include <pathproof/cli/reports/html/svg.hpp>
#include <pathproof/cli/reports/traces/recursion_tree.hpp>

namespace pathproof::detail {

Markup recursion_tree_figure(std::span<const CallRow> calls) {
  constexpr double row_height = 24;
  constexpr double indent = 22;
  constexpr double character_width = 7.4;
  // In the order of CallRow::Role.
  static constexpr std::array<std::string_view, 4> looks{"c5", "c0", "c3 bold", "faint"};
  Markup lines;
  Markup nodes;
  // The last call at each depth.
  std::vector<Spot> callers;
  double width = 0;
  double y = row_height / 2;
  for (const CallRow& call : calls) {
    const Spot at(indent * (call.depth + 0.5), y);
    callers.resize(call.depth, at);
    if (!callers.empty()) {
      const Spot corner(callers.back().real(), y);
      lines += svg_line(callers.back(), corner, "thin faint");
      lines += svg_line(corner, at, "thin faint");
    }
    callers.push_back(at);
    const std::string look(looks.at(static_cast<std::size_t>(call.role)));
    const bool is_culprit = call.role == CallRow::Role::culprit;
    const std::string text = is_culprit ? call.text + "  \u2190 first broken call" : call.text;
    nodes += svg_circle(at, is_culprit ? 7 : 4, (is_culprit ? "solid " : "hollow ") + look);
    nodes += svg_text(at + 12.0, text, "start " + look);
    width = std::max(width, at.real() + 20 + character_width * static_cast<double>(text.size()));
    y += row_height;
  }
  const Picture picture{
      {width, y - row_height / 2},
      "The recursion tree, in the order of the calls. Each row has "
      "a call's arguments and its result. The first call that broke its contract is marked.",
      lines += nodes};
  // It scrolls on a narrow page, where shrinking would leave it unreadable.
  return markup(
      "<figure class='recursion'><figcaption>{}</figcaption><div class='scroll'>"
      "<div style='width: {}px'>{}</div></div></figure>\n",
      picture.description, width, inline_svg(picture));
}

}  // namespace pathproof::detail
