// The failures that a run has shrunk, and what they say of the next case that fails. One bug may
// fail thousands of cases. Such a case is worth shrinking only if it still fails without the things
// that the known failures need.
#pragma once

#include <pathproof/gate/diagnosis/investigate.hpp>

#include <map>

namespace pathproof::detail {

class KnownFailures {
 public:
  // With a deadline, the run goes on past a failure, and all failures share one budget.
  KnownFailures(TestedProgram& program, Investigation settings, std::optional<Deadline> deadline);

  // Threads may call the first two at once, but not during `investigate`.

  // Whether the known failures explain it. If not, it may be changed to leave out what they need.
  // With no recipe for its case, that is tried in a process of its own.
  [[nodiscard]] bool account_for(Suspect& suspect, const Recipe& recipe = {}) const;
  // The contract, less what a known hang or leak needs, since each case that meets a limit costs
  // seconds. Null if there is none.
  [[nodiscard]] std::shared_ptr<const Contract> clear_of_limits() const { return clear_of_limits_; }
  // There is a hang or a leak that no such change avoids.
  [[nodiscard]] bool blocked() const { return blocked_; }

  void investigate(Suspect suspect);
  // A failure of many runs together, which has nothing to shrink.
  void add_measured(GateFailure failure);

  // In groups. Of the witnesses that this run saved, it keeps one for each group.
  [[nodiscard]] std::vector<GateFailure> take();

 private:
  // What is known of the failures of one kind and claim.
  struct Sort {
    // The program's contract, narrowed to rule out something that each of them needs.
    Contract avoiding;
    // One of them needs nothing that can be ruled out, so it may be behind any other.
    bool settled = false;
  };

  TestedProgram& program_;
  Investigation settings_;
  std::optional<Deadline> deadline_;
  std::map<std::pair<FailureKind, std::string>, Sort> sorts_;
  std::shared_ptr<const Contract> clear_of_limits_;
  bool blocked_ = false;
  // Of the budget for shrinking.
  double share_left_ = by_effort(settings_.effort, 0.5, 1.5, 1.5);
  std::vector<GateFailure> found_;
};

// The case, changed to have no breach of a narrower contract. Nothing if no change will do.
[[nodiscard]] std::optional<Case> refitted(const Contract& contract, Case input);

}  // namespace pathproof::detail
