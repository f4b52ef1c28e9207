// Whether a program that went over a default limit on a large case is stuck, or only slow. It is
// run on ever larger parts of that case. The cost of a slow program climbs towards the limit. That
// of a stuck one stays low, and then one more edge or vertex takes it over.
#pragma once

#include <pathproof/gate/process/meter.hpp>
#include <pathproof/gate/process/tested_program.hpp>

namespace pathproof::detail {

// Whether the run met only a default limit, on a graph where a right program might.
[[nodiscard]] bool is_overrun(const Invocation& invocation, const Case& input,
                              const JudgedRun& attempt);

struct Overrun {
  enum class Cause { slow, unclear, faulty };

  Cause cause = Cause::unclear;
  // What was measured. For `faulty` it is empty, unless one more step got the program stuck.
  std::string evidence;
  // For `faulty`: the case or a part of it, and the run in which it failed.
  Case input;
  JudgedRun attempt;
  // If the program is stuck: lower limits, within which it answers such a case or never does.
  std::optional<ProcessLimits> haste;
};

// The program, as far as the experiment needs it.
struct OverrunSubject {
  const Contract& contract;
  // Those that the case went over.
  ProcessLimits limits;
  // What it needs just to start.
  Execution idle;
  // In a process of its own.
  std::function<JudgedRun(const Case&, const ProcessLimits&)> run;
};

[[nodiscard]] Overrun examine_overrun(const OverrunSubject& subject, const Case& input,
                                      const JudgedRun& attempt, const Deadline& deadline = {});
[[nodiscard]] Overrun examine_overrun(const TestedProgram& program, const Case& input,
                                      const JudgedRun& attempt, const Deadline& deadline = {});

}  // namespace pathproof::detail
