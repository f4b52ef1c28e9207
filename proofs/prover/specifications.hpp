// Proofs for graphs of any size: SMT-LIB files, run through Z3.
// docs/specifications.md describes their format.
#pragma once

#include <pathproof/audit/paper.hpp>
#include <pathproof/audit/results/result.hpp>

#include <chrono>
#include <span>
#include <string_view>

namespace pathproof::detail {

// The claim and subject that the file names.
[[nodiscard]] Result blank_result(const Specification& specification);

// `proved` if every proof is unsat, every guard is sat, and the file has a proof, an example and a
// weakening. Anything else is `inconclusive`, with the cause in `error`: a model of the axioms need
// not be a graph, so it refutes nothing. May run on several threads at once.
[[nodiscard]] Result prove_specification(
    const Specification& specification,
    std::chrono::milliseconds time_limit = std::chrono::minutes(1));

}  // namespace pathproof::detail
