// The frame of an HTML report, and the pieces that all its kinds share.
#pragma once

#include <pathproof/audit/findings.hpp>
#include <pathproof/cli/reports/html/svg.hpp>

namespace pathproof::detail {

// Each has a colour, and a sign of its own for a reader who cannot tell the colours apart.
enum class Tone { good, bad, known, unsure, neutral };

[[nodiscard]] Markup badge(Tone tone, std::string_view text);

// A box with a heading, which an address may point to by `id`.
[[nodiscard]] Markup card(Tone tone, std::string_view id, const Markup& heading,
                          const Markup& content);

// A row of a <dl>. `verbatim` text keeps its spaces and line breaks.
[[nodiscard]] Markup labelled(std::string_view lead, std::string_view text, bool verbatim = false);

// A drawing with its key, beside the `rows` that explain it.
[[nodiscard]] Markup illustrated(const Picture& drawing, const Markup& rows);

// A plot under its description.
[[nodiscard]] Markup plot_figure(const Picture& plot);

// One file, with nothing to fetch and no script but a player's. `settings` are short, such as "seed
// 7".
[[nodiscard]] std::string page(std::string_view command, const Markup& headline,
                               std::span<const std::string> settings, const Markup& content);

}  // namespace pathproof::detail
