// A report on the terminal.
#pragma once

#include <pathproof/audit/results/result.hpp>
#include <pathproof/audit/runner/catalog.hpp>

namespace pathproof::detail {

// A table for each paper, then each witness. `verbose` adds every statement, method and figure.
// Of a replay, only the verdict and the witness.
void print_report(const Catalog& catalog, const Report& report, bool verbose);

}  // namespace pathproof::detail
