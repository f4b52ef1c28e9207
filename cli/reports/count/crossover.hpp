// Where a solver would overtake Dijkstra's count, if each line of its ledger grew as its paper
// says.
#pragma once

#include <pathproof/audit/runner/count.hpp>

namespace pathproof::detail {

struct Crossover {
  // log2 n, and the same with both fits moved by their errors. Empty if there is none in reach.
  std::optional<double> log_n;
  std::optional<double> earliest;
  std::optional<double> latest;
  // The largest relative errors of the two fits, on the sizes measured.
  double error = 0;
  double baseline_error = 0;
};

// The lines of the series, in order of first use. None unless they account for every operation.
[[nodiscard]] std::vector<const LedgerLine*> ledger_lines_of(const CountSeries& series);

struct Extrapolation {
  // If there is an obstacle, it has at most the errors.
  std::optional<Crossover> fit;
  // Why no crossover is given. It completes "Nothing is extrapolated, because".
  std::string obstacle;

  [[nodiscard]] bool is_given() const { return fit && obstacle.empty(); }
};

// Empty unless the series has a ledger with a growth for every line.
[[nodiscard]] Extrapolation extrapolate(const CountSeries& series);

// Where the count over the declared bound rose at every size, and at least doubled: by what factor.
[[nodiscard]] std::optional<double> rise_over_bound(const CountSeries& series);

}  // namespace pathproof::detail
