// The gate's page: the terminal's lines, beside a drawing of each failure.
#include <pathproof/cli/reports/gate_text.hpp>
#include <pathproof/cli/reports/html/drawing.hpp>
#include <pathproof/cli/reports/html/html.hpp>
#include <pathproof/cli/reports/html/page.hpp>
#include <pathproof/cli/reports/traces/player.hpp>
#include <pathproof/cli/reports/traces/recursion_tree.hpp>
#include <pathproof/gate/traces/judged_run.hpp>

namespace pathproof::detail {
namespace {

std::optional<Markup> player_of(const Contract& contract, const GateFailure& failure) {
  if (contract.trace == nullptr) return std::nullopt;
  const LemmaDetails& details = failure.details;
  const std::optional<Film> film =
      film_of(trace_settings(contract), failure.input, failure.trace, details.line);
  if (!film) return std::nullopt;
  Playbill bill{details.line};
  if (details.cause_line > 0) bill.cause = details.cause_line;
  if (!film->is_transformed) bill.marked = failure.explanation.marked;
  return player(*film, bill);
}

Markup content(const GateReport& report, const std::vector<GateLine>& lines,
               const GateFailure* drawn) {
  Markup rows;
  for (const GateLine& line : lines) rows += labelled(line.lead, line.text, line.verbatim);
  if (drawn == nullptr || report.is_of_cost(*drawn)) return markup("<dl>\n{}</dl>\n", rows);
  if (const auto steps = player_of(report.contract, *drawn))
    return markup("<dl>\n{}</dl>\n{}", rows, *steps);
  Markup whole = illustrated(
      draw_graph(drawn->input, drawn->explanation.marked, report.contract.first_vertex()), rows);
  if (!drawn->details.calls.empty()) whole += recursion_tree_figure(drawn->details.calls);
  return whole;
}

}  // namespace

std::string html_page(const GateReport& report) {
  static constexpr std::array tones{Tone::good, Tone::bad, Tone::unsure};
  const Tone tone =
      report.awaits_merge() ? Tone::neutral : tones.at(static_cast<std::size_t>(report.verdict));
  Markup cards = card(tone, "program", markup("<code>{}</code>", gate_program(report)),
                      content(report, gate_lines(report),
                              report.failure && !report.kept_going ? &*report.failure : nullptr));
  for (std::size_t number = 0; const GateSection& section : gate_sections(report)) {
    cards += card(tone, fmt::format("failure-{}", ++number), markup("{}", section.title),
                  content(report, section.lines, section.failure));
  }
  std::vector<std::string> settings;
  if (!report.replayed) {
    settings = {fmt::format("seed {}", report.options.seed),
                fmt::format("effort {}", effort_name(report.options.effort))};
  }
  return page(
      report.command(),
      markup("{} {}", badge(tone, gate_verdict_name(report.verdict)), gate_headline(report)),
      settings, cards);
}

}  // namespace pathproof::detail
