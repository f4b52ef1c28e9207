#include <pathproof/cli/reports/count/count_text.hpp>
#include <pathproof/cli/reports/count/crossover.hpp>
#include <pathproof/cli/reports/terminal.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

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

Cells with_measures(Cells cells, const Work& work, const CountRow& row,
                    std::optional<double> unit = {}) {
  for (const std::uint64_t count :
       {work.additions, work.comparisons, work.queue_operations, work.edges_scanned})
    cells.push_back(unit ? figure_text(per(count, *unit)) : with_commas(count));
  // Only additions and comparisons are counted without the solver's help.
  if (row.total.edges_scanned == 0) std::fill(cells.end() - 2, cells.end(), "-");
  return cells;
}

Cells summary_row(Cells lead, const Work& work, const CountRow& row) {
  Cells cells = with_measures(std::move(lead), work, row);
  const std::uint64_t operations = work.weight_operations();
  cells.insert(
      cells.end(),
      {fmt::format("{:.2f}", per_edge(operations, row)), figure_text(per(operations, row.bound)),
       fmt::format("{:.2f}", per(operations, static_cast<double>(row.baseline)))});
  return cells;
}

CountTable full_table(const CountSeries& series, std::string title,
                      std::optional<double> (*unit_of)(const CountRow&)) {
  CountTable table{with_measure_names({std::move(title), "phase"})};
  for (const CountRow& row : series.rows) {
    table.push_back(
        with_measures({"n = " + with_commas(row.vertices), "all"}, row.total, row, unit_of(row)));
    for (const std::size_t i : phases_of(row))
      table.push_back(
          with_measures({"", std::string(phase_names[i])}, row.phases[i], row, unit_of(row)));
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

// The largest size, and smaller ones at even steps.
std::vector<const CountRow*> some_rows(const CountSeries& series) {
  constexpr std::size_t most = 7;
  const std::size_t stride = (series.rows.size() + most - 1) / most;
  std::vector<const CountRow*> rows;
  for (std::size_t i = (series.rows.size() - 1) % stride; i < series.rows.size(); i += stride)
    rows.push_back(&series.rows[i]);
  return rows;
}

char letter_of(std::size_t line) { return static_cast<char>('a' + line); }

// A bar for each size, with the letter of each line.
void print_stacked(const CountSeries& series) {
  constexpr double width = 80;
  const std::vector<const LedgerLine*> lines = ledger_lines_of(series);
  double most = 0;
  for (const CountRow& row : series.rows)
    most = std::max(most, per_edge(row.total.weight_operations(), row));
  for (const CountRow* row : some_rows(series)) {
    std::string bar;
    double reached = 0;
    for (std::size_t i = 0; i < lines.size(); ++i) {
      reached += per_edge(row->accounts.of(lines[i]), *row);
      bar.resize(std::lround(width * reached / most), letter_of(i));
    }
    fmt::print("  {:>9}  {}\n", with_commas(row->vertices), bar);
  }
}

void print_ledgers(const CountReport& report) {
  bool extrapolates = false;
  for (const CountSeries& series : report.series) {
    if (series.is_baseline()) continue;
    CountTable table = ledger_table(series);
    fmt::print("\n{}{}\n", painted(Colour::bold, series.name()),
               table.empty() ? " keeps no ledger" : ": additions and comparisons for an edge");
    if (table.empty()) continue;
    for (std::size_t i = 0; i < ledger_lines_of(series).size(); ++i)
      table[i + 1].front() += fmt::format(" ({})", letter_of(i));
    print_aligned(table);
    fmt::print("\n");
    print_stacked(series);
    if (const std::string text = crossover_text(series); !text.empty()) {
      fmt::print("\n  {}\n", wrapped(text, 2));
      extrapolates = extrapolates || extrapolate(series).is_given();
    }
  }
  if (extrapolates) fmt::print("\n{}\n", wrapped(crossover_assumptions, 0));
}

}  // namespace

std::string count_scope(const CountReport& report) {
  const CountRow& largest = report.series.front().rows.back();
  return fmt::format(
      "Family {}{}, up to {}{}. Each size is one run on one graph, so the counts have no "
      "intervals.",
      report.family->name, report.undirected ? " with every edge both ways" : "",
      size_text(largest.vertices, largest.edges),
      report.interrupted ? ", where it was interrupted" : "");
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
  if (series.divides)
    text += "; but it orders keys by divisions, which are not counted, so a lower count is no win";
  return text;
}

std::string bound_heading(const CountSeries& series) {
  return fmt::format("declared bound {}, {}", series.bound,
                     series.bound_claim.empty() ? "which no claim checks"
                                                : "for which see the claim " + series.bound_claim);
}

std::string bound_warning(const CountSeries& series) {
  const std::optional<double> rise = rise_over_bound(series);
  if (!rise) return "";
  return fmt::format(
      "These sizes do not bear out its declared bound {}: its count over that bound rose at each "
      "one, {:.1f} times in all.",
      series.bound, *rise);
}

CountTable side_by_side_table(const CountReport& report) {
  CountTable table{{"vertices"}};
  for (const CountRow* row : some_rows(report.series.front()))
    table.front().push_back(with_commas(row->vertices));
  for (const CountSeries& series : report.series) {
    Cells& cells = table.emplace_back(Cells{series.name()});
    for (const CountRow* row : some_rows(series))
      cells.push_back(fmt::format("{:.2f}", per_edge(row->total.weight_operations(), *row)));
  }
  return table;
}

void print_side_by_side(const CountReport& report) {
  fmt::print("{}\n", painted(Colour::bold, side_by_side_title));
  print_aligned(side_by_side_table(report));
  fmt::print("\n");
  for (const CountSeries& series : report.series) {
    if (series.is_baseline()) continue;
    fmt::print("{}\n", wrapped(series.name() + ": " + count_comparison(series), 2));
    if (const std::string warning = bound_warning(series); !warning.empty())
      fmt::print("  {}\n", wrapped(warning, 2));
  }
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

CountTable ledger_table(const CountSeries& series) {
  const std::vector<const LedgerLine*> lines = ledger_lines_of(series);
  if (lines.empty()) return {};
  CountTable table{{"vertices"}};
  for (const CountRow* row : some_rows(series)) table.front().push_back(with_commas(row->vertices));
  const auto add_row = [&](std::string_view name, const auto& operations) {
    Cells& cells = table.emplace_back(Cells{std::string(name)});
    for (const CountRow* row : some_rows(series))
      cells.push_back(fmt::format("{:.2f}", per_edge(operations(*row), *row)));
  };
  for (const LedgerLine* line : lines)
    add_row(line->name, [&](const CountRow& row) { return row.accounts.of(line); });
  add_row("all", [](const CountRow& row) { return row.total.weight_operations(); });
  add_row("Dijkstra's", std::mem_fn(&CountRow::baseline));
  return table;
}

std::string crossover_text(const CountSeries& series) {
  const auto [found, obstacle] = extrapolate(series);
  if (!obstacle.empty()) return fmt::format("Nothing is extrapolated, because {}.", obstacle);
  if (!found) return "";
  const auto size = [](std::optional<double> log_n) {
    if (!log_n) return std::string("never");
    const double unit = std::pow(10, std::max(0.0, std::floor(std::log10(*log_n)) - 1));
    return "2^" + with_commas(static_cast<std::uint64_t>(std::round(*log_n / unit) * unit));
  };
  return fmt::format(
      "Extrapolated, not measured: {}. On the sizes measured, its fit is off by up to {:.0f}%, and "
      "Dijkstra's by {:.0f}%.",
      found->log_n ? fmt::format("it would overtake Dijkstra's count near n = {} (range: {} to {})",
                                 size(found->log_n), size(found->earliest), size(found->latest))
                   : "it would not overtake Dijkstra's count below n = 2^(10^8)",
      100 * found->error, 100 * found->baseline_error);
}

void print_counts(const CountReport& report, bool verbose) {
  const bool has_tables = verbose || !report.with_ledger;
  fmt::print("{}\n",
             wrapped(count_scope(report) + (has_tables ? fmt::format(" {}", count_key) : ""), 0));
  if (report.with_ledger) print_ledgers(report);
  for (const CountSeries& series : report.series) {
    if (!has_tables) break;
    fmt::print("\n{}, {}\n", painted(Colour::bold, series.name()), bound_heading(series));
    print_aligned(count_table(series));
    if (!verbose) continue;
    for (const CountTable& table : full_count_tables(series)) {
      fmt::print("\n");
      print_aligned(table);
    }
  }
  fmt::print("\n");
  print_side_by_side(report);
}

}  // namespace pathproof::detail
