// The page of count: who beat Dijkstra's algorithm, and each solver's growth against its bound.
#include <pathproof/cli/reports/count/count_text.hpp>
#include <pathproof/cli/reports/count/crossover.hpp>
#include <pathproof/cli/reports/html/html.hpp>
#include <pathproof/cli/reports/html/page.hpp>
#include <pathproof/cli/reports/html/plot.hpp>

namespace pathproof::detail {
namespace {

// Additions plus comparisons, divided by the row's `unit`.
template <class Unit>
std::vector<Point> points_of(std::span<const CountSeries> all, Unit unit,
                             std::optional<double> limit = {}) {
  std::vector<Point> points;
  for (const CountSeries& series : all) {
    for (const CountRow& row : series.rows) {
      points.push_back({series.name(), static_cast<double>(row.vertices),
                        per(row.total.weight_operations(), static_cast<double>(row.*unit)), limit});
    }
  }
  return points;
}

Markup table(const CountTable& rows) {
  Markup head;
  for (const std::string& title : rows.front()) head += markup("<th>{}</th>", title);
  Markup body;
  for (const auto& row : std::span(rows).subspan(1)) {
    Markup cells;
    for (const std::string& cell : row) cells += markup("<td>{}</td>", cell);
    body += markup("<tr>{}</tr>\n", cells);
  }
  return markup("<div class='scroll'><table>\n<thead><tr>{}</tr></thead>\n{}</table></div>\n", head,
                body);
}

Markup ledgers(const CountReport& report) {
  Markup content = markup("<h2>Where the operations go</h2>\n<p>{}</p>\n", crossover_assumptions);
  for (const CountSeries& series : report.series) {
    std::vector<Point> points;
    for (const LedgerLine* line : ledger_lines_of(series)) {
      for (const CountRow& row : series.rows) {
        points.push_back({std::string(line->name), static_cast<double>(row.vertices),
                          per_edge(row.accounts.of(line), row)});
      }
    }
    if (points.empty()) continue;
    content += markup(
        "<article class='claim'>\n<h3>{}</h3>\n<p>{}</p>\n<div "
        "class='plots'>{}{}</div>\n</article>\n",
        series.name(), crossover_text(series),
        plot_figure(stacked_plot(points, "Additions plus comparisons for an edge, by line",
                                 "vertices", {400, 300})),
        table(ledger_table(series)));
  }
  return content;
}

}  // namespace

Markup count_findings(const CountReport& report) {
  Markup items;
  for (const CountSeries& series : report.series) {
    if (!series.is_baseline())
      items += markup("<li><b>{}:</b> {}. <small>It has the {}.</small> {}</li>\n", series.name(),
                      count_comparison(series), bound_heading(series), bound_warning(series));
  }
  Markup figures;
  for (std::span<const CountSeries> rest = report.series; !rest.empty();) {
    const auto group = rest.first(std::min(rest.size(), marker_count));
    rest = rest.subspan(group.size());
    constexpr Spot size(420, 280);
    figures += plot_figure(plot(points_of(group, &CountRow::edges),
                                "Additions plus comparisons, per edge", "vertices", size));
    figures +=
        plot_figure(plot(points_of(group, &CountRow::baseline, 1),
                         "As a multiple of the better baseline's (dashed)", "vertices", size));
  }
  return markup("<ul>\n{}</ul>\n<div class='plots'>\n{}</div>\n<h4>{}</h4>\n{}", items, figures,
                side_by_side_title, table(side_by_side_table(report)));
}

std::string html_page(const CountReport& report) {
  Markup content = markup("<h2>Findings</h2>\n{}", count_findings(report));
  if (report.with_ledger) content += ledgers(report);
  content += markup("<h2>Each solver against its bound</h2>\n<p>{}</p>\n", count_key);
  for (const CountSeries& series : report.series) {
    const Picture growth = plot(points_of({&series, 1}, &CountRow::bound),
                                "Additions plus comparisons, over the bound", "vertices");
    Markup full;
    for (const CountTable& rows : full_count_tables(series)) full += table(rows);
    content += markup(
        "<article class='claim'>\n<h3>{} <small>{}</small></h3>\n"
        "<div class='plots'>{}{}</div>\n"
        "<details><summary>Every measure, by phase</summary>\n{}</details>\n</article>\n",
        series.name(), bound_heading(series), plot_figure(growth), table(count_table(series)),
        full);
  }
  return page("count", markup("{}", count_scope(report)),
              std::array{fmt::format("seed {}", report.seed)}, content);
}

}  // namespace pathproof::detail
