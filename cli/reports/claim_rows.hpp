// Each paper's claims on the terminal, with their verdicts.
#pragma once

#include <pathproof/audit/results/result.hpp>
#include <pathproof/audit/runner/catalog.hpp>

namespace pathproof::detail {

enum class Detail {
  totals,     // no claims, only a row for each paper
  listed,     // a line for each claim
  explained,  // each claim's statement, and its evidence in words
  verbose,    // the same for each subject apart, with every figure and proof step
};

void print_claims(const Catalog& catalog, const Report& report, Detail detail);

}  // namespace pathproof::detail
