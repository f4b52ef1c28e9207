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

// Needs three sizes, the paper's own parameters, and a growth for every line.
[[nodiscard]] std::optional<Crossover> crossover(const CountSeries& series);

}  // namespace pathproof::detail
