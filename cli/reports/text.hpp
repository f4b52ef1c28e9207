// A report on the terminal.
#pragma once

#include <pathproof/audit/results/result.hpp>

namespace pathproof::detail {

// A table for each paper, then each witness. `verbose` adds every statement, method and figure.
// Of a replay, only the verdict and the witness.
void print_report(const Report& report, bool verbose);

}  // namespace pathproof::detail
