#include <pathproof/cli/reports/count/crossover.hpp>

#include <boost/math/statistics/linear_regression.hpp>

namespace pathproof::detail {
namespace {

// Operations for an edge, by log2 n.
using Model = std::function<double(double)>;

double log_size(const CountRow& row) { return std::log2(row.vertices); }

double grown(const Growth& growth, double log_n) {
  return std::pow(log_n, growth.log_n) * std::pow(std::log2(log_n), growth.log_log_n);
}

// One factor for each line, by least squares.
Model fit_lines(const CountSeries& series, const std::vector<const LedgerLine*>& lines) {
  std::vector<std::pair<Growth, double>> terms;
  for (const LedgerLine* line : lines) {
    double products = 0;
    double squares = 0;
    for (const CountRow& row : series.rows) {
      const double shape = grown(*line->growth, log_size(row));
      products += shape * per_edge(row.accounts.of(line), row);
      squares += shape * shape;
    }
    terms.emplace_back(*line->growth, products / squares);
  }
  return [terms](double log_n) {
    double sum = 0;
    for (const auto& [growth, factor] : terms) sum += factor * grown(growth, log_n);
    return sum;
  };
}

Model fit_baseline(const CountSeries& series) {
  std::vector<double> sizes;
  std::vector<double> counts;
  for (const CountRow& row : series.rows) {
    sizes.push_back(log_size(row));
    counts.push_back(per_edge(row.baseline, row));
  }
  const auto line = boost::math::statistics::simple_ordinary_least_squares(sizes, counts);
  return [line](double log_n) { return line.first + line.second * log_n; };
}

template <class Measured>
double error_of(const Model& model, const CountSeries& series, Measured measured) {
  double error = 0;
  for (const CountRow& row : series.rows)
    error = std::max(error, std::abs(model(log_size(row)) / per_edge(measured(row), row) - 1));
  return error;
}

}  // namespace

std::vector<const LedgerLine*> ledger_lines_of(const CountSeries& series) {
  Accounts all;
  for (const CountRow& row : series.rows) all.add(row.accounts);
  std::vector<const LedgerLine*> lines;
  if (all.of(nullptr) > 0) return lines;
  for (const Accounts::Entry& entry : all.entries()) lines.push_back(entry.line);
  return lines;
}

std::optional<Crossover> crossover(const CountSeries& series) {
  const std::vector<const LedgerLine*> lines = ledger_lines_of(series);
  if (lines.empty() || series.rows.size() < 3 || series.parameters.k || series.parameters.t ||
      !std::ranges::all_of(lines,
                           [](const LedgerLine* line) { return line->growth.has_value(); })) {
    return std::nullopt;
  }
  const Model solver = fit_lines(series, lines);
  const Model baseline = fit_baseline(series);
  Crossover found{
      .error = error_of(solver, series,
                        [](const CountRow& row) { return row.total.weight_operations(); }),
      .baseline_error = error_of(baseline, series, std::mem_fn(&CountRow::baseline))};
  const auto first_win = [&](double handicap) -> std::optional<double> {
    // Steps of a thousandth, as far as a log n of about 10^9.
    for (int step = 0; step < 18'000; ++step) {
      const double log_n = log_size(series.rows.back()) * std::pow(1.001, step);
      if (handicap * solver(log_n) < baseline(log_n)) return log_n;
    }
    return std::nullopt;
  };
  const double both = (1 + found.error) * (1 + found.baseline_error);
  found.log_n = first_win(1);
  found.earliest = first_win(1 / both);
  found.latest = first_win(both);
  return found;
}

}  // namespace pathproof::detail
