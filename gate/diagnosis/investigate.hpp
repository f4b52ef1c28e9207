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
};

struct Investigation {
  Effort effort = Effort::standard;
  std::filesystem::path out;
  std::function<void(const std::string&)> note;
};

[[nodiscard]] GateFailure investigate(TestedProgram& program, Suspect suspect,
                                      const Investigation& settings);

// Sets what the failure says of its input and of the program's answer, from a failed attempt.
void record_attempt(GateFailure& failure, Case input, const JudgedRun& attempt);

}  // namespace pathproof::detail
