// From a case that failed to a report of it: save, run again, shrink, explain.
#pragma once

#include <pathproof/gate/stored.hpp>

namespace pathproof::detail {

struct Suspect {
  Case input;
  // It has a fault.
  JudgedRun attempt;
  std::string origin;
  // The witness that it was read from, if any.
  std::string file;
  // In the plan, if it is a planned case.
  std::optional<std::uint64_t> place;
};

struct Investigation {
  Effort effort = Effort::standard;
  // With none, the failure is not saved.
  std::optional<std::filesystem::path> out;
  std::function<void(const std::string&)> note;
  // Narrower than the program's own contract, and binds only the shrinking.
  std::optional<Contract> within;
};

[[nodiscard]] GateFailure investigate(TestedProgram& program, Suspect suspect,
                                      const Investigation& settings);

// Returns whether it was saved. A folder that cannot be written must not cost the user the finding.
bool save_or_note(const TestedProgram& program, const Investigation& settings,
                  GateFailure& failure);

// Sets what the failure says of its input and of the program's answer, from a failed attempt.
void record_attempt(GateFailure& failure, Case input, const JudgedRun& attempt);

}  // namespace pathproof::detail
