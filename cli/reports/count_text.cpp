#include <pathproof/cli/reports/count_text.hpp>
#include <pathproof/cli/terminal.hpp>
#include <pathproof/model/text.hpp>

#include <fmt/core.h>

#include <algorithm>

namespace pathproof::detail {
namespace {

void print_work(std::string_view lead, const Work& work, const CountRow& row) {
  const auto per = [&](double unit) {
    return static_cast<double>(work.weight_operations()) / std::max(unit, 1.0);
  };
  fmt::print("{:>13} {:>13} {:>13} {:>12} {:>13} {:>9.2f} {:>9.3g} {:>10.2f}\n", lead,
             with_commas(work.additions), with_commas(work.comparisons),
             with_commas(work.queue_operations), with_commas(work.edges_scanned),
             per(static_cast<double>(row.edges)), per(row.bound),
             per(static_cast<double>(row.baseline)));
}

void print_series(const CountSeries& series) {
  fmt::print("\n{}, bound {}\n", painted(Colour::bold, series.name()), series.solver->cost.text);
  fmt::print("{}\n", painted(Colour::faint,
                             fmt::format("{:>13} {:>13} {:>13} {:>12} {:>13} {:>9} {:>9} {:>10}",
                                         "vertices", "additions", "comparisons", "queue ops",
                                         "edges scanned", "per edge", "/ bound", "/ Dijkstra")));
  for (const CountRow& row : series.rows) print_work(with_commas(row.vertices), row.total, row);
  const CountRow& largest = series.rows.back();
  const auto took_place = [](const Work& work) {
    return work.weight_operations() + work.edges_scanned > 0;
  };
  if (std::ranges::count_if(largest.phases, took_place) < 2) return;
  for (std::size_t i = 0; i < largest.phases.size(); ++i) {
    if (took_place(largest.phases[i])) print_work(phase_names[i], largest.phases[i], largest);
  }
}

}  // namespace

void print_counts(const CountReport& report) {
  const CountRow& largest = report.series.front().rows.back();
  fmt::print("{}\n", wrapped(fmt::format("Family {}{}, up to {}. The last three columns divide "
                                         "additions plus comparisons by the edges, "
                                         "by the paper's bound, and by the count of the better "
                                         "baseline. Phases are those of the largest size.",
                                         report.family->name,
                                         report.undirected ? " with every edge both ways" : "",
                                         size_text(largest.vertices, largest.edges)),
                             0));
  std::ranges::for_each(report.series, print_series);
  fmt::print("\n");
  for (const CountSeries& series : report.series) {
    if (!series.is_baseline())
      fmt::print("{}\n", wrapped(series.name() + ": " + series.comparison(), 2));
  }
}

}  // namespace pathproof::detail
