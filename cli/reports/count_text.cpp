#include <pathproof/cli/reports/count_text.hpp>
#include <pathproof/cli/terminal.hpp>
#include <pathproof/model/text.hpp>

#include <fmt/core.h>

#include <algorithm>

namespace pathproof::detail {
namespace {

CountCells cells_of(std::string lead, const Work& work, const CountRow& row) {
  const auto per = [&](double unit) {
    return static_cast<double>(work.weight_operations()) / std::max(unit, 1.0);
  };
  return {std::move(lead),
          with_commas(work.additions),
          with_commas(work.comparisons),
          with_commas(work.queue_operations),
          with_commas(work.edges_scanned),
          fmt::format("{:.2f}", per(static_cast<double>(row.edges))),
          fmt::format("{:.3g}", per(row.bound)),
          fmt::format("{:.2f}", per(static_cast<double>(row.baseline)))};
}

std::string aligned(const CountCells& cells) {
  return fmt::format("{:>13} {:>13} {:>13} {:>12} {:>13} {:>9} {:>9} {:>10}", cells[0], cells[1],
                     cells[2], cells[3], cells[4], cells[5], cells[6], cells[7]);
}

void print_series(const CountSeries& series) {
  fmt::print("\n{}, bound {}\n", painted(Colour::bold, series.name()), series.solver->cost.text);
  fmt::print("{}\n", painted(Colour::faint, aligned(count_columns())));
  for (const CountCells& cells : count_table(series)) fmt::print("{}\n", aligned(cells));
}

}  // namespace

std::string count_scope(const CountReport& report) {
  const CountRow& largest = report.series.front().rows.back();
  return fmt::format("Family {}{}, up to {}.", report.family->name,
                     report.undirected ? " with every edge both ways" : "",
                     size_text(largest.vertices, largest.edges));
}

CountCells count_columns() {
  return {"vertices",      "additions", "comparisons", "queue ops",
          "edges scanned", "per edge",  "/ bound",     "/ Dijkstra"};
}

std::vector<CountCells> count_table(const CountSeries& series) {
  std::vector<CountCells> table;
  table.reserve(series.rows.size());
  for (const CountRow& row : series.rows)
    table.push_back(cells_of(with_commas(row.vertices), row.total, row));
  const CountRow& largest = series.rows.back();
  const auto took_place = [](const Work& work) {
    return work.weight_operations() + work.edges_scanned > 0;
  };
  if (std::ranges::count_if(largest.phases, took_place) < 2) return table;
  for (std::size_t i = 0; i < largest.phases.size(); ++i) {
    if (took_place(largest.phases[i]))
      table.push_back(cells_of(std::string(phase_names[i]), largest.phases[i], largest));
  }
  return table;
}

void print_counts(const CountReport& report) {
  fmt::print("{}\n", wrapped(fmt::format("{} {}", count_scope(report), count_key), 0));
  std::ranges::for_each(report.series, print_series);
  fmt::print("\n");
  for (const CountSeries& series : report.series) {
    if (!series.is_baseline())
      fmt::print("{}\n", wrapped(series.name() + ": " + series.comparison(), 2));
  }
}

}  // namespace pathproof::detail
