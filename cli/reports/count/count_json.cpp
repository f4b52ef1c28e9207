#include <pathproof/audit/results/stored.hpp>
#include <pathproof/cli/reports/count/count_json.hpp>
#include <pathproof/cli/reports/count/count_text.hpp>
#include <pathproof/cli/reports/count/crossover.hpp>

#include <nlohmann/json.hpp>

namespace pathproof::detail {
namespace {

Json work_json(const Work& work, std::optional<double> unit = {}) {
  const auto scaled = [&](std::uint64_t count) {
    return unit ? Json(per(count, *unit)) : Json(count);
  };
  return {{"additions", scaled(work.additions)},
          {"comparisons", scaled(work.comparisons)},
          {"queue_operations", scaled(work.queue_operations)},
          {"edges_scanned", scaled(work.edges_scanned)}};
}

Json row_json(const CountRow& row) {
  Json object{
      {"vertices", row.vertices},
      {"edges", row.edges},
      {"parameters", Json::object()},
      {"total", work_json(row.total)},
      {"per_edge", work_json(row.total, static_cast<double>(row.edges))},
      {"per_bound", work_json(row.total, row.bound)},
      {"against_dijkstra", per(row.total.weight_operations(), static_cast<double>(row.baseline))}};
  for (const auto& [name, value] : row.parameters) {
    object["parameters"][std::string(name)] =
        value == std::floor(value) ? Json(std::llround(value)) : Json(value);
  }
  for (std::size_t i = 0; i < row.phases.size(); ++i)
    object["phases"][std::string(phase_names[i])] = work_json(row.phases[i]);
  return object;
}

void add_ledger(Json& object, const CountSeries& series) {
  for (const LedgerLine* line : ledger_lines_of(series)) {
    for (std::size_t i = 0; i < series.rows.size(); ++i)
      object["sizes"][i]["ledger"][std::string(line->name)] = series.rows[i].accounts.of(line);
  }
  const std::optional<Crossover> found = crossover(series);
  if (!found) return;
  const auto or_null = [](std::optional<double> value) { return value ? Json(*value) : Json(); };
  object["extrapolation"] = {
      {"log2_vertices", or_null(found->log_n)},  {"earliest", or_null(found->earliest)},
      {"latest", or_null(found->latest)},        {"error", found->error},
      {"baseline_error", found->baseline_error}, {"assumptions", crossover_assumptions}};
}

}  // namespace

std::string count_json(const CountReport& report) {
  Json document = result_header("count");
  document["seed"] = report.seed;
  document["family"] = report.family->name;
  document["undirected"] = report.undirected;
  for (const CountSeries& series : report.series) {
    Json object{{"solver", series.solver->name},
                {"parameters", parameters_json(series.parameters)},
                {"bound", series.solver->cost.text}};
    if (series.solver->divides) object["divides"] = true;
    if (!series.is_baseline()) object["comparison"] = count_comparison(series);
    for (const CountRow& row : series.rows) object["sizes"].push_back(row_json(row));
    if (report.with_ledger) add_ledger(object, series);
    document["series"].push_back(std::move(object));
  }
  return json_text(document);
}

}  // namespace pathproof::detail
