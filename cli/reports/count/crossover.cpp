#include <pathproof/cli/reports/count/crossover.hpp>

#include <boost/math/statistics/linear_regression.hpp>
#include <fmt/format.h>

namespace pathproof::detail {
namespace {

// Operations for an edge, by log2 n.
using Model = std::function<double(double)>;

// The fit must be able to tell the declared law from one that is higher by a factor of log n. Over
// five sizes from 256, log n grows by half, so the best fit of the wrong law is off by about 20%.
constexpr std::size_t fewest_fitted_sizes = 5;
constexpr double largest_fit_error = 0.15;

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

// A bound with an unknown constant cannot be refuted by counts. This only marks a plain trend.
std::optional<double> steady_rise(const CountSeries& series,
                                  const std::function<double(const CountRow&)>& ratio_of) {
  std::vector<double> ratios(series.rows.size());
  std::ranges::transform(series.rows, ratios.begin(), ratio_of);
  if (ratios.size() < 3 || ratios.front() <= 0 || ratios.back() < 2 * ratios.front() ||
      std::ranges::adjacent_find(ratios, std::greater_equal{}) != ratios.end()) {
    return std::nullopt;
  }
  return ratios.back() / ratios.front();
}

bool has_set_parameters(const Parameters& set) {
  return set.k || set.t || std::ranges::any_of(set.own, [](const OwnParameter& own) {
           return own.value.has_value();
         });
}

constexpr std::string_view too_few_sizes =
    "fewer than five sizes cannot tell one law of growth from another";

std::string obstacle_to(const Crossover& fit, const CountSeries& series,
                        const std::vector<const LedgerLine*>& lines) {
  if (series.bound_claim.empty()) return "its cost is only declared, and no claim checks it";
  if (series.rows.size() < fewest_fitted_sizes) return std::string(too_few_sizes);
  if (const CountRow& last = series.rows.back(); last.total.weight_operations() < last.baseline)
    return "its count is already below Dijkstra's at the largest size";
  for (const LedgerLine* line : lines) {
    const auto over_law = [&](const CountRow& row) {
      return per_edge(row.accounts.of(line), row) / grown(*line->growth, log_size(row));
    };
    if (const auto rise = steady_rise(series, over_law))
      return fmt::format("the line {} rose {:.1f} times as much as its declared growth allows",
                         line->name, *rise);
  }
  if (fit.error <= largest_fit_error && fit.baseline_error <= largest_fit_error) return "";
  return fmt::format(
      "the declared growth misses its counts by up to {:.0f}%, and a + b log n misses Dijkstra's "
      "by {:.0f}%, where {:.0f}% is allowed",
      std::ceil(100 * fit.error), std::ceil(100 * fit.baseline_error), 100 * largest_fit_error);
}

}  // namespace

std::optional<double> rise_over_bound(const CountSeries& series) {
  // The bounds of solvers on sorted lists leave out the sorting.
  return steady_rise(series, [](const CountRow& row) {
    const Work& sorting = row.phases[static_cast<std::size_t>(Phase::sorting)];
    return per(row.total.weight_operations() - sorting.weight_operations(), row.bound);
  });
}

std::vector<const LedgerLine*> ledger_lines_of(const CountSeries& series) {
  Accounts all;
  for (const CountRow& row : series.rows) all.add(row.accounts);
  std::vector<const LedgerLine*> lines;
  if (all.of(nullptr) > 0) return lines;
  for (const Accounts::Entry& entry : all.entries()) lines.push_back(entry.line);
  return lines;
}

Extrapolation extrapolate(const CountSeries& series) {
  const std::vector<const LedgerLine*> lines = ledger_lines_of(series);
  if (lines.empty()) return {};
  for (const LedgerLine* line : lines) {
    if (!line->growth)
      return {.obstacle = fmt::format("the line {} declares no growth", line->name)};
  }
  if (has_set_parameters(series.parameters))
    return {.obstacle =
                "the lines' growth is declared only for the solver's own choice of parameters"};
  if (series.rows.size() < 3) return {.obstacle = std::string(too_few_sizes)};
  const Model solver = fit_lines(series, lines);
  const Model baseline = fit_baseline(series);
  Crossover found{
      .error = error_of(solver, series,
                        [](const CountRow& row) { return row.total.weight_operations(); }),
      .baseline_error = error_of(baseline, series, std::mem_fn(&CountRow::baseline))};
  if (std::string obstacle = obstacle_to(found, series, lines); !obstacle.empty())
    return {found, std::move(obstacle)};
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
  return {found};
}

}  // namespace pathproof::detail
