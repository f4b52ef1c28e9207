// Whether a data structure's comparisons for each pair rise with M, as those of sorting do. Another
// program's constants are not ours, so only growth is judged.
#pragma once

#include <pathproof/audit/traces/traced_paper.hpp>
#include <pathproof/gate/protocol/contract.hpp>

#include <functional>

namespace pathproof::detail {

// The smallest of the workloads. It decides all the others, so it serves as the witness. The
// contract's paper must have a TracedCost.
[[nodiscard]] Case first_workload(const Contract& contract, std::uint64_t seed);

struct CostVerdict {
  Result result;
  // If the claim is refuted, and --allow does not cover it.
  std::optional<TraceFault> fault;
};

// Runs the program on a case. Empty ends the measuring.
using Spend = std::function<std::optional<std::vector<Spending>>(const Case&)>;

[[nodiscard]] CostVerdict judge_cost(const Contract& contract, const Case& first,
                                     const Spend& spend);

// Inconclusive. The reason completes "it was not measured, because".
[[nodiscard]] Result unmeasured_cost(const TracedCost& cost, std::string_view reason);

// The median comparisons for each pair, with a row for each M.
[[nodiscard]] std::string cost_table(const TracedCost& cost, const Result& result);

}  // namespace pathproof::detail
