// What a run and a replay both do with a case: try a witness, measure a cost, and weigh a limit
// that was met.
#pragma once

#include <pathproof/gate/diagnosis/investigate.hpp>

namespace pathproof::detail {

// "5 vertices, 6 edges"
[[nodiscard]] std::string size_of(const Case& input);

// The witness's cases, the earlier ones first, as this program must be sent them.
[[nodiscard]] std::vector<Case> cases_of(const TestedProgram& program, const GateWitness& witness);

// Runs them in one new process. Its attempt has no fault if all were answered rightly.
[[nodiscard]] Suspect try_witness(const TestedProgram& program, std::vector<Case> cases,
                                  const std::string& file);

struct MeasuredCost {
  Result result;
  std::optional<GateFailure> failure;
  // A case that failed in some other way, and so ended the measuring.
  std::optional<Suspect> suspect;
};

// From its first workload on. The contract's paper must have a TracedCost.
[[nodiscard]] MeasuredCost measure_cost(const TestedProgram& program, const Case& first,
                                        const Deadline& deadline = {});

// Returns why the case is no failure, if the program went over a default limit and was not shown to
// be stuck. Otherwise it may replace the case by a part of it that fails.
[[nodiscard]] std::optional<CostlyCase> excuse(const TestedProgram& program, Suspect& suspect,
                                               const std::function<void(const std::string&)>& note,
                                               const Deadline& deadline = {});

}  // namespace pathproof::detail
