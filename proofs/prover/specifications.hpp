// Proofs for graphs of any size: the SMT-LIB files in this folder, run through Z3.
// docs/specifications.md describes their format.
#pragma once

#include <pathproof/audit/results/result.hpp>

#include <chrono>
#include <span>
#include <string_view>

namespace pathproof::detail {

struct Specification {
  std::string_view file;
  std::string_view claim;
  std::string_view subject;
  std::string_view text;
};

// The files that decide a claim, in order of name.
[[nodiscard]] std::span<const Specification> specifications();

// `proved` if every proof is unsat, every guard is sat, and the file has a proof, an example and a
// weakening. Anything else is `inconclusive`, with the cause in `error`: a model of the axioms need
// not be a graph, so it refutes nothing. May run on several threads at once.
[[nodiscard]] Result prove_specification(
    const Specification& specification,
    std::chrono::milliseconds time_limit = std::chrono::minutes(1));

}  // namespace pathproof::detail
