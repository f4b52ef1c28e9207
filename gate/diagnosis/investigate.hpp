// From a case that failed to a report of it: save, run again, shrink, explain.
#pragma once

#include <pathproof/gate/diagnosis/shrink_budget.hpp>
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
  // The cases before it in that witness.
  std::vector<Case> earlier;
  // If it is known to be stuck: the evidence, and limits that are enough to tell.
  std::string stuck;
  std::optional<ProcessLimits> haste;
};

struct Investigation {
  Effort effort = Effort::standard;
  std::filesystem::path out;
  std::function<void(const std::string&)> note;
  // Narrower than the program's own contract, and binds only the shrinking.
  std::optional<Contract> within;
  // Witnesses that must stay, even if this failure passes through the same content.
  std::set<std::string> kept;
};

[[nodiscard]] GateFailure investigate(TestedProgram& program, Suspect suspect,
                                      const Investigation& settings, ShrinkBudget& budget);

// The failure as it stands, with no shrinking. Runs the program only to find a hint.
[[nodiscard]] GateFailure describe(const TestedProgram& program, Suspect suspect);

}  // namespace pathproof::detail
