#include <pathproof/cli/reports/count_text.hpp>
#include <pathproof/cli/reports/terminal.hpp>
#include <pathproof/model/text.hpp>

#include <fmt/core.h>

#include <algorithm>

namespace pathproof::detail {
namespace {

using Cells = std::vector<std::string>;

// None if the run had only one, which is then the total.
std::vector<std::size_t> phases_of(const CountRow& row) {
  std::vector<std::size_t> phases;
  for (std::size_t i = 0; i < row.phases.size(); ++i) {
    const Work& work = row.phases[i];
    if (work.weight_operations() + work.queue_operations + work.edges_scanned > 0)
      phases.push_back(i);
  }
  if (phases.size() < 2) phases.clear();
  return phases;
}

Cells with_measure_names(Cells cells) {
  cells.insert(cells.end(), {"additions", "comparisons", "queue ops", "edges scanned"});
  return cells;
}

Cells with_measures(Cells cells, const Work& work, std::optional<double> unit = {}) {
  for (const std::uint64_t count :
       {work.additions, work.comparisons, work.queue_operations, work.edges_scanned})
    cells.push_back(unit ? figure_text(per(count, *unit)) : with_commas(count));
  return cells;
}

Cells summary_row(Cells lead, const Work& work, const CountRow& row) {
  Cells cells = with_measures(std::move(lead), work);
  const std::uint64_t operations = work.weight_operations();
  cells.insert(cells.end(),
               {fmt::format("{:.2f}", per(operations, static_cast<double>(row.edges))),
                figure_text(per(operations, row.bound)),
                fmt::format("{:.2f}", per(operations, static_cast<double>(row.baseline)))});
  return cells;
}

CountTable full_table(const CountSeries& series, std::string title,
                      std::optional<double> (*unit_of)(const CountRow&)) {
  CountTable table{with_measure_names({std::move(title), "phase"})};
  for (const CountRow& row : series.rows) {
    table.push_back(
        with_measures({"n = " + with_commas(row.vertices), "all"}, row.total, unit_of(row)));
    for (const std::size_t i : phases_of(row))
      table.push_back(
          with_measures({"", std::string(phase_names[i])}, row.phases[i], unit_of(row)));
  }
  return table;
}

void print_aligned(const CountTable& table) {
  std::vector<std::size_t> widths(table.front().size());
  for (const Cells& cells : table) {
    for (std::size_t i = 0; i < cells.size(); ++i) widths[i] = std::max(widths[i], cells[i].size());
  }
  for (const Cells& cells : table) {
    std::string line;
    for (std::size_t i = 0; i < cells.size(); ++i)
      line += fmt::format("  {:>{}}", cells[i], widths[i]);
    fmt::print("{}\n", &cells == table.data() ? painted(Colour::faint, line) : line);
  }
}

}  // namespace

std::string count_scope(const CountReport& report) {
  const CountRow& largest = report.series.front().rows.back();
  return fmt::format(
      "Family {}{}, up to {}. Each size is one run on one graph, so the counts have no intervals.",
      report.family->name, report.undirected ? " with every edge both ways" : "",
      size_text(largest.vertices, largest.edges));
}

std::string count_comparison(const CountSeries& series) {
  const auto where_fewer = [&](std::string_view what, auto operations) {
    std::vector<std::string> sizes;
    for (const CountRow& row : series.rows) {
      if (operations(row) < row.baseline) sizes.push_back(with_commas(row.vertices));
    }
    if (sizes.empty()) return fmt::format("no fewer{} at any size measured", what);
    if (sizes.size() == series.rows.size())
      return fmt::format("fewer{} at every size measured", what);
    return fmt::format("fewer{} only at n = {}", what, join(sizes, "; "));
  };
  const auto total = [](const CountRow& row) { return row.total.weight_operations(); };
  const auto sorting = [](const CountRow& row) {
    return row.phases[static_cast<std::size_t>(Phase::sorting)].weight_operations();
  };
  std::string text = where_fewer(" additions and comparisons than Dijkstra's", total);
  if (sorting(series.rows.back()) > 0) {
    text += "; given sorted lists, " +
            where_fewer("", [&](const CountRow& row) { return total(row) - sorting(row); });
  }
  if (series.solver->divides)
    text += "; but it orders keys by divisions, which are not counted, so a lower count is no win";
  return text;
}

CountTable count_table(const CountSeries& series) {
  const CountRow& largest = series.rows.back();
  Cells head{"vertices"};
  for (const auto& [name, value] : largest.parameters) head.emplace_back(name);
  CountTable table{with_measure_names(head)};
  table.front().insert(table.front().end(), {"per edge", "/ bound", "/ Dijkstra"});
  for (const CountRow& row : series.rows) {
    Cells lead{with_commas(row.vertices)};
    for (const auto& [name, value] : row.parameters) lead.push_back(figure_text(value));
    table.push_back(summary_row(std::move(lead), row.total, row));
  }
  for (const std::size_t i : phases_of(largest)) {
    Cells lead(head.size());
    lead.front() = phase_names[i];
    table.push_back(summary_row(std::move(lead), largest.phases[i], largest));
  }
  return table;
}

std::vector<CountTable> full_count_tables(const CountSeries& series) {
  using Unit = std::optional<double>;
  return {
      full_table(series, "raw", [](const CountRow&) { return Unit(); }),
      full_table(series, "per edge",
                 [](const CountRow& row) { return Unit(static_cast<double>(row.edges)); }),
      full_table(series, "over the bound", [](const CountRow& row) { return Unit(row.bound); })};
}

void print_counts(const CountReport& report, bool verbose) {
  fmt::print("{}\n", wrapped(fmt::format("{} {}", count_scope(report), count_key), 0));
  for (const CountSeries& series : report.series) {
    fmt::print("\n{}, bound {}\n", painted(Colour::bold, series.name()), series.solver->cost.text);
    print_aligned(count_table(series));
    if (!verbose) continue;
    for (const CountTable& table : full_count_tables(series)) {
      fmt::print("\n");
      print_aligned(table);
    }
  }
  fmt::print("\n");
  for (const CountSeries& series : report.series) {
    if (!series.is_baseline())
      fmt::print("{}\n", wrapped(series.name() + ": " + count_comparison(series), 2));
  }
}

}  // namespace pathproof::detail
