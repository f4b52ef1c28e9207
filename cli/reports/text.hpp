// A report on the terminal.
#pragma once

#include <pathproof/audit/results/result.hpp>
#include <pathproof/audit/runner/catalog.hpp>

namespace pathproof::detail {

// Totals, findings, what is undecided, and the next command. The fewer the claims, the more is said
// of each; `verbose` says all. Of a replay, only the verdict and the witness.
void print_report(const Catalog& catalog, const Report& report, bool verbose);

}  // namespace pathproof::detail
