// The gate's page: the terminal's lines, beside a drawing of the failure.
#include <pathproof/cli/reports/gate_text.hpp>
#include <pathproof/cli/reports/html/drawing.hpp>
#include <pathproof/cli/reports/html/html.hpp>
#include <pathproof/cli/reports/html/page.hpp>

namespace pathproof::detail {

std::string html_page(const GateReport& report) {
  static constexpr std::array tones{Tone::good, Tone::bad, Tone::unsure};
  const Tone tone =
      report.awaits_merge() ? Tone::neutral : tones.at(static_cast<std::size_t>(report.verdict));
  Markup rows;
  for (const GateLine& line : gate_lines(report))
    rows += labelled(line.lead, line.text, line.verbatim);
  Markup content = markup("<dl>\n{}</dl>\n", rows);
  if (const auto& failure = report.failure) {
    content = illustrated(
        draw_graph(failure->input, failure->explanation.marked, report.contract.first_vertex()),
        rows);
  }
  std::vector<std::string> settings;
  if (!report.replayed) {
    settings = {fmt::format("seed {}", report.options.seed),
                fmt::format("effort {}", effort_name(report.options.effort))};
  }
  return page(
      report.command(),
      markup("{} {}", badge(tone, gate_verdict_name(report.verdict)), gate_headline(report)),
      settings, card(tone, "program", markup("<code>{}</code>", gate_program(report)), content));
}

}  // namespace pathproof::detail
