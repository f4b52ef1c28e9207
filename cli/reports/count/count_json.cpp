#include <pathproof/audit/results/stored.hpp>
#include <pathproof/cli/reports/count/count_json.hpp>
#include <pathproof/cli/reports/count/count_text.hpp>
#include <pathproof/cli/reports/count/crossover.hpp>
#include <pathproof/model/errors.hpp>

#include <cmath>

namespace pathproof::detail {
namespace {

void work_fields(Archive& archive, Work& work) {
  archive.required("additions", work.additions);
  archive.required("comparisons", work.comparisons);
  archive.required("queue_operations", work.queue_operations);
  archive.required("edges_scanned", work.edges_scanned);
}

// Returns the additions and comparisons, so divided.
double scaled_work_field(Archive& archive, std::string_view key, const Work& work, double unit) {
  std::array scaled{std::pair("additions", per(work.additions, unit)),
                    std::pair("comparisons", per(work.comparisons, unit)),
                    std::pair("queue_operations", per(work.queue_operations, unit)),
                    std::pair("edges_scanned", per(work.edges_scanned, unit))};
  archive.nested(key, [&] {
    for (auto& [name, value] : scaled) archive.required(name, value);
  });
  return scaled[0].second + scaled[1].second;
}

void write_taken_parameters(Archive& archive, const CountRow& row) {
  for (const auto& [name, value] : row.parameters) {
    if (value == std::floor(value)) {
      archive.output(name, static_cast<std::int64_t>(value));
    } else {
      archive.output(name, value);
    }
  }
}

void count_row_fields(Archive& archive, CountRow& row,
                      const std::vector<const LedgerLine*>& ledger) {
  archive.required("vertices", row.vertices, CountForm{.least = 1});
  archive.required("edges", row.edges);
  archive.output("parameters", row, write_taken_parameters);
  archive.required("total", row.total, work_fields);
  scaled_work_field(archive, "per_edge", row.total, static_cast<double>(row.edges));
  const double per_bound = scaled_work_field(archive, "per_bound", row.total, row.bound);
  if (archive.reading() && per_bound > 0)
    row.bound = static_cast<double>(row.total.weight_operations()) / per_bound;
  archive.output("against_dijkstra",
                 per(row.total.weight_operations(), static_cast<double>(row.baseline)));
  archive.nested("phases", [&] {
    for (std::size_t i = 0; i < row.phases.size(); ++i)
      archive.required(phase_names[i], row.phases[i], work_fields);
  });
  if (ledger.empty()) return;
  archive.nested("ledger", [&] {
    for (const LedgerLine* line : ledger) archive.output(line->name, row.accounts.of(line));
  });
}

void number_or_null_form(Archive& archive, std::optional<double>& number) {
  if (number) {
    archive.value(*number);
  } else {
    archive.write_null();
  }
}

void write_crossover(Archive& archive, const Extrapolation& extrapolation) {
  const Crossover& found = extrapolation.fit.value();
  if (!extrapolation.is_given()) archive.output("withheld", extrapolation.obstacle);
  archive.output("log2_vertices", found.log_n, number_or_null_form);
  archive.output("earliest", found.earliest, number_or_null_form);
  archive.output("latest", found.latest, number_or_null_form);
  archive.output("error", found.error);
  archive.output("baseline_error", found.baseline_error);
  archive.output("assumptions", crossover_assumptions);
}

void count_series_fields(Archive& archive, CountSeries& series, bool with_ledger) {
  archive.required("solver", series.solver);
  archive.required("parameters", series.parameters, [](Archive& object, Parameters& set) {
    parameter_fields(object, set, no_vertex);
  });
  archive.required("bound", series.bound);
  archive.unless_empty("bound_claim", series.bound_claim);
  archive.unless_empty("divides", series.divides);
  if (!archive.reading()) {
    if (!series.is_baseline()) archive.output("comparison", count_comparison(series));
    if (const auto rise = rise_over_bound(series)) archive.output("rise_over_bound", *rise);
  }
  const auto ledger = with_ledger ? ledger_lines_of(series) : std::vector<const LedgerLine*>();
  archive.required("sizes", series.rows, list_form([&](Archive& object, CountRow& row) {
                     count_row_fields(object, row, ledger);
                   }));
  const Extrapolation extrapolation = with_ledger ? extrapolate(series) : Extrapolation{};
  if (extrapolation.fit) archive.output("extrapolation", extrapolation, write_crossover);
}

// Returns false, and reads no further, on the result of another command.
bool count_fields(Archive& archive, CountReport& report) {
  std::string command = "count";
  header_fields(archive, command, report.build);
  if (command != "count") return false;
  archive.required("seed", report.seed);
  archive.required("family", report.family, text_form(&Family::name, [](std::string_view name) {
                     return &find_family(name);
                   }));
  archive.required("undirected", report.undirected);
  archive.unless_empty("interrupted", report.interrupted);
  archive.required("series", report.series, list_form([&](Archive& object, CountSeries& series) {
                     count_series_fields(object, series, report.with_ledger);
                   }));
  return true;
}

}  // namespace

std::string count_json(CountReport report) {
  return Archive::write([&](Archive& archive) { count_fields(archive, report); });
}

std::optional<CountReport> read_counts(const Json& document) {
  CountReport report;
  bool is_of_count = false;
  Archive::read(document, [&](Archive& archive) { is_of_count = count_fields(archive, report); });
  if (!is_of_count) return std::nullopt;
  const std::vector<CountSeries>& all = report.series;
  if (all.size() < 2 || !all[0].is_baseline() || !all[1].is_baseline() || all[0].rows.empty())
    throw InputError("it does not start with the counts of the two baselines");
  for (const CountSeries& series : all) {
    if (!std::ranges::equal(series.rows, all[0].rows, {}, &CountRow::vertices, &CountRow::vertices))
      throw InputError(series.solver + " has other sizes than the baselines");
  }
  set_baselines(report);
  return report;
}

}  // namespace pathproof::detail
