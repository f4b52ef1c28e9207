// Runs one experiment.
#pragma once

#include <pathproof/audit/paper.hpp>
#include <pathproof/audit/results/result.hpp>

#include <span>

namespace pathproof::detail {

// One result for each of the checks, not yet decided.
[[nodiscard]] std::vector<Result> run_experiment(const Experiment& experiment,
                                                 std::span<const Expectation* const> checks,
                                                 const RunOptions& options);

}  // namespace pathproof::detail
